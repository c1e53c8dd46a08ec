import { type EditInput, type InputEvent, type KeyInput, keyIdOf } from '../../core/input/input-event.ts';
import { type Draft, draftOf, selected, withTyped } from '../../core/ui/text-field/draft.ts';
import { withKey } from '../../core/ui/text-field/editing-keys.ts';
import type { World } from '../../core/world/world.ts';

/** The host's own copy of the password that is being edited. */
interface Password {
  draft: Draft;
}

/** The keys that are the game's even while a field is edited. None of them types or edits. */
export const GAME_KEYS = /^(Tab|Enter|Escape|ArrowUp|ArrowDown)$/;

const TYPING = ['keydown', 'keyup', 'text', 'edit'];

/** These come too often to hold keys up for, and nobody focuses a field by them. */
const HARMLESS = ['mousemove', 'touchmove', 'acceleration', 'wheel'];

/**
 * Keeps passwords out of the log when they come as plain events: always in Node, and in a page on the way to a field,
 * in a paused game, or in full screen. No typing shares a tick with an earlier event that might move the focus, so it is
 * always known whom it is for.
 */
export class PasswordGate {
  /** Keys that went down in a password, by id. Their repeats and releases are kept too, wherever the focus is by then. */
  readonly #kept = new Map<string, KeyInput>();
  readonly #world: World;

  constructor(world: World) {
    this.#world = world;
  }

  /** Takes the input of one tick from the front of `waiting`. What is meant for `password` is typed into it. */
  admit(waiting: InputEvent[], hasPasswords: boolean, password: Password | null): InputEvent[] {
    const admitted: InputEvent[] = [];
    let isFocusInDoubt = false;
    while (waiting.length > 0 && !(isFocusInDoubt && TYPING.includes(waiting[0].type))) {
      // A key goes together with the text that it typed.
      const stroke = waiting.splice(0, waiting[0].type === 'keydown' && waiting[1]?.type === 'text' ? 2 : 1);
      const passed = hasPasswords && !password && this.#isTypedAhead(stroke) ? [] : this.#sift(stroke, password);
      admitted.push(...passed);
      isFocusInDoubt ||= hasPasswords && passed.some(({ type }) => !HARMLESS.includes(type));
    }
    // A page that was hidden may never have another tick.
    const hidden = waiting.findIndex(({ type }) => type === 'background');
    return hidden < 0 ? admitted : [...admitted, ...waiting.splice(hidden, 1)];
  }

  /** While a transition holds input off, a tap gives a field no focus, and the player may be typing into it even so. */
  #isTypedAhead(stroke: InputEvent[]): boolean {
    if (!this.#world.director.passage || stroke.at(-1)?.type !== 'text') return false;
    const [event] = stroke;
    if (event.type === 'keydown' && !event.repeat) this.#kept.set(keyIdOf(event), event);
    return true;
  }

  #sift(stroke: InputEvent[], password: Password | null): InputEvent[] {
    const [event, typed] = stroke;
    if (password && (event.type === 'text' || event.type === 'edit')) {
      password.draft = event.type === 'text' ? withTyped(password.draft, event.text) : edited(password.draft, event);
      return [];
    }
    if (!('key' in event)) return stroke;
    const id = keyIdOf(event);
    if (event.type === 'keyup') return this.#kept.delete(id) ? [] : stroke;
    if (!password) return this.#kept.has(id) ? [] : stroke;
    if (GAME_KEYS.test(event.key)) return event.key === 'Tab' ? [...this.#giveUpShift(), ...stroke] : stroke;

    if (!event.repeat) this.#kept.set(id, event);
    const { draft } = password;
    password.draft =
      typed?.type === 'text' ? withTyped(draft, typed.text) : (withKey(draft, event.key, this.#isDown) ?? draft);
    return [];
  }

  /** Shift is kept like any key, since it tells where the capitals are. With Tab, the game must know of it. */
  #giveUpShift(): KeyInput[] {
    const shifts = [...this.#kept.values()].filter(({ key }) => key === 'Shift');
    for (const shift of shifts) this.#kept.delete(keyIdOf(shift));
    return shifts;
  }

  readonly #isDown = (key: string): boolean =>
    this.#world.events.isKeyDown(key) || [...this.#kept.values()].some((kept) => kept.key === key);
}

function edited(draft: Draft, { text = draft.text, anchor, caret }: EditInput): Draft {
  const line = draftOf(text);
  return selected(line.text, anchor ?? caret ?? line.caret, caret ?? line.caret);
}
