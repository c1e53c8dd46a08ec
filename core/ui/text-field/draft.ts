// The editing of one line, as pure functions. The core runs them on a field's text, and the page on a password.

import { isSpace, splitLetters } from '../../text/layout/characters.ts';

/** Text and its selection. The places are indices of the text, and lie between letters. */
export interface Draft {
  readonly text: string;
  /** The end of the selection that stays as it is extended. With nothing selected, it is the caret. */
  readonly anchor: number;
  readonly caret: number;
}

export interface TextRange {
  readonly start: number;
  readonly end: number;
}

const LINE_ENDS_AND_TABS = /\r\n|[\t-\r\u0085\u2028\u2029]/g;
/** Of ASCII, Latin-1, general and CJK punctuation. Spelled out, as `\p{P}` follows the engine's version of Unicode. */
const PUNCTUATION = /^[!-/:-@[-^`{-~¡«»¿\u2010-\u2027\u3001-\u3003\u3008-\u3011！（），：；？]/;

/** With the caret at its end. */
export function draftOf(text: string): Draft {
  const line = text.replace(LINE_ENDS_AND_TABS, ' ');
  return { text: line, anchor: line.length, caret: line.length };
}

export function selectionOf({ anchor, caret }: Draft): TextRange {
  return { start: Math.min(anchor, caret), end: Math.max(anchor, caret) };
}

/** Each place where a caret can stand, from 0 to the length of the text. */
export function stopsIn(text: string): number[] {
  const stops = [0];
  for (const letter of splitLetters(text)) stops.push(stops[stops.length - 1] + letter.length);
  return stops;
}

export function countLetters(text: string): number {
  return splitLetters(text).length;
}

/** A place within a letter goes to its end, and one outside the text to the nearer end of that. */
export function selected(text: string, anchor: number, caret = anchor): Draft {
  const stops = stopsIn(text);
  const snapped = (place: number): number => stops.find((stop) => stop >= place) ?? text.length;
  return { text, anchor: snapped(anchor), caret: snapped(caret) };
}

/** Puts `typed` in the place of the selection. */
export function withTyped(draft: Draft, typed: string): Draft {
  const { start, end } = selectionOf(draft);
  const before = draft.text.slice(0, start) + draftOf(typed).text;
  return selected(before + draft.text.slice(end), before.length);
}

/** What is too much is taken from just before the caret, since that is what was typed last. A limit of 0 is none. */
export function limited(draft: Draft, maxLength: number): Draft {
  const stops = stopsIn(draft.text);
  const excess = stops.length - 1 - maxLength;
  if (maxLength === 0 || excess <= 0) return draft;
  const end = Math.max(stops.indexOf(draft.caret), excess);
  return withTyped({ text: draft.text, anchor: stops[end - excess], caret: stops[end] }, '');
}

/** The place one letter on, or with a `step` of -1, one back. */
export function nextLetter({ text, caret }: Draft, step: number): number {
  const stops = stopsIn(text);
  return stops[stops.indexOf(caret) + step] ?? caret;
}

/** The end of the next word, or with a `step` of -1, the start of the last. */
export function nextWord({ text, caret }: Draft, step: number): number {
  const words = runsIn(text).filter(({ kind }) => kind === 'word');
  if (step > 0) return words.find(({ end }) => end > caret)?.end ?? text.length;
  return words.reverse().find(({ start }) => start < caret)?.start ?? 0;
}

/** The word, spaces or punctuation that the letter at `index` is part of. */
export function wordAt(text: string, index: number): TextRange {
  const runs = runsIn(text);
  return runs.find(({ end }) => end > index) ?? runs.at(-1) ?? { start: 0, end: 0 };
}

function runsIn(text: string): (TextRange & { readonly kind: string })[] {
  const runs: { start: number; end: number; kind: string }[] = [];
  for (const letter of splitLetters(text)) {
    const kind = isSpace(letter) ? 'space' : PUNCTUATION.test(letter) ? 'punctuation' : 'word';
    const last = runs.at(-1);
    const start = last?.end ?? 0;
    if (last?.kind === kind) last.end += letter.length;
    else runs.push({ start, end: start + letter.length, kind });
  }
  return runs;
}
