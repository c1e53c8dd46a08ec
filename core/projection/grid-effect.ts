import type { Point } from '../math/point.ts';
import { Rect } from '../math/rect.ts';
import { hypot } from '../math/scalar.ts';
import type { Size } from '../math/size.ts';

/** What an effect is laid over, in the node's space. */
export interface Sheet {
  readonly area: Rect;
  readonly cell: Size;
  /** It is seen from this far in front of the area's centre. */
  readonly focalLength: number;
}

export interface Moved extends Point {
  /** Towards the eye. */
  readonly z?: number;
  /** From 0 to 1. */
  readonly light?: number;
}

/** How a sheet is bent. It depends on nothing but its arguments, so any moment can be drawn, backwards too. */
export interface Bend {
  move(point: Point, progress: number, sheet: Sheet): Moved;
  /** A box around all that could be shown within `view`, at any progress. */
  sourcesOf(view: Rect, sheet: Sheet): Rect;
}

/** An immutable value, which an action shares with its reverse. */
export interface GridEffect extends Bend {
  readonly name: string;
  readonly gridSize: Size;
  /** All else that tells it from another of its name. */
  readonly numbers: readonly number[];
}

/** How far the farthest corner of a rectangle is from a point. */
export function farthestOf({ x, y, width, height }: Rect, from: Point): number {
  return hypot(Math.max(from.x - x, x + width - from.x), Math.max(from.y - y, y + height - from.y));
}

/** `sourcesOf` for a bend that moves no point more than `shift` along an axis of the sheet, or `lift` off it. */
export function nearby(shift: number, lift = 0): Bend['sourcesOf'] {
  return (view, { area, cell, focalLength }) => {
    const spread = ((farthestOf(view, Rect.center(area)) + cell.width + cell.height) * Math.abs(lift)) / focalLength;
    return Rect.inset(view, -(Math.abs(shift) + spread + cell.width), -(Math.abs(shift) + spread + cell.height));
  };
}
