import type { EventDispatcher } from '../../../core/input/event-dispatcher.ts';
import { keyIdOf } from '../../../core/input/input-event.ts';
import type { Undo } from '../undo.ts';
import type { Emit, InputQueue } from './input-queue.ts';

/** Heard by the game, and still left to the browser. So is Tab unless it lands on a widget, or the canvas would be a trap. */
const BROWSER_KEYS = /^(Tab|Escape|F\d+|Browser.*|AudioVolume.*|Media.*)$/;

/** Keys, while the canvas has the focus. Each `keydown` that the game gets is followed by one `keyup`. */
export class Keyboard {
  readonly #events: EventDispatcher;
  readonly #queue: InputQueue;
  readonly #emit: Emit;
  /** By `keyIdOf`. */
  readonly #down = new Map<string, { readonly key: string; readonly code: string }>();

  constructor(canvas: HTMLElement, events: EventDispatcher, queue: InputQueue, undo: Undo) {
    this.#events = events;
    this.#queue = queue;
    this.#emit = queue.push;
    undo.listen(canvas, 'keydown', (event) => this.#press(event));
    undo.listen(canvas, 'keyup', (event) => this.#release(event));
    undo.listen(canvas, 'blur', () => this.releaseAll());
  }

  releaseAll(): void {
    for (const held of this.#down.values()) this.#emit({ type: 'keyup', ...held });
    this.#down.clear();
  }

  #press(event: KeyboardEvent): void {
    const { key, code, timeStamp } = event;
    const focus = key === 'Tab' ? this.#events.focus : null;
    // Whoever comes in by Shift+Tab pressed Shift elsewhere, and widgets must know of it.
    if (focus && event.shiftKey && !this.#isDown('Shift')) this.#hold('Shift', '', timeStamp);
    this.#hold(key, code, timeStamp);

    // Windows reports AltGr, which types letters, as Control and Alt.
    const isShortcut = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
    // With Alt, a plain letter is a menu's shortcut. On macOS, Option types other ones.
    const isLetter = [...key].length === 1 && !(event.altKey && /\w/.test(key));
    if (isLetter && !isShortcut) this.#emit({ type: 'text', text: key }, timeStamp);
    if (isShortcut || event.altKey) return;
    if (!BROWSER_KEYS.test(key) || focus?.keepsTab(this.#queue.waiting)) event.preventDefault();
  }

  #isDown(key: string): boolean {
    return [...this.#down.values()].some((held) => held.key === key);
  }

  #hold(key: string, code: string, timeStamp: number): void {
    const id = keyIdOf({ key, code });
    const repeat = this.#down.has(id);
    if (!repeat) this.#down.set(id, { key, code });
    this.#emit({ type: 'keydown', key, code, ...(repeat && { repeat }) }, timeStamp);
  }

  #release({ key, code, timeStamp }: KeyboardEvent): void {
    // A key that went down elsewhere is held by its meaning, for want of a code.
    const id = this.#down.has(code) ? code : key;
    const held = this.#down.get(id);
    this.#down.delete(id);
    if (held) this.#emit({ type: 'keyup', ...held }, timeStamp);
    // macOS reports no key's release while Command is down.
    if (key === 'Meta') this.releaseAll();
  }
}
