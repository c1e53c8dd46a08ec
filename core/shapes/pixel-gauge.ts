import type { Transform } from '../math/transform.ts';

/**
 * How large a pixel is in a node's space, which under an uneven scale depends on the direction. It is blind to moves
 * and turns and is rounded to about 3%, so that shapes need new triangles only once a zoom has gone that far.
 */
export class PixelGauge {
  /** The dot products of the node's two axes, in pixels. */
  #xx = 0;
  #xy = 0;
  #yy = 0;
  #squaredArea = 0;

  /** Returns whether the reading has changed. `scale` is pixels per point after `transform`. */
  measure({ a, b, c, d }: Transform, scale: number): boolean {
    const xx = coarse((a * a + b * b) * scale * scale);
    const yy = coarse((c * c + d * d) * scale * scale);
    const cosine = (a * c + b * d) / Math.sqrt((a * a + b * b) * (c * c + d * d)) || 0;
    // By way of 1 - |cosine|, which keeps its precision as a skew flattens the node.
    const xy = Math.sign(cosine) * (1 - coarse(1 - Math.abs(cosine))) * Math.sqrt(xx * yy);
    if (xx === this.#xx && xy === this.#xy && yy === this.#yy) return false;
    this.#xx = xx;
    this.#xy = xy;
    this.#yy = yy;
    this.#squaredArea = xx * yy - xy * xy;
    return true;
  }

  /** False if the node is flattened, or scaled beyond what numbers hold. */
  get isUsable(): boolean {
    return this.#squaredArea > 0 && this.#squaredArea < Infinity;
  }

  /** The most pixels that a unit can span, or a little more. */
  get magnification(): number {
    return Math.sqrt(Math.max(this.#xx, this.#yy) + Math.abs(this.#xy));
  }

  /** Square pixels in a square unit. */
  get area(): number {
    return Math.sqrt(this.#squaredArea);
  }

  /** The pixels that a vector spans. */
  lengthOf(x: number, y: number): number {
    return Math.sqrt(this.#xx * x * x + 2 * this.#xy * x * y + this.#yy * y * y);
  }

  /** How far an edge with this unit normal must move to move half a pixel. */
  halfPixel(normalX: number, normalY: number): number {
    return (0.5 * this.lengthOf(normalY, -normalX)) / this.area;
  }
}

/** 2⁴⁸ + 1 */
const SPLITTER = 281474976710657;

/** Rounds to five significant bits, by Veltkamp's splitting. */
function coarse(value: number): number {
  const spread = value * SPLITTER;
  return spread - (spread - value);
}
