import type { Point } from './point.ts';
import { around, cornersOf, type Rect } from './rect.ts';

/** An affine map: (x, y) goes to (a·x + c·y + tx, b·x + d·y + ty). */
export interface Transform {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly tx: number;
  readonly ty: number;
}

export type MutableTransform = { -readonly [Key in keyof Transform]: number };

function apply(t: Transform, p: Point): Point {
  return { x: t.a * p.x + t.c * p.y + t.tx, y: t.b * p.x + t.d * p.y + t.ty };
}

export const Transform = /* @__PURE__ */ Object.freeze({
  IDENTITY: /* @__PURE__ */ Object.freeze({ a: 1, b: 0, c: 0, d: 1, tx: 0, ty: 0 }) as Transform,

  apply,

  /** The upright box around the transformed rectangle. */
  applyToRect: (t: Transform, rect: Rect): Rect => around(cornersOf(rect).map((corner) => apply(t, corner))),

  /** The map that does `inner`, then `outer`. */
  multiply: (outer: Transform, inner: Transform): Transform => ({
    a: outer.a * inner.a + outer.c * inner.b,
    b: outer.b * inner.a + outer.d * inner.b,
    c: outer.a * inner.c + outer.c * inner.d,
    d: outer.b * inner.c + outer.d * inner.d,
    tx: outer.a * inner.tx + outer.c * inner.ty + outer.tx,
    ty: outer.b * inner.tx + outer.d * inner.ty + outer.ty,
  }),

  /** A map that flattens the plane has no inverse. It gives NaN throughout, and no rectangle contains such a point. */
  invert({ a, b, c, d, tx, ty }: Transform): Transform {
    const area = a * d - b * c || NaN;
    return {
      a: d / area,
      b: (0 - b) / area,
      c: (0 - c) / area,
      d: a / area,
      tx: (c * ty - d * tx) / area,
      ty: (b * tx - a * ty) / area,
    };
  },
});
