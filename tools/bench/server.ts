// What a log and a frame of the tower-defence game cost, how that spreads over processes, and whether memory stays level.

import { execFile } from 'node:child_process';
import { copyFile, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { startReplay } from 'kinora';
import { loadGame, readLog, renderFrames } from 'kinora/node';
import { median, millisecondsOf, printTable } from './measure.ts';

const at = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const GAME = at('examples/tower-defence/game.ts');
const LOG = at('golden/logs/tower-defence.win.jsonl');

export async function replay(): Promise<void> {
  const [game, log] = [await loadGame(GAME), await readLog(LOG)];
  const times: number[] = [];
  for (let run = 0; run < 15; run++) {
    const replayer = await startReplay(game, log, { read: game.read });
    const play = (): void => {
      while (!replayer.isDone) replayer.step();
    };
    times.push(await millisecondsOf(play));
    if (replayer.divergence) throw new Error(`the log diverges at tick ${replayer.divergence.tick}`);
  }
  const played = (1000 * log.ticks) / 60;
  const rows = Object.entries({ 'The first in a process': times[0], 'Later ones': median(times) });
  printTable(
    `Verifying the winning log, ${log.ticks} ticks, each of them hashed`,
    ['Run', 'Milliseconds', 'Times real time'],
    rows.map(([name, time]) => [name, time, played / time]),
  );
}

/** Through the command, so that starting processes and loading the game count. */
export async function farm(): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'kinora-'));
  const LOGS = 60;
  const FRAMES = 600;
  for (let i = 0; i < LOGS; i++) await copyFile(LOG, join(folder, `${i}.jsonl`));
  const render = (out: string): string[] => [
    'render',
    GAME,
    '--log',
    LOG,
    '--ticks',
    `1201:${1200 + FRAMES}`,
    '--out',
    join(folder, out),
  ];
  const cases = [
    ['A log, verified', LOGS, ['replay', GAME, folder, '--frames', 'none']],
    ['A frame, as PNG', FRAMES, render('%d.png')],
    ['A frame, as JPEG', FRAMES, render('%d.jpg')],
    ['A frame of MP4', FRAMES, render('clip.mp4')],
  ] as const;
  const rows = [];
  for (const [name, count, args] of cases) {
    const times: number[] = [];
    for (const jobs of ['1', '2']) {
      times.push(
        await millisecondsOf(() => promisify(execFile)(process.execPath, [at('dist/cli.js'), ...args, '--jobs', jobs])),
      );
    }
    rows.push([name, count, ...times.map((time) => time / count), times[0] / times[1]]);
  }
  await rm(folder, { recursive: true });
  printTable('Milliseconds for each, by the command', ['Work', 'How many', '1 job', '2 jobs', 'Speed-up'], rows);
}

export async function soak(): Promise<void> {
  const FRAMES = 10_000;
  const rows = [];
  for (const engine of ['skia', 'cairo'] as const) {
    // All in the play scene, so that no fifth of the run has more to paint than the others.
    const ticks = Array.from({ length: FRAMES }, (_, i) => 600 + Math.floor(i / 3));
    const peaks = [0, 0, 0, 0, 0];
    let count = 0;
    for await (const _ of renderFrames(await loadGame(GAME), { log: LOG, ticks, engine, scale: 0.5, format: 'jpeg' })) {
      const fifth = Math.floor((5 * count++) / FRAMES);
      peaks[fifth] = Math.max(peaks[fifth], process.memoryUsage.rss() / 1e6);
    }
    rows.push([engine, ...peaks, peaks[4] / peaks[1]]);
  }
  const head = ['Canvas', 'To frame 2,000', '4,000', '6,000', '8,000', '10,000', 'Last against second'];
  printTable('The most megabytes that the process holds, while frames are painted and encoded', head, rows);
}
