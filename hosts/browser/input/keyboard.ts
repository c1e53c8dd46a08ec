import type { Undo } from '../undo.ts';
import type { Emit } from './input-queue.ts';

/** Heard by the game, and still left to the browser. Without Tab, the canvas would be a trap. */
const BROWSER_KEYS = /^(Tab|Escape|F\d+|Browser.*|AudioVolume.*|Media.*)$/;

/** Keys, while the canvas has the focus. Each `keydown` that the game gets is followed by one `keyup`. */
export class Keyboard {
  readonly #emit: Emit;
  /** By code where there is one: Shift may change a key's meaning while it is down. */
  readonly #down = new Map<string, { readonly key: string; readonly code: string }>();

  constructor(canvas: HTMLElement, emit: Emit, undo: Undo) {
    this.#emit = emit;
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
    const repeat = this.#down.has(code || key);
    if (!repeat) this.#down.set(code || key, { key, code });
    this.#emit({ type: 'keydown', key, code, ...(repeat && { repeat }) }, timeStamp);

    // Windows reports AltGr, which types letters, as Control and Alt.
    const isShortcut = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
    // With Alt, a plain letter is a menu's shortcut. On macOS, Option types other ones.
    const isLetter = [...key].length === 1 && !(event.altKey && /\w/.test(key));
    if (isLetter && !isShortcut) this.#emit({ type: 'text', text: key }, timeStamp);
    if (!isShortcut && !event.altKey && !BROWSER_KEYS.test(key)) event.preventDefault();
  }

  #release({ key, code, timeStamp }: KeyboardEvent): void {
    const held = this.#down.get(code || key);
    this.#down.delete(code || key);
    if (held) this.#emit({ type: 'keyup', ...held }, timeStamp);
    // macOS reports no key's release while Command is down.
    if (key === 'Meta') this.releaseAll();
  }
}
