import type { InputEvent, KeyInput } from '../../../core/input/input-event.ts';
import { withTyped } from '../../../core/ui/text-field/draft.ts';
import { withKey } from '../../../core/ui/text-field/editing-keys.ts';
import type { HiddenInput } from './hidden-input.ts';

/** The keys that are the game's even while a field is edited. None of them types or edits. */
export const GAME_KEYS = /^(Tab|Enter|Escape|ArrowUp|ArrowDown)$/;

/** These come too often to hold keys up for, and nobody focuses a field by them. */
const HARMLESS = ['mousemove', 'touchmove', 'acceleration', 'wheel'];

/**
 * Keeps passwords out of the log when keys come to the canvas and not to the hidden input: on the way to a field, in a
 * paused game, or in full screen. No key shares a tick with an earlier event that might move the focus, so it is always
 * known whom a key is for.
 */
export class PasswordGate {
  /** Keys that went down in a password, by code. Their repeats and releases are kept too, wherever the focus is by then. */
  readonly #kept = new Map<string, KeyInput>();
  readonly #isDownInGame: (key: string) => boolean;

  constructor(isDownInGame: (key: string) => boolean) {
    this.#isDownInGame = isDownInGame;
  }

  /** Takes the input of one tick from the front of `waiting`. What is meant for `password` is typed into it. */
  admit(waiting: InputEvent[], hasPasswords: boolean, password: HiddenInput | null): InputEvent[] {
    const admitted: InputEvent[] = [];
    let isFocusInDoubt = false;
    while (waiting.length > 0 && !(isFocusInDoubt && 'key' in waiting[0])) {
      // A key goes together with the text that it typed.
      const stroke = waiting.splice(0, waiting[0].type === 'keydown' && waiting[1]?.type === 'text' ? 2 : 1);
      const passed = this.#sift(stroke, password);
      admitted.push(...passed);
      isFocusInDoubt ||= hasPasswords && passed.some(({ type }) => !HARMLESS.includes(type));
    }
    // A page that was hidden may never have another tick.
    const hidden = waiting.findIndex(({ type }) => type === 'background');
    return hidden < 0 ? admitted : [...admitted, ...waiting.splice(hidden, 1)];
  }

  #sift(stroke: InputEvent[], password: HiddenInput | null): InputEvent[] {
    const [event, typed] = stroke;
    if (!('key' in event)) return stroke;
    const code = event.code || event.key;
    if (event.type === 'keyup') return this.#kept.delete(code) ? [] : stroke;
    if (!password) return this.#kept.has(code) ? [] : stroke;
    if (GAME_KEYS.test(event.key)) return event.key === 'Tab' ? [...this.#giveUpShift(), ...stroke] : stroke;

    if (!event.repeat) this.#kept.set(code, event);
    const { draft } = password;
    password.draft =
      typed?.type === 'text' ? withTyped(draft, typed.text) : (withKey(draft, event.key, this.#isDown) ?? draft);
    return [];
  }

  /** Shift is kept like any key, since it tells where the capitals are. With Tab, the game must know of it. */
  #giveUpShift(): KeyInput[] {
    const shifts = [...this.#kept.values()].filter(({ key }) => key === 'Shift');
    for (const { code, key } of shifts) this.#kept.delete(code || key);
    return shifts;
  }

  readonly #isDown = (key: string): boolean =>
    this.#isDownInGame(key) || [...this.#kept.values()].some((kept) => kept.key === key);
}
