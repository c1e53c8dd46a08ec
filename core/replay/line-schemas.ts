import * as z from 'zod/mini';
import type { StoredData } from '../effects/stored-data.ts';
import { isRecord } from '../errors/checks.ts';
import { KinoraError, shown } from '../errors/errors.ts';
import { LAST_TICK } from './limits.ts';
import { LOG_FORMAT } from './log.ts';

const SHORT_LIST = 1000;

/** Asked first, so that a tick too large to be a whole number is told the limit too. */
const isInReach = (tick: unknown): boolean => !(typeof tick === 'number' && tick > LAST_TICK);

/** Made on demand, so that a game which reads no log bundles no zod. */
export function createLineSchemas() {
  const whole = (least: number) => z.int(`a whole number of ${least} or more`).check(z.gte(least, `${least} or more`));
  const tick = (least: number) => z.pipe(z.custom<number>(isInReach, `${LAST_TICK} at most`), whole(least));
  const positive = z.number('a number').check(z.gt(0, 'more than 0'));
  const text = z.string('a string');
  const hash = text.check(z.regex(/^[\da-f]{16}$/, 'sixteen hex digits'));
  const listOf = <T>(item: z.ZodMiniType<T>, message: string) =>
    z.pipe(
      z.transform((list: unknown) => (Array.isArray(list) ? upToFault(list, item) : list)),
      z.array(item, message),
    );
  const digests = z.pipe(
    z.transform((it: unknown) =>
      isRecord(it) ? Object.fromEntries(upToFault(Object.entries(it), z.tuple([text, text]))) : it,
    ),
    z.record(text, text, 'digests by path'),
  );
  return {
    // Loose, so that rewriting a log keeps what its author added.
    header: z.looseObject({
      format: z.literal(LOG_FORMAT),
      version: whole(1),
      game: text,
      seed: z.optional(z.int('a whole number')),
      tickRate: z.optional(positive),
      visibleSize: z.optional(z.object({ width: positive, height: positive }, '{ width, height }')),
      params: z.optional(z.unknown()),
      // Not z.record, whose copy would lose a key named __proto__.
      stored: z.optional(z.custom<StoredData>(isRecord, 'an object of values by key')),
      frames: z.optional(listOf(tick(0), 'a list of ticks')),
      engine: z.optional(text),
      hashScheme: z.optional(whole(1)),
      assets: z.optional(digests),
    }),
    event: z.object({ tick: tick(1) }, 'an object'),
    hashes: z.object({ tick: tick(0), hashes: listOf(hash, 'a list') }),
    end: z.object({ tick: tick(0) }),
  };
}

/** zod gathers an issue for every bad item, and overflows the stack on very many. Only the first is told. */
function upToFault<T>(list: T[], item: z.ZodMiniType): T[] {
  const fault = list.length > SHORT_LIST ? list.findIndex((each) => !z.safeParse(item, each).success) : -1;
  return fault < 0 ? list : list.slice(0, fault + 1);
}

export function checkLine<T>(schema: z.ZodMiniType<T>, value: unknown): T {
  const result = z.safeParse(schema, value, { reportInput: true });
  if (result.success) return result.data;
  const [{ path, message, input }] = result.error.issues;
  const found = input === undefined ? 'missing' : shown(input);
  throw new KinoraError(`${path.join('.') || 'the line'} must be ${message}, but is ${found}`);
}
