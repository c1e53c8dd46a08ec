import { messageOf } from '../errors/errors.ts';
import { toPlainValue } from '../state/plain-value.ts';
import { type Effect, outboxOf } from '../world/outbox.ts';
import type { World } from '../world/world.ts';

export type LogLevel = 'debug' | 'info' | 'warn' | 'error';

export interface LogEffect extends Effect {
  readonly type: 'log';
  readonly level: LogLevel;
  readonly message: string;
}

/** Each level makes one line of its arguments, with spaces between them. Objects are written as JSON. */
export type Logger = { readonly [Level in LogLevel]: (...values: unknown[]) => void };

export function loggerOf(world: World): Logger {
  const at =
    (level: LogLevel) =>
    (...values: unknown[]): void =>
      outboxOf(world).emit<LogEffect>({ type: 'log', level, message: values.map(textOf).join(' ') });
  return { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') };
}

/** A line that is added to find a fault must not be one, so this does not throw. */
function textOf(value: unknown): string {
  if (typeof value !== 'object' || value instanceof Error) return messageOf(value);
  try {
    return JSON.stringify(toPlainValue(value, 'it'));
  } catch {
    return `[${value?.constructor?.name ?? 'Object'}]`;
  }
}
