import { Secret } from '../../effects/secret.ts';
import { type EffectBody, outboxOf } from '../../world/outbox.ts';
import type { World } from '../../world/world.ts';
import type { TextFieldEffect } from './effect.ts';
import type { FieldControl } from './field-control.ts';

type Message<E> = E extends unknown ? Omit<E, 'type'> : never;

/** All that passes between the text fields of one world and its host. */
export class TextEntry {
  readonly #world: World;
  readonly #running = new Set<FieldControl>();
  #lastHandle = 0;

  constructor(world: World) {
    this.#world = world;
    world.events.addListener(
      {
        onEdit: (input) => {
          const field = [...this.#running].find(({ isFocused }) => isFocused);
          if (input.type === 'edit') field?.takeEdit(input);
          else field?.widget.blur();
        },
      },
      -Number.MAX_VALUE,
    );
  }

  tell(message: Message<EffectBody<TextFieldEffect>>): void {
    outboxOf(this.#world).emit<TextFieldEffect>({ type: 'textField', ...message });
  }

  newSecret(text: string): Secret {
    const secret = Object.freeze(new Secret(++this.#lastHandle));
    this.tell({ action: 'keep', secret: secret.handle, text });
    return secret;
  }

  /** The host must know of a password field before the first key that may be meant for it. */
  count(field: FieldControl, isRunning: boolean): void {
    if (isRunning) this.#running.add(field);
    else this.#running.delete(field);
    const passwords = [...this.#running].filter(({ value }) => value.isPassword).length;
    this.tell({ action: 'count', fields: this.#running.size, passwords });
  }
}
