import type { Painter, TexturePaintOptions } from '../draw/painter.ts';
import { Rect } from '../math/rect.ts';
import { Transform } from '../math/transform.ts';
import type { Shot } from '../projection/offscreen.ts';

/** Paints a shot where it was drawn, or as moved by `placing`. As one quad, which is far cheaper than a mesh on a canvas. */
export function paintShot(
  painter: Painter,
  shot: Shot | null,
  options: TexturePaintOptions = {},
  placing: Transform = Transform.IDENTITY,
): void {
  if (!shot) return;
  const { texture, area, toTexels } = shot;
  const texels = Rect.intersection(Transform.applyToRect(toTexels, area), { x: 0, y: 0, ...texture.size });
  if (!texels) return;
  const source = { ...texels, y: Math.max(0, texture.height - texels.y - texels.height) };
  painter.drawTexture(texture, Transform.applyToRect(placing, area), { ...options, source });
}
