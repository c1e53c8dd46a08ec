import { GameError } from '../../core/errors/errors.ts';
import type { Log } from '../../core/replay/log.ts';
import { changedAssets } from '../../core/replay/provenance.ts';
import { type Replayer, startReplay } from '../../core/replay/replayer.ts';
import type { ReadableGame } from '../../hosts/node/logs.ts';
import { messageWithPlace } from '../../hosts/node/own-code.ts';
import { type Difference, differencesOf } from './differences.ts';

const MOST_LISTED = 50;

/** The first tick at which two builds are not in the same state. */
export interface Parting {
  /** The other build's name. */
  readonly game: string;
  readonly tick: number;
  readonly differences: readonly Difference[];
  /** How many more there are. */
  readonly unlisted: number;
  /** What the other build threw, if that is why. */
  readonly error?: string;
}

/** Another build of the game, which plays the same log in step with it until they part. */
export class Rival {
  parting: Parting | null = null;
  /** The files that the two read differently. */
  changedAssets: readonly string[] = [];
  readonly #game: ReadableGame;
  readonly #name: string;
  #replayer: Replayer | null = null;

  constructor(game: ReadableGame, name: string) {
    this.#game = game;
    this.#name = name;
  }

  async start(log: Log, own: Replayer): Promise<void> {
    try {
      this.#replayer = await startReplay(this.#game, log, { read: this.#game.read, verify: false });
      this.changedAssets = changedAssets(this.#replayer.header, own.header);
    } catch (error) {
      this.#partBy(error, 0);
    }
  }

  keepUp({ world }: Replayer): void {
    if (this.parting || !this.#replayer) return;
    const [hash, other] = [world.hash(), this.#replayer.world];
    try {
      if (other.tick < world.tick) this.#replayer.step();
      if (other.hash() === hash) return;
      const all = differencesOf(world.describe(), other.describe());
      const differences = all.slice(0, MOST_LISTED);
      this.parting = { game: this.#name, tick: world.tick, differences, unlisted: all.length - differences.length };
    } catch (error) {
      this.#partBy(error, world.tick);
    }
  }

  #partBy(error: unknown, tick: number): void {
    if (!(error instanceof GameError)) throw error;
    this.parting = { game: this.#name, tick, differences: [], unlisted: 0, error: messageWithPlace(error) };
  }
}
