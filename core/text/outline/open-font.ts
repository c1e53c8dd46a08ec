import type { Font as Face } from 'fontkit';
import { KinoraError, messageOf } from '../../errors/errors.ts';
import { inflate } from '../../formats/inflate.ts';

export type FontLibraries = typeof import('./font-libraries.ts');

/** What fontkit has, and its types leave out. */
interface Insides {
  readonly directory: { readonly tables: Record<string, TableEntry | undefined> };
  /** `variationAxes` gives the same, but throws if an axis has no name, as in some subsets. */
  readonly fvar?: { readonly axis: readonly { readonly axisTag: string; readonly defaultValue: number }[] };
  readonly [tag: string]: unknown;
}

interface TableEntry {
  readonly offset?: number;
  readonly length: number;
  /** In a WOFF file. */
  readonly compLength?: number;
  /** In a WOFF2 file, the length as it is packed, where that is not the table's own. */
  readonly transformLength?: number;
}

/** Well above the largest fonts for Chinese, Japanese and Korean. */
export const MOST_FONT_BYTES = 128 * 1024 * 1024;

const REGULAR_WEIGHT = 400;

/** A signature is four bytes, and the last is TrueType's version, 1.0. */
const SIGNATURES = ['wOFF', 'wOF2', 'OTTO', 'ttcf', 'true', '\0\x01\0\0'];
const NEEDED_TABLES = ['head', 'hhea', 'maxp', 'hmtx', 'cmap'];
const OUTLINE_TABLES = ['glyf', 'CFF ', 'CFF2'];
const SHAPING_TABLES = ['GDEF', 'GSUB', 'GPOS', 'kern'];
const COLOR_TABLES = ['COLR', 'sbix', 'CBDT', 'SVG '];

/** Runs something that reads a font. fontkit reads each part when it is first needed, and throws whatever it meets. */
export function reading<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    if (cause instanceof KinoraError) throw cause;
    // These two say only where the library tripped.
    const reason = cause instanceof TypeError || cause instanceof RangeError ? 'a table is invalid' : messageOf(cause);
    throw new KinoraError(`${file}: the font is damaged (${reason}). Get a fresh copy of it.`);
  }
}

/** Checks what it can at once, because fontkit takes a table that it cannot read for one that is not there. */
export function openFont(
  file: string,
  bytes: Uint8Array,
  warn: (message: string) => void,
  { create }: FontLibraries,
): Face {
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
  if (!SIGNATURES.includes(signature)) {
    const remedy = /^(BMF|info|<)/.test(signature) ? 'Load a BMFont with bitmapFont(path).' : 'Convert it to one.';
    throw new KinoraError(`${file}: this is not a TTF, OTF, WOFF or WOFF2 font. ${remedy}`);
  }
  const opened = create(bytes);
  const face = 'fonts' in opened ? opened.fonts[0] : opened;
  const insides = face as unknown as Insides;
  const { tables } = insides.directory;
  checkTables(file, bytes, face.type, tables);
  if (face !== opened) warn(`${file}: this is a collection of fonts, and only the first is used, ${face.fullName}.`);
  const unread = [...NEEDED_TABLES, ...SHAPING_TABLES.filter((tag) => tables[tag])].filter((tag) => !insides[tag]);
  for (const tag of unread) {
    if (NEEDED_TABLES.includes(tag)) throw new Error(`its ${tag} table cannot be read`);
    warn(`${file}: its ${tag} table cannot be read, so some kerning or shaping is lost. Get a fresh copy of the font.`);
  }
  if (!OUTLINE_TABLES.some((tag) => tables[tag])) {
    throw new KinoraError(`${file}: the font has no outlines, and pictures are not supported as glyphs. Use another.`);
  }
  for (const tag of COLOR_TABLES.filter((each) => tables[each])) {
    warn(`${file}: colour glyphs (${tag.trim()}) are not supported, so the font's plain outlines are drawn.`);
    delete tables[tag];
  }
  // A browser would pick the regular weight, and the default of many variable fonts is their thinnest.
  const weight = insides.fvar?.axis.find(({ axisTag }) => axisTag === 'wght')?.defaultValue ?? REGULAR_WEIGHT;
  if (weight !== REGULAR_WEIGHT) {
    warn(
      `${file}: a variable font is drawn only at its default weight, here ${weight}. For another, use a static font.`,
    );
  }
  if (!(face.unitsPerEm >= 16 && face.ascent > face.descent)) throw new Error('its metrics make no sense');
  return face;
}

function checkTables(file: string, bytes: Uint8Array, type: string, tables: Insides['directory']['tables']): void {
  const entries = Object.entries(tables) as [string, TableEntry][];
  let unpackedBytes = 0;
  for (const [tag, { offset = 0, length, compLength = length, transformLength = 0 }] of entries) {
    // WOFF2 packs all its tables as one, so their places are not in the file.
    if (type !== 'WOFF2' && offset + compLength > bytes.length) throw new Error(`its ${tag} table is cut short`);
    unpackedBytes += Math.max(length >>> 0, transformLength >>> 0);
  }
  if (unpackedBytes > MOST_FONT_BYTES) {
    throw new KinoraError(`${file}: the font unpacks to more than ${MOST_FONT_BYTES} bytes. Make a subset of it.`);
  }
  // fontkit unpacks all that a table of a WOFF file holds, whatever length it claims.
  for (const [tag, { offset = 0, length, compLength = length }] of entries) {
    if (compLength < length) inflate(bytes.subarray(offset, offset + compLength), `${file}: its ${tag} table`, length);
  }
}
