import type { Point } from '../../math/point.ts';
import type { Rect } from '../../math/rect.ts';
import type { Size } from '../../math/size.ts';
import { type CellVisitor, floor, type Grid, lastColumnOf, lastRowOf, stepsWithin } from './grid.ts';

export const RENDER_ORDERS = ['right-down', 'right-up', 'left-down', 'left-up'] as const;

export class OrthogonalGrid implements Grid {
  readonly cellWidth: number;
  readonly cellHeight: number;
  readonly #stepX: number;
  readonly #stepY: number;

  constructor(cell: Size, order: (typeof RENDER_ORDERS)[number]) {
    this.cellWidth = cell.width;
    this.cellHeight = cell.height;
    this.#stepX = order.startsWith('right') ? 1 : -1;
    this.#stepY = order.endsWith('down') ? 1 : -1;
  }

  footX(x: number): number {
    return x * this.cellWidth;
  }

  footY(_x: number, y: number): number {
    return (y + 1) * this.cellHeight;
  }

  cellAt({ x, y }: Point): Point {
    // A cell owns its foot, as a rectangle with y up owns its bottom left corner.
    return { x: floor(x / this.cellWidth), y: Math.ceil(y / this.cellHeight) - 1 };
  }

  boundsOf({ x, y, width, height }: Rect): Rect {
    const { cellWidth, cellHeight } = this;
    return { x: x * cellWidth, y: y * cellHeight, width: width * cellWidth, height: height * cellHeight };
  }

  project(position: Point): Point {
    return position;
  }

  walk(area: Rect, cells: Rect, visit: CellVisitor): void {
    const { cellWidth, cellHeight } = this;
    const [left, right] = stepsWithin(area.x, area.width, cellWidth, cells.x, lastColumnOf(cells));
    const [top, bottom] = stepsWithin(area.y - cellHeight, area.height, cellHeight, cells.y, lastRowOf(cells));
    for (let y = this.#stepY > 0 ? top : bottom; y >= top && y <= bottom; y += this.#stepY) {
      for (let x = this.#stepX > 0 ? left : right; x >= left && x <= right; x += this.#stepX) visit(x, y);
    }
  }

  compare(a: Point, b: Point): number {
    return (a.y - b.y) * this.#stepY || (a.x - b.x) * this.#stepX;
  }
}
