// A game's own promises and timers lie outside any tick, where nothing else can catch what they throw.

import { KinoraError, messageOf } from '../../core/errors/errors.ts';
import { Exit, reportFailure } from './report.ts';

let caught: KinoraError[] | null = null;

/** From now on, such an error ends the command, unless `catchingStrays` is at work. */
export function watchForStrayErrors(): void {
  process.on('uncaughtException', (cause) => {
    const error = new KinoraError(`the game threw outside a tick, from a promise or a timer: ${messageOf(cause)}`, {
      cause,
    });
    if (caught?.push(error)) return;
    reportFailure(error);
    process.exit(Exit.checkFailed);
  });
}

/** `work` is given the list to which they are added while it lasts. */
export async function catchingStrays<T>(work: (strays: readonly KinoraError[]) => Promise<T>): Promise<T> {
  caught = [];
  try {
    return await work(caught);
  } finally {
    caught = null;
  }
}
