// The tags and slices that Aseprite adds to a JSON sheet.

import type { Entry } from './entry.ts';
import { pointOf, rectOf } from './json-shapes.ts';
import type { Sheet, Slice, Tag } from './sheet.ts';

const DIRECTIONS = ['forward', 'reverse', 'pingpong', 'pingpong_reverse'];

/** Aseprite keeps a count of repeats in 16 bits. It also bounds the frames of a ping-pong, which are all listed. */
const MOST_REPEATS = 0xffff;

const EXTENSION = /\.ase(prite)?$/i;

/** Tags and slices count their own sprite's frames. This says why the sheet's are not those, if their names show it. */
export function whyMiscounted({ pages, tags, slices }: Sheet): string | undefined {
  if (tags.length + slices.length === 0) return undefined;
  const names = pages.flatMap(({ frames }) => frames.map(({ name }) => name));
  const parts = names.filter((name) => EXTENSION.test(name)).map(partsOf);
  if (parts.some(({ source }) => source !== parts[0].source)) return 'it holds several sprites or layers';
  const skips = parts.some(({ tag, number }, i) => !tag && number !== parts[0].number + i);
  return skips ? 'some frames were left out of it' : undefined;
}

/** By default a frame is named like `hero (hat) #walk 3.aseprite`, with the layer and the tag only if those are split. */
function partsOf(name: string): { source: string; tag?: string; number: number } {
  const [, source, tag, number = 0] = /^(.*?)( #.*?)?( \d+)?$/s.exec(name.replace(EXTENSION, '')) ?? [];
  return { source: source ?? name, tag, number: Number(number) };
}

export function readTags(meta: Entry, frameCount: number): Tag[] {
  const tags = meta.get('frameTags').items();
  return tags.map((tag) => tagOf(tag, frameCount));
}

export function readSlices(meta: Entry): Slice[] {
  const slices = meta.get('slices').items();
  return slices.map((slice) => {
    const keys = slice.get('keys').items();
    return { name: slice.get('name').string(), keys: keys.map(keyOf).sort((a, b) => a.position - b.position) };
  });
}

function keyOf(key: Entry): Slice['keys'][number] {
  return {
    position: key.get('frame').notNegative(0),
    bounds: rectOf(key.get('bounds')),
    center: key.get('center').optional(rectOf),
    pivot: key.get('pivot').optional(pointOf),
  };
}

function tagOf(tag: Entry, frameCount: number): Tag {
  const name = tag.get('name').string();
  const from = tag.get('from').index(0, frameCount - 1);
  const to = tag.get('to').index(from, frameCount - 1);
  const direction = tag.get('direction').string('forward');
  if (!DIRECTIONS.includes(direction)) tag.get('direction').refuse(`one of ${DIRECTIONS.join(', ')}`);

  const steps = to - from;
  const bounces = direction.startsWith('pingpong') && steps > 0;
  const repeats = tag.get('repeat').index(0, bounces ? Math.floor(MOST_REPEATS / steps) : MOST_REPEATS, 0);
  const at = (step: number): number => (direction.endsWith('reverse') ? to - step : from + step);
  if (!bounces) {
    return { name, loops: repeats || 1, positions: () => Array.from({ length: steps + 1 }, (_, step) => at(step)) };
  }
  // Each way counts as a repeat. With no count it is there and back, short of the first frame, so that it can loop.
  const length = repeats === 0 ? 2 * steps : repeats * steps + 1;
  const positions = (): number[] => Array.from({ length }, (_, i) => at(steps - Math.abs((i % (2 * steps)) - steps)));
  return { name, loops: 1, positions };
}
