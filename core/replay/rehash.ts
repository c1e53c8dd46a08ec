import { LogWriter } from './log-writer.ts';
import type { Replayer } from './replayer.ts';

/** Writes a log anew as it is replayed: the same inputs, and whatever its header had, with today's hashes. */
export class Rehasher {
  readonly #replayer: Replayer;
  readonly #writer: LogWriter;

  /** `replayer` must be at tick 0. */
  constructor(replayer: Replayer) {
    this.#replayer = replayer;
    this.#writer = new LogWriter({ ...replayer.log.header, ...replayer.header });
    this.#writer.addHash(replayer.world.hash());
  }

  step(): void {
    const renewed = this.#replayer.groups?.renewed;
    for (const event of this.#replayer.step()) this.#writer.addEvent(event.tick, renewed?.get(event) ?? event);
    this.#writer.addHash(this.#replayer.world.hash());
  }

  text(): string {
    return this.#writer.text(this.#replayer.world.tick);
  }
}
