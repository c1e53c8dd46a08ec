import type { Font } from '../font.ts';
import { isSpace, splitLetters, visibleCodePoints } from './characters.ts';
import { type Levels, mirrored } from './direction.ts';

/** One letter of a paragraph, and what will show it. */
export interface Letter {
  /** Where it begins in the label's text. */
  readonly index: number;
  readonly text: string;
  readonly level: number;
  /** Null for a blank, which is `blankEms` wide. */
  readonly font: Font | null;
  /** What the font is asked for, which may be a mirrored, composed or plainer form of `text`. */
  readonly shown: string;
  readonly blankEms: number;
  readonly isMissing: boolean;
}

type Choice = Pick<Letter, 'font' | 'shown' | 'blankEms' | 'isMissing'>;

/** A BMFont may hold a glyph for the characters that it lacks. It answers to this code point, which is no character. */
export const PLACEHOLDER = 0xffff;

const SPACE_EMS = 0.25;
const SPACES_IN_TAB = 4;

export function lettersOf(paragraph: string, start: number, { levels }: Levels, fonts: readonly Font[]): Letter[] {
  let offset = 0;
  return splitLetters(paragraph).map((text) => {
    const index = start + offset;
    const level = levels?.[offset] ?? 0;
    offset += text.length;
    const { font, shown, blankEms, isMissing } = choose(level % 2 === 1 ? mirrored(text) : text, fonts);
    return { index, text, level, font, shown, blankEms, isMissing };
  });
}

/** The hyphen that a soft one becomes at the end of a line. */
export function asHyphen(letter: Letter, fonts: readonly Font[]): Letter {
  return { ...letter, ...choose('-', fonts) };
}

/** Takes the first font that has the whole letter, so that an accent comes from the same font as its base. */
function choose(text: string, fonts: readonly Font[]): Choice {
  if (text === '\t') return space(SPACES_IN_TAB, fonts);
  const needed = visibleCodePoints(text);
  if (needed.length === 0) return blank(0);
  for (const font of fonts) {
    if (needed.every((point) => font.has(point))) return shownBy(font, text);
    // Unicode promises never to change how a character composes, so every engine agrees on this.
    const composed = text.normalize('NFC');
    if (composed !== text && visibleCodePoints(composed).every((point) => font.has(point))) {
      return shownBy(font, composed);
    }
  }
  if (isSpace(text)) return text === '\u3000' ? blank(1) : space(1, fonts);

  const font = fonts.find((each) => each.has(needed[0])) ?? fonts.find((each) => each.has(PLACEHOLDER));
  const part = font?.has(needed[0]) ? needed.filter((point) => font.has(point)) : [PLACEHOLDER];
  const choice = font ? shownBy(font, part.map((point) => String.fromCodePoint(point)).join('')) : blank(0);
  return { ...choice, isMissing: true };
}

function space(count: number, fonts: readonly Font[]): Choice {
  const font = fonts.find((each) => each.has(0x20));
  return font ? shownBy(font, ' '.repeat(count)) : blank(count * SPACE_EMS);
}

function shownBy(font: Font, shown: string): Choice {
  return { font, shown, blankEms: 0, isMissing: false };
}

function blank(blankEms: number): Choice {
  return { font: null, shown: '', blankEms, isMissing: false };
}
