// The way to Redis. Its libraries are optional, so no other file imports more than their types.

import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import type { Redis } from 'ioredis';
import { messageOf } from '../../core/errors/errors.ts';
import { FarmError } from './farm-error.ts';

const CONNECT_MS = 5000;
const RECONNECT_MS = 500;

export interface Link {
  /** Its commands wait for as long as Redis is away. */
  readonly redis: Redis;
  readonly bullmq: typeof import('bullmq');
  /** For BullMQ, which makes connections of its own. */
  readonly connection: ReturnType<typeof optionsOf>;
  /** Such as `Redis at 10.0.0.5:6379`. */
  readonly name: string;
  /** An error's message, without the password. */
  explain(error: unknown): string;
}

/** Only this first attempt can fail. From then on, a lost connection is made again without end. */
export async function connect(url: string): Promise<Link> {
  const connection = optionsOf(url);
  const { host, port, password } = connection;
  const [bullmq, { Redis }] = await loadLibraries();
  const name = `Redis at ${host.includes(':') ? `[${host}]` : host}:${port}`;
  const explain = (error: unknown): string => {
    // A host with several addresses fails with an error for each.
    const message = messageOf(error instanceof AggregateError ? error.errors[0] : error);
    return password ? message.replaceAll(password, '***') : message;
  };
  const redis = new Redis(connection).on('error', () => {});
  try {
    const silence = setTimeout(CONNECT_MS, null, { ref: false });
    if (!(await Promise.race([once(redis, 'ready'), silence]))) throw new Error('it does not answer');
  } catch (error) {
    redis.disconnect();
    throw new FarmError(`${name} cannot be used: ${explain(error)}. Check --redis, and that the server runs.`);
  }
  return { redis, bullmq, connection, name, explain };
}

/** The error does not repeat the text, as there is no telling which part of a bad URL is its password. */
function optionsOf(text: string) {
  try {
    const { protocol, hostname, port, pathname, search, hash, username, password } = new URL(text);
    if (!/^rediss?:$/.test(protocol) || !hostname || !/^(\/\d*)?$/.test(pathname + search + hash)) throw new URIError();
    return {
      host: hostname.replace(/^\[|\]$/g, ''),
      port: Number(port || 6379),
      db: Number(pathname.slice(1)),
      username: decodeURIComponent(username) || undefined,
      password: decodeURIComponent(password) || undefined,
      tls: protocol === 'rediss:' ? {} : undefined,
      maxRetriesPerRequest: null,
      retryStrategy: () => RECONNECT_MS,
    };
  } catch {
    throw new FarmError(
      '--redis must be a URL such as redis://HOST:6379, or rediss://USER:PASSWORD@HOST:PORT/DB. ' +
        'Percent-encode any of / ? # % in the password.',
    );
  }
}

async function loadLibraries(): Promise<[typeof import('bullmq'), typeof import('ioredis')]> {
  try {
    return await Promise.all([import('bullmq'), import('ioredis')]);
  } catch (error) {
    const cause = messageOf(error).split('\n')[0];
    throw new FarmError(`--redis needs two optional packages. Add them with: npm install bullmq ioredis (${cause})`);
  }
}
