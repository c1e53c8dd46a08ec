import type { ListPainter } from '../../draw/list-painter.ts';
import { hexWithAlpha, packColor, unpackColor } from '../../draw/packed-color.ts';
import type { ColorWithAlpha } from '../../math/color.ts';
import type { Rect } from '../../math/rect.ts';
import { clamp } from '../../math/scalar.ts';
import { type NodeState, STATE } from '../../scene/node-state.ts';
import type { FieldSink } from '../../state/fields.ts';
import type { Font } from '../../text/font.ts';
import { Label } from '../../text/label.ts';
import { type PlacedLine, shareBefore } from '../../text/layout/layout.ts';
import type { Cell } from '../../text/layout/shape-line.ts';
import type { HorizontalAlignment } from '../../text/style.ts';
import { paintPart } from '../paint-part.ts';
import { THEME } from '../theme.ts';
import { selectionOf, type TextRange } from './draft.ts';
import type { FieldValue } from './field-value.ts';
import { TEXT_FIELD_FIELDS as FIELDS } from './fields.ts';

const BULLET = '•';
const PADDING_X = 8;
const CARET_WIDTH = 1.5;
const UNDERLINE_WIDTH = 1;

/** A field's line of text: where its letters lie in the box, and how it looks. Positions are in the field's space. */
export class LineView {
  /** Shows the text, or else the placeholder. It is white, and is tinted as it is painted. */
  readonly label = new Label();
  placeholder = '';
  textColor = unpackColor(THEME.text);
  placeholderColor = unpackColor(THEME.mutedText);
  alignment: HorizontalAlignment = 'start';
  readonly #state: NodeState;
  readonly #value: FieldValue;
  /** How much of a line that is too long lies hidden on the left. */
  #scroll = 0;

  constructor(state: NodeState, value: FieldValue) {
    this.#state = state;
    this.#value = value;
    this.label.anchor = { x: 0, y: 0.5 };
    // In the scene, a label can warn of letters that its fonts lack.
    state.annex = this.label[STATE];
    state.annex.parent = state;
  }

  get #fonts(): readonly Font[] {
    return [this.label.font].flat();
  }

  get #line(): PlacedLine {
    return this.label.layout.lines[0];
  }

  get #cells(): readonly Cell[] {
    return this.#value.draft.text === '' ? [] : this.#line.cells;
  }

  get #room(): number {
    return Math.max(this.#state.width - 2 * PADDING_X, 0);
  }

  /** Where the label's left edge is. */
  get #left(): number {
    return this.#leftOf(this.#line.width) - this.#scroll;
  }

  /** Catches up with the value, and scrolls no more than it must to show the caret, or else the start. */
  update(followsCaret: boolean): void {
    const { draft, isPassword } = this.#value;
    const hasBullets = isPassword && this.#fonts.some((font) => font.has(BULLET.charCodeAt(0)));
    this.label.text = (hasBullets ? BULLET.repeat(draft.text.length) : draft.text) || this.placeholder;
    const x = edgeAt(this.#line.cells, followsCaret ? draft.caret : 0);
    const room = this.#room;
    this.#scroll = clamp(clamp(this.#scroll, x - room, x), 0, Math.max(this.#line.width - room, 0));
  }

  /** The place for a caret that is nearest to `x`. */
  placeAt(x: number): number {
    const cell = this.#cellAt(x);
    if (!cell) return 0;
    const isOnTheRight = x - this.#left > cell.x + cell.width / 2;
    return isOnTheRight === cell.isRightToLeft ? cell.start : cell.end;
  }

  /** The index of the letter that is nearest to `x`. */
  letterAt(x: number): number {
    return this.#cellAt(x)?.start ?? 0;
  }

  get isRightToLeft(): boolean {
    return this.#line.isRightToLeft;
  }

  paint(painter: ListPainter, look: { isFocused: boolean; showsCaret: boolean; isEnabled: boolean }): void {
    const { draft, composition } = this.#value;
    const { height } = this.#state;
    const { lineHeight } = this.label;
    const bottom = (height - lineHeight) / 2;
    const selection = selectionOf(draft);
    const fill = (range: TextRange, thickness: number, color: ColorWithAlpha): void => {
      for (const span of this.#spansOf(range)) painter.fillRect({ ...span, y: bottom, height: thickness }, color);
    };
    const paintLine = (): void => {
      if (look.isFocused) fill(selection, lineHeight, unpackColor(THEME.accent));
      const color = draft.text !== '' && look.isEnabled ? this.textColor : this.placeholderColor;
      paintPart(painter, this.label, { x: this.#left, y: height / 2 }, packColor(color));
      if (composition) fill(composition, UNDERLINE_WIDTH, this.textColor);
      if (!look.showsCaret || selection.start < selection.end) return;
      const x = draft.text === '' ? this.#leftOf(0) : this.#left + edgeAt(this.#cells, draft.caret);
      painter.fillRect({ x: x - CARET_WIDTH / 2, y: bottom, width: CARET_WIDTH, height: lineHeight }, this.textColor);
    };
    // A clip costs draw calls, so a line that fits goes without.
    if (this.#line.width <= this.#room && lineHeight <= height) paintLine();
    else painter.clip({ x: PADDING_X - CARET_WIDTH, y: 0, width: this.#room + 2 * CARET_WIDTH, height }, paintLine);
  }

  describe(sink: FieldSink): void {
    sink.text(FIELDS.placeholder, this.placeholder);
    sink.text(FIELDS.font, this.#fonts.map(({ name }) => name).join(', '));
    sink.number(FIELDS.fontSize, this.label.fontSize);
    sink.text(FIELDS.horizontalAlignment, this.alignment);
    sink.text(FIELDS.textColor, hexWithAlpha(packColor(this.textColor)));
    sink.text(FIELDS.placeholderColor, hexWithAlpha(packColor(this.placeholderColor)));
  }

  #leftOf(width: number): number {
    return PADDING_X + Math.max(this.#room - width, 0) * shareBefore(this.#line, this.alignment);
  }

  #cellAt(x: number): Cell | undefined {
    const inLine = x - this.#left;
    const gap = (cell: Cell): number => Math.max(cell.x - inLine, inLine - cell.x - cell.width, 0);
    const cells = this.#cells;
    // Of letters with no width, such as those that the fonts lack, the last is meant.
    return cells.reduce((nearest, cell) => (gap(cell) <= gap(nearest) ? cell : nearest), cells[0]);
  }

  /** Where text runs both ways, one range may show in several pieces. */
  #spansOf({ start, end }: TextRange): Pick<Rect, 'x' | 'width'>[] {
    const spans: { x: number; width: number }[] = [];
    const left = this.#left;
    let wasInside = false;
    for (const cell of [...this.#cells].sort((a, b) => a.x - b.x)) {
      const isInside = cell.start >= start && cell.end <= end;
      if (isInside && wasInside) spans[spans.length - 1].width += cell.width;
      else if (isInside) spans.push({ x: left + cell.x, width: cell.width });
      wasInside = isInside;
    }
    return spans;
  }
}

/** A caret keeps to the letter before it, which is the one that Backspace would take. */
function edgeAt(cells: readonly Cell[], place: number): number {
  const before = cells.find(({ end }) => end === place);
  const cell = before ?? cells[0];
  if (!cell) return 0;
  return cell.isRightToLeft === !before ? cell.x + cell.width : cell.x;
}
