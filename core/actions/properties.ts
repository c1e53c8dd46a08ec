// The properties of a node that actions take from one set of numbers to another.

import { finite } from '../errors/checks.ts';
import { clampChannel } from '../math/color.ts';
import { lerp } from '../math/scalar.ts';
import type { Node } from '../scene/node.ts';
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

export const ROTATION: Property = {
  read: (node) => [node.rotation],
  write(node, values) {
    node.rotation = values[0];
  },
  direct: {
    setters: ['rotation'],
    stride(glide, at) {
      const { state } = glide;
      const rotation = between('rotation', glide, at);
      if (state.rotation === rotation) return;
      state.willReshape();
      state.rotation = rotation;
    },
  },
};

/** Rotation with whole laps taken off, as `rotateTo` sees it. */
export const HEADING: Property = /* @__PURE__ */ Object.assign({}, ROTATION, {
  read: (node: Node) => [node.rotation % 360],
});

export const SCALE: Property = {
  read: (node) => [node.scaleX, node.scaleY],
  write(node, values) {
    node.scaleX = values[0];
    node.scaleY = values[1];
  },
  direct: {
    setters: ['scaleX', 'scaleY'],
    stride(glide, at) {
      const { state } = glide;
      const x = between('scaleX', glide, at);
      const y = between('scaleY', glide, at + 2);
      if (state.scaleX === x && state.scaleY === y) return;
      state.willReshape();
      state.scaleX = x;
      state.scaleY = y;
    },
  },
};

export const SKEW: Property = {
  read: (node) => [node.skewX, node.skewY],
  write(node, values) {
    node.skewX = values[0];
    node.skewY = values[1];
  },
  direct: {
    setters: ['skewX', 'skewY'],
    stride(glide, at) {
      const { state } = glide;
      const x = between('skewX', glide, at);
      const y = between('skewY', glide, at + 2);
      if (state.skewX === x && state.skewY === y) return;
      state.willReshape();
      state.skewX = x;
      state.skewY = y;
    },
  },
};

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
      state.notePoseOrTint();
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
      state.notePoseOrTint();
    },
  },
};
