import type { ListPainter } from '../../draw/list-painter.ts';
import type { EditInput, KeyInput } from '../../input/input-event.ts';
import type { Touch } from '../../input/touch.ts';
import { Point } from '../../math/point.ts';
import { frozenSize, type Size } from '../../math/size.ts';
import { addFacet } from '../../scene/lifecycle.ts';
import type { NodeState } from '../../scene/node-state.ts';
import { schedule } from '../../scene/scheduling.ts';
import type { Figure } from '../../shapes/figure.ts';
import type { FieldSink } from '../../state/fields.ts';
import { Control } from '../control.ts';
import { fire } from '../handlers.ts';
import { roundedBox } from '../sketch.ts';
import { THEME } from '../theme.ts';
import { BoxReporter } from './box-reporter.ts';
import { selected, type TextRange, wordAt } from './draft.ts';
import { withKey } from './editing-keys.ts';
import type { InputMode } from './effect.ts';
import { FieldValue } from './field-value.ts';
import { TEXT_FIELD_FIELDS as FIELDS } from './fields.ts';
import { LineView } from './line-view.ts';
import { TextEntry } from './text-entry.ts';

const NATURAL_WIDTH_EMS = 12;
/** How long the caret is shown, and then hidden. */
const BLINK_SECONDS = 0.5;
const DOUBLE_TAP_SECONDS = 0.4;
/** In the world's points. */
const DOUBLE_TAP_REACH = 10;
const MIRRORED_KEYS: Readonly<Record<string, string>> = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' };

/** The last press on a field. */
interface Press extends Point {
  readonly tick: number;
  /** 1 selects by letters, 2 by words and 3 all. */
  readonly taps: number;
  /** What it selected, which a drag extends. */
  readonly range: TextRange;
  readonly gaveFocus: boolean;
}

export class FieldControl extends Control {
  readonly value = new FieldValue();
  readonly view: LineView;
  inputMode: InputMode = 'text';
  boxVisible = true;
  #press: Press | null = null;
  /** The caret blinks from this tick on, so that it is always seen while it moves. */
  #stirredTick = 0;
  /** The tick in which it got the focus, until it is offered a key. */
  #focusedTick: number | null = null;
  #reporter: BoxReporter | null = null;

  constructor(state: NodeState) {
    super(state);
    this.view = new LineView(state, this.value);
    addFacet(state, {
      enter: ({ world }) => {
        this.value.enter(world.service(TextEntry));
        this.value.entry?.count(this, true);
        this.view.update(false);
      },
      exit: () => this.value.entry?.count(this, false),
      resized: () => this.view.update(this.isFocused),
    });
  }

  get #tick(): number {
    return this.state.stage?.tick ?? 0;
  }

  /** Call it after any change to the value or to what the host is told. */
  refresh(): void {
    const { value, view, inputMode } = this;
    this.#stirredTick = this.#tick;
    view.update(this.isFocused);
    if (!this.isFocused) return;
    const [secret, { maxLength }, { placeholder }] = [value.secret?.handle ?? 0, value, view];
    value.entry?.tell({ action: 'edit', ...value.draft, secret, maxLength, inputMode, placeholder });
  }

  /** If it was already being edited when the touch came, a drag along it selects, and does not scroll. */
  keepsDrag({ x, y }: Point): boolean {
    return this.heldBy !== null && this.#press?.gaveFocus === false && Math.abs(x) > Math.abs(y);
  }

  takeEdit(input: EditInput): void {
    // A password may have changed though its mask has not.
    this.#edit(() => this.value.adopt(input), this.value.isPassword && (input.length ?? input.text) !== undefined);
  }

  override takeKey({ key, repeat }: KeyInput): boolean {
    this.#focusedTick = null;
    if (key === 'Enter' || key === 'Escape') {
      if (!repeat) this.#finish(key === 'Enter');
      return true;
    }
    const meant = this.view.isRightToLeft && Object.hasOwn(MIRRORED_KEYS, key) ? MIRRORED_KEYS[key] : key;
    const draft = withKey(this.value.draft, meant, this.#isDown);
    if (draft) this.#edit(() => this.value.commit(draft));
    // A letter is taken too, so that typing does not steer the game. Its `text` event is what types it.
    return draft !== null || ([...key].length === 1 && !this.focus?.isShortcut);
  }

  override takeText(text: string): boolean {
    // The key that opened the field, such as T for a chat, is not its first letter.
    const isOpeningKey = this.#focusedTick === this.#tick && this.#isDown(text);
    if (!isOpeningKey) this.#edit(() => this.value.type(text), this.value.isPassword && text !== '');
    return true;
  }

  override press(touch: Touch): void {
    const { x } = this.widget.locationOfTouch(touch);
    const gaveFocus = !this.isFocused;
    const taps = this.#isTapAgain(touch) ? Math.min((this.#press?.taps ?? 0) + 1, 3) : 1;
    const { anchor } = this.value.draft;
    const range = !gaveFocus && this.#isDown('Shift') ? { start: anchor, end: anchor } : this.#rangeAt(x, taps);
    this.#press = { x: touch.x, y: touch.y, tick: this.#tick, taps, range, gaveFocus };
    // The selection comes first, so that an `onfocus` may set another.
    this.drag(touch);
    this.widget.focus();
  }

  override drag(touch: Touch): void {
    if (!this.#press) return;
    const { range: first, taps } = this.#press;
    const last = this.#rangeAt(this.widget.locationOfTouch(touch).x, taps);
    const [anchor, caret] = last.start < first.start ? [first.end, last.start] : [first.start, last.end];
    const { text } = this.value.draft;
    this.#edit(() => this.value.commit(selected(text, anchor, caret)));
  }

  /** A drag that a scroll view took over was not meant to begin any typing. */
  override cancel(): void {
    if (this.#press?.gaveFocus) this.widget.blur();
  }

  override focusChanged(): void {
    this.#reporter?.stop();
    this.#reporter = this.isFocused ? schedule(new BoxReporter(this)) : null;
    this.#reporter?.advance();
    if (this.isFocused) {
      this.#focusedTick = this.#tick;
      this.refresh();
    } else {
      this.value.entry?.tell({ action: 'end' });
      this.#edit(() => this.value.commit());
    }
  }

  override naturalSize(): Size {
    const { fontSize, lineHeight } = this.view.label;
    return frozenSize(NATURAL_WIDTH_EMS * fontSize, Math.ceil(lineHeight) + 2 * THEME.paddingY);
  }

  override figures(): Figure[] {
    const border = this.isFocused ? THEME.accent : this.enabled ? THEME.border : THEME.muted;
    return this.boxVisible ? [roundedBox(this.bounds, THEME.radius, THEME.surface, THEME.borderWidth, border)] : [];
  }

  override paintParts(painter: ListPainter): void {
    const { isFocused, enabled } = this;
    const showsCaret = isFocused && Math.floor(this.#secondsSince(this.#stirredTick) / BLINK_SECONDS) % 2 === 0;
    this.view.paint(painter, { isFocused, showsCaret, isEnabled: enabled });
  }

  override describe(sink: FieldSink): void {
    super.describe(sink);
    this.value.describe(sink);
    this.view.describe(sink);
    sink.text(FIELDS.inputMode, this.inputMode);
    sink.flag(FIELDS.boxVisible, this.boxVisible);
  }

  /** A change by the player. The end of a composition is reported too, for those who ignored its course. */
  #edit(change: () => void, isSurelyChanged = false): void {
    const { value } = this;
    const { draft, composition } = value;
    change();
    this.refresh();
    if (isSurelyChanged || value.draft.text !== draft.text || (composition && !value.composition))
      fire(this.widget, 'change');
  }

  #finish(submits: boolean): void {
    this.#edit(() => this.value.commit());
    if (!submits) this.widget.blur();
    else if (this.isFocused) fire(this.widget, 'submit');
  }

  #isTapAgain(touch: Touch): boolean {
    const last = this.#press;
    if (!last || !this.isFocused) return false;
    return this.#secondsSince(last.tick) <= DOUBLE_TAP_SECONDS && Point.distance(touch, last) <= DOUBLE_TAP_REACH;
  }

  #rangeAt(x: number, taps: number): TextRange {
    const { text } = this.value.draft;
    if (taps === 2) return wordAt(text, this.view.letterAt(x));
    const place = this.view.placeAt(x);
    return taps === 1 ? { start: place, end: place } : { start: 0, end: text.length };
  }

  #secondsSince(tick: number): number {
    return (this.#tick - tick) / (this.state.stage?.world.tickRate ?? 1);
  }

  readonly #isDown = (key: string): boolean => this.state.stage?.world.events.isKeyDown(key) ?? false;
}
