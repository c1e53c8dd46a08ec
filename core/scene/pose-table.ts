// A frame of many sprites costs little but the memory that it touches, and an object's fractions are each a box of
// their own somewhere on the heap. So what changes in every tick is kept in rows of plain numbers, and a row is split
// over four arrays by which loops read it.

import { finite } from '../errors/checks.ts';
import { clampChannel } from '../math/color.ts';
import { writeMatrix } from './matrix.ts';
import { Box, Flag, Mark, Position, Value } from './pose-columns.ts';

const VALUE_NAMES = ['rotation', 'scaleX', 'scaleY', 'skewX', 'skewY', 'opacity', 'color.r', 'color.g', 'color.b'];

export const NEVER = -1;

/** The running nodes of a world share one table. Any other node has one of its own, and is its row 0. */
export class PoseTable {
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

  /** Call before changing `x` or `y`. Like `setValue`, it returns true if the node's ancestors are yet to be told. */
  willMove(row: number): boolean {
    const { marks, positions, tick } = this;
    const mark = row * Mark.stride;
    if (marks[mark + Mark.movedTick] !== tick) {
      const at = row * Position.stride;
      marks[mark + Mark.movedTick] = tick;
      positions[at + Position.previousX] = positions[at + Position.x];
      positions[at + Position.previousY] = positions[at + Position.y];
    }
    return this.raise(row, Flag.changed);
  }

  setValue(row: number, column: number, value: number): boolean {
    const { marks, values, tick } = this;
    const mark = row * Mark.stride;
    const at = row * Value.stride;
    if (!Number.isFinite(value)) finite(VALUE_NAMES[column], value);
    if (value === values[at + column]) return false;
    const isTint = column >= Value.opacity;
    if (!isTint && marks[mark + Mark.reshapedTick] !== tick) {
      marks[mark + Mark.reshapedTick] = tick;
      values[at + Value.previous + Value.rotation] = values[at + Value.rotation];
      values[at + Value.previous + Value.scaleX] = values[at + Value.scaleX];
      values[at + Value.previous + Value.scaleY] = values[at + Value.scaleY];
      values[at + Value.previous + Value.skewX] = values[at + Value.skewX];
      values[at + Value.previous + Value.skewY] = values[at + Value.skewY];
    }
    values[at + column] = isTint ? clampChannel(value) : value;
    const flags = marks[mark];
    marks[mark] = flags | Flag.changed | (isTint ? Flag.tinted : Flag.matrixIsStale);
    return (flags & Flag.changed) === 0;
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

  /** Gives `row`, which may be the one after the last, the pose of another table's, as one that was never drawn. */
  copyRow(row: number, from: PoseTable, fromRow: number): void {
    const at = row * Mark.stride;
    this.marks[at] = Flag.changed | (from.marks[fromRow * Mark.stride] & (Flag.matrixIsStale | Flag.tinted));
    for (let i = 1; i < Mark.stride; i++) this.marks[at + i] = NEVER;
    copy(this.positions, row, from.positions, fromRow, Position.stride);
    copy(this.values, row, from.values, fromRow, Value.stride);
    copy(this.boxes, row, from.boxes, fromRow, Box.stride);
  }
}

function copy(to: number[], row: number, from: readonly number[], fromRow: number, stride: number): void {
  for (let i = 0; i < stride; i++) to[row * stride + i] = from[fromRow * stride + i];
}
