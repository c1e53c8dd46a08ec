import type { InputEvent } from '../../core/input/input-event.ts';
import { type Draft, limited } from '../../core/ui/text-field/draft.ts';
import type { TextFieldEffect } from '../../core/ui/text-field/effect.ts';
import type { World } from '../../core/world/world.ts';
import { maskedEdit, unmasked } from '../common/password-draft.ts';
import { PasswordGate } from '../common/password-gate.ts';

/** Node's side of text fields. It keeps what is typed into a password, and leaves other fields to edit themselves. */
export class Passwords {
  /** The text of each `Secret`, by its handle. */
  readonly secrets = new Map<number, string>();
  readonly #gate: PasswordGate;
  readonly #waiting: InputEvent[] = [];
  #count = 0;
  #edited: { readonly secret: number; readonly maxLength: number; draft: Draft } | null = null;

  constructor(world: World) {
    this.#gate = new PasswordGate(world);
  }

  perform(effect: TextFieldEffect): void {
    if (effect.action === 'keep') this.secrets.set(effect.secret, effect.text);
    else if (effect.action === 'count') this.#count = effect.passwords;
    else if (effect.action === 'end') this.#edited = null;
    else if (effect.action === 'edit') {
      const { secret, maxLength } = effect;
      this.#edited = secret ? { secret, maxLength, draft: unmasked(effect, this.secrets.get(secret)) } : null;
    }
  }

  /** What the game is to get of these, and of those that had to wait. */
  admit(events: readonly InputEvent[]): InputEvent[] {
    const password = this.#edited;
    const before = password?.draft;
    for (const event of events) this.#waiting.push(event);
    const admitted = this.#gate.admit(this.#waiting, this.#count > 0, password);
    if (!password || !before || password.draft === before) return admitted;
    password.draft = limited(password.draft, password.maxLength);
    this.secrets.set(password.secret, password.draft.text);
    return [maskedEdit(password.draft, before.text), ...admitted];
  }
}
