// Classes of characters, spelled out: `\s` and `\p{…}` follow the JavaScript engine's own version of Unicode.

import { splitGraphemes } from 'unicode-segmenter/grapheme';

export const SOFT_HYPHEN = '\u00ad';

export const PARAGRAPH_END = /\r\n|[\n\v\f\r\u0085\u2028\u2029]/;

/** Spaces that take no room at the end of a wrapped line. */
const BREAKING_SPACE = /^[ \t\u1680\u2000-\u2006\u2008-\u200b\u205f\u3000]$/;
const SPACE = /^[ \t\u00a0\u1680\u2000-\u200a\u202f\u205f\u3000]$/;

/** Controls, joiners, direction marks, variation selectors and tags, as first and last code points. */
const INVISIBLE = [
  [0, 0x8],
  [0xe, 0x1f],
  [0x7f, 0x9f],
  [0xad, 0xad],
  [0x34f, 0x34f],
  [0x61c, 0x61c],
  [0x180b, 0x180f],
  [0x200b, 0x200f],
  [0x202a, 0x202e],
  [0x2060, 0x206f],
  [0xfe00, 0xfe0f],
  [0xfeff, 0xfeff],
  [0xe0000, 0xe0fff],
];

export const isBreakingSpace = (letter: string): boolean => BREAKING_SPACE.test(letter);
export const isSpace = (letter: string): boolean => SPACE.test(letter);

/** The code points that need a glyph. */
export function visibleCodePoints(letter: string): number[] {
  const codePoints = Array.from(letter, (character) => character.codePointAt(0) as number);
  return codePoints.filter((point) => !INVISIBLE.some(([first, last]) => point >= first && point <= last));
}

/** What a reader takes for one letter each: a character with its accents, or a whole emoji. */
export function splitLetters(text: string): string[] {
  return /[\u0300-\uffff]/.test(text) ? [...splitGraphemes(text)] : text.split('');
}
