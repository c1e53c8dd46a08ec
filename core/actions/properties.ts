// The properties of a node that actions take from one set of numbers to another.

import { finite } from '../errors/checks.ts';
import { clampChannel } from '../math/color.ts';
import { lerp } from '../math/scalar.ts';
import type { Node } from '../scene/node.ts';
import { Flag, Shape } from '../scene/pose-table.ts';
import type { Gliding, Stride } from './glide.ts';

/** A property of one or more numbers. */
export interface Property {
  read(node: Node): number[];
  write(node: Node, values: readonly number[]): void;
  /**
   * `stride` does what the `setters` that `write` goes through do, where those are `Node`'s own. Its numbers are each
   * value's start and end.
   */
  readonly direct?: { readonly setters: readonly string[]; readonly stride: Stride };
}

function between(name: string, { numbers, t }: Gliding, at: number): number {
  return finite(name, lerp(numbers[at], numbers[at + 1], t));
}

type ShapeKey = 'rotation' | 'scaleX' | 'scaleY' | 'skewX' | 'skewY';

/** The keys are in the order of their columns. */
function shapeProperty(firstColumn: Shape, ...keys: ShapeKey[]): Property {
  return {
    read: (node) => keys.map((key) => node[key]),
    write(node, values) {
      for (let i = 0; i < keys.length; i++) node[keys[i]] = values[i];
    },
    direct: {
      setters: keys,
      stride(glide, at) {
        const { poses, row } = glide;
        for (let i = 0; i < keys.length; i++) {
          const value = between(keys[i], glide, at + 2 * i);
          const cell = row * Shape.stride + firstColumn + i;
          if (value === poses.shapes[cell]) continue;
          poses.willReshape(row);
          poses.shapes[cell] = value;
          if (!poses.has(row, Flag.changed)) glide.state.notePose();
        }
      },
    },
  };
}

export const ROTATION = /* @__PURE__ */ shapeProperty(Shape.rotation, 'rotation');
export const SCALE = /* @__PURE__ */ shapeProperty(Shape.scaleX, 'scaleX', 'scaleY');
export const SKEW = /* @__PURE__ */ shapeProperty(Shape.skewX, 'skewX', 'skewY');

/** Rotation with whole laps taken off, as `rotateTo` sees it. */
export const HEADING: Property = /* @__PURE__ */ Object.assign({}, ROTATION, {
  read: (node: Node) => [node.rotation % 360],
});

export const OPACITY: Property = {
  read: (node) => [node.opacity],
  write(node, values) {
    node.opacity = values[0];
  },
  direct: {
    setters: ['opacity'],
    stride(glide, at) {
      const { state } = glide;
      state.opacity = clampChannel(between('opacity', glide, at));
      state.noteTint();
    },
  },
};

export const COLOR: Property = {
  read: ({ color }) => [color.r, color.g, color.b],
  write(node, values) {
    node.color = { r: values[0], g: values[1], b: values[2] };
  },
  direct: {
    setters: ['color'],
    stride(glide, at) {
      const { state } = glide;
      state.red = clampChannel(between('color.r', glide, at));
      state.green = clampChannel(between('color.g', glide, at + 2));
      state.blue = clampChannel(between('color.b', glide, at + 4));
      state.noteTint();
    },
  },
};
