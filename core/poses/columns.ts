// The layout of a row of a `PoseTable`, in each of its four arrays.

/** A row's whole numbers. */
export enum Mark {
  flags = 0,
  /** The ticks before whose first change the previous position and shape were taken. */
  movedTick = 1,
  reshapedTick = 2,
  /** In this tick the node jumped, and is not to be drawn on the way. */
  jumpedTick = 3,
  /** The subtree's quads in the last draw list. They can be kept while it has changed neither itself nor below. */
  firstQuad = 4,
  quadCount = 5,
  stride = 6,
}

export enum Flag {
  changed = 1,
  changedBelow = 2,
  matrixIsStale = 4,
  /** When last painted, the node was one quad and no more. Only its pose and tint have changed since. */
  leaf = 8,
  /** Of a leaf: its anchor is not relative, its quad has an offset, and that lies on its side. */
  placedByCorner = 16,
  trimmed = 32,
  turned = 64,
  /** It has, or once had, an opacity or a colour. */
  tinted = 128,
}

export enum Position {
  x = 0,
  y = 1,
  previousX = 2,
  previousY = 3,
  stride = 4,
}

/** A shape of five and a tint of four. The shape from before the tick follows at `previous`. */
export enum Value {
  rotation = 0,
  scaleX = 1,
  scaleY = 2,
  skewX = 3,
  skewY = 4,
  opacity = 5,
  red = 6,
  green = 7,
  blue = 8,
  previous = 9,
  stride = 14,
}

/** The shape as a matrix, worked out when it is next needed. A leaf also has its anchor and its quad here, in points. */
export enum Box {
  a = 0,
  b = 1,
  c = 2,
  d = 3,
  width = 4,
  height = 5,
  anchorX = 6,
  anchorY = 7,
  offsetX = 8,
  offsetY = 9,
  stride = 10,
}
