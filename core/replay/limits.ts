import { integer, refuse } from '../errors/checks.ts';
import { KinoraError } from '../errors/errors.ts';

/** Nine days at 60 a second. */
export const LAST_TICK = 50_000_000;
/** Two and a half days of hashes at 60 a second. Not many more fit in a `Map`. */
export const MOST_LOG_BYTES = 256 * 1024 * 1024;
/** A line may hold a game's whole storage, or the answer to a request. */
export const LONGEST_LINE = 32 * 1024 * 1024;
/** Every timer catches up within a tick, so at a rate near 0 a single tick would never end. */
export const LEAST_TICK_RATE = 0.01;

const [LINE_FEED, CARRIAGE_RETURN] = [10, 13];

export function checkTick(name: string, tick: number): number {
  return tick > LAST_TICK ? refuse(name, `${LAST_TICK} at most`, tick) : integer(name, tick, 0);
}

export function checkLogSize(name: string, length: number): void {
  if (length <= MOST_LOG_BYTES) return;
  throw new KinoraError(`${name}: the log has ${length} bytes, and the limit is ${MOST_LOG_BYTES}`);
}

/** Before the bytes are decoded, which takes several times their room. Of a string, it is characters that count. */
export function checkLineLengths(name: string, source: string | Uint8Array): void {
  if (source.length <= LONGEST_LINE) return;
  const codeAt = typeof source === 'string' ? (at: number) => source.charCodeAt(at) : (at: number) => source[at];
  let [feeds, returns] = [0, 0];
  for (let at = 0, start = 0; at < source.length; at++) {
    const code = codeAt(at);
    if (code === LINE_FEED) feeds++;
    else if (code === CARRIAGE_RETURN) returns++;
    else if (at - start < LONGEST_LINE) continue;
    else {
      const line = Math.max(feeds, returns) + 1;
      throw new KinoraError(`${name}:${line}: the line is longer than the limit of ${LONGEST_LINE} bytes`);
    }
    start = at + 1;
  }
}
