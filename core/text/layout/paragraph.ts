import { LineBreaker } from 'linebreak';
import type { Font } from '../font.ts';
import { isBreakingSpace, SOFT_HYPHEN } from './characters.ts';
import { levelsOf, type TextDirection } from './direction.ts';
import { asHyphen, type Letter, lettersOf } from './letters.ts';
import { type ShapedLine, shapeLine } from './shape-line.ts';

export interface Line extends ShapedLine {
  /** Its range in the label's text, without the spaces or the line end at which it was broken. */
  readonly start: number;
  readonly end: number;
  readonly isRightToLeft: boolean;
}

/** In points. Text must fit a width that was measured from it, though sums in another order round differently. */
export const SLACK = 1e-6;

/** Text between two line ends, which can be wrapped to any width. */
export class Paragraph {
  readonly letters: readonly Letter[];
  readonly #text: string;
  readonly #start: number;
  readonly #fonts: readonly Font[];
  readonly #fontSize: number;
  readonly #isRightToLeft: boolean;
  readonly #whole: Line;
  /** Whether a line may begin at each letter. */
  #breaks: readonly boolean[] | null = null;

  constructor(text: string, start: number, fonts: readonly Font[], fontSize: number, direction: TextDirection) {
    const levels = levelsOf(text, direction);
    this.letters = lettersOf(text, start, levels, fonts);
    this.#text = text;
    this.#start = start;
    this.#fonts = fonts;
    this.#fontSize = fontSize;
    this.#isRightToLeft = levels.base % 2 === 1;
    this.#whole = this.#line(0, this.letters.length);
  }

  /** Fills each line in turn. A word that is wider than a line is split if `splitsWords`, or else sticks out. */
  wrap(width: number, splitsWords: boolean): Line[] {
    const room = width + SLACK;
    if (this.#whole.width <= room) return [this.#whole];
    const lines: Line[] = [];
    for (let from = 0; from < this.letters.length; ) {
      // The paragraph's widths are only a guess at the line's, whose ends may kern, join or hyphenate differently.
      let to = this.#breakWithin(from, this.#reach(from, room), splitsWords);
      let line = this.#brokenLine(from, to);
      while (line.width > room) {
        const earlier = this.#breakWithin(from, this.#trimmed(from, to) - 1, splitsWords);
        if (earlier >= to) break;
        to = earlier;
        line = this.#brokenLine(from, to);
      }
      lines.push(line);
      from = to;
    }
    return lines;
  }

  /** The first letter that does not fit. Spaces always do. */
  #reach(from: number, room: number): number {
    const { letters } = this;
    let to = from;
    for (let width = 0; to < letters.length; to++) {
      width += this.#whole.cells[to].width;
      if (width > room && !isBreakingSpace(letters[to].text)) break;
    }
    return to;
  }

  /** The last place up to `limit` at which the line may end. Failing that, one that lets the text go on. */
  #breakWithin(from: number, limit: number, splitsWords: boolean): number {
    const { letters } = this;
    this.#breaks ??= this.#findBreaks();
    for (let to = limit; to > from; to--) if (this.#breaks[to]) return to;
    let to = Math.max(limit, from + 1);
    while (!this.#breaks[to] && (!splitsWords || isBreakingSpace(letters[to].text))) to++;
    return to;
  }

  #findBreaks(): boolean[] {
    const places = new Set<number>();
    const breaker = new LineBreaker(this.#text);
    for (let found = breaker.nextBreak(); found; found = breaker.nextBreak()) places.add(this.#start + found.position);
    return [...this.letters.map(({ index }) => places.has(index)), true];
  }

  #trimmed(from: number, to: number): number {
    let end = to;
    while (end > from && isBreakingSpace(this.letters[end - 1].text)) end--;
    return end;
  }

  #brokenLine(from: number, to: number): Line {
    const isHyphenated = to < this.letters.length && this.letters[to - 1].text === SOFT_HYPHEN;
    return this.#line(from, this.#trimmed(from, to), isHyphenated);
  }

  #line(from: number, to: number, isHyphenated = false): Line {
    const letters = this.letters.slice(from, to);
    if (isHyphenated) letters[letters.length - 1] = asHyphen(letters[letters.length - 1], this.#fonts);
    const { glyphs, cells, width } = shapeLine(letters, this.#fontSize);
    const start = this.letters[from]?.index ?? this.#start;
    return { glyphs, cells, width, start, end: cells.at(-1)?.end ?? start, isRightToLeft: this.#isRightToLeft };
  }
}
