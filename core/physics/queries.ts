// Queries look at the nodes and not at the solver. Bringing that up to date would change the order of its contacts, and
// then a query from `draw`, or from a watch, would change the game.

import { Point } from '../math/point.ts';
import type { Rect } from '../math/rect.ts';
import type { PhysicsBody } from './body.ts';
import type { BodyState } from './body-state.ts';
import { type Outline, transformed } from './geometry/outline.ts';
import { firstCrossing, nearestTo, overlaps } from './geometry/probes.ts';
import type { PhysicsShape } from './shape.ts';

export interface PhysicsPointHit {
  readonly shape: PhysicsShape;
  readonly body: PhysicsBody;
  /** The nearest point of the shape. */
  readonly point: Point;
  /** 0 inside a solid shape. */
  readonly distance: number;
}

export interface PhysicsRayHit {
  readonly shape: PhysicsShape;
  readonly body: PhysicsBody;
  readonly point: Point;
  /** Of length 1, out of the surface that was hit. */
  readonly normal: Point;
  /** From 0 at the ray's start to 1 at its end. */
  readonly fraction: number;
}

/** Every shape, with its outline in the scene's space. */
export function placedShapes(
  bodies: readonly BodyState[],
): { shape: PhysicsShape; body: PhysicsBody; outline: Outline }[] {
  return bodies.flatMap(({ face: body, shapes, placement }) =>
    shapes.map((shape) => ({ shape, body, outline: transformed(shape.outline, placement) })),
  );
}

export function queryPoint(bodies: readonly BodyState[], from: Point, maxDistance: number): PhysicsPointHit[] {
  const hits = placedShapes(bodies).map(({ shape, body, outline }) => {
    const point = nearestTo(outline, from);
    return { shape, body, point, distance: Point.distance(point, from) };
  });
  return hits.filter(({ distance }) => distance <= maxDistance + 1e-9).sort((a, b) => a.distance - b.distance);
}

export function rayCast(bodies: readonly BodyState[], from: Point, to: Point): PhysicsRayHit[] {
  const hits = placedShapes(bodies).flatMap(({ shape, body, outline }) => {
    const crossing = firstCrossing(outline, from, to);
    return crossing ? [{ shape, body, point: Point.lerp(from, to, crossing.fraction), ...crossing }] : [];
  });
  return hits.sort((a, b) => a.fraction - b.fraction);
}

export function queryRect(bodies: readonly BodyState[], rect: Rect): PhysicsShape[] {
  return placedShapes(bodies).flatMap(({ shape, outline }) => (overlaps(outline, rect) ? [shape] : []));
}
