// What a joint asks of the solver. Points are in their bodies' spaces, and angles in clockwise degrees.

import type { Point } from '../../math/point.ts';

/** One number that tells how two bodies stand to each other. */
export type Gauge =
  /** Between a point of each. */
  | { readonly kind: 'distance'; readonly anchorA: Point; readonly anchorB: Point }
  /** How far a point of B is along a line of A, or to the left of it. Along it, 1 is at its end. */
  | { readonly kind: 'along' | 'across'; readonly from: Point; readonly to: Point; readonly anchorB: Point }
  /** B's rotation times `ratio`, less A's. */
  | { readonly kind: 'angle'; readonly ratio: number };

/** What is done about that number. */
export type Law =
  | { readonly kind: 'range'; readonly min: number; readonly max: number }
  | { readonly kind: 'spring'; readonly rest: number; readonly stiffness: number; readonly damping: number }
  | { readonly kind: 'motor'; readonly rate: number; readonly maxForce: number };

export type Row = readonly [Gauge, Law];

/** Rows are solved one by one. Those of a pin or a weld would fight each other, so these are solved whole. */
export type Constraint =
  | { readonly kind: 'rows'; readonly rows: readonly Row[] }
  | { readonly kind: 'pin'; readonly anchorA: Point; readonly anchorB: Point }
  | { readonly kind: 'weld'; readonly anchorA: Point; readonly anchorB: Point; readonly angle: number };

export const rows = (...rows: readonly Row[]): Constraint => ({ kind: 'rows', rows });
export const range = (min: number, max: number = min): Law => ({ kind: 'range', min, max });
export const ANGLE: Gauge = { kind: 'angle', ratio: 1 };
