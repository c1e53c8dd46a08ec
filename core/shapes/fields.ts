// Hash scheme 1, codes 400 to 499. See core/state/fields.ts for what may change here.

import { fieldsOf } from '../state/fields.ts';

export const SHAPE_FIELDS = /* @__PURE__ */ fieldsOf({
  shapeCount: [400, 0],
  /** A digest of every call since the last `clear`. */
  shapes: [401, ''],

  /** Such as `0 (255,0,0,255) 1 (0,0,255,128)`. */
  colorStops: [410, ''],
  vectorX: [411, 0],
  vectorY: [412, -1],
  compressedInterpolation: [413, true],
});
