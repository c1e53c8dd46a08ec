import { availableParallelism } from 'node:os';
import { LONGEST_SIDE } from '../../../core/draw/limits.ts';
import { integer, refuse } from '../../../core/errors/checks.ts';
import type { Size } from '../../../core/math/size.ts';
import { Refusal } from './refusal.ts';

export interface RequestLimits {
  /** How many processes play, each for one request at a time. By default one a core, and 4 at most. */
  readonly jobs: number;
  /** How many more requests may wait or be sending their bodies. 32 by default. */
  readonly maxQueue: number;
  /** 4 MiB by default. */
  readonly maxBodyBytes: number;
  /** The last tick that may be played. 216,000 by default, which is an hour at 60 a second. */
  readonly maxTicks: number;
  /** Of a picture. 3840 × 2160 by default. */
  readonly maxPixels: number;
  /** Of each process. 1 GiB by default. */
  readonly maxMemoryBytes: number;
  /** For playing and painting, and as much again for sending a body. 10 seconds by default. */
  readonly timeoutMs: number;
}

export const MEBIBYTE = 1024 * 1024;
/** Node's timers overflow at 25 days, and then fire at once. */
const LONGEST_TIMEOUT_MS = 86_400_000;
/** A slow tick holds many timers and physics steps, so a count of ticks bounds the work only between these. */
const TICK_RATES = { least: 1, most: 1000 };

export function limitsOf(given: Partial<RequestLimits>): RequestLimits {
  const limit = (name: keyof RequestLimits, usual: number, least: number): number =>
    integer(name, given[name] ?? usual, least);
  const timeoutMs = limit('timeoutMs', 10_000, 1);
  return {
    jobs: limit('jobs', Math.min(4, availableParallelism()), 1),
    maxQueue: limit('maxQueue', 32, 0),
    maxBodyBytes: limit('maxBodyBytes', 4 * MEBIBYTE, 0),
    maxTicks: limit('maxTicks', 216_000, 0),
    maxPixels: limit('maxPixels', 3840 * 2160, 1),
    maxMemoryBytes: limit('maxMemoryBytes', 1024 * MEBIBYTE, 256 * MEBIBYTE),
    timeoutMs: timeoutMs <= LONGEST_TIMEOUT_MS ? timeoutMs : refuse('timeoutMs', 'a day at most', timeoutMs),
  };
}

export function checkTick(what: string, tick: number, { maxTicks }: RequestLimits): void {
  if (tick > maxTicks) throw new Refusal('over-limit', `${what} is ${tick}, and the limit is ${maxTicks}`);
}

export function checkTickRate(rate: number): void {
  const { least, most } = TICK_RATES;
  if (rate >= least && rate <= most) return;
  throw new Refusal('over-limit', `the log's tickRate is ${rate}, and must be the game's or from ${least} to ${most}`);
}

export function checkPixels({ width, height }: Size, { maxPixels }: RequestLimits): void {
  if (width * height <= maxPixels && Math.max(width, height) <= LONGEST_SIDE) return;
  const limit = `${maxPixels} in all and ${LONGEST_SIDE} a side`;
  throw new Refusal('over-limit', `the picture would have ${width} × ${height} pixels, and the limit is ${limit}`);
}
