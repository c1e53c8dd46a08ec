// What the command says on standard error, and the status with which it ends.

import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { GameError, KinoraError } from '../../core/errors/errors.ts';
import { printable } from '../../hosts/common/printable.ts';
import { shownPath } from '../../hosts/node/files.ts';

export const Exit = { fine: 0, checkFailed: 1, badInput: 2 } as const;

export function print(line: string): void {
  process.stdout.write(`${printable(line)}\n`);
}

export function printJson(value: object): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}

export { printWarning as warn } from '../../hosts/node/standard-error.ts';

/** Prints one message, and returns the exit status. Only a fault in Kinora itself comes with a stack trace. */
export function reportFailure(error: unknown): number {
  const text = error instanceof KinoraError ? messageWithPlace(error) : String((error as Error)?.stack ?? error);
  process.stderr.write(`error: ${printable(text)}\n`);
  return error instanceof KinoraError && !(error instanceof GameError) ? Exit.badInput : Exit.checkFailed;
}

/** The message, and if the game's own code is behind it, the line. */
export function messageWithPlace(error: KinoraError): string {
  const place = error.cause instanceof Error ? placeInGame(error.cause.stack ?? '') : undefined;
  return place ? `${error.message} (${place})` : error.message;
}

/** The innermost frame that is neither Node's, nor a package's, nor Kinora's. */
function placeInGame(stack: string): string | undefined {
  const ownFolder = dirname(fileURLToPath(import.meta.url));
  for (const [, location, position] of stack.matchAll(
    /^ +at (?:.*? \(|async )?((?:file:|\/|\w:\\).*?)(:\d+:\d+)\)?$/gm,
  )) {
    const file = location.startsWith('file:') ? fileURLToPath(location) : location;
    if (!file.startsWith(ownFolder) && !file.includes('node_modules')) return shownPath(file) + position;
  }
  return undefined;
}
