import type { Effect } from '../../../core/world/outbox.ts';
import type { World } from '../../../core/world/world.ts';
import type { Emit } from '../input/input-queue.ts';
import type { MountOptions } from '../options.ts';
import type { View } from '../view.ts';
import type { PageStorage } from './page-storage.ts';

/** What a performer may use of its game's page. */
export interface Venue {
  readonly world: World;
  readonly view: View;
  readonly options: MountOptions;
  /** A log is being played. It has every answer, and nothing may be sent or stored. */
  readonly isReplay: boolean;
  /** Where answers and other input go. */
  readonly emit: Emit;
  /** The text of each `Secret`, by its handle. */
  readonly secrets: Map<number, string>;
  /** Null if nothing is to be saved, as in a replay. */
  readonly storage: PageStorage | null;
  warn(message: string): void;
}

/** Does the effects of one type. */
export interface Performer<E extends Effect = Effect> {
  perform(effect: E): void;
  /** The page has paused the game or was hidden, or that has ended. */
  hold?(isHeld: boolean): void;
  destroy?(): void;
}
