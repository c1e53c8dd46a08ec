import { KinoraError, messageOf } from '../errors/errors.ts';

/** An answer that no host would give. It is the fault of whoever wrote the input, and not of the game. */
export class BadAnswer extends KinoraError {}

/** Runs the checks of an answer, apart from the game's callbacks, so that a replay can tell whose an error is. */
export function checkAnswer<T>(check: () => T): T {
  try {
    return check();
  } catch (cause) {
    throw new BadAnswer(messageOf(cause), { cause });
  }
}
