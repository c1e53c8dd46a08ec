// A process of a pool. It does one job at a time, always for the same game.

import workerpool from 'workerpool';
import { failureOf, type Outcome } from '../../hosts/node/crew/failure.ts';
import type { Notice, Order, Terms } from '../../hosts/node/crew/process-pool.ts';
import { Solo } from '../../hosts/node/crew/solo.ts';
import { watchForStrayErrors } from '../../hosts/node/crew/stray-errors.ts';
import { traceIntoGames } from '../../hosts/node/own-code.ts';
import { divertConsole } from '../cli/game-output.ts';
import { jobNamed } from './jobs.ts';
import { watchForLeftovers } from './leftovers.ts';
import { startWatchdog } from './watchdog.ts';

/** Each load of the game's module stays in memory for good. */
const MOST_LOADS = 300;

traceIntoGames();
divertConsole();
// The job that it belongs to is over, and the next must not be blamed.
watchForStrayErrors(() => {});
// Ctrl+C reaches every process of the terminal, and it is for the pool's owner to say when this one ends.
process.on('SIGINT', () => {});

const terms: Terms = JSON.parse(process.argv[2]);
startWatchdog(terms);
const hasLeftovers = watchForLeftovers();
let solo: Solo | undefined;

async function work({ build, job, input }: Order): Promise<Outcome<unknown>> {
  tell({ pid: process.pid });
  solo ??= new Solo(build);
  const outcome = await solo.run(jobNamed(job), input).then(
    (output) => ({ output }),
    (error) => ({ failure: failureOf(error) }),
  );
  if (!isSpent(solo)) return outcome;
  tell({ pid: process.pid, lastOutcome: outcome });
  return new Promise(() => {});
}

/** Any job may count on half of the memory, whatever those before it have done. */
function isSpent({ loads }: Solo): boolean {
  const { isShared = false, maxMemoryBytes = Infinity } = terms;
  return loads >= MOST_LOADS || process.memoryUsage.rss() > maxMemoryBytes / 2 || (isShared && hasLeftovers());
}

function tell(notice: Notice): void {
  workerpool.workerEmit(notice);
}

workerpool.worker({ work });
