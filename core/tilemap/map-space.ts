import { integer } from '../errors/checks.ts';
import { checkPoint, type Point } from '../math/point.ts';
import type { Rect } from '../math/rect.ts';
import type { Grid, MapOrientation } from './grids/grid.ts';

/** Goes between Tiled's pixels, with y down, and a game's points, with y up. */
export class MapSpace {
  readonly orientation: MapOrientation;
  readonly grid: Grid;
  /** Pixels per point. */
  readonly scale: number;
  /** The pixel that is at (0, 0) in points. */
  readonly origin: Point;

  constructor(orientation: MapOrientation, grid: Grid, scale: number, origin: Point) {
    this.orientation = orientation;
    this.grid = grid;
    this.scale = scale;
    this.origin = origin;
  }

  /** The space of a layer that is offset by so many pixels. */
  offsetBy({ x, y }: Point): MapSpace {
    return new MapSpace(this.orientation, this.grid, this.scale, { x: this.origin.x - x, y: this.origin.y - y });
  }

  toPoints({ x, y }: Point): Point {
    return { x: (x - this.origin.x) / this.scale, y: (this.origin.y - y) / this.scale };
  }

  toPixels({ x, y }: Point): Point {
    return { x: this.origin.x + x * this.scale, y: this.origin.y - y * this.scale };
  }

  rectToPixels({ x, y, width, height }: Rect): Rect {
    return { ...this.toPixels({ x, y: y + height }), width: width * this.scale, height: height * this.scale };
  }

  /** In points, like `footY`. They are apart so that painting allocates nothing. */
  footX(x: number, y: number): number {
    return (this.grid.footX(x, y) - this.origin.x) / this.scale;
  }

  footY(x: number, y: number): number {
    return (this.origin.y - this.grid.footY(x, y)) / this.scale;
  }

  footOf(cell: Point): Point {
    const { x, y } = checkCell(cell);
    return { x: this.footX(x, y), y: this.footY(x, y) };
  }

  centerOf(cell: Point): Point {
    const { x, y } = this.footOf(cell);
    return { x: x + this.grid.cellWidth / this.scale / 2, y: y + this.grid.cellHeight / this.scale / 2 };
  }

  cellAt(point: Point): Point {
    return this.grid.cellAt(this.toPixels(checkPoint('point', point)));
  }
}

export function checkCell(cell: Point): Point {
  integer("a tile coordinate's x", checkPoint('a tile coordinate', cell).x);
  integer("a tile coordinate's y", cell.y);
  return cell;
}
