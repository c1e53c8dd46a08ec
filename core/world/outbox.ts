import { blame } from '../errors/errors.ts';
import { type AnswerInput, asLogged } from '../input/input-event.ts';
import type { PlainValue } from '../state/plain-value.ts';
import type { World } from './world.ts';

/** Something that the game wants done outside, as plain JSON. The core only says so, and a host does it. */
export interface Effect {
  /** Such as `sound`, `storage`, `http` or `log`. */
  readonly type: string;
  /** The tick in which it was emitted. */
  readonly tick: number;
  /** Present if the game waits for an `answer` input with this id. */
  readonly id?: number;
}

/** What an effect of some kind says, without what the outbox adds. */
export type EffectBody<E extends Effect> = E extends unknown ? Omit<E, 'tick' | 'id'> : never;

export type OnAnswer = (value: PlainValue | undefined) => void;

/** A world whose effects nobody takes keeps at least this many of the latest, and all those of the present tick. */
const MOST_KEPT = 10_000;

/** The effects that wait for a host, and the questions that wait for an answer. */
export class Outbox {
  /** Told of each answer before the game is, and whether its id has been given out yet. */
  onDeliver?: (input: AnswerInput, wasAsked: boolean) => void;
  readonly #clock: { readonly tick: number };
  readonly #waiting = new Map<number, OnAnswer>();
  readonly #effects: Effect[] = [];
  #lastId = 0;

  constructor(clock: { readonly tick: number }) {
    this.#clock = clock;
  }

  emit<E extends Effect>(body: EffectBody<E>): void {
    this.#add({ tick: this.#clock.tick, ...body });
  }

  /** Emits an effect with an id, and returns that. Ids count from 1, so that a log can be written by hand. */
  ask<E extends Effect>(body: EffectBody<E>, onAnswer: OnAnswer): number {
    const id = ++this.#lastId;
    this.expect(id, onAnswer);
    this.#add({ tick: this.#clock.tick, id, ...body });
    return id;
  }

  /** Awaits one more answer with this id, as after one that only told of progress. */
  expect(id: number, onAnswer: OnAnswer): void {
    this.#waiting.set(id, onAnswer);
  }

  /** Its answer will be ignored. Returns whether one was still awaited. */
  forget(id: number): boolean {
    return this.#waiting.delete(id);
  }

  /** A question is answered once. */
  deliver(input: AnswerInput): void {
    const { id, value } = input;
    this.onDeliver?.(input, id > 0 && id <= this.#lastId);
    const onAnswer = this.#waiting.get(id);
    this.#waiting.delete(id);
    try {
      // A copy, so that a game which changes it cannot change a log that is replayed twice.
      onAnswer?.(asLogged(value));
    } catch (error) {
      throw blame(error, this.#clock.tick, `the answer to effect ${id}`);
    }
  }

  take(): Effect[] {
    return this.#effects.splice(0);
  }

  #add(effect: Effect): void {
    const effects = this.#effects;
    if (effects.length >= 2 * MOST_KEPT && effects[MOST_KEPT].tick < effect.tick) effects.splice(0, MOST_KEPT);
    effects.push(Object.freeze(effect));
  }
}

export function outboxOf(world: World): Outbox {
  world.outbox ??= new Outbox(world);
  return world.outbox;
}
