// Hash scheme 1, codes 900 to 999. See core/state/fields.ts for what may change here.

import { fieldsOf } from '../state/fields.ts';

export const PHYSICS_FIELDS = /* @__PURE__ */ fieldsOf({
  gravityX: [900, 0],
  gravityY: [901, 0],
  physicsSpeed: [902, 1],
  substeps: [903, 1],
  updateRate: [904, 1],
  autoStep: [905, true],
  /** A digest of each joint's type and settings. */
  joints: [906, ''],

  /** A digest of each shape's outline, material, filter and tag. */
  shapes: [920, ''],
  bodyEnabled: [921, true],
  bodyTag: [922, 0],
  dynamic: [923, true],
  mass: [924, 0],
  /** Only one that the game has set. */
  moment: [925, 0],
  velocityX: [926, 0],
  velocityY: [927, 0],
  angularVelocity: [928, 0],
  linearDamping: [929, 0],
  angularDamping: [930, 0],
  gravityEnabled: [931, true],
  rotationEnabled: [932, true],
  velocityLimit: [933, Infinity],
  angularVelocityLimit: [934, Infinity],
});
