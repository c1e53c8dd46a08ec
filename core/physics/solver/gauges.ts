import { Point } from '../../math/point.ts';
import { Transform } from '../../math/transform.ts';
import { cos, RADIANS_PER_DEGREE, sin } from '../../math/trigonometry.ts';
import type { Gauge } from '../joints/constraint.ts';

/** A body as the solver has it at the moment. */
export interface Frame {
  /** The centre of mass in the scene, and in the body's space. */
  readonly center: Point;
  readonly localCenter: Point;
  readonly angle: number;
  readonly stretch: Transform;
}

/** A gauge's value, and how that changes as the bodies move: its Jacobian. */
export interface Reading {
  readonly value: number;
  /** What one of the joint's own units is in this reading's. */
  readonly unit: number;
  /** For B's moves. For A's it is the opposite. */
  readonly axis: Point;
  readonly turnA: number;
  readonly turnB: number;
}

export function read(gauge: Gauge, a: Frame, b: Frame): Reading {
  if (gauge.kind === 'angle') {
    const { ratio } = gauge;
    return { value: a.angle - ratio * b.angle, unit: RADIANS_PER_DEGREE, axis: Point.ZERO, turnA: 1, turnB: -ratio };
  }
  const armB = armOf(b, gauge.anchorB);
  const armA = armOf(a, gauge.kind === 'distance' ? gauge.anchorA : gauge.from);
  const gap = Point.subtract(Point.add(b.center, armB), Point.add(a.center, armA));
  const line = gauge.kind === 'distance' ? gap : Point.subtract(armOf(a, gauge.to), armA);
  const length = Point.length(line);
  // Points that coincide can be pushed apart in any direction.
  const along = length > 1e-9 ? Point.scale(line, 1 / length) : { x: 1, y: 0 };
  const axis = gauge.kind === 'across' ? { x: -along.y, y: along.x } : along;
  return {
    value: Point.dot(gap, axis),
    unit: gauge.kind === 'along' ? length : 1,
    axis,
    turnA: -Point.cross(Point.add(armA, gap), axis),
    turnB: Point.cross(armB, axis),
  };
}

function armOf({ localCenter, angle, stretch }: Frame, anchor: Point): Point {
  const { x, y } = Point.subtract(Transform.apply(stretch, anchor), localCenter);
  const [sine, cosine] = [sin(angle), cos(angle)];
  return { x: cosine * x - sine * y, y: sine * x + cosine * y };
}
