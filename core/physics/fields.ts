// Hash scheme 1, codes 900 to 999. See core/state/fields.ts for what may change here.

export const PHYSICS_FIELDS = {
  gravityX: { code: 900, name: 'gravityX', initial: 0 },
  gravityY: { code: 901, name: 'gravityY', initial: 0 },
  physicsSpeed: { code: 902, name: 'physicsSpeed', initial: 1 },
  substeps: { code: 903, name: 'substeps', initial: 1 },
  updateRate: { code: 904, name: 'updateRate', initial: 1 },
  autoStep: { code: 905, name: 'autoStep', initial: true },
  /** A digest of each joint's type and settings. */
  joints: { code: 906, name: 'joints', initial: '' },

  /** A digest of each shape's outline, material, filter and tag. */
  shapes: { code: 920, name: 'shapes', initial: '' },
  bodyEnabled: { code: 921, name: 'bodyEnabled', initial: true },
  bodyTag: { code: 922, name: 'bodyTag', initial: 0 },
  dynamic: { code: 923, name: 'dynamic', initial: true },
  mass: { code: 924, name: 'mass', initial: 0 },
  /** Only one that the game has set. */
  moment: { code: 925, name: 'moment', initial: 0 },
  velocityX: { code: 926, name: 'velocityX', initial: 0 },
  velocityY: { code: 927, name: 'velocityY', initial: 0 },
  angularVelocity: { code: 928, name: 'angularVelocity', initial: 0 },
  linearDamping: { code: 929, name: 'linearDamping', initial: 0 },
  angularDamping: { code: 930, name: 'angularDamping', initial: 0 },
  gravityEnabled: { code: 931, name: 'gravityEnabled', initial: true },
  rotationEnabled: { code: 932, name: 'rotationEnabled', initial: true },
  velocityLimit: { code: 933, name: 'velocityLimit', initial: Infinity },
  angularVelocityLimit: { code: 934, name: 'angularVelocityLimit', initial: Infinity },
} as const;
