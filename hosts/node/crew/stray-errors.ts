// A game's own promises and timers lie outside any tick, where nothing else can catch what they throw.

import { KinoraError, messageOf } from '../../../core/errors/errors.ts';

let caught: KinoraError[] | null = null;

/** For a process that is Kinora's own. `otherwise` is told of those that come while no job is under way. */
export function watchForStrayErrors(otherwise: (error: KinoraError) => void): void {
  process.on('uncaughtException', (cause) => {
    const message = `the game threw outside a tick, from a promise or a timer: ${messageOf(cause)}`;
    const error = new KinoraError(message, { cause });
    if (!caught?.push(error)) otherwise(error);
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
