// Hash scheme 1, codes 400 to 499. See core/state/fields.ts for what may change here.

export const SHAPE_FIELDS = {
  shapeCount: { code: 400, name: 'shapeCount', initial: 0 },
  /** A digest of every call since the last `clear`. */
  shapes: { code: 401, name: 'shapes', initial: '' },

  /** Such as `0 (255,0,0,255) 1 (0,0,255,128)`. */
  colorStops: { code: 410, name: 'colorStops', initial: '' },
  vectorX: { code: 411, name: 'vectorX', initial: 0 },
  vectorY: { code: 412, name: 'vectorY', initial: -1 },
  compressedInterpolation: { code: 413, name: 'compressedInterpolation', initial: true },
} as const;
