// The properties of a node that actions take from one set of numbers to another.

import { Value } from '../poses/columns.ts';
import type { Node } from '../scene/node.ts';
import type { Target } from './legs.ts';

/** A property of one or more numbers. */
export interface Property {
  read(node: Node): number[];
  write(node: Node, values: readonly number[]): void;
  /** The setters that `write` goes through. Where those are `Node`'s own, they only set the `Value`s of the target. */
  readonly direct?: { readonly setters: readonly string[]; readonly target: Target };
}

/** The keys are in the order of their columns. */
function plainProperty(
  first: Value,
  ...keys: ('rotation' | `scale${'X' | 'Y'}` | `skew${'X' | 'Y'}` | 'opacity')[]
): Property {
  return {
    read: (node) => keys.map((key) => node[key]),
    write(node, values) {
      for (let i = 0; i < keys.length; i++) node[keys[i]] = values[i];
    },
    direct: { setters: keys, target: { kind: first, end: first + keys.length } },
  };
}

export const ROTATION = /* @__PURE__ */ plainProperty(Value.rotation, 'rotation');
export const SCALE = /* @__PURE__ */ plainProperty(Value.scaleX, 'scaleX', 'scaleY');
export const SKEW = /* @__PURE__ */ plainProperty(Value.skewX, 'skewX', 'skewY');
export const OPACITY = /* @__PURE__ */ plainProperty(Value.opacity, 'opacity');

/** Rotation with whole laps taken off, as `rotateTo` sees it. */
export const HEADING: Property = /* @__PURE__ */ Object.assign({}, ROTATION, {
  read: (node: Node) => [node.rotation % 360],
});

export const COLOR: Property = {
  read: ({ color }) => [color.r, color.g, color.b],
  write(node, values) {
    node.color = { r: values[0], g: values[1], b: values[2] };
  },
  direct: { setters: ['color'], target: { kind: Value.red, end: Value.blue + 1 } },
};
