// How a game's design size meets a screen of another shape.

import { frozenRect, type Rect } from '../math/rect.ts';
import { frozenSize, type Size } from '../math/size.ts';

export const RESOLUTION_POLICIES = ['SHOW_ALL', 'EXACT_FIT', 'NO_BORDER', 'FIXED_HEIGHT', 'FIXED_WIDTH'] as const;

/**
 * `SHOW_ALL` fits the design inside the screen, with bars. `EXACT_FIT` stretches it. `NO_BORDER` fills the screen and
 * crops two sides evenly. `FIXED_HEIGHT` and `FIXED_WIDTH` keep one side, and show as much of the other as fits.
 */
export type ResolutionPolicy = (typeof RESOLUTION_POLICIES)[number];

/** How many points of the world a screen of this shape shows. */
export function visibleSizeOn(screen: Size, design: Size, policy: ResolutionPolicy): Size {
  if (policy === 'SHOW_ALL' || policy === 'EXACT_FIT') return design;
  const isWider = screen.width * design.height > design.width * screen.height;
  const keepsWidth = policy === 'NO_BORDER' ? isWider : policy === 'FIXED_WIDTH';
  return keepsWidth
    ? frozenSize(design.width, (design.width * screen.height) / screen.width)
    : frozenSize((design.height * screen.width) / screen.height, design.height);
}

/** The part of the world that is shown. */
export function viewOf({ width, height }: Size, design: Size, policy: ResolutionPolicy): Rect {
  if (policy !== 'NO_BORDER') return frozenRect(0, 0, width, height);
  return frozenRect((design.width - width) / 2, (design.height - height) / 2, width, height);
}

/** Where on a surface the view goes, in whole pixels from the top left: all of it, or the middle with bars around. */
export function viewportOn(surface: Size, view: Size, policy: ResolutionPolicy): Rect {
  if (policy === 'EXACT_FIT') return frozenRect(0, 0, surface.width, surface.height);
  const scale = Math.min(surface.width / view.width, surface.height / view.height);
  const width = lengthWithin(surface.width, view.width * scale);
  const height = lengthWithin(surface.height, view.height * scale);
  return frozenRect((surface.width - width) >> 1, (surface.height - height) >> 1, width, height);
}

/** A bar of a single pixel is only rounding, and would look like a fault. */
function lengthWithin(available: number, length: number): number {
  return available - length <= 1 ? available : Math.max(1, Math.round(length));
}
