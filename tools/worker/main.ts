// A process of a pool. It does one job at a time, always for the same game.

import workerpool from 'workerpool';
import { failureOf, type Outcome } from '../../hosts/node/crew/failure.ts';
import { type Order, RETIREMENT_STATUS } from '../../hosts/node/crew/process-pool.ts';
import { Solo } from '../../hosts/node/crew/solo.ts';
import { watchForStrayErrors } from '../../hosts/node/crew/stray-errors.ts';
import { traceIntoGames } from '../../hosts/node/own-code.ts';
import { divertConsole } from '../cli/game-output.ts';
import { jobNamed } from './jobs.ts';

/** Each load of the game's module stays in memory for good. */
const MOST_LOADS = 300;

traceIntoGames();
divertConsole();
// The job that it belongs to is over, and the next must not be blamed.
watchForStrayErrors(() => {});
// Ctrl+C reaches every process of the terminal, and it is for the pool's owner to say when this one ends.
process.on('SIGINT', () => {});

let solo: Solo | undefined;

async function work({ build, job, input }: Order): Promise<Outcome<unknown>> {
  solo ??= new Solo(build);
  if (solo.loads >= MOST_LOADS) process.exit(RETIREMENT_STATUS);
  try {
    return { output: await solo.run(jobNamed(job), input) };
  } catch (error) {
    return { failure: failureOf(error) };
  }
}

workerpool.worker({ work });
