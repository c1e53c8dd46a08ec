import { small } from '../math/bits.ts';
import { cosDegrees, cosineTerms, RADIANS_PER_DEGREE, sinDegrees, sineTerms } from '../math/trigonometry.ts';
import { Box, Value } from './columns.ts';

/**
 * Skew, then scale, then rotation. It has the very bits of `sinDegrees` and `cosDegrees`, but from one reduction, and
 * with no fraction passed to a call, where it would be boxed.
 */
export function writeMatrix(boxes: number[], boxRow: number, values: readonly number[], valueRow: number): void {
  const at = small(valueRow) * Value.stride;
  const rotation = values[at + Value.rotation];
  const lap = Math.abs(rotation) < 360 ? rotation : rotation % 360;
  const turns = Math.round(lap / 90);
  const x = (lap - turns * 90) * RADIANS_PER_DEGREE;
  const square = x * x;
  const along = 1 - (square / 2 - square * square * cosineTerms(square));
  const across = x + x * square * sineTerms(square);
  const cosine = (1 - ((turns + 1) & 2)) * (turns & 1 ? across : along) + 0;
  const sine = (1 - (turns & 2)) * (turns & 1 ? along : across) + 0;

  const scaleX = values[at + Value.scaleX];
  const scaleY = values[at + Value.scaleY];
  const skewX = values[at + Value.skewX];
  const skewY = values[at + Value.skewY];
  const a = cosine * scaleX;
  const b = 0 - sine * scaleX;
  const c = sine * scaleY;
  const d = cosine * scaleY;
  const slantX = skewX === 0 ? 0 : slope(skewX);
  const slantY = skewY === 0 ? 0 : slope(skewY);
  const box = small(boxRow) * Box.stride;
  boxes[box + Box.a] = a + c * slantY;
  boxes[box + Box.b] = b + d * slantY;
  boxes[box + Box.c] = c + a * slantX;
  boxes[box + Box.d] = d + b * slantX;
}

/** A skew of a right angle is infinite. It is drawn as very steep instead, which keeps NaN out of the draw list. */
function slope(degrees: number): number {
  return sinDegrees(degrees) / (cosDegrees(degrees) || Number.EPSILON);
}
