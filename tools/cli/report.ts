// What the command says on standard error, and the status with which it ends.

import { fstatSync, writeFileSync } from 'node:fs';
import { GameError, KinoraError } from '../../core/errors/errors.ts';
import { printable } from '../../hosts/common/printable.ts';
import { unwritable } from '../../hosts/node/files.ts';
import { messageWithPlace } from '../../hosts/node/own-code.ts';

export const Exit = { fine: 0, checkFailed: 1, badInput: 2 } as const;

export function print(line: string): void {
  printLine(printable(line));
}

export function printJson(value: object): void {
  printLine(JSON.stringify(value));
}

/** If standard output is a file, Node's stream does not notice when only a part of a line finds room. */
function printLine(line: string): void {
  const { fd } = process.stdout;
  try {
    if (fstatSync(fd).isFile()) writeFileSync(fd, `${line}\n`);
    else process.stdout.write(`${line}\n`);
  } catch (cause) {
    throw unwritable('standard output', cause);
  }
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
