import type { InputEvent } from '../input/input-event.ts';
import type { LogHeader } from './log.ts';

/** Keeps the lines far below their limit at any tick rate. */
const MOST_HASHES_A_LINE = 10_000;

/** Makes a log's lines in an order that allows appending: whatever has been written so far is a log. */
export class LogWriter {
  readonly #lines: string[] = [];
  readonly #onRecordLine: ((line: string) => void) | undefined;
  readonly #ticksPerLine: number;
  #hashes: string[] = [];
  #hashedTick = -1;
  #hasEnded = false;

  constructor(header: LogHeader & { readonly tickRate: number }, onRecordLine?: (line: string) => void) {
    this.#onRecordLine = onRecordLine;
    this.#ticksPerLine = Math.min(Math.ceil(header.tickRate), MOST_HASHES_A_LINE);
    this.#add(toLine(header));
  }

  get hasEnded(): boolean {
    return this.#hasEnded;
  }

  addEvent(tick: number, event: InputEvent): void {
    // `tick` comes first for the reader's sake, and last so that it wins.
    this.#add(toLine(Object.assign({ tick }, event, { tick })));
  }

  /** Hashes come one a tick, from tick 0 on. */
  addHash(hash: string): void {
    // A callback may end the recording in the middle of a step.
    if (this.#hasEnded) return;
    this.#hashes.push(hash);
    this.#hashedTick++;
    if (this.#hashedTick === 0 || this.#hashedTick % this.#ticksPerLine !== 0) return;
    this.#add(this.#hashLine());
    this.#hashes = [];
  }

  end(tick: number): void {
    if (this.#hasEnded) return;
    for (const line of this.#closingLines(tick)) this.#add(line);
    this.#hasEnded = true;
  }

  /** The whole log, as if it ended at `tick` if it has not ended yet. */
  text(tick: number): string {
    return this.#lines.join('') + (this.#hasEnded ? '' : this.#closingLines(tick).join(''));
  }

  #closingLines(tick: number): string[] {
    return [...(this.#hashes.length > 0 ? [this.#hashLine()] : []), toLine({ tick, type: 'end' })];
  }

  #hashLine(): string {
    return toLine({ tick: this.#hashedTick, type: 'hashes', hashes: this.#hashes });
  }

  #add(line: string): void {
    this.#lines.push(line);
    this.#onRecordLine?.(line);
  }
}

function toLine(value: object): string {
  return `${JSON.stringify(value)}\n`;
}
