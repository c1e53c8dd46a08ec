import { notNegative, positive, refuse } from '../errors/checks.ts';
import { KinoraError } from '../errors/errors.ts';
import { NANOSECOND } from '../time/moment.ts';
import { checkEasing, curveOf, type Easing, easingOf, mirrored } from './curve.ts';
import type { Playhead } from './playhead.ts';
import { Eased, Sped } from './retiming.ts';

/** `rewinds` says that an easing above may take time backwards, so finished laps must be remembered. */
type CreatePlayhead = (duration: number, rewinds: boolean) => Playhead;

/** A change over time, as an immutable value. One action may run on many nodes, or twice in a sequence. */
export class Action {
  /** In seconds. 0 for an instant action, and Infinity for an endless one. */
  readonly duration: number;
  readonly #name: string;
  readonly #createPlayhead: CreatePlayhead;
  readonly #reverse: (() => Action) | undefined;

  /** @internal */
  constructor(name: string, duration: number, createPlayhead: CreatePlayhead, reverse?: () => Action) {
    this.duration = duration > NANOSECOND ? duration : 0;
    this.#name = name;
    this.#createPlayhead = createPlayhead;
    this.#reverse = reverse;
    Object.freeze(this);
  }

  /** The same action with its progress bent by `easing`. It still ends exactly on its target. */
  easing(easing: Easing): Action {
    checkEasing(easing);
    const curve = curveOf(easing);
    if (this.duration === Infinity) {
      throw new KinoraError(`${this.#name} never ends, so it cannot be eased. Ease the action inside it.`);
    }
    return new Action(
      this.#name,
      this.duration,
      () => new Eased(this.createPlayhead(true), curve),
      () => this.reverse().easing(easingOf(mirrored(curve))),
    );
  }

  /** The same action, `factor` times as fast. */
  speed(factor: number): Action {
    return new Action(
      this.#name,
      this.duration / positive('speed', factor),
      (duration, rewinds) => new Sped(duration, this.createPlayhead(rewinds), factor),
      () => this.reverse().speed(factor),
    );
  }

  /** The action that retraces this one backwards. Throws if there is none, as for an action with a fixed target. */
  reverse(): Action {
    if (!this.#reverse) throw new KinoraError(`${this.#name} has no reverse, as it does not know what it started from`);
    return checkAction(`the reverse of ${this.#name}`, this.#reverse());
  }

  /** @internal */
  createPlayhead(rewinds: boolean): Playhead {
    return this.#createPlayhead(this.duration, rewinds);
  }
}

/** An action whose duration comes from a game, and so is checked. */
export function timedAction(name: string, seconds: number, create: CreatePlayhead, reverse?: () => Action): Action {
  return new Action(name, notNegative(`${name}: duration`, seconds), create, reverse);
}

export function checkAction(name: string, value: Action): Action {
  return value instanceof Action ? value : refuse(name, 'an action, such as moveBy(1, { x: 10, y: 0 })', value);
}
