import { Font, type Lettering, type Metrics, type PlacedGlyph } from '../font.ts';
import type { OutlineSource } from './glyph-store.ts';
import type { Outline } from './outline.ts';
import { OutlineLettering } from './outline-lettering.ts';

const DEFAULT_SIZE = 16;

/** The zeros of Latin, Arabic, Persian, Devanagari, Bengali, Thai and full-width digits. */
const ZEROS = [0x30, 0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0xff10];

/** A font whose glyphs are shapes, which are made into pixels at the size at which they are shown. */
export abstract class OutlineFont extends Font implements OutlineSource {
  readonly hasOutlines = true;
  readonly key: string;

  constructor(name: string, key: string, metrics: Metrics) {
    super(name, DEFAULT_SIZE, metrics);
    this.key = key;
  }

  abstract idOf(codePoint: number): number | undefined;

  abstract outlineOf(id: number): Outline | null;

  /** Digits first, so that they stay together when the glyphs are too large for one sheet. */
  commonIds(): number[] {
    const digits = ZEROS.flatMap((zero) => range(zero, zero + 9));
    return [...new Set([...digits, ...range(0x21, 0x7e)].flatMap((codePoint) => this.idOf(codePoint) ?? []))];
  }

  has(codePoint: number): boolean {
    return this.idOf(codePoint) !== undefined;
  }

  letter(glyphs: readonly PlacedGlyph[], fontSize: number): Lettering {
    return new OutlineLettering(this, glyphs, fontSize);
  }
}

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}
