import { KinoraError, shown } from '../errors/errors.ts';

/** No measure in a real atlas comes near this, and sums of such numbers stay finite. */
const LARGEST = 1e7;

/** A value in a parsed JSON file or property list. Its readers throw errors that name the file and the way to it. */
export class Entry {
  readonly value: unknown;
  readonly file: string;
  readonly #path: string;

  constructor(value: unknown, file: string, path = '') {
    this.value = value ?? undefined;
    this.file = file;
    this.#path = path;
  }

  /** Such as `sheet.json: frames["hero.png"].frame`. */
  get place(): string {
    return `${this.file}: ${this.#path || 'the file'}`;
  }

  get exists(): boolean {
    return this.value !== undefined;
  }

  /** Whatever is inside something that is missing is missing too. */
  get(key: string): Entry {
    const fields = this.exists ? this.#fields() : {};
    const step = /^[a-z]\w*$/i.test(key) ? `${this.#path && '.'}${key}` : `[${shown(key)}]`;
    return new Entry(Object.hasOwn(fields, key) ? fields[key] : undefined, this.file, this.#path + step);
  }

  /** What `read` makes of it, if it is there. */
  optional<T>(read: (entry: Entry) => T): T | undefined {
    return this.exists ? read(this) : undefined;
  }

  entries(): [string, Entry][] {
    return this.exists ? Object.keys(this.#fields()).map((key) => [key, this.get(key)]) : [];
  }

  items(): Entry[] {
    const { value = [] } = this;
    if (!Array.isArray(value)) return this.refuse('a list');
    return value.map((item, index) => new Entry(item, this.file, `${this.#path}[${index}]`));
  }

  /** Without a `fallback` it must be there. */
  string(fallback?: string): string {
    const { value = fallback } = this;
    return typeof value === 'string' ? value : this.refuse('a string');
  }

  /** Tools write some numbers as strings. */
  number(fallback?: number): number {
    const { value = fallback } = this;
    const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
    if (typeof number !== 'number' || Number.isNaN(number)) return this.refuse('a number');
    return Math.abs(number) <= LARGEST ? number : this.refuse(`between -${LARGEST} and ${LARGEST}`);
  }

  notNegative(fallback?: number): number {
    const number = this.number(fallback);
    return number >= 0 ? number : this.refuse('0 or more');
  }

  /** A whole number from `least` to `most`. */
  index(least: number, most: number, fallback?: number): number {
    const number = this.number(fallback);
    const fits = Number.isInteger(number) && number >= least && number <= most;
    return fits ? number : this.refuse(`a whole number from ${least} to ${most}`);
  }

  /** The numbers in a string such as `{{2, 2}, {51, 109}}` or `0 1 3`. */
  numbers(): number[] {
    const words = this.string().match(/[^\s{},]+/g) ?? [];
    return words.map((word) => new Entry(word, this.file, `each part of ${this.#path}`).number());
  }

  /** False if it is missing. */
  flag(): boolean {
    const { value = false } = this;
    const word = typeof value === 'object' ? '' : String(value).toLowerCase();
    if (['true', 'yes', '1'].includes(word)) return true;
    return ['false', 'no', '0'].includes(word) ? false : this.refuse('true or false');
  }

  refuse(expected: string): never {
    const fault = this.exists ? `must be ${expected}, but is ${shown(this.value)}` : 'is missing';
    throw new KinoraError(`${this.place} ${fault}. Export the atlas again, or correct it there.`);
  }

  #fields(): Record<string, unknown> {
    const { value } = this;
    const hasFields = typeof value === 'object' && !Array.isArray(value) && !ArrayBuffer.isView(value);
    return hasFields ? (value as Record<string, unknown>) : this.refuse('a dictionary');
  }
}
