import type { Point } from '../../math/point.ts';
import type { Rect } from '../../math/rect.ts';
import type { Size } from '../../math/size.ts';
import { type CellVisitor, floor, type Grid, lastColumnOf, lastRowOf, stepsWithin } from './grid.ts';

/** Diamonds. The x axis runs down to the right, and the y axis down to the left. */
export class IsometricGrid implements Grid {
  readonly cellWidth: number;
  readonly cellHeight: number;
  /** Where the top corner of cell (0, 0) lies. */
  readonly #peakX: number;

  constructor(cell: Size, rows: number) {
    this.cellWidth = cell.width;
    this.cellHeight = cell.height;
    this.#peakX = (rows * cell.width) / 2;
  }

  footX(x: number, y: number): number {
    return this.#peakX + ((x - y - 1) * this.cellWidth) / 2;
  }

  footY(x: number, y: number): number {
    return ((x + y + 2) * this.cellHeight) / 2;
  }

  cellAt({ x, y }: Point): Point {
    const [across, down] = [(x - this.#peakX) / this.cellWidth, y / this.cellHeight];
    return { x: floor(down + across), y: floor(down - across) };
  }

  boundsOf(cells: Rect): Rect {
    const side = (cells.width + cells.height) / 2;
    return {
      x: this.footX(cells.x, lastRowOf(cells)),
      y: this.footY(cells.x, cells.y) - this.cellHeight,
      width: side * this.cellWidth,
      height: side * this.cellHeight,
    };
  }

  /** Objects are measured along the map's axes, and on both a cell is as long as a tile is high. */
  project({ x, y }: Point): Point {
    return { x: this.#peakX + ((x - y) * this.cellWidth) / (2 * this.cellHeight), y: (x + y) / 2 };
  }

  /** The cells that are level on the screen have the same sum of x and y, and go by the difference. */
  walk(area: Rect, cells: Rect, visit: CellVisitor): void {
    const [right, bottom] = [lastColumnOf(cells), lastRowOf(cells)];
    const [least, most] = stepsWithin(area.x - this.footX(0, 0), area.width, this.cellWidth / 2);
    const sums = stepsWithin(
      area.y - this.cellHeight,
      area.height,
      this.cellHeight / 2,
      cells.x + cells.y,
      right + bottom,
    );
    for (let sum = sums[0]; sum <= sums[1]; sum++) {
      const first = Math.max(Math.ceil((sum + least) / 2), cells.x, sum - bottom);
      const last = Math.min(Math.floor((sum + most) / 2), right, sum - cells.y);
      for (let x = first; x <= last; x++) visit(x, sum - x);
    }
  }

  compare(a: Point, b: Point): number {
    return a.x + a.y - (b.x + b.y) || a.x - b.x;
  }
}
