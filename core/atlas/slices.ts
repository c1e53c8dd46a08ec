// Aseprite's slices, as seen on one frame.

import { frozenRect, Rect } from '../math/rect.ts';
import { cutFrame } from '../sprites/cut-frame.ts';
import type { SpriteFrame } from '../sprites/sprite-frame.ts';
import type { Slice, SliceKey } from './sheet.ts';
import { inPoints } from './unpack-frame.ts';

/** The key that holds at a frame's position in the file. Null before the first, and while the slice is hidden. */
export function keyAt({ keys }: Slice, position: number): SliceKey | null {
  const key = keys.filter((it) => it.position <= position).at(-1);
  return key && isShown(key) ? key : null;
}

export function isShown({ bounds }: SliceKey): boolean {
  return bounds.width > 0 && bounds.height > 0;
}

/** In the space of a sprite that shows the frame. */
export function boundsOn(frame: SpriteFrame, key: SliceKey): Rect {
  const { x, y, width, height } = inPoints(key.bounds, frame.texture.scale);
  return frozenRect(x, frame.originalSize.height - y - height, width, height);
}

export function cutSlice(frame: SpriteFrame, name: string, { bounds, center, pivot }: SliceKey): SpriteFrame {
  const { scale } = frame.texture;
  // Aseprite leaves the centre as it was when a slice is made smaller.
  const capInsets = center && Rect.intersection(center, { ...bounds, x: 0, y: 0 });
  return cutFrame(frame, inPoints(bounds, scale), {
    name,
    anchor: pivot && { x: pivot.x / bounds.width, y: 1 - pivot.y / bounds.height },
    capInsets: capInsets && inPoints(capInsets, scale),
  });
}
