// The shapes of the default look. They are a DrawNode's figures, so they are smooth and sharp at any scale.

import type { ListPainter } from '../draw/list-painter.ts';
import type { Rect } from '../math/rect.ts';
import { lerp } from '../math/scalar.ts';
import type { NodeState } from '../scene/node-state.ts';
import { Drawing } from '../shapes/drawing.ts';
import { type Figure, Outline } from '../shapes/figure.ts';

/** Paints figures, and keeps their triangles for as long as it is given the same ones. */
export class Sketch {
  readonly #drawing = new Drawing();
  #figures: readonly Figure[] = [];

  paint(painter: ListPainter, state: NodeState, figures: readonly Figure[]): void {
    const last = this.#figures;
    if (figures.length !== last.length || !figures.every((figure, i) => isSame(figure, last[i]))) {
      this.#figures = figures;
      this.#drawing.clear();
      for (const figure of figures) this.#drawing.add(figure);
    }
    this.#drawing.paint(painter, state);
  }
}

/** How far a quarter circle's Bézier controls lie from its ends, in radii. */
const BULGE = 0.5523;

/** A box with round corners. Colours are packed, and 0 is none. The line lies inside `rect`. */
export function roundedBox(rect: Rect, radius: number, fillColor: number, line = 0, lineColor = 0): Figure {
  const halfSide = Math.max(Math.min(rect.width, rect.height) / 2, 0);
  const lineWidth = Math.min(line, halfSide);
  const inset = lineWidth / 2;
  const round = Math.max(Math.min(radius, halfSide) - inset, 0);
  const [left, right] = [rect.x + inset, rect.x + Math.max(rect.width, 0) - inset];
  const [bottom, top] = [rect.y + inset, rect.y + Math.max(rect.height, 0) - inset];
  // Anticlockwise: each corner, and the direction of the side that leads to it.
  const corners = [
    [right, bottom, 1, 0],
    [right, top, 0, 1],
    [left, top, -1, 0],
    [left, bottom, 0, -1],
  ];
  const near = round * (1 - BULGE);
  const numbers = [left + round, bottom];
  for (const [x, y, alongX, alongY] of corners) {
    const [fromX, fromY] = numbers.slice(-2);
    const [toX, toY] = [x - alongX * round, y - alongY * round];
    // The two ends of a pill meet but for rounding, and a side of that length could point backwards.
    if ((toX - fromX) * alongX + (toY - fromY) * alongY > 1e-6) {
      for (const third of [1, 2, 3]) numbers.push(lerp(fromX, toX, third / 3), lerp(fromY, toY, third / 3));
    }
    numbers.push(x - alongX * near, y - alongY * near, x - alongY * near, y + alongX * near);
    numbers.push(x - alongY * round, y + alongX * round);
  }
  return { outline: Outline.loop, numbers, fillColor, lineWidth, lineColor };
}

function isSame(a: Figure, b: Figure): boolean {
  return (
    a.outline === b.outline &&
    a.fillColor === b.fillColor &&
    a.lineWidth === b.lineWidth &&
    a.lineColor === b.lineColor &&
    a.numbers.length === b.numbers.length &&
    a.numbers.every((number, i) => number === b.numbers[i])
  );
}
