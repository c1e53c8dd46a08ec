import { bitmapFont, type Font, font, Label, Node } from '../../core/index.ts';
import type { BitmapFont } from '../../core/text/bitmap/bitmap-font.ts';
import { isSpace, PARAGRAPH_END, visibleCodePoints } from '../../core/text/layout/characters.ts';
import type { FileFont } from '../../core/text/outline/file-font.ts';
import type { Exhibit, Inspection, Subject } from './inspection.ts';

const PANGRAM = 'The quick brown fox jumps over the lazy dog';
const MOST_SHOWN = 400;
const OUTLINE_SAMPLE_SIZE = 32;
const LINE_EMS = 30;
const WIDEST = 2000;
const MARGIN = 16;
/** Bitmap fonts come in white and in black. */
const BACKGROUND = { r: 96, g: 108, b: 128 };

export async function inspect({ path, bytes, load }: Subject): Promise<Inspection> {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  const isOutline = /^(wOF[F2]|OTTO|ttcf|true|\0.\0\0)/s.test(start) || /\.([to]tf|woff2?)$/i.test(path);
  const isBitmap = /^(BMF|info)/.test(start) || !isOutline;
  if (isBitmap) return inspectBitmap((await load(bitmapFont(path))) as BitmapFont);
  return inspectOutline((await load(font(path))) as FileFont, start);
}

function inspectBitmap(loaded: BitmapFont): Inspection {
  const { format, face, size, lineHeight, base, characters, kernings, pages } = loaded.descriptor;
  const files = [...pages.values()];
  const counts = { glyphCount: characters.size, kerningCount: kernings.size, pageCount: pages.size };
  return {
    facts: { format, face, size, lineHeight, base, ...counts, pages: files },
    summary: [
      `A bitmap font in BMFont's ${format} form: ${face || 'unnamed'}, size ${size}`,
      `Line height ${lineHeight}, base ${base}`,
      `Glyphs: ${characters.size}. Kerning pairs: ${kernings.size}.`,
      `Pages: ${files.join(', ')}`,
    ],
    exhibit: () => sampleOf(loaded, [...characters.keys()], loaded.size),
  };
}

function inspectOutline(loaded: FileFont, signature: string): Inspection {
  const { face, metrics } = loaded;
  const format = signature === 'OTTO' ? 'otf' : face.type.toLowerCase();
  const codePoints = face.characterSet.filter((codePoint) => loaded.has(codePoint));
  const features = [...new Set(face.availableFeatures)].sort();
  const counts = { glyphCount: face.numGlyphs, characterCount: codePoints.length };
  return {
    facts: { format, face: face.fullName, ...metrics, ...counts, features },
    summary: [
      `An outline font in ${format.toUpperCase()} form: ${face.fullName ?? 'unnamed'}`,
      `Line height ${metrics.lineHeight}, base ${metrics.base}, in units of 1/${metrics.unitsPerEm} em`,
      `Glyphs: ${face.numGlyphs}. Characters: ${codePoints.length}.`,
      `Features: ${features.join(', ') || 'none'}`,
    ],
    exhibit: () => sampleOf(loaded, codePoints, OUTLINE_SAMPLE_SIZE),
  };
}

/** A sentence if the font can spell it, and then its first characters. */
function sampleOf(sampled: Font, codePoints: readonly number[], size: number): Exhibit {
  const letters = [...codePoints]
    .sort((a, b) => a - b)
    .map((codePoint) => String.fromCodePoint(codePoint))
    .filter((letter) => visibleCodePoints(letter).length > 0 && !isSpace(letter) && !PARAGRAPH_END.test(letter));
  const canSpell = [...PANGRAM].every((letter) => letter === ' ' || letters.includes(letter));
  const text = `${canSpell ? `${PANGRAM}\n` : ''}${letters.slice(0, MOST_SHOWN).join(' ')}`;
  const fontSize = Math.min(size, WIDEST / 10);
  const maxLineWidth = Math.min(fontSize * LINE_EMS, WIDEST);
  const label = new Label(text, sampled, { fontSize, maxLineWidth, direction: 'ltr' });
  const { width, height } = label.contentSize;
  Object.assign(label, { anchor: { x: 0, y: 0 }, x: MARGIN, y: MARGIN });
  return {
    size: { width: Math.ceil(width) + 2 * MARGIN, height: Math.ceil(height) + 2 * MARGIN },
    node: new Node().addChild(label),
    background: BACKGROUND,
  };
}
