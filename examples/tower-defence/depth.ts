// The z orders of a battle, from back to front.

import { SIZE } from './rules.ts';

export const FIELD_Z = -2;
export const GUIDES_Z = -1;

/** Of what stands on the ground, the lower is the nearer. In steps, so that a walker seldom has the others sorted again. */
export const depthAt = (y: number): number => Math.round((SIZE.height - y) / 4);

export const AIR_Z = SIZE.height;
