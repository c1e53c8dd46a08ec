// Writes core/text/outline/inter.ts from @fontsource/inter. Run it with: npx tsx tools/fonts/system-font.ts
// The advances and the kerning decide the size of labels, so any change to them changes the hashes in users' logs.

import { readFile, writeFile } from 'node:fs/promises';
import { create, type Font } from 'fontkit';
import { contoursOf } from '../../core/text/outline/file-font.ts';
import type { Contour } from '../../core/text/outline/outline.ts';
import { DIGIT_RANGE, FIRST_DIGIT } from '../../core/text/outline/packed-outline.ts';

const PACKAGE = new URL('../../node_modules/@fontsource/inter/', import.meta.url);
const OUTPUT = new URL('../../core/text/outline/inter.ts', import.meta.url);

/** The package has a file for each script, and these are the characters taken from each. */
const SUBSETS = {
  latin: /[ -~\u00a0-\u00ac\u00ae-\u017f\u2010-\u2027\u2030-\u203a\u20ac\u2122\u2190-\u2193\u2212]/,
  'latin-ext': /[\u0100-\u017f\u0218-\u021b\u1e9e]/,
  greek: /[\u0386-\u03ce]/,
  cyrillic: /[\u0400-\u045f\u0490\u0491\u2116]/,
};

const ONLY_KERNING = { calt: false, liga: false, ccmp: false, locl: false };

const faces = new Map<string, Font>();
for (const [subset, wanted] of Object.entries(SUBSETS)) {
  const face = create(await readFile(new URL(`files/inter-${subset}-400-normal.woff2`, PACKAGE))) as Font;
  for (const codePoint of face.characterSet.filter((point) => face.hasGlyphForCodePoint(point))) {
    const character = String.fromCodePoint(codePoint);
    if (wanted.test(character) && !faces.has(character)) faces.set(character, face);
  }
}
const characters = [...faces.keys()].sort();
const faceOf = (character: string): Font => faces.get(character) as Font;
const glyphOf = (character: string) => faceOf(character).glyphForCodePoint(character.charCodeAt(0));

function packNumber(number: number): string {
  let text = '';
  let value = number < 0 ? ~number * 2 + 1 : number * 2;
  for (; value >= DIGIT_RANGE; value = Math.floor(value / DIGIT_RANGE)) {
    text += String.fromCharCode(FIRST_DIGIT + DIGIT_RANGE + (value % DIGIT_RANGE));
  }
  return text + String.fromCharCode(FIRST_DIGIT + value);
}

/** The points as TrueType has them: without the closing one, and without those midway between two control points. */
function pointsOf(contour: Contour) {
  const all = contour.flatMap((stroke) => [
    ...(stroke.length === 4 ? [{ x: stroke[0], y: stroke[1], isControl: true }] : []),
    { x: stroke[stroke.length - 2], y: stroke[stroke.length - 1], isControl: false },
  ]);
  if (all[0].x === all[all.length - 1].x && all[0].y === all[all.length - 1].y) all.pop();
  return all.filter(({ x, y, isControl }, i) => {
    const [before, after] = [all[(i + all.length - 1) % all.length], all[(i + 1) % all.length]];
    const isMidway = 2 * x === before.x + after.x && 2 * y === before.y + after.y;
    return isControl || !(before.isControl && after.isControl && isMidway);
  });
}

function packOutline(character: string): string {
  let [x, y] = [0, 0];
  const pack = (point: { x: number; y: number; isControl: boolean }): string => {
    const [stepX, stepY] = [Math.round(point.x) - x, Math.round(point.y) - y];
    [x, y] = [x + stepX, y + stepY];
    return packNumber(stepX * 2 + Number(point.isControl)) + packNumber(stepY);
  };
  return contoursOf(glyphOf(character).path.commands)
    .map((contour) => pointsOf(contour).map(pack).join(''))
    .join(' ');
}

const measured = new Map<string, number>();

/** No file has a pair from two of them, so an accented letter of latin-ext kerns as its plain one does. */
function kerningOf(...pair: string[]): number {
  const [left, right] = pair.map((letter) => (faceOf(letter) === faceOf('ā') ? letter.normalize('NFD')[0] : letter));
  const face = faceOf(left);
  if (face !== faceOf(right)) return 0;
  if (!measured.has(left + right)) {
    const { advanceWidth } = face.layout(left + right, { ...ONLY_KERNING });
    measured.set(left + right, advanceWidth - glyphOf(left).advanceWidth - glyphOf(right).advanceWidth);
  }
  return measured.get(left + right) as number;
}

/** The lists that differ, and for each of the given ones, which of those it is. */
function distinct(lists: number[][]): { kinds: number[][]; kindOf: number[] } {
  const keys = lists.map(String);
  const unique = [...new Set(keys)];
  return { kinds: unique.map((key) => lists[keys.indexOf(key)]), kindOf: keys.map((key) => unique.indexOf(key)) };
}

const transposed = (rows: number[][]): number[][] => rows[0].map((_, column) => rows.map((row) => row[column]));

const rows = distinct(characters.map((left) => characters.map((right) => kerningOf(left, right))));
const columns = distinct(transposed(rows.kinds));
const table = transposed(columns.kinds);
const amounts = [...new Set([0, ...table.flat()])];
const packRow = (row: number[]): string =>
  String.fromCharCode(...row.slice(0, lastKerned(row) + 1).map((amount) => FIRST_DIGIT + amounts.indexOf(amount)));
const lastKerned = (row: number[]): number => row.map((amount) => amount !== 0).lastIndexOf(true);

const { unitsPerEm, ascent, descent } = faceOf('a');
const { version } = JSON.parse(await readFile(new URL('package.json', PACKAGE), 'utf8'));
const licence = (await readFile(new URL('LICENSE', PACKAGE), 'utf8')).replaceAll('\r', '').trim();
/** In ASCII, so that the tables survive a page that is served in the wrong encoding. */
const literal = (value: unknown): string =>
  JSON.stringify(value).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

await writeFile(
  OUTPUT,
  `// Inter Regular, from @fontsource/inter ${version}. Written by tools/fonts/system-font.ts: do not edit it.

// biome-ignore format: these are tables for the engine to read.
export const INTER = {
  /** It is data and not a comment, so that no minifier can part it from the glyphs. */
  licence: \`${licence}\`,
  metrics: { unitsPerEm: ${unitsPerEm}, lineHeight: ${ascent - descent}, base: ${ascent} },
  /** A glyph's id is its character's place here. */
  characters: ${literal(characters.join(''))},
  advances: ${literal(characters.map((character) => glyphOf(character).advanceWidth))},
  /** The left glyph picks a row and the right one a character in it, which stands for one of the amounts. */
  kerning: {
    rowOf: ${literal(rows.kindOf)},
    columnOf: ${literal(columns.kindOf)},
    amounts: ${literal(amounts)},
    rows: ${literal(table.map(packRow))},
  },
  outlines: ${literal(characters.map(packOutline))},
};
`,
);
