import { integer } from '../errors/checks.ts';
import type { Node } from '../scene/node.ts';
import type { Action } from './action.ts';
import { defineAction } from './define-action.ts';

/** While a node blinks, how visible it really is. A second blink must not take a dark phase of the first for that. */
const UNBLINKED = Symbol('visible but for blinking');
type Blinker = Node & { [UNBLINKED]?: boolean };

/** Hides and shows the node `times` times. When it ends or is stopped, the node is as visible as it was before. */
export function blink(duration: number, times: number): Action {
  integer('blink: times', times, 0);
  return defineAction<boolean, Blinker>({
    name: 'blink',
    duration,
    start: (node) => node[UNBLINKED] ?? node.visible,
    update(node, progress, wasVisible) {
      if (progress <= 0 || progress === 1 || times === 0) {
        restore(node, wasVisible);
        return;
      }
      node[UNBLINKED] = wasVisible;
      node.visible = progress % (1 / times) > 1 / times / 2;
    },
    stop: restore,
    reverse: () => blink(duration, times),
  });
}

function restore(node: Blinker, wasVisible: boolean): void {
  node[UNBLINKED] = undefined;
  node.visible = wasVisible;
}
