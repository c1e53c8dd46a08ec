// Hash scheme 1, codes 650 to 699. See core/state/fields.ts for what may change here.

import { fieldsOf } from '../state/fields.ts';

/** A camera's zoom is in its scale. Rectangles are written as `x,y,width,height`. */
export const CAMERA_FIELDS = /* @__PURE__ */ fieldsOf({
  /** Never 0, so that a camera is told from a plain node. */
  cameraFlag: [650, 0],
  depth: [651, 0],
  viewport: [652, ''],
  bounds: [653, ''],
  /** Packed as in a draw list. */
  background: [654, 0],
  /** The path of the node followed. */
  target: [655, ''],
  /** The offset, the dead zone and the lag. */
  following: [656, ''],
});
