import { decodeText, splitLines } from '../assets/decode-text.ts';
import { parseJson } from '../assets/parse-json.ts';
import { KinoraError, messageOf } from '../errors/errors.ts';
import { checkInputEvent } from '../input/input-event.ts';
import { HASH_SCHEME } from '../state/fields.ts';
import { checkLine, createLineSchemas } from './line-schemas.ts';
import { atLine, LOG_FORMAT, LOG_VERSION, type Log, type LoggedEvent, type LogHeader } from './log.ts';

const EXAMPLE_HEADER = `{"format":"${LOG_FORMAT}","version":${LOG_VERSION},"game":"NAME"}`;

/** Reads and checks a log. `name`, usually its path, goes into every message. */
export function parseLog(source: string | Uint8Array, name = 'log'): Log {
  const text =
    typeof source === 'string' ? source.replace(/^\ufeff/, '') : decodeText(source, name, { mayBeCut: true });
  const lines = splitLines(text);
  const reader = new LogReader(name);
  lines.forEach((line, index) => {
    if (line.trim() !== '') reader.read(line, index + 1, index === lines.length - 1);
  });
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
    refuseNewer('format version', fieldOf(value, 'version'), LOG_VERSION);
    refuseNewer('hash scheme', fieldOf(value, 'hashScheme'), HASH_SCHEME);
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

function refuseNewer(what: string, found: unknown, known: number): void {
  if (typeof found === 'number' && found > known) {
    throw new KinoraError(`the log has ${what} ${found}, which is newer than this release's ${known}. Update Kinora.`);
  }
}

/** Whether a line begins an object and stops inside it. */
function isOpen(line: string): boolean {
  const outsideStrings = line.replace(/"[^"\\]*(?:\\.?[^"\\]*)*"?/g, '');
  return outsideStrings.trimStart()[0] === '{' && outsideStrings.split('{').length > outsideStrings.split('}').length;
}
