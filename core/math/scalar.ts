import { RADIANS_PER_DEGREE } from './trigonometry.ts';

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

/** Exactly `from` at 0 and exactly `to` at 1. Goes on past both ends. */
export function lerp(from: number, to: number, progress: number): number {
  return progress === 1 ? to : from + (to - from) * progress;
}

export function toRadians(degrees: number): number {
  return degrees * RADIANS_PER_DEGREE;
}

export function toDegrees(radians: number): number {
  return radians / RADIANS_PER_DEGREE;
}

const TWO_TO_THE_600 = 4.149515568880993e180;

/** √(x² + y² + z²), with no overflow or underflow on the way. */
export function hypot(x: number, y: number, z = 0): number {
  if (Math.abs(x) === Infinity || Math.abs(y) === Infinity || Math.abs(z) === Infinity) return Infinity;
  const largest = Math.max(Math.abs(x), Math.abs(y), Math.abs(z));
  let unit = 1;
  if (largest > 1e150) unit = TWO_TO_THE_600;
  else if (largest < 1e-150) unit = 1 / TWO_TO_THE_600;
  const a = x / unit;
  const b = y / unit;
  const c = z / unit;
  return Math.sqrt(a * a + b * b + c * c) * unit;
}
