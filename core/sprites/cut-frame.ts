import { Rect } from '../math/rect.ts';
import { toTexture } from './packing.ts';
import { SpriteFrame, type SpriteFrameOptions } from './sprite-frame.ts';

/** A part of a frame's original, in points from its top left, as a frame of its own. It has no polygon. */
export function cutFrame(
  frame: SpriteFrame,
  part: Rect,
  options: Pick<SpriteFrameOptions, 'name' | 'anchor' | 'capInsets'> = {},
): SpriteFrame {
  const { texture, rotated, rect } = frame;
  const kept = Rect.intersection(frame.kept, part);
  if (!kept) return new SpriteFrame(texture, Rect.ZERO, { ...options, originalSize: part });
  const corner = toTexture(frame, kept.x, rotated ? kept.y + kept.height : kept.y);
  const [keptCenter, partCenter] = [Rect.center(kept), Rect.center(part)];
  const offset = { x: keptCenter.x - partCenter.x, y: partCenter.y - keptCenter.y };
  // Rounding must not take a corner on the texture's edge outside it.
  const inTexture = { ...kept, x: Math.max(corner.x, rect.x), y: Math.max(corner.y, rect.y) };
  return new SpriteFrame(texture, inTexture, { ...options, rotated, offset, originalSize: part });
}
