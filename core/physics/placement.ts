// Where a node's body is in its physics scene, and where a node must be for its body to be somewhere.

import { Point } from '../math/point.ts';
import { Transform } from '../math/transform.ts';
import { cosDegrees, sinDegrees } from '../math/trigonometry.ts';
import { Value } from '../poses/columns.ts';
import type { NodeState } from '../scene/node-state.ts';
import { localTransform } from '../scene/pose.ts';

/** From a body's space to its scene's. The origin is the centre of the node's content rectangle. */
export interface Placement extends Transform {
  /** The sum of the rotations down to the node. Unlike one taken from the matrix, it counts whole turns. */
  readonly rotation: number;
}

/** The key under which a physics scene holds its simulation. It also marks the scene, whose own pose moves nothing in it. */
export const SIMULATION = Symbol('simulation');

const isScene = (state: NodeState): boolean => SIMULATION in state.node;
const senseOf = ({ a, b, c, d }: Transform): number => (a * d - b * c < 0 ? -1 : 1);
const NOWHERE_ELSE: Placement = { a: 1, b: 0, c: 0, d: 1, tx: 0, ty: 0, rotation: 0 };

export function placementOf(state: NodeState): Placement {
  const { a, b, c, d, tx, ty, rotation } = spaceOf(state);
  const [x, y] = [state.width / 2, state.height / 2];
  return { a, b, c, d, tx: tx + a * x + c * y, ty: ty + b * x + d * y, rotation };
}

function spaceOf(state: NodeState | null): Placement {
  if (!state || isScene(state)) return NOWHERE_ELSE;
  const outer = spaceOf(state.parent);
  const { a, b, c, d, tx, ty } = Transform.multiply(outer, localTransform(state));
  return { a, b, c, d, tx, ty, rotation: outer.rotation + senseOf(outer) * state.value(Value.rotation) };
}

export function isSamePlace(p: Placement, q: Placement): boolean {
  return p.tx === q.tx && p.ty === q.ty && p.rotation === q.rotation && isSameMatrix(p, q, 0);
}

export function isSameMatrix(p: Transform, q: Transform, tolerance: number): boolean {
  return Math.abs(p.a - q.a) + Math.abs(p.b - q.b) + Math.abs(p.c - q.c) + Math.abs(p.d - q.d) <= tolerance;
}

/** What is left of a placement without its position and rotation: the scale, skew and mirroring of its shapes. */
export function stretchOf({ a, b, c, d, rotation }: Placement): Transform {
  const [sine, cosine] = [sinDegrees(rotation), cosDegrees(rotation)];
  return Transform.multiply({ a: cosine, b: sine, c: -sine, d: cosine, tx: 0, ty: 0 }, { a, b, c, d, tx: 0, ty: 0 });
}

/** Under a parent with a scale of 0 there is no such place, and the node stays where it is. */
export function moveTo(state: NodeState, center: Point, rotation: number): void {
  const outer = spaceOf(state.parent);
  const goal = Transform.apply(Transform.invert(outer), center);
  if (isScene(state) || !Number.isFinite(goal.x + goal.y)) return;
  const { node } = state;
  node.rotation = senseOf(outer) * (rotation - outer.rotation) + 0;
  const now = Transform.apply(localTransform(state), { x: state.width / 2, y: state.height / 2 });
  const shift = Point.subtract(goal, now);
  node.x += shift.x;
  node.y += shift.y;
}
