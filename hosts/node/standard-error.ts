import type { LogEffect } from '../../core/effects/logger.ts';
import { formatLogLine } from '../common/log-lines.ts';
import { printable } from '../common/printable.ts';

export function printLogLine(line: LogEffect): void {
  // On a terminal, a progress bar may be standing on this line.
  process.stderr.write(`${process.stderr.isTTY ? '\r\x1b[K' : ''}${formatLogLine(line)}\n`);
}

export function printWarning(message: string): void {
  process.stderr.write(`warning: ${printable(message)}\n`);
}
