import type { Secret } from '../../effects/secret.ts';
import { boolean, integer, oneOf, string } from '../../errors/checks.ts';
import { KinoraError } from '../../errors/errors.ts';
import { KEEPS_DRAG } from '../../input/drag.ts';
import { type ColorWithAlpha, copyColor } from '../../math/color.ts';
import type { Point } from '../../math/point.ts';
import { STATE } from '../../scene/node-state.ts';
import { type HorizontalAlignment, readStyle } from '../../text/style.ts';
import type { Fonts } from '../../text/text-node.ts';
import type { WidgetHandler } from '../handlers.ts';
import { Widget } from '../widget.ts';
import { countLetters, draftOf, selected, selectionOf } from './draft.ts';
import { INPUT_MODES, type InputMode } from './effect.ts';
import { FieldControl } from './field-control.ts';

/** One line of text for the player to edit, which they do while it has the focus. */
export class TextField extends Widget {
  /** Called when the player has changed the text. */
  declare onchange: WidgetHandler<this> | null;
  /** Called for Enter. The field keeps the focus. */
  declare onsubmit: WidgetHandler<this> | null;

  readonly #control: FieldControl;

  constructor(placeholder = '', font?: Fonts | null, fontSize: number | null = null) {
    super(FieldControl);
    this.#control = this[STATE].content as FieldControl;
    const { view } = this.#control;
    view.placeholder = placeholderOf(placeholder);
    view.label.font = font ?? view.label.font;
    view.label.fontSize = fontSize;
    this.#refit();
    // Not a method, as a class with a computed key stays in the bundles of games that do not use it.
    Reflect.set(this, KEEPS_DRAG, (delta: Point) => this.#control.keepsDrag(delta));
    this.onchange ??= null;
    this.onsubmit ??= null;
  }

  /** Line ends and tabs become spaces, and it is cut to `maxLength`. A password can be set, but always reads as empty. */
  get text(): string {
    return this.#control.value.text;
  }
  set text(value: string) {
    const { draft } = this.#control.value;
    this.#control.value.setText(string('text', value));
    // A game that sets the same text in every tick does not keep the caret from blinking.
    if (this.#control.value.draft !== draft) this.#control.refresh();
  }

  /** In letters as a reader counts them: an accented letter or an emoji is one. */
  get length(): number {
    return countLetters(this.#control.value.draft.text);
  }

  /** The most that `length` may be. 0 is no limit. */
  get maxLength(): number {
    return this.#control.value.maxLength;
  }
  set maxLength(value: number) {
    this.#control.value.setMaxLength(integer('maxLength', value, 0));
    this.#control.refresh();
  }

  /** What is typed shows as bullets, and stays with the host. So switching this off empties the field. */
  get passwordEnabled(): boolean {
    return this.#control.value.isPassword;
  }
  set passwordEnabled(value: boolean) {
    const control = this.#control;
    if (boolean('passwordEnabled', value) === this.passwordEnabled) return;
    control.value.setPassword(value);
    control.value.entry?.count(control, this.isRunning);
    control.refresh();
  }

  /**
   * Stands for the password in an HTTP request. Null unless `passwordEnabled`. Setting `text` begins a new one, and the
   * old one goes on standing for the old password.
   */
  get secret(): Secret | null {
    const { secret, isPassword } = this.#control.value;
    if (secret || !isPassword) return secret;
    throw new KinoraError(
      'a password field has no secret before it has entered a scene. Read it when it is to be sent.',
    );
  }

  get inputMode(): InputMode {
    return this.#control.inputMode;
  }
  set inputMode(value: InputMode) {
    this.#control.inputMode = oneOf('inputMode', value, INPUT_MODES);
    this.#control.refresh();
  }

  // The selection, in indices of `text`. In a password they count letters.

  get selectionStart(): number {
    return selectionOf(this.#control.value.draft).start;
  }

  get selectionEnd(): number {
    return selectionOf(this.#control.value.draft).end;
  }

  /** Selects from `start` to `end`, and puts the caret at `end`. By default that is all the text. */
  select(start = 0, end = this.#control.value.draft.text.length): void {
    const { value } = this.#control;
    value.commit(selected(value.draft.text, integer('select: start', start, 0), integer('select: end', end, 0)));
    this.#control.refresh();
  }

  /** An IME is still working on a part of `text`. */
  get isComposing(): boolean {
    return this.#control.value.composition !== null;
  }

  // Looks

  /** Shown while the field is empty. */
  get placeholder(): string {
    return this.#control.view.placeholder;
  }
  set placeholder(value: string) {
    this.#control.view.placeholder = placeholderOf(value);
    this.#control.refresh();
  }

  get font(): Fonts {
    return this.#control.view.label.font;
  }
  set font(value: Fonts) {
    this.#control.view.label.font = value;
    this.#refit();
  }

  /** In points. Null stands for the font's own size. */
  get fontSize(): number {
    return this.#control.view.label.fontSize;
  }
  set fontSize(value: number | null) {
    this.#control.view.label.fontSize = value;
    this.#refit();
  }

  /** Of the caret too. */
  get textColor(): Required<ColorWithAlpha> {
    return this.#control.view.textColor;
  }
  set textColor(value: ColorWithAlpha) {
    this.#control.view.textColor = copyColor('textColor', value);
  }

  /** Of a disabled field's text too. */
  get placeholderColor(): Required<ColorWithAlpha> {
    return this.#control.view.placeholderColor;
  }
  set placeholderColor(value: ColorWithAlpha) {
    this.#control.view.placeholderColor = copyColor('placeholderColor', value);
  }

  /** Where text lies that is shorter than the field. */
  get horizontalAlignment(): HorizontalAlignment {
    return this.#control.view.alignment;
  }
  set horizontalAlignment(value: HorizontalAlignment) {
    this.#control.view.alignment = readStyle('horizontalAlignment', value);
  }

  /** Switch it off to put a picture of your own behind the text, as a child with a z below 0. */
  get boxVisible(): boolean {
    return this.#control.boxVisible;
  }
  set boxVisible(value: boolean) {
    this.#control.boxVisible = boolean('boxVisible', value);
  }

  #refit(): void {
    this.#control.refit();
    this.#control.refresh();
  }
}

function placeholderOf(text: string): string {
  return draftOf(string('placeholder', text)).text;
}
