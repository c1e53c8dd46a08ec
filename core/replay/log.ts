// The log format. docs/replay.md describes it for users, who are promised that a stored log always opens.

import type { StoredData } from '../effects/stored-data.ts';
import type { InputEvent } from '../input/input-event.ts';
import type { Size } from '../math/size.ts';

export const LOG_FORMAT = 'kinora-replay';
export const LOG_VERSION = 1;

/** A log's first line. Only `format`, `version` and `game` need be written by hand. */
export interface LogHeader {
  readonly format: typeof LOG_FORMAT;
  readonly version: number;
  readonly game: string;
  readonly seed?: number;
  readonly tickRate?: number;
  readonly visibleSize?: Size;
  readonly params?: unknown;
  /** What the game's storage held at the start. */
  readonly stored?: StoredData;
  /** The ticks whose frames `kinora replay` holds to baselines. */
  readonly frames?: readonly number[];
  /** The release of Kinora that wrote the hashes. */
  readonly engine?: string;
  readonly hashScheme?: number;
  /** A digest of each file that the game read, by path. */
  readonly assets?: Readonly<Record<string, string>>;
}

/** An input of the step that makes `world.tick` equal to `tick`. */
export type LoggedEvent = InputEvent & { readonly tick: number };

export interface Log {
  /** Stands for the log in messages. */
  readonly name: string;
  readonly header: LogHeader;
  /** In order of tick. */
  readonly events: readonly LoggedEvent[];
  /** By tick. Tick 0 is the state after `start`. */
  readonly hashes: ReadonlyMap<number, string>;
  /** The last tick. */
  readonly ticks: number;
  /** What was amiss, yet did not stop the log from being read. */
  readonly warnings: readonly string[];
}

const LINE = /* @__PURE__ */ Symbol('line');

/** The number is not enumerable, so that it reaches neither the game nor a copy, and equal events stay equal. */
export function atLine(event: LoggedEvent, line: number): LoggedEvent {
  return Object.defineProperty(event, LINE, { value: line });
}

/** Where an event stands, for a message. One that a program has put into the log has no line. */
export function placeOf({ name }: Log, event: LoggedEvent): string {
  const line = Reflect.get(event, LINE);
  return line ? `${name}:${line}` : `${name}: tick ${event.tick}`;
}
