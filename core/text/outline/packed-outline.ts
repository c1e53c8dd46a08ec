// TrueType contours as short strings, for the embedded font.
//
// A point is two numbers: its step from the point before in x, doubled and plus 1 if it is a curve's control point, and
// its step in y. A number is written five bits a character, lowest first and with its sign in the lowest bit, and a sixth
// bit says that more follow. A space ends a contour. As in TrueType, there is a point midway between two control points.

import type { Contour, Stroke } from './outline.ts';

export const FIRST_DIGIT = 0x3b;
export const DIGIT_RANGE = 32;

interface ContourPoint {
  readonly x: number;
  readonly y: number;
  readonly isControl: boolean;
}

export function unpackContours(packed: string): Contour[] {
  let [x, y] = [0, 0];
  return (packed.match(/[^ ]+/g) ?? []).map((contour) => {
    const numbers = numbersIn(contour);
    const points: ContourPoint[] = [];
    for (let i = 0; i < numbers.length; i += 2) {
      x += numbers[i] >> 1;
      y += numbers[i + 1];
      points.push({ x, y, isControl: (numbers[i] & 1) === 1 });
    }
    return strokesThrough(points);
  });
}

function numbersIn(text: string): number[] {
  const numbers: number[] = [];
  for (let i = 0, value = 0, weight = 1; i < text.length; i++) {
    const digit = text.charCodeAt(i) - FIRST_DIGIT;
    value += (digit % DIGIT_RANGE) * weight;
    weight *= DIGIT_RANGE;
    if (digit >= DIGIT_RANGE) continue;
    numbers.push(value & 1 ? ~(value >> 1) : value >> 1);
    [value, weight] = [0, 1];
  }
  return numbers;
}

function strokesThrough(points: readonly ContourPoint[]): Stroke[] {
  const strokes = points.flatMap(({ x, y, isControl }, i): Stroke[] => {
    const next = points[(i + 1) % points.length];
    if (!isControl) return next.isControl ? [] : [[next.x, next.y]];
    return [next.isControl ? [x, y, (x + next.x) / 2, (y + next.y) / 2] : [x, y, next.x, next.y]];
  });
  return [strokes[strokes.length - 1].slice(-2), ...strokes];
}
