import { packColor } from '../draw/packed-color.ts';
import type { Triangles } from '../draw/triangles.ts';
import type { ColorWithAlpha } from '../math/color.ts';
import { Point } from '../math/point.ts';
import { lerp } from '../math/scalar.ts';

/** A colour at a place along a gradient. */
export interface ColorStop {
  /** From 0 at the start to 1 at the end. */
  readonly offset: number;
  readonly color: ColorWithAlpha;
}

/** A point of the unit square, and its offset along the gradient. */
interface Place extends Point {
  readonly offset: number;
}

/**
 * Refills `mesh` with the unit square, cut into a band between each two stops. Within a band the colour is linear, so
 * its corners say it all. The offset is ½ at the centre, and grows by `slope`.
 */
export function buildGradient(mesh: Triangles, stops: readonly ColorStop[], slope: Point): void {
  const corner = (x: number, y: number): Place => ({ x, y, offset: 0.5 + (x - 0.5) * slope.x + (y - 0.5) * slope.y });
  const square = [corner(0, 0), corner(1, 0), corner(1, 1), corner(0, 1)];
  // The end colours go on past the end stops, to beyond any corner.
  const bounds = [{ ...stops[0], offset: -1 }, ...stops, { ...stops[stops.length - 1], offset: 2 }];
  mesh.clear();
  for (let band = 1; band < bounds.length; band++) {
    const [from, to] = [bounds[band - 1], bounds[band]];
    if (from.offset === to.offset) continue;
    const places = cut(square, from.offset, to.offset);
    if (places.length < 3) continue;
    const first = mesh.vertexCount;
    for (const { x, y, offset } of places) {
      mesh.addVertex(x, y, mix(from.color, to.color, (offset - from.offset) / (to.offset - from.offset)));
    }
    for (let i = 2; i < places.length; i++) mesh.addTriangle(first, first + i - 1, first + i);
  }
}

/** The part of the square between two offsets. Neighbouring bands work out a shared corner alike, and leave no gap. */
function cut(square: readonly Place[], least: number, most: number): Place[] {
  return square.flatMap((from, side) => {
    const to = square[(side + 1) % square.length];
    const crossings = (from.offset < to.offset ? [least, most] : [most, least])
      .filter((offset) => (offset - from.offset) * (offset - to.offset) < 0)
      .map((offset) => ({ ...Point.lerp(from, to, (offset - from.offset) / (to.offset - from.offset)), offset }));
    return from.offset >= least && from.offset <= most ? [from, ...crossings] : crossings;
  });
}

/** With alpha premultiplied, as a renderer mixes the corners of a triangle. */
function mix(from: ColorWithAlpha, to: ColorWithAlpha, progress: number): number {
  const { a: toAlpha = 255 } = to;
  const a = lerp(from.a ?? 255, toAlpha, progress);
  const share = a === 0 ? progress : (toAlpha * progress) / a;
  return packColor({ r: lerp(from.r, to.r, share), g: lerp(from.g, to.g, share), b: lerp(from.b, to.b, share), a });
}
