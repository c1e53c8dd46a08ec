import type { Point } from '../../math/point.ts';
import type { Rect } from '../../math/rect.ts';

export const ORIENTATIONS = ['orthogonal', 'isometric', 'staggered', 'hexagonal'] as const;
export type MapOrientation = (typeof ORIENTATIONS)[number];

export type CellVisitor = (x: number, y: number) => void;

/**
 * How one orientation lays out its cells, in Tiled's pixels with y down. A tile stands on its cell's foot: the bottom
 * left corner of the upright box around the cell.
 */
export interface Grid {
  readonly cellWidth: number;
  readonly cellHeight: number;
  footX(x: number, y: number): number;
  footY(x: number, y: number): number;
  /** The cell whose shape holds the pixel. */
  cellAt(pixel: Point): Point;
  /** The upright box around a rectangle of cells. */
  boundsOf(cells: Rect): Rect;
  /** Where Tiled shows a position that an object has in the file. */
  project(position: Point): Point;
  /** Visits, in drawing order, those of `cells` whose feet lie in `area`, and perhaps a few beside them. */
  walk(area: Rect, cells: Rect, visit: CellVisitor): void;
  /** The drawing order, for sorting. */
  compare(a: Point, b: Point): number;
}

/** The first and last n, from `least` to `most`, for which n steps come to between `start` and `start + length`. */
export function stepsWithin(
  start: number,
  length: number,
  step: number,
  least = -Infinity,
  most = Infinity,
): [first: number, last: number] {
  return [Math.max(Math.ceil(start / step), least), Math.min(Math.floor((start + length) / step), most)];
}

export const lastColumnOf = (cells: Rect): number => cells.x + cells.width - 1;
export const lastRowOf = (cells: Rect): number => cells.y + cells.height - 1;

/** Rounds down, and never to -0, which a game would see. */
export const floor = (value: number): number => Math.floor(value) + 0;
