import type { Texture } from '../draw/texture.ts';
import { checkOptions, refuse, string } from '../errors/checks.ts';
import { KinoraError, shown } from '../errors/errors.ts';
import type { Rect } from '../math/rect.ts';
import { Animation, type AnimationOptions, DEFAULT_DELAY } from '../sprites/animation.ts';
import type { SpriteFrame } from '../sprites/sprite-frame.ts';
import { inNaturalOrder, Names } from './names.ts';
import type { PackedFrame, Sequence, Sheet, Slice, Tag } from './sheet.ts';
import { boundsOn, cutSlice, isShown, keyAt } from './slices.ts';
import { unpackFrame } from './unpack-frame.ts';

export interface AtlasAnimationOptions extends AnimationOptions {
  /** In seconds: one for all frames, or a list with one for each. By default the file's, or else 0.1. */
  readonly delay?: number | readonly number[];
}

/** One file of an atlas, with a texture for each of its pages. */
export interface Pack {
  readonly sheet: Sheet;
  readonly textures: readonly Texture[];
}

/** Named frames, and the animations and slices that their file defines. It cannot change. */
export class Atlas {
  /** Several, for a multi-pack. */
  readonly textures: readonly Texture[];
  /** In the order of the file. An alias is not a frame of its own. */
  readonly frames: readonly SpriteFrame[];
  readonly animationNames: readonly string[];
  readonly sliceNames: readonly string[];
  /** @internal */
  readonly format: string;
  /** @internal What the file says of each of `frames`. */
  readonly packed: readonly PackedFrame[];

  readonly #file: string;
  readonly #positions: Names<number>;
  /** Games ask again for each thing that they spawn. Only prefixes of its names get in, so it is bounded. */
  readonly #byPrefix = new Map<string, readonly SpriteFrame[]>();
  readonly #tags: Names<Tag>;
  readonly #slices: Names<Slice>;

  /** @internal */
  constructor(file: string, packs: readonly Pack[], warn: (message: string) => void) {
    const pages = packs.flatMap(({ sheet }) => sheet.pages);
    const [{ sheet }] = packs;
    this.#file = file;
    this.format = sheet.format;
    this.textures = Object.freeze(packs.flatMap(({ textures }) => textures));
    this.packed = pages.flatMap(({ frames }) => frames);
    this.frames = Object.freeze(
      pages.flatMap(({ frames }, page) => frames.map((frame) => unpackFrame(frame, this.textures[page], warn))),
    );

    this.#positions = new Names(file, 'frame', warn);
    for (const [position, { name }] of this.packed.entries()) this.#positions.add(name, position);
    for (const [position, { aliases = [] }] of this.packed.entries()) {
      for (const alias of aliases) this.#positions.add(alias, position);
    }

    this.#tags = new Names(file, 'animation', warn);
    const sequences = joined(packs.flatMap((pack) => pack.sheet.sequences));
    for (const tag of [...sheet.tags, ...sequences.flatMap((it) => this.#tagFor(it, warn))]) {
      this.#tags.add(tag.name, tag);
    }
    this.animationNames = this.#tags.list();

    this.#slices = new Names(file, 'slice', warn);
    for (const slice of sheet.slices) this.#slices.add(slice.name, slice);
    this.sliceNames = this.#slices.list();
    Object.freeze(this);
  }

  /** By its name or an alias. A miss throws, and suggests the nearest name. */
  frame(name: string): SpriteFrame {
    return this.frames[this.#positions.get(name)];
  }

  has(name: string): boolean {
    return this.#positions.has(name);
  }

  /** The frames whose names or aliases begin so, with `walk2` before `walk10`. If there are none, it throws. */
  framesStartingWith(prefix: string): SpriteFrame[] {
    const frames = this.#byPrefix.get(string('framesStartingWith: prefix', prefix)) ?? this.#search(prefix);
    this.#byPrefix.set(prefix, frames);
    return [...frames];
  }

  #search(prefix: string): readonly SpriteFrame[] {
    // A frame that is held for several steps is packed once, with the other steps as its aliases.
    const names = this.#positions.list().filter((name) => name.normalize().startsWith(prefix.normalize()));
    if (names.length === 0) this.#positions.miss(prefix, 'whose name starts with');
    return inNaturalOrder(names).map((name) => this.frame(name));
  }

  /** One of `animationNames`. With no name, all the frames in order. */
  animation(name?: string, options: AtlasAnimationOptions = {}): Animation {
    checkOptions('animation', options, ['delay', 'loops', 'restoreOriginalFrame']);
    const tag = name === undefined ? undefined : this.#tags.get(name);
    const positions = tag?.positions() ?? [...this.frames.keys()];
    const { delay, loops = tag?.loops, restoreOriginalFrame } = options;
    return new Animation(
      positions.map((position) => this.frames[position]),
      delay ?? positions.map((position) => this.packed[position].delay ?? DEFAULT_DELAY),
      { loops, restoreOriginalFrame },
    );
  }

  /** What a slice encloses, with its pivot and nine-slice centre. By default, on the first frame that shows it. */
  slice(name: string, frame?: SpriteFrame | number): SpriteFrame {
    const { key, position } = this.#sliceOn(name, frame);
    if (key) return cutSlice(this.frames[position], name, key);
    throw new KinoraError(`${this.#file}: the slice ${shown(name)} is hidden on frame ${position}`);
  }

  /** Where a slice lies on a sprite that shows the frame, as for a hit box. Null if it is hidden there. */
  sliceBounds(name: string, frame?: SpriteFrame | number | null): Rect | null {
    if (frame === null) return null;
    const { key, position } = this.#sliceOn(name, frame);
    return key && boundsOn(this.frames[position], key);
  }

  #sliceOn(name: string, frame: SpriteFrame | number | undefined) {
    const slice = this.#slices.get(name);
    const { frames } = this;
    const wanted = frame ?? slice.keys.find((key) => isShown(key) && frames[key.position])?.position ?? 0;
    const position = typeof wanted === 'number' ? wanted : frames.indexOf(wanted);
    if (!frames[position]) {
      const given = typeof wanted === 'object' ? wanted.name : wanted;
      refuse("a slice's frame", `one of ${this.#file}, or a number from 0 to ${frames.length - 1}`, given);
    }
    return { key: keyAt(slice, position), position };
  }

  #tagFor({ name, place, frameNames }: Sequence, warn: (message: string) => void): Tag[] {
    const missing = frameNames.find((frameName) => !this.has(frameName));
    if (missing === undefined && frameNames.length > 0) {
      return [{ name, loops: 1, positions: () => frameNames.map((frameName) => this.#positions.get(frameName)) }];
    }
    warn(`${place} is left out, as ${missing === undefined ? 'it is empty' : `there is no frame ${shown(missing)}`}`);
    return [];
  }
}

/** Each file of a multi-pack lists either the whole of an animation, or just the frames that are in that file. */
function joined(sequences: readonly Sequence[]): Sequence[] {
  const byName = new Map<string, Sequence>();
  for (const sequence of sequences) {
    const first = byName.get(sequence.name) ?? sequence;
    const known = new Set(first.frameNames);
    const union = new Set([...known, ...sequence.frameNames]);
    byName.set(first.name, union.size === known.size ? first : { ...first, frameNames: inNaturalOrder(union) });
  }
  return [...byName.values()];
}
