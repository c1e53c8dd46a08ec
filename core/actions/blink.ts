import { integer } from '../errors/checks.ts';
import type { Action } from './action.ts';
import { defineAction } from './define-action.ts';

/** Hides and shows the node `times` times. When it ends or is stopped, the node is as visible as it was before. */
export function blink(duration: number, times: number): Action {
  integer('blink: times', times, 0);
  return defineAction({
    name: 'blink',
    duration,
    start: (node) => node.visible,
    update(node, progress, wasVisible) {
      const isBlinking = progress > 0 && progress !== 1 && times > 0;
      node.visible = isBlinking ? progress % (1 / times) > 1 / times / 2 : wasVisible;
    },
    stop(node, wasVisible) {
      node.visible = wasVisible;
    },
    reverse: () => blink(duration, times),
  });
}
