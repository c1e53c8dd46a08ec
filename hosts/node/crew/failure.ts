// An error on its way from one process to another.

import { GameError, KinoraError } from '../../../core/errors/errors.ts';
import { messageWithPlace } from '../own-code.ts';

export type Failure =
  | { readonly kind: 'game'; readonly message: string; readonly tick: number; readonly path: string }
  | { readonly kind: 'input' | 'internal'; readonly message: string };

export type Outcome<Output> = { readonly output: Output } | { readonly failure: Failure };

/** A job gave neither an output nor an error: its process died, or its time ran out. */
export class LostJob extends KinoraError {
  readonly reason: 'died' | 'timeout';

  constructor(reason: 'died' | 'timeout', message: string) {
    super(message);
    this.reason = reason;
  }
}

/** The game's line goes into the message, as only the process that ran it can find that. */
export function failureOf(error: unknown): Failure {
  if (!(error instanceof KinoraError)) return { kind: 'internal', message: String((error as Error)?.stack ?? error) };
  const message = messageWithPlace(error);
  return error instanceof GameError
    ? { kind: 'game', message, tick: error.tick, path: error.path }
    : { kind: 'input', message };
}

export function errorOf(failure: Failure): Error {
  const { message } = failure;
  if (failure.kind === 'game') return Object.assign(new GameError(failure.tick, failure.path, message), { message });
  return failure.kind === 'input' ? new KinoraError(message) : new Error(message);
}

export function outputOf<Output>(outcome: Outcome<Output>): Output {
  if ('failure' in outcome) throw errorOf(outcome.failure);
  return outcome.output;
}
