import type { Point } from '../../math/point.ts';
import type { Rect } from '../../math/rect.ts';
import type { Size } from '../../math/size.ts';
import { type CellVisitor, floor, type Grid, lastColumnOf, lastRowOf, stepsWithin } from './grid.ts';

export interface Stagger {
  /** With `y`, every other row is shifted right by half a cell. With `x`, every other column is shifted down. */
  readonly axis: 'x' | 'y';
  readonly shifted: 'odd' | 'even';
  /** How far a cell's pointed end reaches along the axis, in between the cells of the next line. */
  readonly tip: number;
  /** Columns that would fall between pixels are drawn on whole ones, up to a pixel to the right. */
  readonly snapsColumns?: boolean;
}

/** Hexagons, or the diamonds that they become when their tips meet. A line is one of the rows or columns that shift. */
export class StaggeredGrid implements Grid {
  readonly cellWidth: number;
  readonly cellHeight: number;
  readonly #inColumns: boolean;
  readonly #shiftedParity: number;
  readonly #tip: number;
  readonly #snapsColumns: boolean;
  /** From one line to the next, and from one cell of a line to the next. */
  readonly #lineStep: number;
  readonly #cellStep: number;

  constructor(cell: Size, { axis, shifted, tip, snapsColumns = false }: Stagger) {
    this.cellWidth = cell.width;
    this.cellHeight = cell.height;
    this.#inColumns = axis === 'x';
    this.#shiftedParity = shifted === 'odd' ? 1 : 0;
    this.#tip = tip;
    this.#snapsColumns = snapsColumns;
    this.#lineStep = (this.#inColumns ? cell.width : cell.height) - tip;
    this.#cellStep = this.#inColumns ? cell.height : cell.width;
  }

  footX(x: number, y: number): number {
    if (!this.#inColumns) return x * this.#cellStep + this.#shiftOf(y);
    // Tiled's rounding, in which the wider gap always follows a shifted column.
    return this.#snapsColumns ? Math.ceil(x * this.#lineStep + this.#shiftedParity / 2) + 0 : x * this.#lineStep;
  }

  footY(x: number, y: number): number {
    return this.cellHeight + (this.#inColumns ? y * this.#cellStep + this.#shiftOf(x) : y * this.#lineStep);
  }

  cellAt({ x, y }: Point): Point {
    const [overLines, alongLine] = this.#inColumns ? [x, y] : [y, x];
    const placeIn = (line: number): number => (alongLine - this.#shiftOf(line)) / this.#cellStep;
    let line = floor(overLines / this.#lineStep);
    // The corners beside a cell's tip belong to the line before.
    const offCenter = Math.abs(2 * (placeIn(line) - floor(placeIn(line))) - 1);
    if (overLines - line * this.#lineStep < this.#tip * offCenter) line--;
    const place = floor(placeIn(line));
    return this.#inColumns ? { x: line, y: place } : { x: place, y: line };
  }

  boundsOf(cells: Rect): Rect {
    // Worked out for shifted rows. Shifted columns are the same with x and y swapped.
    const { x, y, width, height } = this.#inColumns ? transposed(cells) : cells;
    const bounds = {
      x: x * this.#cellStep + (height > 1 ? 0 : this.#shiftOf(y)),
      y: y * this.#lineStep,
      width: (height > 1 ? width + 0.5 : width) * this.#cellStep,
      height: height * this.#lineStep + this.#tip,
    };
    if (!this.#inColumns) return bounds;
    const left = this.#snapsColumns ? floor(bounds.y) : bounds.y;
    return { ...transposed(bounds), x: left, width: this.footX(lastColumnOf(cells), 0) + this.cellWidth - left };
  }

  project(position: Point): Point {
    return position;
  }

  walk(area: Rect, cells: Rect, visit: CellVisitor): void {
    const half = this.#cellStep / 2;
    const [stepX, stepY, slackX, slackY] = this.#inColumns
      ? [this.#lineStep, this.#cellStep, 1, half]
      : [this.#cellStep, this.#lineStep, half, 0];
    const [left, right] = stepsWithin(area.x - slackX, area.width + slackX, stepX, cells.x, lastColumnOf(cells));
    const highest = area.y - this.cellHeight - slackY;
    const [top, bottom] = stepsWithin(highest, area.height + slackY, stepY, cells.y, lastRowOf(cells));
    // In columns, a row is a zigzag, whose upper cells come before its lower ones.
    const upper = this.#shiftOf(left) === 0 ? left : left + 1;
    const starts = this.#inColumns ? [upper, 2 * left + 1 - upper] : [left];
    for (let y = top; y <= bottom; y++) {
      for (const start of starts) for (let x = start; x <= right; x += starts.length) visit(x, y);
    }
  }

  compare(a: Point, b: Point): number {
    return this.footY(a.x, a.y) - this.footY(b.x, b.y) || a.x - b.x;
  }

  #shiftOf(line: number): number {
    return (line & 1) === this.#shiftedParity ? this.#cellStep / 2 : 0;
  }
}

function transposed({ x, y, width, height }: Rect): Rect {
  return { x: y, y: x, width: height, height: width };
}
