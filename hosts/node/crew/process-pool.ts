import { dirname, join } from 'node:path';
import workerpool from 'workerpool';
import { ownEntry } from '../bundle-game.ts';
import type { GameBuild } from '../load-game.ts';
import type { Crew, Job } from './crew.ts';
import { LostJob, type Outcome, outputOf } from './failure.ts';

/** What a process of the pool is asked. */
export interface Order {
  readonly build: GameBuild;
  readonly job: string;
  readonly input: unknown;
}

/** A process that has had enough ends with this in place of doing a job, which then goes to another. */
export const RETIREMENT_STATUS = 75;

/**
 * Does jobs in other processes, which start when they are first needed. Not threads: a game that hangs must be killed,
 * and a native canvas does not survive the death of its thread.
 */
export class ProcessPool implements Crew {
  /** Twice its processes, so that none waits for its next job. */
  readonly width: number;
  readonly #build: GameBuild;
  readonly #pool: workerpool.Pool;

  constructor(build: GameBuild, processes: number) {
    this.width = 2 * processes;
    this.#build = build;
    this.#pool = workerpool.pool(join(dirname(ownEntry('kinora')), 'worker.js'), {
      workerType: 'process',
      maxWorkers: processes,
      workerTerminateTimeout: 100,
      forkOpts: { serialization: 'advanced' },
    });
  }

  /** `timeoutMs` counts from when a process takes the job. Past it, that process is killed. */
  async run<Input, Output>(job: Job<Input, Output>, input: Input, timeoutMs?: number): Promise<Output> {
    const order: Order = { build: this.#build, job: job.name, input };
    const task = this.#pool.exec('work', [order]);
    let outcome: Outcome<Output>;
    try {
      outcome = await (timeoutMs === undefined ? task : task.timeout(timeoutMs));
    } catch (error) {
      if (error instanceof workerpool.Promise.TimeoutError) {
        throw new LostJob('timeout', `the game took more than ${(timeoutMs ?? 0) / 1000} s, and was stopped`);
      }
      const [, code, signal] = /exitCode: `(\w+)`\s+signalCode: `(\w+)`/.exec(String(error)) ?? [];
      if (Number(code) === RETIREMENT_STATUS) return this.run(job, input, timeoutMs);
      const cause = signal && signal !== 'null' ? signal : `status ${code ?? 'unknown'}`;
      throw new LostJob('died', `the process that ran the game ended, with ${cause}`);
    }
    return outputOf(outcome);
  }

  async close(): Promise<void> {
    await this.#pool.terminate(true);
  }
}
