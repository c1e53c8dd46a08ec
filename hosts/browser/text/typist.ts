import type { InputEvent } from '../../../core/input/input-event.ts';
import { Rect } from '../../../core/math/rect.ts';
import type { Editing, TextFieldEffect } from '../../../core/ui/text-field/effect.ts';
import { GAME_KEYS, PasswordGate } from '../../common/password-gate.ts';
import type { Venue } from '../effects/performer.ts';
import { Undo } from '../undo.ts';
import { HiddenInput, holdsFocus } from './hidden-input.ts';
import { boxOnCanvas } from './placement.ts';

/** While one of these waits for its tick, nobody can say where typing should go. */
const UNSETTLING = ['keydown', 'text', 'touchstart', 'touchend'];
const MOST_EARLY_TICKS = 4;

/**
 * The page's side of text fields. The hidden input has the page's focus only while it is certain that typing is for
 * the field being edited. Otherwise the canvas has it, and keys queue up in order with taps. So whatever the hidden
 * input holds comes before all that is queued, and it can simply be read before each tick.
 */
export class Typist {
  readonly #venue: Venue;
  /** Input that has left the queue and is not yet admitted. */
  readonly #waiting: InputEvent[];
  readonly #gate: PasswordGate;
  readonly #canvasListeners = new Undo();
  #canvas: HTMLElement | null = null;
  #count = { fields: 0, passwords: 0 };
  #box = Rect.ZERO;
  #input: HiddenInput | null = null;
  /** Inputs that are done with. They stay until the focus has moved on, or a phone would close its keyboard. */
  readonly #retired: HiddenInput[] = [];
  #hadFocus = false;
  /** A finger is down that may yet turn out to be scrolling, and should then bring up no keyboard. */
  #awaitsLift = false;
  /** The last key went down in the hidden input, so its repeats are not for the canvas. */
  #ownsRepeats = false;

  constructor(venue: Venue, waiting: InputEvent[]) {
    this.#venue = venue;
    this.#waiting = waiting;
    this.#gate = new PasswordGate(venue.world);
  }

  perform(effect: TextFieldEffect): void {
    if (effect.action === 'count') this.#count = effect;
    else if (effect.action === 'place') this.#box = effect.box;
    else if (effect.action === 'edit') this.#edit(effect);
    else this.#retire();
  }

  /** The input of the next tick. */
  admit(): InputEvent[] {
    const input = this.#input;
    const events = this.#gate.admit(this.#waiting, this.#count.passwords > 0, input?.secret ? input : null);
    if (!input) return events;
    const edit = input.takeEdit();
    const hasLeft = this.#hadFocus && !this.#hasFocus();
    return [...(edit ? [edit] : []), ...(hasLeft ? [{ type: 'editend' } as const] : []), ...events];
  }

  /** Puts the page's focus where the game's is. It never takes it from the rest of the page. */
  settle(): void {
    const { view, world } = this.#venue;
    const { canvas } = view.screen;
    const input = this.#input;
    if (canvas !== this.#canvas) this.#listenTo(canvas);
    if (input) {
      input.place(boxOnCanvas(this.#box, view.screen, world));
      view.overlay.show(input.element);
    }
    this.#hadFocus = this.#hasFocus();
    if (this.#hadFocus && !input?.hasFocus) {
      if (input && !this.#awaitsLift && !this.#isUnsettled()) input.element.focus({ preventScroll: true });
      if (!input?.hasFocus) canvas.focus({ preventScroll: true });
    }
    for (const { element } of this.#retired.splice(0)) view.overlay.hide(element);
  }

  destroy(): void {
    this.#retire();
    this.settle();
    this.#canvasListeners.run();
  }

  #edit(editing: Editing): void {
    if (this.#input?.secret !== editing.secret) {
      this.#retire();
      this.#input = new HiddenInput(editing.secret, this.#venue.secrets);
      this.#input.element.addEventListener('keydown', (event) => this.#onInputKey(event));
    }
    this.#input.follow(editing);
  }

  #retire(): void {
    if (this.#input) this.#retired.push(this.#input);
    this.#input = null;
  }

  #hasFocus(): boolean {
    const { canvas } = this.#venue.view.screen;
    return holdsFocus(canvas) || [this.#input, ...this.#retired].some((input) => input?.hasFocus);
  }

  #isUnsettled(): boolean {
    return [...this.#waiting, ...this.#venue.queue.waiting].some(({ type }) => UNSETTLING.includes(type));
  }

  /**
   * Runs the next tick now, inside the user's gesture. A phone opens its keyboard at no other time, and a paste or an
   * IME's first key would find no input to go to.
   */
  #catchUp(): void {
    for (let i = 0; i < MOST_EARLY_TICKS && this.#count.fields > 0 && this.#isUnsettled(); i++) this.#venue.stepEarly();
  }

  #onInputKey(event: KeyboardEvent): void {
    const { key, code, shiftKey } = event;
    this.#ownsRepeats = key !== 'Tab';
    // Safari ends a composition before it reports the Enter that did so, and only this code tells.
    if (event.isComposing || event.keyCode === 229) return;
    // The game may answer the last letter by changing the text or the focus, and this one must come after that.
    if (this.#input?.isAhead) this.#venue.stepEarly();
    const isShortcut = key !== 'Enter' && (event.ctrlKey || event.altKey || event.metaKey);
    if (!GAME_KEYS.test(key) || isShortcut || (event.repeat && key !== 'Tab')) return;

    const { canvas } = this.#venue.view.screen;
    canvas.focus({ preventScroll: true });
    const copy = new KeyboardEvent('keydown', { key, code, shiftKey, cancelable: true });
    if (!canvas.dispatchEvent(copy)) event.preventDefault();
  }

  /** Those that do not capture come after the devices' own listeners, and so find the event in the queue. */
  #listenTo(canvas: HTMLElement): void {
    const undo = this.#canvasListeners;
    undo.run();
    this.#canvas = canvas;
    undo.listen(canvas, 'keydown', (event) => this.#dropLeftOverRepeat(event), true);
    undo.listen(
      canvas,
      'keydown',
      ({ key }) => (GAME_KEYS.test(key) || (this.#input && key !== 'Shift')) && this.#catchUp(),
    );
    undo.listen(canvas, 'pointerdown', (event) => this.#notePress(event), true);
    undo.listen(canvas, 'pointerdown', () => this.#catchUp());
    for (const type of ['pointerup', 'pointercancel'] as const) undo.listen(canvas, type, (event) => this.#lift(event));
    // The browser would now give the focus back to the canvas. After a tap, it does so when the finger has lifted.
    undo.listen(canvas, 'mousedown', (event) => this.#input?.hasFocus && event.preventDefault());
  }

  #dropLeftOverRepeat(event: KeyboardEvent): void {
    if (event.isTrusted && !event.repeat) this.#ownsRepeats = false;
    if (!event.repeat || !this.#ownsRepeats) return;
    event.stopImmediatePropagation();
    event.preventDefault();
  }

  #notePress({ pointerType, shiftKey }: PointerEvent): void {
    this.#awaitsLift = pointerType !== 'mouse' && !this.#input?.hasFocus;
    // Shift went down in the hidden input, and the field needs it to extend its selection.
    if (shiftKey && this.#input?.hasFocus) this.#canvas?.dispatchEvent(new KeyboardEvent('keydown', { key: 'Shift' }));
  }

  #lift({ type, pointerType }: PointerEvent): void {
    this.#awaitsLift = false;
    // A keyboard that was put away comes back only for a fresh focus.
    if (pointerType !== 'mouse' && this.#input?.hasFocus) this.#canvas?.focus({ preventScroll: true });
    this.#catchUp();
    if (type === 'pointerup') this.settle();
  }
}
