// Hash scheme 1, codes 650 to 699. See core/state/fields.ts for what may change here.

/** A camera's zoom is in its scale. Rectangles are written as `x,y,width,height`. */
export const CAMERA_FIELDS = {
  /** Never 0, so that a camera is told from a plain node. */
  cameraFlag: { code: 650, name: 'cameraFlag', initial: 0 },
  depth: { code: 651, name: 'depth', initial: 0 },
  viewport: { code: 652, name: 'viewport', initial: '' },
  bounds: { code: 653, name: 'bounds', initial: '' },
  /** Packed as in a draw list. */
  background: { code: 654, name: 'background', initial: 0 },
  /** The path of the node followed. */
  target: { code: 655, name: 'target', initial: '' },
  /** The offset, the dead zone and the lag. */
  following: { code: 656, name: 'following', initial: '' },
} as const;
