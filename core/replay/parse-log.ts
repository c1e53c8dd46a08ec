import { decodeText } from '../assets/decode-text.ts';
import { DEEPEST_NESTING, followBrackets, parseJson } from '../assets/parse-json.ts';
import { isRecord, refuse } from '../errors/checks.ts';
import { KinoraError, messageOf } from '../errors/errors.ts';
import { checkInputEvent } from '../input/input-event.ts';
import { checkLineLengths, checkLogSize } from './limits.ts';
import { checkLine, createLineSchemas } from './line-schemas.ts';
import { atLine, LOG_FORMAT, LOG_VERSION, type Log, type LoggedEvent, type LogHeader } from './log.ts';
import { refuseNewerHeader, refuseNewerStart } from './newer-log.ts';

const EXAMPLE_HEADER = `{"format":"${LOG_FORMAT}","version":${LOG_VERSION},"game":"NAME"}`;

/** Reads and checks a log. `name`, usually its path, goes into every message. */
export function parseLog(source: string | Uint8Array, name = 'log'): Log {
  if (typeof source !== 'string' && !ArrayBuffer.isView(source))
    refuse('parseLog: source', 'a string or a Uint8Array', source);
  refuseNewerStart(source, name);
  checkLogSize(name, source.length);
  checkLineLengths(name, source);
  const text = typeof source === 'string' ? source : decodeText(source, name, { mayBeCut: true, mostBytes: Infinity });
  const reader = new LogReader(name);
  let number = 0;
  // One at a time, as a list of all the lines can take many times the room of the text.
  for (const [, line, ending] of text.matchAll(/([^\r\n]*)(\r\n?|\n|$)/g)) {
    number++;
    // A tool that appends to a file may begin with a byte-order mark again.
    if (line.trim() !== '') reader.read(line.replace(/^\ufeff+/, ''), number, ending === '');
  }
  return reader.finish();
}

class LogReader {
  readonly #name: string;
  readonly #schemas = createLineSchemas();
  #header: LogHeader | undefined;
  readonly #events: LoggedEvent[] = [];
  readonly #hashes = new Map<number, string>();
  #lastHashedTick = 0;
  #endTick: number | undefined;
  #cutLine: number | undefined;

  constructor(name: string) {
    this.#name = name;
  }

  read(line: string, number: number, isUnterminated: boolean): void {
    if (!this.#header && /^\s*(\[|\{\s*$)/.test(line)) {
      throw new KinoraError(
        `${this.#name}:${number}: this is not a Kinora log, which has one whole JSON object on each line and no list ` +
          `around them. It must begin with ${EXAMPLE_HEADER}`,
      );
    }
    let value: unknown;
    try {
      value = parseJson(line, this.#name, number);
    } catch (error) {
      // A crash leaves a line that stops short. One that is closed, yet wrong, is a slip of the hand.
      const isCut = isUnterminated && this.#header && this.#endTick === undefined && isOpen(line);
      if (!isCut) throw error;
      this.#cutLine = number;
      return;
    }
    if (!this.#header && isRecord(value)) refuseNewerHeader(value, `${this.#name}:${number}`);
    try {
      if (this.#header) this.#readEntry(value, number);
      else this.#header = this.#readHeader(value);
    } catch (cause) {
      throw new KinoraError(`${this.#name}:${number}: ${messageOf(cause)}`, { cause });
    }
  }

  finish(): Log {
    const name = this.#name;
    if (!this.#header) throw new KinoraError(`${name}: the log is empty. It must begin with ${EXAMPLE_HEADER}`);
    const ticks = this.#endTick ?? Math.max(this.#lastEventTick, this.#lastHashedTick);
    const warnings: string[] = [];
    if (this.#cutLine) warnings.push(`${name}:${this.#cutLine}: the log is cut off here, so it ends at tick ${ticks}`);
    else if (this.#endTick === undefined)
      warnings.push(`${name}: the log has no end line, so it ends at tick ${ticks}`);
    if (this.#lastHashedTick > ticks) {
      warnings.push(
        `${name}: the log ends at tick ${ticks}, so its hashes up to tick ${this.#lastHashedTick} are not used`,
      );
    }
    return { name, header: this.#header, events: this.#events, hashes: this.#hashes, ticks, warnings };
  }

  get #lastEventTick(): number {
    return this.#events.at(-1)?.tick ?? 0;
  }

  #readHeader(value: unknown): LogHeader {
    if (fieldOf(value, 'format') !== LOG_FORMAT) {
      throw new KinoraError(`this is not a Kinora log, which begins with ${EXAMPLE_HEADER}`);
    }
    return checkLine(this.#schemas.header, value);
  }

  #readEntry(value: unknown, line: number): void {
    if (this.#endTick !== undefined)
      throw new KinoraError('this line comes after the end line. Move the end line down.');
    if (fieldOf(value, 'format') === LOG_FORMAT)
      throw new KinoraError('a second header. Keep each log in its own file.');
    const type = fieldOf(value, 'type');
    if (type === 'hashes') this.#readHashes(checkLine(this.#schemas.hashes, value));
    else if (type === 'end') this.#endTick = this.#inOrder(checkLine(this.#schemas.end, value).tick);
    else {
      const tick = this.#inOrder(checkLine(this.#schemas.event, value).tick);
      this.#events.push(atLine({ tick, ...checkInputEvent(value) }, line));
    }
  }

  /** The last hash is that of `tick`, and the others those of the ticks just before. */
  #readHashes({ tick, hashes }: { tick: number; hashes: string[] }): void {
    const first = tick - hashes.length + 1;
    if (first < 0) throw new KinoraError(`${hashes.length} hashes cannot end at tick ${tick}`);
    hashes.forEach((hash, index) => {
      if (this.#hashes.has(first + index)) throw new KinoraError(`tick ${first + index} has a hash already`);
      this.#hashes.set(first + index, hash);
    });
    this.#lastHashedTick = Math.max(this.#lastHashedTick, tick);
  }

  #inOrder(tick: number): number {
    if (tick >= this.#lastEventTick) return tick;
    throw new KinoraError(`tick ${tick} comes after tick ${this.#lastEventTick}. Put the lines in order of tick.`);
  }
}

function fieldOf(value: unknown, key: string): unknown {
  return typeof value === 'object' && value !== null ? Reflect.get(value, key) : undefined;
}

/** Whether a line begins an object and stops inside it. */
function isOpen(line: string): boolean {
  const { objects, depth } = followBrackets(line);
  return line.trimStart()[0] === '{' && objects > 0 && depth <= DEEPEST_NESTING;
}
