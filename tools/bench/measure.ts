// Timing, and printing what was found.

import { setImmediate } from 'node:timers/promises';

export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

export async function millisecondsOf(work: () => unknown): Promise<number> {
  // The native canvases free their memory only between turns of the event loop.
  await setImmediate();
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The median time of each. They take turns, so that a slow spell of the machine falls on all alike. */
export async function race<Name extends string>(
  contestants: Readonly<Record<Name, () => unknown>>,
  rounds: number,
): Promise<Record<Name, number>> {
  const entries = Object.entries<() => unknown>(contestants).map(([name, work]) => ({
    name,
    work,
    times: [] as number[],
  }));
  const warmUp = Math.ceil(rounds / 3);
  for (let round = 0; round < warmUp + rounds; round++) {
    for (const { work, times } of entries) times.push(await millisecondsOf(work));
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, median(times.slice(warmUp))])) as Record<
    Name,
    number
  >;
}

export function collectGarbage(): void {
  if (!globalThis.gc) throw new Error('Run this with node --expose-gc, as `npm run bench` does.');
  globalThis.gc();
}

/** As Markdown, with numbers to three figures. */
export function printTable(
  title: string,
  head: readonly string[],
  rows: readonly (readonly (string | number)[])[],
): void {
  const shown = (cell: string | number): string =>
    typeof cell === 'number' ? String(Number(cell.toPrecision(3))) : cell;
  const lines = [head, head.map(() => '---'), ...rows].map((row) => `| ${row.map(shown).join(' | ')} |`);
  console.log(`\n${title}\n\n${lines.join('\n')}`);
}
