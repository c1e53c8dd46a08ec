import { boolean, callable } from '../errors/checks.ts';
import { KinoraError } from '../errors/errors.ts';
import { copyPoint, type Point } from '../math/point.ts';
import type { Node } from '../scene/node.ts';
import { Action } from './action.ts';
import { defineAction } from './define-action.ts';
import { Tween } from './playhead.ts';

function instant(name: string, perform: (node: Node) => unknown, reverse?: () => Action): Action {
  return defineAction({ name, update: (node) => perform(node), reverse });
}

/** Sets a flag of the node, to a value that is chosen once a pass. */
class Switch extends Tween {
  readonly #key: string;
  readonly #choose: (node: Node) => boolean;
  #value = false;

  constructor(key: string, choose: (node: Node) => boolean) {
    super(0);
    this.#key = key;
    this.#choose = choose;
  }

  override reopen(): void {
    this.finished = false;
  }

  protected start(node: Node): void {
    this.#value = this.#choose(node);
  }

  protected update(node: Node): void {
    Reflect.set(node, this.#key, this.#value);
  }
}

/** Calls `callback` with the node that the action runs on. */
export function callFunc<Target extends Node = Node>(callback: (node: Target) => unknown): Action {
  return instant('callFunc', callable('callFunc: callback', callback as (node: Node) => unknown), () =>
    callFunc(callback),
  );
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
  return new Action(name, 0, () => new Switch('visible', (node) => change(node.visible)), reverse);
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
  const choose = (node: Node): boolean => {
    if (property in node) return flipped;
    throw new KinoraError(`${name} needs a sprite, and this node has no ${property}`);
  };
  return new Action(
    name,
    0,
    () => new Switch(property, choose),
    () => flip(name, property, !flipped),
  );
}
