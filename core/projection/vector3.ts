import { finiteFields } from '../errors/checks.ts';
import type { Point } from '../math/point.ts';
import { hypot, lerp } from '../math/scalar.ts';

/** A place or a direction in space. x and y are as in a node, and z comes out of the screen. */
export interface Vector3 extends Point {
  readonly z: number;
}

const KEYS = ['x', 'y', 'z'] as const;

export const vector3 = (x: number, y: number, z: number): Vector3 => Object.freeze({ x, y, z });

export function copyVector3(name: string, value: Vector3): Vector3 {
  return vector3(finiteFields(name, value, KEYS).x, value.y, value.z);
}

export const lengthOf = ({ x, y, z }: Vector3): number => hypot(x, y, z);
export const minus = (a: Vector3, b: Vector3): Vector3 => vector3(a.x - b.x, a.y - b.y, a.z - b.z);
export const dot = (a: Vector3, b: Vector3): number => a.x * b.x + a.y * b.y + a.z * b.z;

export function cross(a: Vector3, b: Vector3): Vector3 {
  return vector3(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
}

export function between(a: Vector3, b: Vector3, share: number): Vector3 {
  return vector3(lerp(a.x, b.x, share), lerp(a.y, b.y, share), lerp(a.z, b.z, share));
}

/** Null for zero, which has no direction. */
export function directionOf(vector: Vector3): Vector3 | null {
  const length = lengthOf(vector);
  return length > 0 ? vector3(vector.x / length, vector.y / length, vector.z / length) : null;
}
