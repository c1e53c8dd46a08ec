import type { Font, PlacedGlyph } from '../font.ts';
import type { HorizontalAlignment, Style } from '../style.ts';
import { PARAGRAPH_END } from './characters.ts';
import { type Line, Paragraph, SLACK } from './paragraph.ts';
import type { Cell } from './shape-line.ts';

/** In points, in the label's own space. */
export interface PlacedLine {
  readonly start: number;
  readonly end: number;
  readonly isRightToLeft: boolean;
  readonly x: number;
  readonly width: number;
  readonly top: number;
  readonly baseline: number;
  readonly cells: readonly Cell[];
}

/** Where everything in a label lies. It comes from the fonts' own numbers by exact arithmetic, so it is state. */
export interface Layout {
  readonly width: number;
  readonly height: number;
  /** These two are less than the style's if the text was shrunk. */
  readonly fontSize: number;
  readonly lineHeight: number;
  readonly lines: readonly PlacedLine[];
  readonly glyphs: readonly PlacedGlyph[];
  /** The letters that no font has, each once. */
  readonly missing: readonly string[];
}

/** How much of the spare room goes before the text. */
const SHARES = { left: 0, top: 0, center: 0.5, right: 1, bottom: 1 } as const;

/** Finds the size of shrunken text to one part in a thousand of the full size. */
const SHRINK_STEPS = 10;

export function layOut(text: string, fonts: readonly Font[], style: Style): Layout {
  const [{ metrics, size }] = fonts;
  const fontSize = style.fontSize ?? size;
  const scale = fontSize / metrics.unitsPerEm;
  const lineHeight = style.lineHeight ?? metrics.lineHeight * scale;
  // Any extra height is shared between above and below, so that one line stays in the middle of its label.
  const base = metrics.base * scale + (lineHeight - metrics.lineHeight * scale) / 2;

  const paragraphs = paragraphsOf(text, fonts, fontSize, style);
  const { lines, shrink } = fit(paragraphs, lineHeight, style);
  const textHeight = lines.length * lineHeight * shrink;
  const width = style.dimensions.width || widestOf(lines) * shrink;
  const height = style.dimensions.height || textHeight;
  const textTop = height - (height - textHeight) * SHARES[style.verticalAlignment];

  const glyphs: PlacedGlyph[] = [];
  const placed = lines.map((line, row): PlacedLine => {
    const left = (width - line.width * shrink) * shareBefore(line, style.horizontalAlignment);
    const top = textTop - row * lineHeight * shrink;
    const baseline = top - base * shrink;
    for (const { font, id, index, x, y } of line.glyphs) {
      glyphs.push({ font, id, index, x: left + x * shrink, y: baseline + y * shrink });
    }
    const cells = line.cells.map((cell) => ({ ...cell, x: left + cell.x * shrink, width: cell.width * shrink }));
    const { start, end, isRightToLeft } = line;
    return { start, end, isRightToLeft, x: left, width: line.width * shrink, top, baseline, cells };
  });

  const missing = missingIn(paragraphs);
  return {
    width,
    height,
    fontSize: fontSize * shrink,
    lineHeight: lineHeight * shrink,
    lines: placed,
    glyphs,
    missing,
  };
}

function paragraphsOf(text: string, fonts: readonly Font[], fontSize: number, { direction }: Style): Paragraph[] {
  let start = 0;
  return text.split(PARAGRAPH_END).map((part) => {
    const paragraph = new Paragraph(part, start, fonts, fontSize, direction);
    start += part.length;
    start += text.startsWith('\r\n', start) ? 2 : 1;
    return paragraph;
  });
}

/** The lines, measured at full size, and the factor by which they are then made smaller. */
function fit(paragraphs: readonly Paragraph[], lineHeight: number, style: Style): { lines: Line[]; shrink: number } {
  const width = style.dimensions.width || style.maxLineWidth || Infinity;
  const height = style.dimensions.height || Infinity;
  const shrinks = style.overflow === 'shrink';
  const linesAt = (shrink: number): Line[] =>
    paragraphs.flatMap((paragraph) => paragraph.wrap(style.wrap ? width / shrink : Infinity, !shrinks));
  const largestFor = (lines: Line[]): number =>
    Math.min(1, (width + SLACK) / widestOf(lines), (height + SLACK) / (lines.length * lineHeight));

  let lines = linesAt(1);
  if (!shrinks || largestFor(lines) === 1) return { lines, shrink: 1 };

  // These lines fit at some size, but smaller letters wrap into fewer lines, which may fit at a larger one.
  let [fits, tooLarge] = [largestFor(lines), 1];
  for (let step = 0; style.wrap && step < SHRINK_STEPS; step++) {
    const middle = (fits + tooLarge) / 2;
    const tried = linesAt(middle);
    if (largestFor(tried) >= middle) [lines, fits] = [tried, middle];
    else tooLarge = middle;
  }
  return { lines, shrink: Math.min(1, width / widestOf(lines), height / (lines.length * lineHeight)) };
}

function widestOf(lines: readonly Line[]): number {
  return lines.reduce((widest, { width }) => Math.max(widest, width), 0);
}

export function shareBefore({ isRightToLeft }: Pick<Line, 'isRightToLeft'>, alignment: HorizontalAlignment): number {
  if (alignment === 'start' || alignment === 'end') return isRightToLeft === (alignment === 'start') ? 1 : 0;
  return SHARES[alignment];
}

function missingIn(paragraphs: readonly Paragraph[]): string[] {
  const missing = new Set<string>();
  for (const { letters } of paragraphs) for (const { text, isMissing } of letters) if (isMissing) missing.add(text);
  return [...missing];
}
