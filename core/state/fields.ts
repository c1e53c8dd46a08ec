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

type Entries = Record<string, readonly [code: number, initial: number | string | boolean]>;
type Fields<Table extends Entries> = { readonly [Name in keyof Table]: Field<Table[Name][1]> };

/** From each name's code and default. It works in place, as V8 makes a slow dictionary of an object built key by key. */
export function fieldsOf<const Table extends Entries>(table: Table): Fields<Table> {
  for (const [name, [code, initial]] of Object.entries(table)) Reflect.set(table, name, { code, name, initial });
  return table as never;
}

export const FIELDS = /* @__PURE__ */ fieldsOf({
  name: [1, ''],
  tag: [2, -1],
  zOrder: [3, 0],
  x: [4, 0],
  y: [5, 0],
  rotation: [6, 0],
  scaleX: [7, 1],
  scaleY: [8, 1],
  skewX: [9, 0],
  skewY: [10, 0],
  anchorX: [11, 0],
  anchorY: [12, 0],
  isRelativeAnchor: [13, true],
  width: [14, 0],
  height: [15, 0],
  visible: [16, true],
  opacity: [17, 255],
  red: [18, 255],
  green: [19, 255],
  blue: [20, 255],
  cascadeOpacity: [21, true],
  cascadeColor: [22, true],
  clipToBounds: [23, false],
  touchEnabled: [24, false],
  userInteractionEnabled: [25, true],
  isPaused: [26, false],

  filled: [27, false],
  blendMode: [28, 'normal'],
  texture: [29, ''],
  textureX: [30, 0],
  textureY: [31, 0],
  textureWidth: [32, 0],
  textureHeight: [33, 0],
  flippedX: [34, false],
  flippedY: [35, false],
  filter: [36, 'linear'],

  spriteFrame: [37, ''],
  textureRotated: [38, false],
  offsetX: [39, 0],
  offsetY: [40, 0],
  originalWidth: [41, 0],
  originalHeight: [42, 0],
  polygon: [43, ''],
  capInsetsX: [44, 0],
  capInsetsY: [45, 0],
  capInsetsWidth: [46, 0],
  capInsetsHeight: [47, 0],

  cameraMask: [48, -1],
});

/** Takes a node's public state, field by field. `describe` and `hash` are two sinks, so they cannot disagree. */
export interface FieldSink {
  /** If not, a field that is at its default need not be given. */
  readonly wantsDefaults: boolean;
  number(field: Field<number>, value: number): void;
  flag(field: Field<boolean>, value: boolean): void;
  text(field: Field<string>, value: string): void;
}
