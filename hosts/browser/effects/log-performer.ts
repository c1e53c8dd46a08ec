import type { LogEffect } from '../../../core/effects/logger.ts';
import { formatLogLine, type OnLog } from '../../common/log-lines.ts';
import type { Performer, Venue } from './performer.ts';

export class LogPerformer implements Performer<LogEffect> {
  readonly perform: OnLog;

  constructor({ options }: Venue) {
    this.perform = options.onLog ?? logToConsole;
  }
}

export function logToConsole(line: LogEffect): void {
  console[line.level](formatLogLine(line));
}
