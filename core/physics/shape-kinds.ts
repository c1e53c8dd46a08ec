import { positive, refuse } from '../errors/checks.ts';
import { KinoraError } from '../errors/errors.ts';
import { copyPoints, ORIGIN, type Point } from '../math/point.ts';
import { copyPositiveSize, type Size } from '../math/size.ts';
import { crossingOf } from './geometry/convex-pieces.ts';
import { GRAIN, type Outline, signedArea, solvable, withoutStraights } from './geometry/outline.ts';
import type { MaterialLike } from './material.ts';
import { PhysicsShape } from './shape.ts';

/** Each two edges of a polygon are compared. Longer outlines are for edge shapes. */
const MOST_POLYGON_POINTS = 1000;

export class PhysicsShapeCircle extends PhysicsShape {
  readonly radius: number;

  constructor(radius: number, material?: MaterialLike, offset: Point = ORIGIN) {
    const outline = solvable({ kind: 'circle', center: ORIGIN, radius: positive("a circle's radius", radius) });
    super('circle', outline ?? refuse("a circle's radius", `${GRAIN / 2} or more`, radius), material, offset);
    this.radius = radius;
  }
}

export class PhysicsShapeBox extends PhysicsShape {
  readonly size: Size;

  constructor(size: Size, material?: MaterialLike, offset: Point = ORIGIN) {
    super('box', box('polygon', size), material, offset);
    this.size = copyPositiveSize('size', size);
  }
}

/** Solid. It may run either way round and be concave, but may not cross itself. */
export class PhysicsShapePolygon extends PhysicsShape {
  readonly points: readonly Point[];

  constructor(points: readonly Point[], material?: MaterialLike, offset: Point = ORIGIN) {
    super('polygon', polygon(points), material, offset);
    this.points = copyPoints('points', points);
  }
}

export class PhysicsShapeEdgeSegment extends PhysicsShape {
  readonly points: readonly Point[];

  constructor(from: Point, to: Point, material?: MaterialLike, offset: Point = ORIGIN) {
    super('edgeSegment', edges('chain', [from, to]), material, offset);
    this.points = copyPoints('points', [from, to]);
  }
}

/** Hollow, so it can hold other bodies in. */
export class PhysicsShapeEdgeBox extends PhysicsShape {
  readonly size: Size;

  constructor(size: Size, material?: MaterialLike, offset: Point = ORIGIN) {
    super('edgeBox', box('loop', size), material, offset);
    this.size = copyPositiveSize('size', size);
  }
}

export class PhysicsShapeEdgePolygon extends PhysicsShape {
  readonly points: readonly Point[];

  constructor(points: readonly Point[], material?: MaterialLike, offset: Point = ORIGIN) {
    super('edgePolygon', edges('loop', points), material, offset);
    this.points = copyPoints('points', points);
  }
}

/** Bodies slide over its corners without catching, which they may do on segments that merely meet. */
export class PhysicsShapeEdgeChain extends PhysicsShape {
  readonly points: readonly Point[];

  constructor(points: readonly Point[], material?: MaterialLike, offset: Point = ORIGIN) {
    super('edgeChain', edges('chain', points), material, offset);
    this.points = copyPoints('points', points);
  }
}

function box(kind: 'polygon' | 'loop', size: Size): Outline {
  const { width, height } = copyPositiveSize('size', size);
  if (Math.min(width, height) < GRAIN) refuse("a box's size", `${GRAIN} or more each way`, size);
  const [x, y] = [width / 2, height / 2];
  return { kind, points: [-1, 1].flatMap((up) => [up, -up].map((right) => ({ x: right * x, y: up * y }))) };
}

function edges(kind: 'loop' | 'chain', points: readonly Point[]): Outline {
  const expected = `${kind === 'loop' ? 3 : 2} or more, at least ${GRAIN} apart`;
  return solvable({ kind, points: copyPoints('points', points) }) ?? refuse("an edge shape's points", expected, points);
}

function polygon(given: readonly Point[]): Outline {
  if (given?.length > MOST_POLYGON_POINTS) {
    refuse("the number of a polygon's points", `${MOST_POLYGON_POINTS} at most`, given.length);
  }
  const points = withoutStraights(copyPoints('points', given));
  const crossing = crossingOf(points);
  if (crossing) {
    const place = [crossing.x, crossing.y].map((value) => Math.round(value * 100) / 100).join(', ');
    throw new KinoraError(`a polygon crosses itself at (${place}). Give its points in order, around its outline.`);
  }
  return (
    solvable({ kind: 'polygon', points: signedArea(points) < 0 ? points.reverse() : points }) ??
    refuse("a polygon's points", '3 or more that enclose an area (a line needs an edge shape)', given)
  );
}
