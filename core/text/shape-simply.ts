import type { ShapedGlyph } from './font.ts';

/** A font that has one glyph for each character, and no rules but kerning. */
export interface GlyphTable {
  idOf(codePoint: number): number | undefined;
  advanceOf(id: number): number;
  kerningOf(left: number, right: number): number;
}

/** Characters that the table lacks are left out. */
export function shapeSimply(table: GlyphTable, text: string, isRightToLeft: boolean): ShapedGlyph[] {
  const glyphs = [];
  let index = 0;
  for (const character of text) {
    const id = table.idOf(character.codePointAt(0) as number);
    if (id !== undefined) glyphs.push({ id, index, advance: table.advanceOf(id), offsetX: 0, offsetY: 0 });
    index += character.length;
  }
  if (isRightToLeft) glyphs.reverse();
  for (let i = 1; i < glyphs.length; i++) glyphs[i - 1].advance += table.kerningOf(glyphs[i - 1].id, glyphs[i].id);
  return glyphs;
}
