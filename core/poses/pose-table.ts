// An object's fractions are each a box of their own somewhere on the heap, and a frame of many sprites would spend its time
// waiting for them. So what changes in every tick is kept in rows of plain numbers, split over four arrays by which loops
// read them. The arrays are plain ones, as a typed array takes too long to make for one node, and cannot grow in place.

import { finite } from '../errors/checks.ts';
import { clampChannel } from '../math/color.ts';
import { Box, Flag, Mark, Position, Value } from './columns.ts';
import { writeMatrix } from './matrix.ts';

const VALUE_NAMES = ['rotation', 'scaleX', 'scaleY', 'skewX', 'skewY', 'opacity', 'color.r', 'color.g', 'color.b'];
const isNumber = Number.isFinite;
const refusePosition = (column: Position, value: number): number => finite(column === Position.x ? 'x' : 'y', value);
const refuseValue = (column: number, value: number): number => finite(VALUE_NAMES[column], value);

export const NEVER = -1;

/** The running nodes of a world share one table. Any other node has one of its own, and is its row 0. */
export class PoseTable {
  /** The world's. In a node's own table no tick ever comes, so nothing there is drawn on its way. */
  tick = NEVER;
  readonly marks = [Flag.changed, this.tick, this.tick, this.tick, 0, 0];
  // The halves are never read. They make these arrays of doubles from the first.
  readonly positions = [0, 0, 0.5, 0.5];
  readonly values = [0, 1, 1, 0, 0, 255, 255, 255, 255, 0.5, 1, 1, 0, 0];
  readonly boxes = [1, 0, 0, 1, 0.5, 0, 0, 0, 0, 0];

  /** Whether the row has any of these. */
  has(row: number, flags: number): boolean {
    return (this.marks[row * Mark.stride] & flags) !== 0;
  }

  /** Returns whether that is news. */
  raise(row: number, flags: number): boolean {
    const before = this.marks[row * Mark.stride];
    if ((before & flags) === flags) return false;
    this.marks[row * Mark.stride] = before | flags;
    return true;
  }

  lower(row: number, flags: number): void {
    this.marks[row * Mark.stride] &= ~flags;
  }

  // The next three return true if the row is yet to be flagged as changed. Keep them short: V8 inlines only so much into
  // a game's function, and boxes the fractions that it passes to the rest.

  setPosition(row: number, column: Position, value: number): boolean {
    if (!isNumber(value)) refusePosition(column, value);
    const { marks, positions } = this;
    const mark = row * Mark.stride;
    const at = row * Position.stride;
    if (value === positions[at + column]) return false;
    if (marks[mark + Mark.movedTick] !== this.tick) {
      marks[mark + Mark.movedTick] = this.tick;
      positions[at + Position.previousX] = positions[at];
      positions[at + Position.previousY] = positions[at + Position.y];
    }
    positions[at + column] = value;
    return !(marks[mark] & Flag.changed);
  }

  setShape(row: number, column: number, value: number): boolean {
    if (!isNumber(value)) refuseValue(column, value);
    const { marks, values } = this;
    const mark = row * Mark.stride;
    const at = row * Value.stride;
    if (value === values[at + column]) return false;
    if (marks[mark + Mark.reshapedTick] !== this.tick) {
      marks[mark + Mark.reshapedTick] = this.tick;
      for (let i = 0; i <= Value.skewY; i++) values[at + i + Value.previous] = values[at + i];
    }
    values[at + column] = value;
    marks[mark] |= Flag.matrixIsStale;
    return !(marks[mark] & Flag.changed);
  }

  setTint(row: number, column: number, value: number): boolean {
    if (!isNumber(value)) refuseValue(column, value);
    const { marks } = this;
    const mark = row * Mark.stride;
    this.values[row * Value.stride + column] = clampChannel(value);
    marks[mark] |= Flag.tinted;
    return !(marks[mark] & Flag.changed);
  }

  setValue(row: number, column: number, value: number): boolean {
    return column < Value.opacity ? this.setShape(row, column, value) : this.setTint(row, column, value);
  }

  /** Whether the row's picture in this tick depends on `alpha`. */
  isInMotion(row: number, tick: number): boolean {
    const { marks } = this;
    const at = row * Mark.stride;
    const hasChanged = marks[at + Mark.movedTick] === tick || marks[at + Mark.reshapedTick] === tick;
    return hasChanged && marks[at + Mark.jumpedTick] !== tick;
  }

  refreshMatrix(row: number): void {
    writeMatrix(this.boxes, row, this.values, row);
    this.lower(row, Flag.matrixIsStale);
  }

  /** All of a row that is state: its shape and tint, and then its position. */
  pack(row: number, packed = this.values.slice(0, Value.previous + 2)): number[] {
    for (let i = 0; i < Value.previous; i++) packed[i] = this.values[row * Value.stride + i];
    packed[Value.previous] = this.positions[row * Position.stride + Position.x];
    packed[Value.previous + 1] = this.positions[row * Position.stride + Position.y];
    return packed;
  }

  /** Fills a row, which may be the one after the last, as one that was never drawn. */
  unpack(row: number, packed: readonly number[]): void {
    const { marks, positions, values, boxes } = this;
    const isTinted =
      packed[Value.opacity] < 255 || packed[Value.red] < 255 || packed[Value.green] < 255 || packed[Value.blue] < 255;
    marks[row * Mark.stride] = Flag.changed | Flag.matrixIsStale | (isTinted ? Flag.tinted : 0);
    for (let i = 1; i < Mark.stride; i++) marks[row * Mark.stride + i] = NEVER;
    for (let i = 0; i < Position.stride; i++) positions[row * Position.stride + i] = packed[Value.previous + (i & 1)];
    for (let i = 0; i < Value.stride; i++) values[row * Value.stride + i] = i < Value.previous ? packed[i] : 0;
    while (boxes.length < (row + 1) * Box.stride) boxes.push(0);
  }
}
