import { type GameBuild, runBuild } from '../load-game.ts';
import type { Bench, Crew, Job, Keepsake } from './crew.ts';
import { catchingStrays } from './stray-errors.ts';

/** Does jobs in this process. Give it one at a time. */
export class Solo implements Crew {
  readonly width = 1;
  /** How often it has run the game's module. */
  loads = 0;
  onProgress: Bench['onProgress'];
  readonly #build: GameBuild;
  readonly #kept = new Map<string, Keepsake>();

  constructor(build: GameBuild) {
    this.#build = build;
  }

  run<Input, Output>(job: Job<Input, Output>, input: Input): Promise<Output> {
    const load: Bench['load'] = () => {
      this.loads++;
      return runBuild(this.#build);
    };
    return catchingStrays((strays) => job.run(input, { load, kept: this.#kept, strays, onProgress: this.onProgress }));
  }

  async close(): Promise<void> {
    for (const keepsake of this.#kept.values()) keepsake.destroy();
    this.#kept.clear();
  }
}
