// A frame of many sprites costs little but the memory that it touches, and an object's fractions are each a box of
// their own somewhere on the heap. So what changes in every tick is kept in rows of plain numbers, and a row is split
// over four arrays by which loops read it.

import { cosDegrees, sinDegrees, writeTurn } from '../math/trigonometry.ts';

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
  /** Of a leaf: it may have an opacity or a colour, and its anchor is not relative. */
  tinted = 16,
  placedByCorner = 32,
}

export enum Position {
  x = 0,
  y = 1,
  previousX = 2,
  previousY = 3,
  stride = 4,
}

/** The part of a pose that is not position. The same five from before the tick follow at `previous`. */
export enum Shape {
  rotation = 0,
  scaleX = 1,
  scaleY = 2,
  skewX = 3,
  skewY = 4,
  previous = 5,
  stride = 10,
}

/** The shape as a matrix, worked out when it is next needed. A leaf also has its size and anchor here, in points. */
export enum Box {
  a = 0,
  b = 1,
  c = 2,
  d = 3,
  width = 4,
  height = 5,
  anchorX = 6,
  anchorY = 7,
  stride = 8,
}

export const NEVER = -1;

/** The running nodes of a world share one table. Any other node has one of its own, and is its row 0. */
export class PoseTable {
  tick = NEVER;
  readonly marks = [Flag.changed, this.tick, this.tick, this.tick, 0, 0];
  // The halves are never read. They make these arrays of doubles from the first.
  readonly positions = [0, 0, 0.5, 0.5];
  readonly shapes = [0, 1, 1, 0, 0, 0.5, 1, 1, 0, 0];
  readonly boxes = [1, 0, 0, 1, 0.5, 0, 0, 0];

  /** Whether the row has any of these. */
  has(row: number, flags: number): boolean {
    return (this.marks[row * Mark.stride] & flags) !== 0;
  }

  raise(row: number, flags: number): void {
    this.marks[row * Mark.stride] |= flags;
  }

  lower(row: number, flags: number): void {
    this.marks[row * Mark.stride] &= ~flags;
  }

  /** Call before changing `x` or `y`. */
  willMove(row: number): void {
    const { marks, positions, tick } = this;
    const mark = row * Mark.stride + Mark.movedTick;
    if (marks[mark] === tick) return;
    marks[mark] = tick;
    const at = row * Position.stride;
    positions[at + Position.previousX] = positions[at + Position.x];
    positions[at + Position.previousY] = positions[at + Position.y];
  }

  /** Call before changing rotation, scale or skew. */
  willReshape(row: number): void {
    const { marks, shapes, tick } = this;
    const mark = row * Mark.stride;
    marks[mark] |= Flag.matrixIsStale;
    if (marks[mark + Mark.reshapedTick] === tick) return;
    marks[mark + Mark.reshapedTick] = tick;
    const at = row * Shape.stride;
    for (let i = at; i < at + Shape.previous; i++) shapes[i + Shape.previous] = shapes[i];
  }

  /** Whether the row's picture in this tick depends on `alpha`. */
  isInMotion(row: number, tick: number): boolean {
    const { marks } = this;
    const at = row * Mark.stride;
    const hasChanged = marks[at + Mark.movedTick] === tick || marks[at + Mark.reshapedTick] === tick;
    return hasChanged && marks[at + Mark.jumpedTick] !== tick;
  }

  /** Skew, then scale, then rotation. */
  refreshMatrix(row: number): void {
    const { shapes, boxes } = this;
    const shape = row * Shape.stride;
    const box = row * Box.stride;
    writeTurn(boxes, box, shapes, shape + Shape.rotation);
    const cosine = boxes[box];
    const sine = boxes[box + 1];
    const a = cosine * shapes[shape + Shape.scaleX];
    const b = 0 - sine * shapes[shape + Shape.scaleX];
    const c = sine * shapes[shape + Shape.scaleY];
    const d = cosine * shapes[shape + Shape.scaleY];
    const skewX = shapes[shape + Shape.skewX];
    const skewY = shapes[shape + Shape.skewY];
    const slantX = skewX === 0 ? 0 : slope(skewX);
    const slantY = skewY === 0 ? 0 : slope(skewY);
    boxes[box + Box.a] = a + c * slantY;
    boxes[box + Box.b] = b + d * slantY;
    boxes[box + Box.c] = c + a * slantX;
    boxes[box + Box.d] = d + b * slantX;
    this.lower(row, Flag.matrixIsStale);
  }

  /** Gives `row`, which may be the one after the last, the pose of another table's, as one that was never drawn. */
  copyRow(row: number, from: PoseTable, fromRow: number): void {
    const at = row * Mark.stride;
    this.marks[at] = Flag.changed | (from.marks[fromRow * Mark.stride] & Flag.matrixIsStale);
    for (let i = 1; i < Mark.stride; i++) this.marks[at + i] = NEVER;
    copy(this.positions, row, from.positions, fromRow, Position.stride);
    copy(this.shapes, row, from.shapes, fromRow, Shape.stride);
    copy(this.boxes, row, from.boxes, fromRow, Box.stride);
  }
}

function copy(to: number[], row: number, from: readonly number[], fromRow: number, stride: number): void {
  for (let i = 0; i < stride; i++) to[row * stride + i] = from[fromRow * stride + i];
}

/** A skew of a right angle is infinite. It is drawn as very steep instead, which keeps NaN out of the draw list. */
function slope(degrees: number): number {
  return sinDegrees(degrees) / (cosDegrees(degrees) || Number.EPSILON);
}
