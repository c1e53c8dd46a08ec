import { KinoraError } from '../../../core/errors/errors.ts';
import type { Engine } from '../../../renderer-node-canvas/index.ts';
import type { Job } from '../crew/crew.ts';
import { LostJob } from '../crew/failure.ts';
import { ProcessPool } from '../crew/process-pool.ts';
import type { GameBuild } from '../load-game.ts';
import { digestOf } from './asset-digests.ts';
import { readBody } from './body.ts';
import { EntityTags, tagsHeldBy } from './entity-tags.ts';
import { type Body, FIELD_NAMES, type FieldName, type Fields, fieldsOf } from './fields.ts';
import { checkPixels, checkTick, type RequestLimits } from './limits.ts';
import { Queue } from './queue.ts';
import { redactorFor } from './redact.ts';
import { clientGone, closing, Refusal, refusingAs, STATUSES } from './refusal.ts';
import { type Done, pictureJob, type Reply, type RequestOrder, rehearsalJob, verdictJob } from './request-jobs.ts';

export interface SiteSettings {
  readonly limits: RequestLimits;
  readonly engine: Engine;
  readonly onError: (message: string) => void;
}

interface Content {
  readonly type: string;
  readonly bytes: Uint8Array;
}

/** A route that plays the game. */
interface Play<Result> {
  readonly fields: readonly FieldName[];
  readonly job: Job<RequestOrder, Reply<Result>>;
  contentOf(result: Result, fields: Fields): Content;
}

const METHODS = { render: ['GET', 'HEAD', 'POST'], replay: ['POST'], health: ['GET', 'HEAD'] };
const LEAST_REHEARSAL_MS = 30_000;

/** One game's routes, and the processes behind them. */
export class Site {
  readonly #settings: SiteSettings;
  readonly #pool: ProcessPool;
  readonly #name: string;
  readonly #tags: EntityTags;
  readonly #queue: Queue;
  readonly #redact: (message: string) => string;

  /** Resolves when every process has loaded the game. */
  static async open(build: GameBuild, settings: SiteSettings): Promise<Site> {
    const { jobs, maxMemoryBytes, timeoutMs } = settings.limits;
    const pool = new ProcessPool(build, jobs, { isShared: true, maxMemoryBytes });
    try {
      const rehearse = () => pool.run(rehearsalJob, settings.engine, Math.max(timeoutMs, LEAST_REHEARSAL_MS));
      const [{ result, assets }] = await Promise.all(Array.from({ length: jobs }, rehearse));
      const tags = await EntityTags.of(build, settings.engine);
      tags.remember(assets);
      if (result.warning) settings.onError(result.warning);
      return new Site(build, settings, pool, result.name, tags);
    } catch (error) {
      await pool.close();
      throw error;
    }
  }

  private constructor(build: GameBuild, settings: SiteSettings, pool: ProcessPool, name: string, tags: EntityTags) {
    this.#settings = settings;
    this.#pool = pool;
    this.#name = name;
    this.#tags = tags;
    this.#queue = new Queue(settings.limits);
    this.#redact = redactorFor(build.file);
  }

  /** Never rejects. */
  async answer(request: Request): Promise<Response> {
    try {
      return await this.#route(request);
    } catch (error) {
      return this.#refuse(request, error instanceof Refusal ? error : this.#explain(error));
    }
  }

  async close(): Promise<void> {
    await this.#queue.drain();
    await this.#pool.close();
  }

  /** By the path's last part alone, so that it can be mounted anywhere. */
  async #route(request: Request): Promise<Response> {
    const route = /\/(render|replay|health)\/?$/.exec(new URL(request.url).pathname)?.[1] as keyof typeof METHODS;
    if (!route) throw new Refusal('not-found', 'there is no such route. There are /render, /replay and /health.');
    if (!METHODS[route].includes(request.method)) {
      const allow = METHODS[route].join(', ');
      return this.#refuse(request, new Refusal('wrong-method', `/${route} takes ${allow}`), { allow });
    }
    if (!this.#queue.isOpen) throw closing();
    if (route === 'health') return respond(request, 200, json({ ok: true, game: this.#name, ...this.#queue.load }));
    if (route === 'render') {
      const contentOf = (bytes: Uint8Array, { format = 'png' }: Fields) => ({ type: `image/${format}`, bytes });
      return this.#play(request, { fields: FIELD_NAMES, job: pictureJob, contentOf });
    }
    return this.#play(request, {
      fields: ['log', 'seed', 'params'],
      job: verdictJob,
      contentOf: ({ error, warnings, ...verdict }) =>
        json({ ...verdict, error: error && this.#redact(error), warnings: warnings.map(this.#redact) }),
    });
  }

  /** A request with no body takes a place only when there is work to do, so it gets its 304 from a full server too. */
  #play<Result>(request: Request, play: Play<Result>): Promise<Response> {
    const queue = this.#queue;
    const work = (fields: Fields) => queue.withTurn(request.signal, () => this.#run(play.job, fields, request.signal));
    return request.method === 'POST'
      ? queue.withPlace(async () => this.#serve(request, play, work, await readBody(request, this.#settings.limits)))
      : this.#serve(request, play, (fields) => queue.withPlace(() => work(fields)));
  }

  async #serve<Result>(
    request: Request,
    play: Play<Result>,
    work: (fields: Fields) => Promise<Done<Result>>,
    body?: Body,
  ): Promise<Response> {
    const fields = await refusingAs('bad-request', () =>
      fieldsOf(play.fields, new URL(request.url).searchParams, body),
    );
    this.#checkAtOnce(fields);
    const digest = digestOf(JSON.stringify([play.job.name, fields]));
    const held = tagsHeldBy(request);
    const fresh = await this.#tags.findFresh(digest, held);
    if (fresh) return notModified(fresh);

    const { result, assets } = await work(fields);
    this.#tags.remember(assets);
    const etag = this.#tags.tagOf(digest, assets);
    if (held.includes(etag) || request.headers.get('if-none-match') === '*') return notModified(etag);
    return respond(request, 200, play.contentOf(result, fields), cacheable(etag));
  }

  /** What can be told without the game need not wait for it. */
  #checkAtOnce({ tick = 0, size, format }: Fields): void {
    const { limits, engine } = this.#settings;
    checkTick('tick', tick, limits);
    if (size) checkPixels(size, limits);
    if (format === 'webp' && engine === 'cairo') throw new Refusal('bad-request', "this server's canvas has no WebP");
  }

  async #run<Result>(job: Play<Result>['job'], fields: Fields, client: AbortSignal): Promise<Done<Result>> {
    const { limits, engine, onError } = this.#settings;
    const reply = await this.#pool.run(job, { fields, limits, engine }, limits.timeoutMs, client).catch((error) => {
      throw client.aborted ? clientGone() : error;
    });
    if ('result' in reply) return reply;
    if (reply.code === 'game-failed') onError(reply.detail);
    throw new Refusal(reply.code, reply.message);
  }

  #explain(error: unknown): Refusal {
    this.#settings.onError(error instanceof KinoraError ? error.message : String((error as Error)?.stack ?? error));
    if (!(error instanceof LostJob)) return new Refusal('internal', 'the server failed. Its log says why.');
    return new Refusal(error.reason === 'timeout' ? 'timeout' : 'game-failed', error.message);
  }

  #refuse(request: Request, { code, message }: Refusal, headers: Record<string, string> = {}): Response {
    const status = STATUSES[code];
    const error = this.#redact(message);
    return respond(request, status, json({ code, error }), status === 503 ? { 'retry-after': '1' } : headers);
  }
}

function json(value: object): Content {
  return { type: 'application/json', bytes: Buffer.from(JSON.stringify(value)) };
}

function cacheable(etag: string): Record<string, string> {
  return { etag, 'cache-control': 'no-cache' };
}

function notModified(etag: string): Response {
  return new Response(null, { status: 304, headers: cacheable(etag) });
}

function respond({ method }: Request, status: number, { type, bytes }: Content, more = {}): Response {
  const headers = {
    'content-type': type,
    'content-length': String(bytes.length),
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
    ...more,
  };
  return new Response(method === 'HEAD' ? null : (bytes as Uint8Array<ArrayBuffer>), { status, headers });
}
