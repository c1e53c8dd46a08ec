import type { EventDispatcher } from '../input/event-dispatcher.ts';
import { type InputEvent, type KeyInput, keyIdOf, type MouseInput, type TouchInput } from '../input/input-event.ts';

/** What would be lost for good. A field that is being edited must stay in step with the host's copy of its text. */
const LET_THROUGH: readonly InputEvent['type'][] = [
  'answer',
  'resize',
  'background',
  'foreground',
  'custom',
  'edit',
  'editend',
];

/** Keeps the player's input from every listener while a transition runs, and yet leaves nothing down. */
export class InputHold {
  readonly #events: EventDispatcher;
  /** The keys and buttons that went down unheard, so that nobody waits for their release. */
  readonly #unheard = new Set<string>();
  /** The releases of those that were down before. */
  readonly #owed = new Map<string, KeyInput | MouseInput>();

  constructor(events: EventDispatcher) {
    this.#events = events;
  }

  /** Returns whether the input ends here. */
  takes(input: Exclude<InputEvent, TouchInput> | readonly TouchInput[]): boolean {
    // The touches from before are cancelled and reach nobody, but the router must still see their fingers lift.
    if (!('type' in input)) return input[0].type === 'touchstart';
    if (input.type === 'keydown' || input.type === 'keyup') {
      // With no audience, this only keeps `isKeyDown` true to the keyboard.
      this.#events.dispatch(input, () => false);
      if (!input.repeat) this.#note(`key ${keyIdOf(input)}`, input);
    } else if (input.type === 'mousedown' || input.type === 'mouseup') {
      this.#note(`button ${input.button ?? 0}`, input);
    }
    return !LET_THROUGH.includes(input.type);
  }

  /** Listeners that belong to no node outlive the old scene, and must learn that what they heard go down is up. */
  release(): void {
    for (const input of this.#owed.values()) this.#events.dispatch(input, ({ state }) => state === null);
  }

  #note(id: string, input: KeyInput | MouseInput): void {
    if (input.type === 'keydown' || input.type === 'mousedown') {
      if (!this.#owed.delete(id)) this.#unheard.add(id);
    } else if (!this.#unheard.delete(id)) {
      this.#owed.set(id, { ...input });
    }
  }
}
