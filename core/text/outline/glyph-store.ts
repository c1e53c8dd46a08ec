import { Hasher } from '../../math/hasher.ts';
import type { Metrics } from '../font.ts';
import type { Outline } from './outline.ts';

/** What painting needs of a font. */
export interface OutlineSource {
  readonly name: string;
  /** The same for two fonts only if their glyphs are. */
  readonly key: string;
  readonly metrics: Metrics;
  outlineOf(id: number): Outline | null;
  /** The glyphs of digits and ASCII. */
  commonIds(): number[];
}

export interface Glyph {
  readonly id: number;
  readonly outline: Outline;
  /** The longer side of its box, in ems. */
  readonly extent: number;
}

/** Glyphs that share sheets. */
export class GlyphSet {
  readonly glyphs: readonly Glyph[];
  /** In ems: that of the largest glyph, and at least 1. */
  readonly extent: number;
  /** The same for two sets of one font only if their glyphs are. */
  readonly key: string;
  readonly #places: ReadonlyMap<number, number>;

  constructor(glyphs: readonly Glyph[]) {
    this.glyphs = glyphs;
    this.extent = glyphs.reduce((largest, { extent }) => Math.max(largest, extent), 1);
    this.key = glyphs.reduce((hasher, { id }) => hasher.word(id), new Hasher()).hex();
    this.#places = new Map(glyphs.map(({ id }, place) => [id, place]));
  }

  placeOf(id: number): number | undefined {
    return this.#places.get(id);
  }
}

/** A font's outlines, each read once. */
class GlyphStore {
  /** On the same sheets for every label, so that text made of them never needs another. */
  readonly common: GlyphSet;
  readonly #source: OutlineSource;
  readonly #glyphs = new Map<number, Glyph | null>();

  constructor(source: OutlineSource) {
    this.#source = source;
    this.common = this.setOf(source.commonIds());
  }

  /** Blanks are left out. */
  setOf(ids: readonly number[]): GlyphSet {
    return new GlyphSet(ids.flatMap((id) => this.#glyphOf(id) ?? []));
  }

  #glyphOf(id: number): Glyph | null {
    if (!this.#glyphs.has(id)) {
      const outline = this.#source.outlineOf(id);
      const side = outline ? Math.max(outline.right - outline.left, outline.top - outline.bottom) : 0;
      this.#glyphs.set(id, outline && { id, outline, extent: side / this.#source.metrics.unitsPerEm });
    }
    return this.#glyphs.get(id) ?? null;
  }
}

/** A world's stores, one for each font that it has shown. */
export class GlyphStores {
  readonly #stores = new Map<string, GlyphStore>();

  of(source: OutlineSource): GlyphStore {
    const store = this.#stores.get(source.key) ?? new GlyphStore(source);
    this.#stores.set(source.key, store);
    return store;
  }
}
