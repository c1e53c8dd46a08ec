// What the command says on standard error, and the status with which it ends.

import { GameError, KinoraError } from '../../core/errors/errors.ts';
import { printable } from '../../hosts/common/printable.ts';
import { messageWithPlace } from '../../hosts/node/own-code.ts';

export const Exit = { fine: 0, checkFailed: 1, badInput: 2 } as const;

export function print(line: string): void {
  process.stdout.write(`${printable(line)}\n`);
}

export function printJson(value: object): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}

export { printWarning as warn } from '../../hosts/node/standard-error.ts';

export function printError(message: string): void {
  process.stderr.write(`error: ${printable(message)}\n`);
}

/** Prints one message, and returns the exit status. Only a fault in Kinora itself comes with a stack trace. */
export function reportFailure(error: unknown): number {
  const text = error instanceof KinoraError ? messageWithPlace(error) : String((error as Error)?.stack ?? error);
  printError(text);
  return error instanceof KinoraError && !(error instanceof GameError) ? Exit.badInput : Exit.checkFailed;
}
