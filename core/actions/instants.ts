import { boolean, callable } from '../errors/checks.ts';
import { KinoraError } from '../errors/errors.ts';
import { copyPoint, type Point } from '../math/point.ts';
import type { Node } from '../scene/node.ts';
import type { Action } from './action.ts';
import { defineAction } from './define-action.ts';

function instant(name: string, perform: (node: Node) => unknown, reverse?: () => Action): Action {
  return defineAction({ name, update: (node) => perform(node), reverse });
}

/** Calls `callback` with the node that the action runs on. */
export function callFunc(callback: (node: Node) => unknown): Action {
  return instant('callFunc', callable('callFunc: callback', callback), () => callFunc(callback));
}

/** Puts the node at `position`. It is never drawn on the way there. */
export function place(position: Point): Action {
  const target = copyPoint('place: position', position);
  return instant('place', (node) => {
    node.position = target;
    node.resetInterpolation();
  });
}

export function show(): Action {
  return visibility('show', () => true, hide);
}

export function hide(): Action {
  return visibility('hide', () => false, show);
}

export function toggleVisibility(): Action {
  return visibility('toggleVisibility', (visible) => !visible, toggleVisibility);
}

function visibility(name: string, change: (visible: boolean) => boolean, reverse: () => Action): Action {
  const perform = (node: Node): void => {
    node.visible = change(node.visible);
  };
  return instant(name, perform, reverse);
}

export function removeSelf(cleanup = true): Action {
  boolean('removeSelf: cleanup', cleanup);
  return instant(
    'removeSelf',
    (node) => node.removeFromParent(cleanup),
    () => removeSelf(cleanup),
  );
}

/** Sets a sprite's `flippedX`. */
export function flipX(flipped = true): Action {
  return flip('flipX', 'flippedX', flipped);
}

/** Sets a sprite's `flippedY`. */
export function flipY(flipped = true): Action {
  return flip('flipY', 'flippedY', flipped);
}

function flip(name: string, property: string, flipped: boolean): Action {
  boolean(`${name}: flipped`, flipped);
  const perform = (node: Node): void => {
    if (!(property in node)) throw new KinoraError(`${name} needs a sprite, and this node has no ${property}`);
    Reflect.set(node, property, flipped);
  };
  return instant(name, perform, () => flip(name, property, !flipped));
}
