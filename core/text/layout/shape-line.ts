import type { Font, PlacedGlyph } from '../font.ts';
import { inVisualOrder } from './direction.ts';
import type { Letter } from './letters.ts';

/** The room that one letter takes on its line: what a caret stands beside, and a selection covers. */
export interface Cell {
  /** Its range in the label's text. */
  readonly start: number;
  readonly end: number;
  /** Its left edge. */
  readonly x: number;
  readonly width: number;
  readonly isRightToLeft: boolean;
}

/** In points, from the left end of the baseline. */
export interface ShapedLine {
  readonly glyphs: readonly PlacedGlyph[];
  /** In the order of the text. */
  readonly cells: readonly Cell[];
  readonly width: number;
}

/** Letters that follow each other in one font and one direction. */
interface Run {
  readonly font: Font | null;
  readonly level: number;
  readonly first: number;
  readonly letters: Letter[];
}

export function shapeLine(letters: readonly Letter[], fontSize: number): ShapedLine {
  const glyphs: PlacedGlyph[] = [];
  const cells = new Array<Cell>(letters.length);
  let width = 0;
  for (const run of inVisualOrder(runsOf(letters))) {
    const isRightToLeft = run.level % 2 === 1;
    const widths = run.font
      ? placeGlyphs(run, run.font, fontSize, width, glyphs)
      : run.letters.map(({ blankEms }) => blankEms * fontSize);
    for (let step = 0; step < widths.length; step++) {
      const i = isRightToLeft ? widths.length - 1 - step : step;
      const { index, text } = run.letters[i];
      cells[run.first + i] = { start: index, end: index + text.length, x: width, width: widths[i], isRightToLeft };
      width += widths[i];
    }
  }
  return { glyphs, cells, width };
}

function runsOf(letters: readonly Letter[]): Run[] {
  const runs: Run[] = [];
  letters.forEach((letter, first) => {
    const { font, level } = letter;
    const last = runs.at(-1);
    // An unseen letter, such as a soft hyphen, must not part its neighbours' kerning or joining.
    const isUnseen = font === null && letter.blankEms === 0;
    if (last?.level === level && (isUnseen || last.font === font)) last.letters.push(letter);
    else runs.push({ font, level, first, letters: [letter] });
  });
  return runs;
}

/** Adds the run's glyphs to `placed`, and returns the width of each of its letters. */
function placeGlyphs({ letters, level }: Run, font: Font, fontSize: number, left: number, placed: PlacedGlyph[]) {
  const scale = fontSize / font.metrics.unitsPerEm;
  const owners: number[] = [];
  let text = '';
  letters.forEach(({ shown }, i) => {
    text += shown;
    while (owners.length < text.length) owners.push(i);
  });

  const widths: (number | undefined)[] = letters.map(({ shown }) => (shown === '' ? 0 : undefined));
  let units = 0;
  for (const { id, index, advance, offsetX, offsetY } of font.shape(text, level % 2 === 1)) {
    const owner = owners[index];
    placed.push({ font, id, index: letters[owner].index, x: left + (units + offsetX) * scale, y: offsetY * scale });
    widths[owner] = (widths[owner] ?? 0) + advance * scale;
    units += advance;
  }
  return shareLigatures(widths);
}

/** A letter that has no glyph of its own is part of a ligature, whose width its letters share evenly. */
function shareLigatures(widths: readonly (number | undefined)[]): number[] {
  const shares: number[] = [];
  for (let start = 0, end = 1; start < widths.length; start = end++) {
    while (end < widths.length && widths[end] === undefined) end++;
    while (shares.length < end) shares.push((widths[start] ?? 0) / (end - start));
  }
  return shares;
}
