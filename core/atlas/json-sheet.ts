// TexturePacker's JSON, with what its PixiJS and Phaser exporters add. Aseprite writes its frames the same way.

import type { Rect } from '../math/rect.ts';
import type { Size } from '../math/size.ts';
import { readSlices, readTags } from './aseprite.ts';
import type { Entry } from './entry.ts';
import { pointOf, rectOf, sizeOf } from './json-shapes.ts';
import type { PackedFrame, Page, Sheet } from './sheet.ts';

const LEAST_SCALE = 0.001;

export function readJsonSheet(root: Entry): Sheet {
  const meta = root.get('meta');
  const frames = root.get('frames');
  const textures = root.get('textures').items();
  const pages = frames.exists ? [pageOf(frames, meta)] : textures.map((page) => pageOf(page.get('frames'), page));
  const frameCount = pages.reduce((count, page) => count + page.frames.length, 0);
  const layout = Array.isArray(frames.value) ? 'array' : 'hash';
  const animations = root.get('animations').entries();
  return {
    format: `json-${frames.exists ? layout : 'multi'}`,
    pages,
    relatedFiles: stringsOf(meta.get('related_multi_packs')),
    sequences: animations.map(([name, list]) => ({ name, place: list.place, frameNames: stringsOf(list) })),
    tags: readTags(meta, frameCount),
    slices: readSlices(meta),
  };
}

function pageOf(frames: Entry, meta: Entry): Page {
  const scale = meta.get('scale').number(1);
  if (scale < LEAST_SCALE) meta.get('scale').refuse(`${LEAST_SCALE} or more`);
  const named: [string, Entry][] = Array.isArray(frames.value)
    ? frames.items().map((frame, position) => [frame.get('filename').string('') || `${position}`, frame])
    : inFileOrder(frames.entries());
  return {
    imageNames: [meta.get('image').string('')].filter((name) => name !== ''),
    size: meta.get('size').optional(sizeOf),
    scale,
    isPremultiplied: meta.get('premultiplyAlpha').flag() || meta.get('premultipliedAlpha').flag(),
    frames: named.map(([name, frame]) => frameOf(name, frame)),
  };
}

/** JavaScript lists a key such as "10" ahead of "09", whatever the file did, and tags count frames by position. */
function inFileOrder(named: [string, Entry][]): [string, Entry][] {
  const areNumbered = named.every(([name]) => /^\d+$/.test(name));
  return areNumbered ? named.sort(([a], [b]) => Number(a) - Number(b)) : named;
}

function frameOf(name: string, frame: Entry): PackedFrame {
  const rect = rectOf(frame.get('frame'));
  const trim = trimOf(frame, rect);
  const pivot = frame.get('anchor').optional(pointOf) ?? frame.get('pivot').optional(pointOf);
  return {
    name,
    place: frame.place,
    rect,
    rotated: frame.get('rotated').flag(),
    ...trim,
    anchor: pivot && { x: pivot.x, y: 1 - pivot.y },
    capInsets:
      frame.get('scale9Borders').optional(rectOf) ??
      frame.get('borders').optional((borders) => centerWithin(borders, trim.originalSize)),
    polygon: frame.get('vertices').optional((vertices) => ({
      inPicture: flattened(vertices),
      inTexture: flattened(frame.get('verticesUV')),
      indices: flattened(frame.get('triangles')),
    })),
    delay: frame.get('duration').optional((milliseconds) => milliseconds.notNegative() / 1000),
  };
}

function trimOf(frame: Entry, rect: Rect): Pick<PackedFrame, 'offset' | 'originalSize'> {
  // Some tools fill the other fields of an untrimmed frame with its place in the sheet.
  const isWhole = frame.get('trimmed').optional((trimmed) => !trimmed.flag());
  const originalSize = (isWhole ? rect : frame.get('sourceSize').optional(sizeOf)) ?? rect;
  const kept = frame.get('spriteSourceSize');
  if (isWhole || !kept.exists) return { offset: { x: 0, y: 0 }, originalSize };
  // Aseprite's inner padding makes the frame larger, by the same on each side.
  const width = Math.min(kept.get('w').notNegative(rect.width), rect.width);
  const height = Math.min(kept.get('h').notNegative(rect.height), rect.height);
  const { x, y } = pointOf(kept);
  const offset = { x: x + (width - originalSize.width) / 2, y: (originalSize.height - height) / 2 - y };
  return { offset, originalSize };
}

function centerWithin(borders: Entry, { width, height }: Size): Rect {
  const [left, top, right, bottom] = ['left', 'top', 'right', 'bottom'].map((side) => borders.get(side).notNegative(0));
  return { x: left, y: top, width: width - left - right, height: height - top - bottom };
}

function flattened(lists: Entry): number[] {
  if (!lists.exists) lists.refuse('a list');
  return lists.items().flatMap((list) => list.items().map((item) => item.number()));
}

function stringsOf(list: Entry): string[] {
  return list.items().map((item) => item.string());
}
