import type { Action } from '../actions/action.ts';
import { defineAction } from '../actions/define-action.ts';
import { finite } from '../errors/checks.ts';
import { KinoraError } from '../errors/errors.ts';
import { lerp } from '../math/scalar.ts';
import type { Node } from '../scene/node.ts';

type Gauge = Node & { percentage: number };

/** Takes a ProgressTimer, or any node with a numeric `percentage`, from its present one to this. */
export function progressTo(duration: number, percentage: number): Action {
  return progress('progressTo', duration, null, finite('progressTo: percentage', percentage));
}

export function progressFromTo(duration: number, from: number, to: number): Action {
  finite('progressFromTo: from', from);
  finite('progressFromTo: to', to);
  return progress('progressFromTo', duration, from, to, () => progressFromTo(duration, to, from));
}

function progress(name: string, duration: number, from: number | null, to: number, reverse?: () => Action): Action {
  return defineAction<number, Gauge>({
    name,
    // Left undefined, `defineAction` would take it for 0.
    duration: finite(`${name}: duration`, duration),
    start(node) {
      if (typeof node.percentage === 'number') return from ?? node.percentage;
      throw new KinoraError(`${name} needs a node with a percentage, such as a ProgressTimer`);
    },
    update(node, share, start) {
      node.percentage = lerp(start, to, share);
    },
    reverse,
  });
}
