// Hash scheme 1: the fields of plain nodes and sprites, with the code and default under which it is hashed.
//
// Stored logs depend on this table. A field at its default is left out of the hash, so a new feature may append fields
// with new codes, and games that do not use it keep their hashes. Any other change needs a new scheme beside this one.
//
// Each feature keeps its own fields in a fields.ts of its folder, in a hundred codes of its own, so that a game bundles
// only those that it can use.

export const HASH_SCHEME = 1;

export interface Field<T> {
  readonly code: number;
  readonly name: string;
  readonly initial: T;
}

export const FIELDS = {
  name: { code: 1, name: 'name', initial: '' },
  tag: { code: 2, name: 'tag', initial: -1 },
  zOrder: { code: 3, name: 'zOrder', initial: 0 },
  x: { code: 4, name: 'x', initial: 0 },
  y: { code: 5, name: 'y', initial: 0 },
  rotation: { code: 6, name: 'rotation', initial: 0 },
  scaleX: { code: 7, name: 'scaleX', initial: 1 },
  scaleY: { code: 8, name: 'scaleY', initial: 1 },
  skewX: { code: 9, name: 'skewX', initial: 0 },
  skewY: { code: 10, name: 'skewY', initial: 0 },
  anchorX: { code: 11, name: 'anchorX', initial: 0 },
  anchorY: { code: 12, name: 'anchorY', initial: 0 },
  isRelativeAnchor: { code: 13, name: 'isRelativeAnchor', initial: true },
  width: { code: 14, name: 'width', initial: 0 },
  height: { code: 15, name: 'height', initial: 0 },
  visible: { code: 16, name: 'visible', initial: true },
  opacity: { code: 17, name: 'opacity', initial: 255 },
  red: { code: 18, name: 'red', initial: 255 },
  green: { code: 19, name: 'green', initial: 255 },
  blue: { code: 20, name: 'blue', initial: 255 },
  cascadeOpacity: { code: 21, name: 'cascadeOpacity', initial: true },
  cascadeColor: { code: 22, name: 'cascadeColor', initial: true },
  clipToBounds: { code: 23, name: 'clipToBounds', initial: false },
  touchEnabled: { code: 24, name: 'touchEnabled', initial: false },
  userInteractionEnabled: { code: 25, name: 'userInteractionEnabled', initial: true },
  isPaused: { code: 26, name: 'isPaused', initial: false },

  filled: { code: 27, name: 'filled', initial: false },
  blendMode: { code: 28, name: 'blendMode', initial: 'normal' },
  texture: { code: 29, name: 'texture', initial: '' },
  textureX: { code: 30, name: 'textureX', initial: 0 },
  textureY: { code: 31, name: 'textureY', initial: 0 },
  textureWidth: { code: 32, name: 'textureWidth', initial: 0 },
  textureHeight: { code: 33, name: 'textureHeight', initial: 0 },
  flippedX: { code: 34, name: 'flippedX', initial: false },
  flippedY: { code: 35, name: 'flippedY', initial: false },
  filter: { code: 36, name: 'filter', initial: 'linear' },

  spriteFrame: { code: 37, name: 'spriteFrame', initial: '' },
  textureRotated: { code: 38, name: 'textureRotated', initial: false },
  offsetX: { code: 39, name: 'offsetX', initial: 0 },
  offsetY: { code: 40, name: 'offsetY', initial: 0 },
  originalWidth: { code: 41, name: 'originalWidth', initial: 0 },
  originalHeight: { code: 42, name: 'originalHeight', initial: 0 },
  polygon: { code: 43, name: 'polygon', initial: '' },
  capInsetsX: { code: 44, name: 'capInsetsX', initial: 0 },
  capInsetsY: { code: 45, name: 'capInsetsY', initial: 0 },
  capInsetsWidth: { code: 46, name: 'capInsetsWidth', initial: 0 },
  capInsetsHeight: { code: 47, name: 'capInsetsHeight', initial: 0 },

  cameraMask: { code: 48, name: 'cameraMask', initial: -1 },
} as const;

/** Takes a node's public state, field by field. `describe` and `hash` are two sinks, so they cannot disagree. */
export interface FieldSink {
  /** If not, a field that is at its default need not be given. */
  readonly wantsDefaults: boolean;
  number(field: Field<number>, value: number): void;
  flag(field: Field<boolean>, value: boolean): void;
  text(field: Field<string>, value: string): void;
}
