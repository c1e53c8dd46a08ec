// Who is there. Callers and workers each sign a roll at every beat, and read the other's.

import type { Redis } from 'ioredis';
import * as z from 'zod/mini';
import { renew, rollKey } from './keys.ts';

const ABSENT_AFTER_SECONDS = 10;

const MEMBER = z.object({
  id: z.string(),
  /** The game's name. */
  game: z.string(),
  build: z.object({ code: z.string(), assets: z.string(), engine: z.string() }),
  /** How many jobs it does at once. */
  jobs: z.int().check(z.nonnegative()),
});

export type Member = z.infer<typeof MEMBER>;
export type Role = 'callers' | 'workers';

/** Signs for `self`, and resolves to those of the other role. The clock is Redis's, as the machines' may differ. */
export async function callRoll(redis: Redis, role: Role, self: Member): Promise<Member[]> {
  const now = Number((await redis.time())[0]);
  const own = rollKey(role);
  const [others] = await Promise.all([
    redis.zrangebyscore(rollKey(role === 'callers' ? 'workers' : 'callers'), now, '+inf'),
    redis.zremrangebyscore(own, '-inf', now - 1),
    redis.zadd(own, now + ABSENT_AFTER_SECONDS, JSON.stringify(self)),
    renew(redis, [own]),
  ]);
  return others.flatMap(memberIn);
}

export async function leaveRoll(redis: Redis, role: Role, self: Member): Promise<void> {
  await redis.zrem(rollKey(role), JSON.stringify(self));
}

function memberIn(text: string): Member[] {
  try {
    return [MEMBER.parse(JSON.parse(text))];
  } catch {
    return [];
  }
}
