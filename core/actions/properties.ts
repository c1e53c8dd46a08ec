// The properties of a node that actions take from one set of numbers to another.

import { clampChannel } from '../math/color.ts';
import type { Node } from '../scene/node.ts';
import type { NodeState } from '../scene/node-state.ts';

/** A property of one or more numbers. */
export interface Property {
  read(node: Node): number[];
  write(node: Node, values: readonly number[]): void;
  /** `store` does with finite values what the `setters` that `write` goes through do, where those are `Node`'s own. */
  readonly direct?: { readonly setters: readonly string[]; store(state: NodeState, values: readonly number[]): void };
}

export const ROTATION: Property = {
  read: (node) => [node.rotation],
  write(node, values) {
    node.rotation = values[0];
  },
  direct: {
    setters: ['rotation'],
    store(state, values) {
      if (state.rotation === values[0]) return;
      state.willReshape();
      state.rotation = values[0];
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
    store(state, values) {
      if (state.scaleX === values[0] && state.scaleY === values[1]) return;
      state.willReshape();
      state.scaleX = values[0];
      state.scaleY = values[1];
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
    store(state, values) {
      if (state.skewX === values[0] && state.skewY === values[1]) return;
      state.willReshape();
      state.skewX = values[0];
      state.skewY = values[1];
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
    store(state, values) {
      state.opacity = clampChannel(values[0]);
      state.noteChange();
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
    store(state, values) {
      state.red = clampChannel(values[0]);
      state.green = clampChannel(values[1]);
      state.blue = clampChannel(values[2]);
      state.noteChange();
    },
  },
};
