import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import type { Job as QueuedJob, Worker } from 'bullmq';
import { failureOf, LostJob } from '../../hosts/node/crew/failure.ts';
import { ProcessPool } from '../../hosts/node/crew/process-pool.ts';
import type { LoadedGame } from '../../hosts/node/load-game.ts';
import { contractFor, ORDER, type Order, type Verdict } from './contracts.ts';
import { FarmError } from './farm-error.ts';
import { differenceOf, idOf, type Survey, survey } from './fingerprint.ts';
import { forCaller, type Whereabouts, whereaboutsOf } from './for-caller.ts';
import { BEAT_MS, logKey, orderKey, PREFIX, queueKeys, renew, repliesKey, runOf } from './keys.ts';
import { pack, unpack } from './parcel.ts';
import { connect, type Link } from './redis.ts';
import { callRoll, leaveRoll, type Member } from './roll.ts';
import { Turns } from './turns.ts';

const MOST_TRIES = 3;
const LOGS_KEPT = 4;

/** The lock can be short, as no game runs in this process. Tries are counted here, so BullMQ need not give up. */
const LOCKING = { lockDuration: 5000, lockRenewTime: 2000, stalledInterval: 1000, maxStalledCount: 100 };

type Ticket = QueuedJob<{ tries?: number }>;

export interface WorkerOptions {
  readonly url: string;
  readonly jobs: number;
  readonly timeoutMs: number;
  readonly onWarning: (message: string) => void;
}

/** Takes the jobs for one build of a game from Redis, and does them in a pool of processes. */
export class FarmWorker {
  readonly #link: Link;
  readonly #survey: Survey;
  readonly #here: Whereabouts;
  readonly #options: WorkerOptions;
  readonly #self: Member;
  readonly #pool: ProcessPool;
  readonly #worker: Worker;
  readonly #turns = new Turns();
  readonly #logs = new Map<string, unknown>();
  readonly #outdating = new AbortController();
  readonly #outdated = once(this.#outdating.signal, 'abort');
  #refused = new Set<string>();

  static async start(game: LoadedGame, options: WorkerOptions): Promise<FarmWorker> {
    const link = await connect(options.url);
    const worker = new FarmWorker(game, link, await survey(game), await whereaboutsOf(game.file), options);
    try {
      await Promise.all([worker.#worker.waitUntilReady(), worker.#beat()]);
    } catch (error) {
      throw new FarmError(`${link.name} cannot be used: ${link.explain(error)}`);
    }
    return worker;
  }

  private constructor(game: LoadedGame, link: Link, found: Survey, here: Whereabouts, options: WorkerOptions) {
    const { jobs } = options;
    this.#link = link;
    this.#survey = found;
    this.#here = here;
    this.#options = options;
    this.#self = { id: randomUUID(), game: game.name, build: found.build, jobs };
    this.#pool = new ProcessPool(game.build, jobs, { isShared: true });
    this.#worker = new link.bullmq.Worker(this.buildId, (ticket) => this.#take(ticket), {
      ...LOCKING,
      connection: link.connection,
      prefix: PREFIX,
      concurrency: jobs,
      runRetryDelay: BEAT_MS,
      autorun: false,
      removeOnComplete: { count: 0 },
      removeOnFail: { count: 0 },
    });
    // BullMQ tries again by itself, and the beat tells of a Redis that is away.
    this.#worker.on('error', () => {});
    this.#worker.on('failed', (_, error) => this.#warnOf('a job goes back to the queue', error));
  }

  get buildId(): string {
    return idOf(this.#self.build);
  }

  get redisName(): string {
    return this.#link.name;
  }

  /** Works until `stopped` resolves, and then finishes the jobs that it has. */
  async work(stopped: Promise<unknown>): Promise<void> {
    const { redis } = this.#link;
    const heart = this.#startHeart();
    try {
      await Promise.race([stopped, this.#outdated, this.#worker.run()]);
      await this.#drain();
    } finally {
      clearInterval(heart);
      const farewell = [leaveRoll(redis, 'workers', this.#self), renew(redis, queueKeys(this.buildId))];
      await Promise.all([this.#pool.close(), Promise.race([Promise.allSettled(farewell), setTimeout(BEAT_MS)])]);
      redis.disconnect();
    }
    if (this.#outdating.signal.aborted) throw this.#outdating.signal.reason;
  }

  /** It waits only a little for a Redis that is away. What it cannot hand in is done again by another worker. */
  async #drain(): Promise<void> {
    const closed = this.#worker.close().then(() => true);
    do {
      if (await Promise.race([closed, setTimeout(LOCKING.lockDuration, false)])) return;
    } while (!this.#turns.isIdle && this.#link.redis.status === 'ready');
  }

  #startHeart(): NodeJS.Timeout {
    const { redis, name } = this.#link;
    let wasThere = true;
    return setInterval(() => {
      const isThere = redis.status === 'ready';
      if (isThere !== wasThere) this.#options.onWarning(`${name} ${isThere ? 'is back' : 'is away. Waiting for it.'}`);
      wasThere = isThere;
      if (isThere) this.#beat().catch((error) => this.#warnOf(name, error));
    }, BEAT_MS);
  }

  async #beat(): Promise<void> {
    const { redis } = this.#link;
    const { game, build } = this.#self;
    const [callers] = await Promise.all([
      callRoll(redis, 'workers', this.#self),
      renew(redis, queueKeys(this.buildId)),
    ]);
    const refused = callers.filter((caller) => caller.game === game && idOf(caller.build) !== this.buildId);
    for (const caller of refused.filter(({ id }) => !this.#refused.has(id))) {
      const difference = differenceOf(build, caller.build);
      this.#options.onWarning(`refusing the jobs of a caller with a different build: it differs in ${difference}`);
    }
    this.#refused = new Set(refused.map(({ id }) => id));
  }

  /** If it throws, BullMQ hands the job out again. */
  async #take(ticket: Ticket): Promise<void> {
    const { redis } = this.#link;
    const jobId = String(ticket.id);
    const tries = Number(ticket.data?.tries) || 0;
    // A job that has been lost once is done alone, so that if it kills workers it takes no other job with it.
    await this.#turns.take(tries > 0, async () => {
      const parcel = await redis.getBuffer(orderKey(jobId));
      // Its caller has gone, or has the result from another worker.
      if (!parcel) return;
      const verdict = await this.#judge(ticket, await unpack(parcel), tries);
      if (!verdict || !(await redis.exists(orderKey(jobId)))) return;
      const replies = repliesKey(runOf(jobId));
      await Promise.all([redis.rpush(replies, await pack({ jobId, verdict })), renew(redis, [replies])]);
    });
  }

  /** Null if Redis has lost the job's log. The caller then sends both again. */
  async #judge(ticket: Ticket, unchecked: unknown, tries: number): Promise<Verdict | null> {
    if (tries >= MOST_TRIES) return { lost: 'died', message: `it was tried ${tries} times, and each worker was lost` };
    const order = ORDER.safeParse(unchecked).data;
    const whole = order && (await this.#inputOf(order, runOf(String(ticket.id))));
    if (whole === null) return null;
    const contract = order && contractFor(order.job);
    const input = contract?.input.safeParse(whole).data;
    if (!order || !contract || !input) {
      this.#options.onWarning('refusing a malformed job');
      return { failure: { kind: 'input', message: 'a worker has refused the job as malformed' } };
    }

    await this.#checkAssets();
    await ticket.updateData({ tries: tries + 1 });
    const errand = { input, here: this.#here, there: order.there };
    const verdict = await this.#pool.run(forCaller(contract.job), errand, this.#options.timeoutMs).then(
      (output): Verdict => ({ output }),
      (error): Verdict => {
        if (!(error instanceof LostJob)) return { failure: failureOf(error) };
        // A game that hangs once hangs every time, but a process may die of its machine.
        if (error.reason === 'died' && tries + 1 < MOST_TRIES) throw error;
        return { lost: error.reason, message: error.message };
      },
    );
    await this.#checkAssets();
    return verdict;
  }

  async #inputOf({ input, sharedLog }: Order, run: string): Promise<object | null> {
    if (sharedLog === undefined) return input;
    const key = logKey(run, sharedLog);
    if (!this.#logs.has(key)) {
      const parcel = await this.#link.redis.getBuffer(key);
      if (!parcel) return null;
      const log = await unpack(parcel);
      if (this.#logs.size >= LOGS_KEPT) this.#logs.delete([...this.#logs.keys()][0]);
      this.#logs.set(key, log);
    }
    return { ...input, log: this.#logs.get(key) };
  }

  async #checkAssets(): Promise<void> {
    if (!(await this.#survey.haveAssetsChanged())) return;
    this.#outdating.abort(new FarmError("the game's assets have changed since this worker started. Start it again."));
    throw new Error('this is now a different build');
  }

  #warnOf(subject: string, error: unknown): void {
    this.#options.onWarning(`${subject}: ${this.#link.explain(error)}`);
  }
}
