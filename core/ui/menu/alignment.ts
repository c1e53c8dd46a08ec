// Placing nodes around a centre. They are measured by their bounding boxes, so any anchor, scale and turn will do.

import { integer } from '../../errors/checks.ts';
import { KinoraError } from '../../errors/errors.ts';
import { Point } from '../../math/point.ts';
import { Rect } from '../../math/rect.ts';
import type { Node } from '../../scene/node.ts';

/** A way in which nodes follow each other. */
export interface Axis {
  readonly way: Point;
  readonly side: 'width' | 'height';
}

export const RIGHTWARDS: Axis = { way: { x: 1, y: 0 }, side: 'width' };
export const DOWNWARDS: Axis = { way: { x: 0, y: -1 }, side: 'height' };

export function alignInLine(nodes: readonly Node[], center: Point, axis: Axis, padding: number): void {
  const places = spread(
    center,
    axis,
    padding,
    nodes.map((node) => node.boundingBox[axis.side]),
  );
  for (const [i, node] of nodes.entries()) centerOn(node, places[i]);
}

/** Makes lines along `axis`, with `counts` nodes in each. All cells are equally long, so like lines form a grid. */
export function alignInLines(
  nodes: readonly Node[],
  center: Point,
  axis: Axis,
  padding: number,
  counts: readonly number[],
): void {
  const across = axis === RIGHTWARDS ? DOWNWARDS : RIGHTWARDS;
  const rest = [...nodes];
  const lines = counts.map((count) => rest.splice(0, count));
  const cell = longest(nodes, axis);
  const middles = spread(
    center,
    across,
    padding,
    lines.map((line) => longest(line, across)),
  );
  for (const [i, line] of lines.entries()) {
    const places = spread(
      middles[i],
      axis,
      padding,
      line.map(() => cell),
    );
    for (const [j, node] of line.entries()) centerOn(node, places[j]);
  }
}

export function checkCounts(method: string, counts: readonly number[], total: number): readonly number[] {
  const sum = counts.reduce((before, count, i) => before + integer(`${method}: counts[${i}]`, count, 1), 0);
  if (sum === total) return counts;
  throw new KinoraError(`${method}: the counts must add up to the menu's ${total} items, but add up to ${sum}`);
}

/** The middles of things of these lengths, when they are laid end to end. */
function spread(center: Point, { way }: Axis, padding: number, lengths: readonly number[]): Point[] {
  let start = -lengths.reduce((sum, length) => sum + length + padding, -padding) / 2;
  return lengths.map((length) => {
    const middle = start + length / 2;
    start += length + padding;
    return Point.add(center, Point.scale(way, middle));
  });
}

function longest(nodes: readonly Node[], { side }: Axis): number {
  return nodes.reduce((most, node) => Math.max(most, node.boundingBox[side]), 0);
}

function centerOn(node: Node, point: Point): void {
  // From the origin, so that rounding cannot make the result depend on where the node was.
  node.position = Point.ZERO;
  node.position = Point.subtract(point, Rect.center(node.boundingBox));
}
