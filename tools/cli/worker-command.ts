import { once } from 'node:events';
import type { Command } from 'commander';
import { loadGame } from '../../hosts/node/index.ts';
import { parseJobs, parseWholeSeconds } from './arguments.ts';
import { divertConsole } from './game-output.ts';
import { print, warn } from './report.ts';

interface Flags {
  readonly redis: string;
  readonly jobs: number;
  readonly timeout: number;
}

export function addWorkerCommand(program: Command): void {
  program
    .command('worker')
    .description('do the jobs that replay and render hand out with --redis')
    .argument('<GAME>', "the game's module, of the same build as the callers'")
    .requiredOption('--redis <URL>', 'the Redis server, such as redis://10.0.0.5:6379')
    .option('--jobs <N>', 'how many jobs it does at once, or auto for one a core', parseJobs, 1)
    .option('--timeout <SECONDS>', 'how long one log, or one range of frames, may take', parseWholeSeconds, 600)
    .action(work);
}

async function work(path: string, { redis: url, jobs, timeout }: Flags): Promise<void> {
  divertConsole();
  const { FarmWorker } = await import('../farm/farm-worker.ts');
  const game = await loadGame(path);
  const worker = await FarmWorker.start(game, { url, jobs, timeoutMs: timeout * 1000, onWarning: warn });
  const stopped = Promise.race(['SIGINT', 'SIGTERM'].map((signal) => once(process, signal)));
  print(`ready: "${game.name}", build ${worker.buildId}, ${jobs} at a time, from ${worker.redisName}`);
  await worker.work(stopped);
}
