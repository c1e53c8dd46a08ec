import { GameError } from '../../core/errors/errors.ts';
import type { Rect } from '../../core/math/rect.ts';
import type { Log, LoggedEvent } from '../../core/replay/log.ts';
import type { WorldDescription } from '../../core/world/description.ts';
import type { World } from '../../core/world/world.ts';
import type { Easel } from '../../hosts/node/easel.ts';

const SNAPSHOTS = 24;
const WIDEST = 640;

export interface Snapshot {
  readonly tick: number;
  /** The part of the world that it shows. */
  readonly view: Rect;
  readonly jpeg: Uint8Array;
}

/** What a report shows of one run. */
export interface Evidence {
  readonly events: readonly LoggedEvent[];
  readonly snapshots: readonly Snapshot[];
  /** At the first tick that failed. */
  readonly state?: WorldDescription;
}

/** Gathers it in the run itself, because a game that is at fault may not do the same twice. */
export class Witness {
  readonly #log: Log;
  readonly #snapshots = new Map<number, Snapshot>();
  #state: WorldDescription | undefined;

  constructor(log: Log) {
    this.#log = log;
  }

  get evidence(): Evidence {
    return { events: this.#log.events, snapshots: [...this.#snapshots.values()], state: this.#state };
  }

  isDue({ tick }: World): boolean {
    return tick === this.#log.ticks || tick % Math.ceil(this.#log.ticks / SNAPSHOTS) === 0;
  }

  /** A world that the game has left broken may not let itself be drawn or described, and then that is left out. */
  async take(world: World, easel: Easel, hasFailed: boolean): Promise<void> {
    try {
      if (hasFailed) this.#state ??= world.describe();
      const { tick, visibleOrigin, visibleSize } = world;
      const jpeg = await easel.encode(world, { scale: Math.min(2, WIDEST / visibleSize.width) }, 'jpeg', 80);
      this.#snapshots.set(tick, { tick, view: { ...visibleOrigin, ...visibleSize }, jpeg });
    } catch (error) {
      if (!(error instanceof GameError)) throw error;
    }
  }
}
