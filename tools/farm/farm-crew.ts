import { randomBytes } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import type { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import type { Crew, Job } from '../../hosts/node/crew/crew.ts';
import { LostJob, outputOf } from '../../hosts/node/crew/failure.ts';
import { type GameBuild, runBuild } from '../../hosts/node/load-game.ts';
import type { LogFile } from '../../hosts/node/logs.ts';
import { type Contract, contractFor, type Order, REPLY, type Verdict } from './contracts.ts';
import { FarmError } from './farm-error.ts';
import { digestOf, idOf, survey } from './fingerprint.ts';
import { type Whereabouts, whereaboutsOf } from './for-caller.ts';
import * as keys from './keys.ts';
import { pack, unpack } from './parcel.ts';
import { connect, type Link } from './redis.ts';
import { callRoll, leaveRoll, type Member } from './roll.ts';
import { capacityFor, describeShortage } from './staffing.ts';

const WIDEST = 256;
const MOST_SENDINGS = 5;
/** Beats that a busy Redis may take to answer, on top of the wait. */
const GRACE_BEATS = 5;

export interface FarmOptions {
  readonly url: string;
  /** How long it goes on with no worker, or with no Redis. */
  readonly waitSeconds: number;
  readonly onWarning: (message: string) => void;
}

/** A job that has no verdict yet. */
interface Consignment {
  readonly jobId: string;
  readonly order: Order;
  readonly sharedLog?: LogFile;
  readonly settle: (verdict: Verdict) => void;
  readonly fail: (error: Error) => void;
  sendings: number;
  isInRedis: boolean;
}

/**
 * Has jobs done by workers on other machines. A job may be done twice, when a worker or Redis is lost. The first
 * verdict counts, and the rest are dropped.
 */
export class FarmCrew implements Crew {
  readonly #link: Link;
  readonly #self: Member;
  readonly #there: Whereabouts;
  readonly #options: FarmOptions;
  readonly #queue: Queue;
  /** Waiting for a reply takes up a whole connection. */
  readonly #listener: Redis;
  readonly #watchdog = setInterval(() => this.#watch(), keys.BEAT_MS);
  readonly #held: Consignment[] = [];
  readonly #sent = new Map<string, Consignment>();
  readonly #sharedLogs = new Map<string, Promise<unknown>>();
  readonly #digests = new WeakMap<LogFile, string>();
  #workers: readonly Member[] = [];
  #serial = 0;
  #beatsInVain = 0;
  #end: Error | null = null;

  static async hire(build: GameBuild, options: FarmOptions): Promise<FarmCrew> {
    const link = await connect(options.url);
    const game = await runBuild(build);
    const self = { id: randomBytes(12).toString('hex'), game: game.name, build: (await survey(game)).build, jobs: 0 };
    return new FarmCrew(link, self, await whereaboutsOf(build.file), options);
  }

  private constructor(link: Link, self: Member, there: Whereabouts, options: FarmOptions) {
    this.#link = link;
    this.#self = self;
    this.#there = there;
    this.#options = options;
    this.#listener = link.redis.duplicate().on('error', () => {});
    this.#queue = new link.bullmq.Queue(idOf(self.build), {
      connection: link.connection,
      prefix: keys.PREFIX,
      streams: { events: { maxLen: 100 } },
      // The workers count the tries that matter, and give up long before this.
      defaultJobOptions: { attempts: 20, removeOnComplete: true, removeOnFail: true },
    }).on('error', () => {});
    this.#gather().catch(this.#blameRedis);
  }

  /** Twice what the workers do at once, so that none waits for its next job. No more than that are ever in Redis. */
  get width(): number {
    return Math.min(2 * capacityFor(this.#self, this.#workers), WIDEST) || 2;
  }

  async run<Input, Output>(job: Job<Input, Output>, input: Input): Promise<Output> {
    const contract = contractFor(job.name) as Contract<Input, Output> | undefined;
    if (!contract) throw new Error(`the job "${job.name}" has no contract`);
    if (this.#end) throw this.#end;
    const { log, ...rest } = input as { log?: LogFile };
    const sharedLog = contract.sharesLog ? log : undefined;
    const order: Order = sharedLog
      ? { job: job.name, input: rest, sharedLog: this.#digestOf(sharedLog), there: this.#there }
      : { job: job.name, input: { ...rest, log }, there: this.#there };
    const jobId = keys.jobIdOf(this.#self.id, ++this.#serial);
    const verdict = await new Promise<Verdict>((settle, fail) => {
      this.#held.push({ jobId, order, sharedLog, settle, fail, sendings: 0, isInRedis: false });
      this.#sendMore();
    });
    if ('lost' in verdict) throw new LostJob(verdict.lost, verdict.message);
    const output = outputOf(verdict) as Output;
    try {
      if (contract.fits(output, input)) return output;
    } catch {
      // It has not even the right shape.
    }
    throw new LostJob('died', 'a worker has sent a result that is not what was asked for');
  }

  async close(): Promise<void> {
    const { redis } = this.#link;
    const jobIds = [...this.#sent.keys()];
    this.#giveUp(new FarmError('the run has ended'));
    this.#listener.disconnect();
    const tidy = async (): Promise<void> => {
      await redis.del(keys.repliesKey(this.#self.id), ...jobIds.map(keys.orderKey), ...this.#sharedLogs.keys());
      await Promise.all(jobIds.map((jobId) => this.#queue.remove(jobId)));
      await leaveRoll(redis, 'callers', this.#self);
      await keys.renew(redis, keys.queueKeys(this.#queue.name));
    };
    // What cannot be removed now expires.
    if (redis.status === 'ready')
      await Promise.race([tidy().catch(() => {}), setTimeout(GRACE_BEATS * keys.BEAT_MS, null, { ref: false })]);
    this.#queue.close().catch(() => {});
    redis.disconnect();
  }

  #digestOf(log: LogFile): string {
    const digest = this.#digests.get(log) ?? digestOf(log.name + digestOf(log.bytes));
    this.#digests.set(log, digest);
    return digest;
  }

  #sendMore(): void {
    for (const consignment of this.#held.splice(0, this.width - this.#sent.size)) {
      this.#sent.set(consignment.jobId, consignment);
      this.#send(consignment).catch(this.#blameRedis);
    }
  }

  async #send(consignment: Consignment): Promise<void> {
    const { jobId, order, sharedLog } = consignment;
    consignment.isInRedis = false;
    if (++consignment.sendings > MOST_SENDINGS)
      return this.#settle(jobId, { lost: 'died', message: `it was sent ${MOST_SENDINGS} times, and always lost` });
    if (sharedLog) {
      const key = keys.logKey(this.#self.id, this.#digestOf(sharedLog));
      if (!this.#sharedLogs.has(key)) this.#sharedLogs.set(key, this.#store(key, sharedLog));
      await this.#sharedLogs.get(key);
    }
    await this.#store(keys.orderKey(jobId), order);
    if (this.#end) return;
    await this.#queue.add(order.job, {}, { jobId });
    await keys.renew(this.#link.redis, [keys.queueKey(this.#queue.name, jobId), ...keys.queueKeys(this.#queue.name)]);
    consignment.isInRedis = true;
  }

  async #store(key: string, value: unknown): Promise<void> {
    await this.#link.redis.set(key, await pack(value), 'EX', keys.LEASE_SECONDS);
  }

  async #gather(): Promise<void> {
    const replies = keys.repliesKey(this.#self.id);
    while (!this.#end) {
      const gone = await this.#beat();
      // A job that has just been done is gone too, but then its reply is here.
      for (let count = await this.#listener.llen(replies); count > 0; count--)
        await this.#hear(await this.#listener.lpopBuffer(replies));
      for (const consignment of gone) if (this.#sent.has(consignment.jobId)) await this.#send(consignment);
      for (const due = performance.now() + keys.BEAT_MS; !this.#end && performance.now() < due; )
        await this.#hear((await this.#listener.blpopBuffer(replies, keys.BEAT_MS / 1000))?.[1]);
    }
  }

  /** Resolves to the jobs that Redis no longer has, as after a restart. */
  async #beat(): Promise<Consignment[]> {
    const { redis } = this.#link;
    this.#workers = await callRoll(redis, 'callers', this.#self);
    if (capacityFor(this.#self, this.#workers) > 0) this.#beatsInVain = 0;
    const sent = [...this.#sent.values()].filter(({ isInRedis }) => isInRedis);
    const logs = [...this.#sharedLogs.keys()];
    const [hasJob, hasLog] = await Promise.all(
      [
        sent.map(({ jobId }) => keys.queueKey(this.#queue.name, jobId)),
        logs,
        sent.map(({ jobId }) => keys.orderKey(jobId)),
        [keys.repliesKey(this.#self.id), ...keys.queueKeys(this.#queue.name)],
      ].map((some) => keys.renew(redis, some)),
    );
    const gone = sent.filter((_, at) => !hasJob[at]);
    if (gone.length > 0) for (const [at, key] of logs.entries()) if (!hasLog[at]) this.#sharedLogs.delete(key);
    this.#sendMore();
    return gone;
  }

  async #hear(parcel: Buffer | null | undefined): Promise<void> {
    const reply = parcel && REPLY.safeParse(await unpack(parcel)).data;
    if (reply) this.#settle(reply.jobId, reply.verdict);
  }

  #settle(jobId: string, verdict: Verdict): void {
    const consignment = this.#sent.get(jobId);
    if (!consignment) return;
    this.#sent.delete(jobId);
    this.#beatsInVain = 0;
    this.#link.redis.del(keys.orderKey(jobId)).catch(this.#blameRedis);
    consignment.settle(verdict);
    this.#sendMore();
  }

  /** It counts beats and reads no clock, so that a pause of this process is not taken for the workers' absence. */
  #watch(): void {
    if (this.#sent.size === 0) return;
    const { redis, name } = this.#link;
    const { waitSeconds, onWarning } = this.#options;
    const isShort = redis.status === 'ready' && capacityFor(this.#self, this.#workers) === 0;
    const beats = ++this.#beatsInVain - (isShort ? 0 : GRACE_BEATS);
    const trouble = isShort ? describeShortage(this.#self, this.#workers, name) : `${name} does not answer`;
    if (beats * keys.BEAT_MS > waitSeconds * 1000) {
      const remedy = isShort ? ' Start one with this build: kinora worker GAME --redis URL' : '';
      this.#giveUp(new FarmError(`${trouble}.${remedy}`));
    } else if (beats === 2) onWarning(`${trouble}. Waiting up to ${waitSeconds} s.`);
  }

  readonly #blameRedis = (error: unknown): void =>
    this.#giveUp(new FarmError(`${this.#link.name} has failed: ${this.#link.explain(error)}`));

  /** The jobs stay listed, for `close` to remove. */
  #giveUp(error: Error): void {
    this.#end ??= error;
    clearInterval(this.#watchdog);
    for (const { fail } of [...this.#sent.values(), ...this.#held.splice(0)]) fail(this.#end);
  }
}
