// The solver works in points, as the engine does, but in anticlockwise radians.

import { RADIANS_PER_DEGREE } from '../../math/trigonometry.ts';
import { Settings } from './planck.js';

export const toSolverAngle = (degrees: number): number => 0 - degrees * RADIANS_PER_DEGREE;
export const fromSolverAngle = (radians: number): number => 0 - radians / RADIANS_PER_DEGREE;

/** Resting polygons stand three of these apart, and resting circles overlap by up to three. */
export const SLOP = 0.1;

/**
 * planck's settings are tuned for metres, and belong to the module. Our build of it is nobody else's, and a world sets
 * them all before it uses any, so that no world can affect another.
 */
export function tuneSolver(gravity: number, seconds: number): void {
  Settings.linearSlop = SLOP;
  Settings.aabbExtension = 3;
  Settings.maxLinearCorrection = 8;
  // For each step, so far beyond any game's speeds.
  Settings.maxTranslation = 1e6;
  Settings.maxRotation = 8 * Math.PI;
  // Slower impacts do not bounce. Those that gravity makes in a few steps must not, or nothing would come to rest.
  Settings.velocityThreshold = Math.max(1, gravity * Math.max(0.06, 2 * seconds));
}
