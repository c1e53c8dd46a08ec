// Cocos2d's property lists, as Zwoptex and TexturePacker write them.

import type { Point } from '../math/point.ts';
import type { Rect } from '../math/rect.ts';
import type { Size } from '../math/size.ts';
import type { Entry } from './entry.ts';
import type { PackedFrame, Sheet } from './sheet.ts';

type Geometry = Omit<PackedFrame, 'name' | 'place'>;

/** By the number of the format. The second and third differ only in that a frame may be turned. */
const FORMATS = [fromNumbers, fromFrame, fromFrame, fromTextureRect];

export function readPlistSheet(root: Entry): Sheet {
  const metadata = root.get('metadata');
  const entries = root.get('frames').entries();
  const format = metadata.get('format').index(0, FORMATS.length - 1, formatOf(entries[0]?.[1]));
  const frames = entries.map(([name, entry]) => ({
    name,
    place: entry.place,
    anchor: entry.get('anchor').optional(pointOf),
    ...FORMATS[format](entry),
  }));

  // Zwoptex has a dictionary of its own, in which the name has no extension.
  const target = metadata.get('target');
  const targetName = target.get('textureFileName').string('');
  const extension = target.get('textureFileExtension').string('.png');
  const imageNames = [
    metadata.get('realTextureFileName').string(''),
    metadata.get('textureFileName').string(''),
    targetName === '' || targetName.toLowerCase().endsWith(extension.toLowerCase())
      ? targetName
      : targetName + extension,
  ].filter((name) => name !== '');
  const alphaFlags = [
    metadata.get('premultiplyAlpha'),
    metadata.get('premultipliedAlpha'),
    target.get('premultipliedAlpha'),
  ];
  const isPremultiplied = alphaFlags.some((entry) => entry.flag());
  const page = { imageNames, size: metadata.get('size').optional(sizeOf), scale: 1, isPremultiplied, frames };
  return { format: `plist-${format}`, pages: [page], relatedFiles: [], sequences: [], tags: [], slices: [] };
}

/** For a file that does not say. */
function formatOf(frame: Entry | undefined): number {
  if (frame?.get('textureRect').exists) return 3;
  return frame?.get('frame').exists ? 2 : 0;
}

function fromNumbers(frame: Entry): Geometry {
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((key) => frame.get(key).notNegative());
  return {
    rect: { x, y, width, height },
    rotated: false,
    offset: { x: frame.get('offsetX').number(0), y: frame.get('offsetY').number(0) },
    // The first Zwoptex wrote some of these as negative, and at first left them out.
    originalSize: {
      width: Math.abs(frame.get('originalWidth').number(0)) || width,
      height: Math.abs(frame.get('originalHeight').number(0)) || height,
    },
  };
}

function fromFrame(frame: Entry): Geometry {
  const rect = rectOf(frame.get('frame'));
  return {
    rect,
    rotated: frame.get('rotated').flag(),
    offset: frame.get('offset').optional(pointOf) ?? { x: 0, y: 0 },
    originalSize: frame.get('sourceSize').optional(sizeOf) ?? rect,
  };
}

function fromTextureRect(frame: Entry): Geometry {
  // Tools disagree on whether the size in textureRect is turned, and spriteSize never is.
  const rect = { ...rectOf(frame.get('textureRect')), ...frame.get('spriteSize').optional(sizeOf) };
  const aliases = frame.get('aliases').items();
  return {
    rect,
    rotated: frame.get('textureRotated').flag(),
    offset: frame.get('spriteOffset').optional(pointOf) ?? { x: 0, y: 0 },
    originalSize: frame.get('spriteSourceSize').optional(sizeOf) ?? rect,
    aliases: aliases.map((alias) => alias.string()),
    polygon: frame.get('vertices').optional((vertices) => ({
      inPicture: vertices.numbers(),
      inTexture: frame.get('verticesUV').numbers(),
      indices: frame.get('triangles').numbers(),
    })),
  };
}

function pointOf(entry: Entry): Point {
  const numbers = entry.numbers();
  return numbers.length === 2 ? { x: numbers[0], y: numbers[1] } : entry.refuse('{x,y}');
}

function sizeOf(entry: Entry): Size {
  const [width, height] = measuresOf(entry, 2, '{width,height}');
  return { width, height };
}

function rectOf(entry: Entry): Rect {
  const [x, y, width, height] = measuresOf(entry, 4, '{{x,y},{width,height}}');
  return { x, y, width, height };
}

function measuresOf(entry: Entry, count: number, form: string): number[] {
  const numbers = entry.numbers();
  if (numbers.length !== count) entry.refuse(form);
  return numbers.every((number) => number >= 0) ? numbers : entry.refuse(`${form} with none below 0`);
}
