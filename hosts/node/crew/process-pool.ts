import { setMaxListeners } from 'node:events';
import { dirname, join } from 'node:path';
import workerpool from 'workerpool';
import { ownEntry } from '../bundle-game.ts';
import type { GameBuild } from '../load-game.ts';
import type { Crew, Job } from './crew.ts';
import { LostJob, type Outcome, outputOf } from './failure.ts';

export interface PoolOptions {
  /**
   * Its jobs come from others. So its processes stand ready, the game reads only under its asset root, and a process
   * in which the game has left a timer or a global is replaced.
   */
  readonly isShared?: boolean;
  /** A process that takes up more is killed. */
  readonly maxMemoryBytes?: number;
}

/** What a process of the pool is started with, as JSON in its one argument. */
export interface Terms extends PoolOptions {
  readonly parent: number;
}

/** What a process of the pool is asked. */
export interface Order {
  readonly build: GameBuild;
  readonly job: string;
  readonly input: unknown;
}

/** What it says before its answer: that it has begun, and perhaps that it is fit for no job after this one. */
export interface Notice<Output = unknown> {
  readonly pid: number;
  /** Comes in place of the answer, so that the process counts as busy until it is dead. */
  readonly lastOutcome?: Outcome<Output>;
}

export const workerFile = (): string => join(dirname(ownEntry('kinora')), 'worker.js');

/** How long a process may take to start, beside a job's own time. */
const START_MS = 30_000;
/** How long a job that nobody wants may go on. Most end sooner than another process could start. */
const UNWANTED_MS = 500;
const EXIT_MS = 1000;
const MOST_ATTEMPTS = 3;

/**
 * Does jobs in other processes, which start when they are first needed. Not threads: a game that hangs must be killed,
 * and a native canvas does not survive the death of its thread.
 */
export class ProcessPool implements Crew {
  /** Twice its processes, so that none waits for its next job. */
  readonly width: number;
  readonly #build: GameBuild;
  readonly #pool: workerpool.Pool;
  readonly #closing = new AbortController();

  constructor(build: GameBuild, processes: number, options: PoolOptions = {}) {
    const terms: Terms = { ...options, parent: process.pid };
    const { signal } = this.#closing;
    setMaxListeners(0, signal);
    this.width = 2 * processes;
    this.#build = options.isShared ? { ...build, isConfined: true } : build;
    this.#pool = workerpool.pool(workerFile(), {
      workerType: 'process',
      minWorkers: options.isShared ? processes : 0,
      maxWorkers: processes,
      workerTerminateTimeout: 100,
      forkArgs: [JSON.stringify(terms)],
      forkOpts: { serialization: 'advanced', signal, killSignal: 'SIGKILL' },
    });
  }

  /** `timeoutMs` counts from when a process begins the job. Past it, or soon after `unwanted`, that process is killed. */
  async run<Input, Output>(
    job: Job<Input, Output>,
    input: Input,
    timeoutMs?: number,
    unwanted?: AbortSignal,
  ): Promise<Output> {
    const order: Order = { build: this.#build, job: job.name, input };
    // Any of the processes may have died while it was idle, and that shows only when it is given a job.
    for (let left = this.width / 2 + MOST_ATTEMPTS; ; left--) {
      if (this.#closing.signal.aborted) throw new LostJob('died', 'the pool has been closed');
      const attempt = await this.#attempt<Output>(order, timeoutMs, unwanted);
      if (!('loss' in attempt)) return outputOf(attempt);
      if (attempt.isGameAtFault || left === 1) throw attempt.loss;
    }
  }

  async close(): Promise<void> {
    // The wait has a limit, as workerpool would wait for ever for a process that is dead already.
    const ended = this.#pool.terminate(true, EXIT_MS);
    this.#closing.abort();
    await ended.catch(() => {});
  }

  async #attempt<Output>(
    order: Order,
    timeoutMs: number | undefined,
    unwanted: AbortSignal | undefined,
  ): Promise<Outcome<Output> | { loss: LostJob; isGameAtFault: boolean }> {
    let notice: Notice<Output> | undefined;
    let overrun: LostJob | undefined;
    const timers: NodeJS.Timeout[] = [];
    const stopAfter = (ms: number, why: string): void => {
      const stop = (): void => {
        overrun ??= new LostJob('timeout', `${why}, and was stopped`);
        if (notice) kill(notice.pid);
      };
      timers.push(setTimeout(stop, ms));
    };
    const abandon = (): void => stopAfter(UNWANTED_MS, 'the job was no longer wanted');
    const begin = (): void => {
      if (timeoutMs !== undefined) stopAfter(timeoutMs, `the game took more than ${timeoutMs / 1000} s`);
      if (unwanted?.aborted) abandon();
      else unwanted?.addEventListener('abort', abandon);
    };
    const on = (payload: unknown): void => {
      notice = payload as Notice<Output>;
      if (notice.lastOutcome) kill(notice.pid);
      else begin();
    };
    try {
      const task = this.#pool.exec('work', [order], { on });
      return await (timeoutMs === undefined ? task : task.timeout(timeoutMs + START_MS));
    } catch (error) {
      // After a death, workerpool leaves its queue standing until it is given another task.
      if (this.#pool.stats().pendingTasks > 0) this.#pool.exec('methods').catch(() => {});
      if (notice?.lastOutcome) return notice.lastOutcome;
      const cause = causeOfDeath(error);
      const loss = overrun ?? new LostJob('died', `the process that ran the game ended, with ${cause}`);
      // A service manager that stops the pool's owner sends SIGTERM to all of its processes.
      return { loss, isGameAtFault: notice !== undefined && (overrun !== undefined || cause !== 'SIGTERM') };
    } finally {
      for (const timer of timers) clearTimeout(timer);
      unwanted?.removeEventListener('abort', abandon);
    }
  }
}

function kill(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has just ended by itself.
  }
}

function causeOfDeath(error: unknown): string {
  const [, code, signal] = /exitCode: `(\w+)`\s+signalCode: `(\w+)`/.exec(String(error)) ?? [];
  return signal && signal !== 'null' ? signal : `status ${code ?? 'unknown'}`;
}
