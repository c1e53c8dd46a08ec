import type { InputEvent } from '../../../core/input/input-event.ts';
import type { Effect } from '../../../core/world/outbox.ts';
import type { World } from '../../../core/world/world.ts';
import type { Emit, InputQueue } from '../input/input-queue.ts';
import type { MountOptions } from '../options.ts';
import type { View } from '../view.ts';
import type { PageStorage } from './page-storage.ts';

/** What a performer may use of its game's page. It warns through the world, which says each thing once. */
export interface Venue {
  readonly world: World;
  readonly view: View;
  readonly options: MountOptions;
  /** Where answers and other input go. In a replay, whose log has them all, that is nowhere. */
  readonly emit: Emit;
  /** The input that waits for a tick. */
  readonly queue: Pick<InputQueue, 'waiting'>;
  /** Runs the next tick now, for what a browser allows only during a user's gesture. A paused game stays as it is. */
  stepEarly(): void;
  /** The text of each `Secret`, by its handle. */
  readonly secrets: Map<number, string>;
  /** Null if nothing is to be saved. */
  readonly storage: PageStorage | null;
}

/** Does the effects of one type. */
export interface Performer<E extends Effect = Effect> {
  /** What it must download. A game that needs it from the start is not ready before that. It never rejects. */
  readonly ready?: Promise<void>;
  perform(effect: E): void;
  /** Called before each step with the input that is due, and returns what the game is to get. */
  admit?(events: readonly InputEvent[]): readonly InputEvent[];
  /** Called when all the effects of a step have been performed. */
  settle?(): void;
  /** The page has paused the game or was hidden, or that has ended. */
  hold?(isHeld: boolean): void;
  destroy?(): void;
}
