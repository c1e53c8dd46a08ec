// Jobs, and those who do them: this process, a pool of processes, or workers on other machines.

import type { KinoraError } from '../../../core/errors/errors.ts';
import type { LoadedGame } from '../load-game.ts';

/**
 * A kind of work on one game. Its input and output are plain data and bytes, and it reads no file but the game's and
 * writes none. So it can be done anywhere, and doing it twice does no harm.
 */
export interface Job<Input, Output> {
  readonly name: string;
  run(input: Input, bench: Bench): Promise<Output>;
}

/** What a job has where it is done. */
export interface Bench {
  /** Runs the game's module afresh. */
  load(): Promise<LoadedGame>;
  /** What earlier jobs have left here, by the job's name. It may only save time, and never change an output. */
  readonly kept: Map<string, Keepsake>;
  /** Gains what the game throws outside its ticks. */
  readonly strays: readonly KinoraError[];
  /** Only in the process that asked for the job. */
  readonly onProgress?: (done: number, total: number) => void;
}

export interface Keepsake {
  destroy(): void;
}

export interface Crew {
  /** How many jobs are worth handing it at once. */
  readonly width: number;
  /** Rejects with what the job threw, or with a `LostJob`. */
  run<Input, Output>(job: Job<Input, Output>, input: Input): Promise<Output>;
  /** Ends whatever is still under way. */
  close(): Promise<void>;
}

/** The results of `work` in the order of `items`, with at most `width` begun and not yet taken. */
export async function* inOrder<Item, Result>(
  items: Iterable<Item>,
  width: () => number,
  work: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  const begun: Promise<Result>[] = [];
  for (const item of items) {
    while (begun.length >= width()) yield await (begun.shift() as Promise<Result>);
    const result = work(item);
    // It is awaited in its turn, or never if the reader has stopped.
    result.catch(() => {});
    begun.push(result);
  }
  for (const result of begun.splice(0)) yield await result;
}
