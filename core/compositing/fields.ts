// Hash scheme 1, codes 500 to 599. See core/state/fields.ts for what may change here.

import { fieldsOf } from '../state/fields.ts';

export const COMPOSITING_FIELDS = /* @__PURE__ */ fieldsOf({
  /** The ratio of each child from back to front, such as `0.4,0.5 1,1`. */
  parallaxRatios: [500, ''],

  /** A digest of the stencil's subtree. */
  stencil: [510, ''],
  inverted: [511, false],
  alphaThreshold: [512, 1],

  /** A digest of the last clear's colour, and of each node as it was when it was drawn since. */
  drawn: [520, ''],

  /** A digest of the sprite. */
  sprite: [530, ''],
  type: [531, 'radial'],
  percentage: [532, 0],
  midpointX: [533, 0.5],
  midpointY: [534, 0.5],
  barChangeRateX: [535, 1],
  barChangeRateY: [536, 1],
  reverseDirection: [537, false],

  fadeTime: [540, 0],
  minSegment: [541, 0],
  stroke: [542, 0],
  trailPoints: [543, 0],
  /** A digest of every point laid since the last reset. */
  trail: [544, ''],
});
