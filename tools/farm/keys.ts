// What lies where in Redis. All of it is on a lease: it expires unless a caller or a worker that needs it renews that.

import type { Redis } from 'ioredis';

export const PREFIX = 'kinora';
export const LEASE_SECONDS = 60;
/** How often leases are renewed, and the rolls are signed and read. */
export const BEAT_MS = 1000;

export const rollKey = (role: string): string => `${PREFIX}:${role}`;
/** A list of the replies that a run has yet to take. */
export const repliesKey = (run: string): string => `${PREFIX}:replies:${run}`;
/** A job's input. BullMQ holds only its id, as it would make text of the bytes. */
export const orderKey = (jobId: string): string => `${PREFIX}:order:${jobId}`;
/** A log that many orders of one run share. */
export const logKey = (run: string, digest: string): string => `${PREFIX}:log:${run}:${digest}`;
/** BullMQ's own record of a job, or a part of its queue. */
export const queueKey = (queue: string, part: string): string => `${PREFIX}:${queue}:${part}`;

export const jobIdOf = (run: string, serial: number): string => `${run}-${serial}`;
export const runOf = (jobId: string): string => jobId.split('-')[0];

/** BullMQ would keep these for ever, and every build of a game has a queue. */
export function queueKeys(queue: string): string[] {
  return ['meta', 'id', 'events', 'wait', 'active', 'marker', 'stalled'].map((part) => queueKey(queue, part));
}

/** Resolves to whether each was still there. */
export function renew(redis: Redis, keys: readonly string[]): Promise<boolean[]> {
  return Promise.all(keys.map(async (key) => (await redis.expire(key, LEASE_SECONDS)) === 1));
}
