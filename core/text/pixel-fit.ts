// How a node's own space lies on the picture's pixels, which decides whether its glyphs can be put down texel for pixel.

import type { Pen } from '../draw/pen.ts';
import type { PixelGrid } from '../draw/pixel-grid.ts';
import { snap } from '../draw/pixel-space.ts';
import { Mark, Value } from '../poses/columns.ts';
import type { NodeState } from '../scene/node-state.ts';

const ROUNDING = 1e-6;

/** Pixels for each of the pen's units, along the axis that has more. */
export function densityOf({ a, b, c, d }: Pen, grid: PixelGrid): number {
  return Math.sqrt(Math.max(a * a + b * b, c * c + d * d)) * grid.scale;
}

/** Whether the pen's squares are squares of the grid: it may flip and turn by quarters, but not slant or stretch. */
export function isSquare({ a, b, c, d }: Pen): boolean {
  const [across, up] = [Math.abs(a + b), Math.abs(c + d)];
  return ((b === 0 && c === 0) || (a === 0 && d === 0)) && Math.abs(across - up) <= across * ROUNDING;
}

export function isWhole(value: number): boolean {
  return value > 0.5 && Math.abs(value - Math.round(value)) < ROUNDING;
}

/** Moves the pen's origin to the nearest corner of a pixel. */
export function snapOrigin(pen: Pen, { x, y, stepX, stepY }: PixelGrid): void {
  pen.tx = x + snap((pen.tx - x) / stepX) * stepX;
  pen.ty = y - snap((y - pen.ty) / stepY) * stepY;
}

/** Whether the node, one above it or its camera was rescaled in this tick. It is painted again once that is over. */
export function isZooming(state: NodeState): boolean {
  const tick = state.stage?.tick;
  for (let above: NodeState | null = state; above; above = above.parent) {
    if (above.optics?.cameras?.isZooming) return true;
    if (above.mark(Mark.reshapedTick) !== tick || !above.poses.isInMotion(above.row, tick)) continue;
    if (hasChanged(above, Value.scaleX) || hasChanged(above, Value.scaleY)) return true;
  }
  return false;
}

function hasChanged(state: NodeState, column: Value): boolean {
  return state.value(column) !== state.value(Value.previous + column);
}
