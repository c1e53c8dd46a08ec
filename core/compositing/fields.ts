// Hash scheme 1, codes 500 to 599. See core/state/fields.ts for what may change here.

export const COMPOSITING_FIELDS = {
  /** The ratio of each child from back to front, such as `0.4,0.5 1,1`. */
  parallaxRatios: { code: 500, name: 'parallaxRatios', initial: '' },

  /** A digest of the stencil's subtree. */
  stencil: { code: 510, name: 'stencil', initial: '' },
  inverted: { code: 511, name: 'inverted', initial: false },
  alphaThreshold: { code: 512, name: 'alphaThreshold', initial: 1 },

  /** A digest of the last clear's colour, and of each node as it was when it was drawn since. */
  drawn: { code: 520, name: 'drawn', initial: '' },

  /** A digest of the sprite. */
  sprite: { code: 530, name: 'sprite', initial: '' },
  type: { code: 531, name: 'type', initial: 'radial' },
  percentage: { code: 532, name: 'percentage', initial: 0 },
  midpointX: { code: 533, name: 'midpointX', initial: 0.5 },
  midpointY: { code: 534, name: 'midpointY', initial: 0.5 },
  barChangeRateX: { code: 535, name: 'barChangeRateX', initial: 1 },
  barChangeRateY: { code: 536, name: 'barChangeRateY', initial: 1 },
  reverseDirection: { code: 537, name: 'reverseDirection', initial: false },

  fadeTime: { code: 540, name: 'fadeTime', initial: 0 },
  minSegment: { code: 541, name: 'minSegment', initial: 0 },
  stroke: { code: 542, name: 'stroke', initial: 0 },
  trailPoints: { code: 543, name: 'trailPoints', initial: 0 },
  /** A digest of every point laid since the last reset. */
  trail: { code: 544, name: 'trail', initial: '' },
} as const;
