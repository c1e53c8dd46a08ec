import type { Loader } from '../../assets/loader.ts';
import type { Font, ShapedGlyph } from '../font.ts';
import { type GlyphTable, shapeSimply } from '../shape-simply.ts';
import { INTER } from './inter.ts';
import { type Outline, outlineFrom } from './outline.ts';
import { OutlineFont } from './outline-font.ts';
import { FIRST_DIGIT, unpackContours } from './packed-outline.ts';

/** Reads the embedded tables in place, so it costs nothing to make and has nothing to keep. */
class SystemFont extends OutlineFont implements GlyphTable, Loader<Font> {
  constructor() {
    super('system font', 'system font', INTER.metrics);
  }

  async load(): Promise<Font> {
    return this;
  }

  idOf(codePoint: number): number | undefined {
    const id = INTER.characters.indexOf(String.fromCodePoint(codePoint));
    return id < 0 ? undefined : id;
  }

  advanceOf(id: number): number {
    return INTER.advances[id];
  }

  kerningOf(left: number, right: number): number {
    const { rowOf, columnOf, rows, amounts } = INTER.kerning;
    return amounts[rows[rowOf[left]].charCodeAt(columnOf[right]) - FIRST_DIGIT] ?? 0;
  }

  shape(text: string, isRightToLeft: boolean): ShapedGlyph[] {
    return shapeSimply(this, text, isRightToLeft);
  }

  outlineOf(id: number): Outline | null {
    return outlineFrom(unpackContours(INTER.outlines[id]));
  }
}

/** Inter, embedded in the engine, so it is the same on every machine. It is a font at once, and also a loader of itself. */
export function systemFont(): Font & Loader<Font> {
  return new SystemFont();
}
