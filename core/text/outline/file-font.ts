/// <reference path="./unicode-properties.d.ts" />

import type { Font as Face, GlyphRun, PathCommand } from 'fontkit';
import { digestOf } from '../../math/hasher.ts';
import type { Metrics, ShapedGlyph } from '../font.ts';
import { type FontLibraries, openFont, reading } from './open-font.ts';
import { type Outline, outlineFrom, type Stroke } from './outline.ts';
import { OutlineFont } from './outline-font.ts';

/** Digits, punctuation and accents, which go with the letters around them. */
const SHARED_SCRIPTS = ['Common', 'Inherited', 'Unknown'];

/** Far more than in the glyphs of the most ragged typefaces. */
const MOST_STROKES = 20_000;

/** A TTF, OTF, WOFF or WOFF2 file, shaped by fontkit. */
export class FileFont extends OutlineFont {
  readonly face: Face;
  readonly #libraries: FontLibraries;

  constructor(path: string, bytes: Uint8Array, warn: (message: string) => void, libraries: FontLibraries) {
    const face = reading(path, () => openFont(path, bytes, warn, libraries));
    super(path, digestOf(bytes), metricsOf(face));
    this.face = face;
    this.#libraries = libraries;
    // Damage to what every label needs should stop the load, and not the game.
    for (const id of this.commonIds()) this.outlineOf(id);
  }

  idOf(codePoint: number): number | undefined {
    const { face } = this;
    return reading(this.name, () =>
      face.hasGlyphForCodePoint(codePoint) ? face.glyphForCodePoint(codePoint).id : undefined,
    );
  }

  shape(text: string, isRightToLeft: boolean): ShapedGlyph[] {
    const parts = reading(this.name, () =>
      splitByScript(text, this.#libraries).map(({ start, end }) => {
        const part = text.slice(start, end);
        const run = this.face.layout(part, [], null, null, isRightToLeft ? 'rtl' : 'ltr');
        return glyphsOf(run, part, start, isRightToLeft);
      }),
    );
    return (isRightToLeft ? parts.reverse() : parts).flat();
  }

  outlineOf(id: number): Outline | null {
    return reading(this.name, () => {
      const { commands } = this.face.getGlyph(id).path;
      if (commands.length > MOST_STROKES) throw new Error(`glyph ${id} has more than ${MOST_STROKES} strokes`);
      return outlineFrom(contoursOf(commands));
    });
  }
}

function metricsOf({ unitsPerEm, ascent, descent, lineGap }: Face): Metrics {
  const gap = Math.max(0, lineGap);
  return { unitsPerEm, lineHeight: ascent - descent + gap, base: ascent + gap / 2 };
}

/** fontkit shapes a whole string by the rules of its first script. */
function splitByScript(text: string, { getScript }: FontLibraries): { start: number; end: number }[] {
  const parts = [{ start: 0, end: 0 }];
  let current: string | undefined;
  let index = 0;
  for (const character of text) {
    const script = getScript(character.codePointAt(0) as number);
    if (!SHARED_SCRIPTS.includes(script)) {
      if (current !== undefined && script !== current) parts.push({ start: index, end: index });
      current = script;
    }
    index += character.length;
    parts[parts.length - 1].end = index;
  }
  return parts;
}

/**
 * fontkit says which characters a glyph stands for, but not where they were. Shaping may compose or decompose them,
 * so the glyphs are counted off against the text with both fully decomposed.
 */
function glyphsOf({ glyphs, positions }: GlyphRun, text: string, start: number, isRightToLeft: boolean): ShapedGlyph[] {
  const indices: number[] = [];
  let index = start;
  for (const character of text) {
    for (let part = partsIn(character.codePointAt(0) as number); part > 0; part--) indices.push(index);
    index += character.length;
  }

  const shaped = new Array<ShapedGlyph>(glyphs.length);
  let counted = 0;
  index = start;
  for (let step = 0; step < glyphs.length; step++) {
    const i = isRightToLeft ? glyphs.length - 1 - step : step;
    const { id, codePoints } = glyphs[i];
    const { xAdvance, xOffset, yOffset } = positions[i];
    if (!Number.isFinite(xAdvance + xOffset + yOffset)) throw new Error(`glyph ${id} has no position`);
    if (codePoints.length > 0) index = indices[Math.min(counted, indices.length - 1)];
    for (const codePoint of codePoints) counted += partsIn(codePoint);
    shaped[i] = { id, index, advance: xAdvance, offsetX: xOffset, offsetY: yOffset };
  }
  return shaped;
}

function partsIn(codePoint: number): number {
  return codePoint < 0xc0 ? 1 : [...String.fromCodePoint(codePoint).normalize('NFD')].length;
}

export function contoursOf(commands: readonly PathCommand[]): Stroke[][] {
  const contours: Stroke[][] = [];
  for (const { command, args } of commands) {
    if (command === 'moveTo') contours.push([args]);
    else if (command !== 'closePath') contours.at(-1)?.push(args);
  }
  return contours;
}
