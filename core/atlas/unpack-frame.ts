import type { Texture } from '../draw/texture.ts';
import { KinoraError, messageOf } from '../errors/errors.ts';
import type { Point } from '../math/point.ts';
import { frozenRect, Rect } from '../math/rect.ts';
import { fromTexture, keptOf } from '../sprites/packing.ts';
import { PolygonInfo } from '../sprites/polygon-info.ts';
import { SpriteFrame } from '../sprites/sprite-frame.ts';
import type { PackedFrame, PackedPolygon } from './sheet.ts';

type Warn = (message: string) => void;

/** In pixels. Packers round a polygon's two lists separately. */
const POLYGON_SLACK = 1;

export function inPoints({ x, y, width, height }: Rect, scale: number): Rect {
  return frozenRect(x / scale, y / scale, width / scale, height / scale);
}

export function unpackFrame(packed: PackedFrame, texture: Texture, warn: Warn): SpriteFrame {
  const { name, place, rect, rotated, offset, originalSize, anchor, capInsets, polygon } = packed;
  const { scale } = texture;
  const [width, height] = rotated ? [rect.height, rect.width] : [rect.width, rect.height];
  if (!Rect.containsRect({ x: 0, y: 0, width: texture.width, height: texture.height }, { ...rect, width, height })) {
    throw new KinoraError(
      `${place} covers (${rect.x}, ${rect.y}, ${width} × ${height}), which reaches outside ${texture.name}, of ` +
        `${texture.width} × ${texture.height} pixels. Export the atlas and its image together.`,
    );
  }
  if (/\.9\.png$/i.test(name)) {
    warn(`${place} is a nine-patch, whose guide lines are not read and will show. Pack it without, and set capInsets.`);
  }
  try {
    return new SpriteFrame(texture, inPoints(rect, scale), {
      name,
      rotated,
      offset: { x: offset.x / scale, y: offset.y / scale },
      originalSize: { width: originalSize.width / scale, height: originalSize.height / scale },
      anchor,
      capInsets: capInsets && inPoints(capInsets, scale),
      polygon: polygon && unpackPolygon(packed, polygon, scale, warn),
    });
  } catch (cause) {
    throw new KinoraError(`${place}: ${messageOf(cause)}. Export the atlas again.`, { cause });
  }
}

/**
 * Tools measure a polygon from the corner of the original, or from that of the trimmed picture. Its place in the
 * texture has only one meaning, so the corners are taken back from there, and the other list serves as a check.
 */
function unpackPolygon(frame: PackedFrame, polygon: PackedPolygon, scale: number, warn: Warn): PolygonInfo {
  const { rect, rotated, offset, originalSize, place } = frame;
  if (polygon.inTexture.length % 2 !== 0 || polygon.inTexture.length !== polygon.inPicture.length) {
    throw new KinoraError('its vertices and verticesUV must be pairs of numbers, as many of one as of the other');
  }
  const kept = keptOf(rect, offset, originalSize);
  const corners = pairsOf(polygon.inTexture).map(({ x, y }) => fromTexture({ rect, rotated, kept }, x, y));

  const stated = pairsOf(polygon.inPicture);
  const agreesFrom = (x: number, y: number): boolean =>
    corners.every(
      (it, i) => Math.max(Math.abs(it.x - x - stated[i].x), Math.abs(it.y - y - stated[i].y)) <= POLYGON_SLACK,
    );
  const room = Rect.inset(kept, -POLYGON_SLACK);
  if (!agreesFrom(0, 0) && !agreesFrom(kept.x, kept.y)) {
    warn(`${place}: its vertices do not match its verticesUV, and only the second are followed. Export it again.`);
  } else if (!corners.every((corner) => Rect.containsPoint(room, corner))) {
    warn(`${place}: its polygon reaches outside its rectangle, and is cut off there. Export it again.`);
  }

  const vertices = corners.map(({ x, y }) => ({ x: x / scale, y: (originalSize.height - y) / scale }));
  return new PolygonInfo(vertices, polygon.indices);
}

function pairsOf(numbers: readonly number[]): Point[] {
  return Array.from({ length: numbers.length / 2 }, (_, i) => ({ x: numbers[2 * i], y: numbers[2 * i + 1] }));
}
