import { TEXEL_SLACK } from '../draw/pixel-space.ts';
import { Texture } from '../draw/texture.ts';
import { checkOptions, notNegative, refuse } from '../errors/checks.ts';
import type { Rect } from '../math/rect.ts';
import { fromTexture } from '../sprites/packing.ts';
import { PolygonInfo } from '../sprites/polygon-info.ts';
import { SpriteFrame } from '../sprites/sprite-frame.ts';
import { coverOf } from './cover.ts';
import { Mask } from './mask.ts';
import { pixelsNow } from './pixels-now.ts';

export interface AutoPolygonOptions {
  /** How many pixels the outline may stray outwards, 2 by default. More gives fewer triangles. */
  readonly epsilon?: number;
  /** A pixel whose alpha, from 0 to 255, is no more than this may be left out. 0 by default. */
  readonly threshold?: number;
}

/** Makes frames for polygon sprites, by tracing the alpha of their pictures. */
export const AutoPolygon = /* @__PURE__ */ Object.freeze({
  /** The same picture, as a frame whose polygon goes around each visible pixel. Trace once, and keep the frame. */
  generatePolygon(source: Texture | SpriteFrame, options: AutoPolygonOptions = {}): SpriteFrame {
    return generatePolygons([source], options)[0];
  },
  generatePolygons,
});

/** The same for many frames, such as an animation's, with each image decoded only once. */
function generatePolygons(
  sources: readonly (Texture | SpriteFrame)[],
  options: AutoPolygonOptions = {},
): SpriteFrame[] {
  if (!Array.isArray(sources)) refuse('AutoPolygon: sources', 'a list of textures or frames', sources);
  const { epsilon = 2, threshold = 0 } = checkOptions('AutoPolygon', options, ['epsilon', 'threshold']);
  const slack = Math.floor(notNegative('AutoPolygon: epsilon', epsilon));
  if (notNegative('AutoPolygon: threshold', threshold) >= 255) refuse('AutoPolygon: threshold', 'below 255', threshold);

  const decoded = new Map<Texture, Uint8Array>();
  return sources.map((source) => {
    if (!(source instanceof Texture || source instanceof SpriteFrame)) {
      refuse('AutoPolygon: source', 'a loaded Texture or a SpriteFrame', source);
    }
    const frame = source instanceof Texture ? new SpriteFrame(source) : source;
    // A packer may have put other pictures in the corners of a polygon's rectangle, and those must not be traced.
    if (frame.mesh) return frame;
    const { texture, rect, name, rotated, offset, originalSize, anchor, capInsets } = frame;
    const rgba = decoded.get(texture) ?? pixelsNow(texture);
    decoded.set(texture, rgba);
    const polygon = trace(frame, rgba, threshold, slack);
    return new SpriteFrame(texture, rect, { name, rotated, offset, originalSize, anchor, capInsets, polygon });
  });
}

function trace(frame: SpriteFrame, rgba: Uint8Array, threshold: number, slack: number): PolygonInfo {
  const { texture, originalSize } = frame;
  const box = texelsOf(frame);
  const visible = new Mask(box.width, box.height);
  for (let y = 0; y < box.height; y++) {
    for (let x = 0, at = ((box.y + y) * texture.width + box.x) * 4; x < box.width; x++, at += 4) {
      if (rgba[at + 3] > threshold) visible.set(x, y);
    }
  }
  const { corners, indices } = coverOf(visible, slack);
  const vertices = corners.map((corner) => {
    const { x, y } = fromTexture(frame, (box.x + corner.x) / texture.scale, (box.y + corner.y) / texture.scale);
    return { x, y: originalSize.height - y };
  });
  return new PolygonInfo(vertices, indices);
}

/** The whole texels that a frame reaches into. */
function texelsOf({ covered, texture: { scale } }: SpriteFrame): Rect {
  const [x, y] = [covered.x, covered.y].map((from) => Math.floor(from * scale + TEXEL_SLACK));
  const lengthTo = (to: number, from: number): number => Math.max(Math.ceil(to * scale - TEXEL_SLACK) - from, 0);
  return { x, y, width: lengthTo(covered.x + covered.width, x), height: lengthTo(covered.y + covered.height, y) };
}
