import { isRecord } from '../../errors/checks.ts';
import { KinoraError, shown } from '../../errors/errors.ts';
import type { ColorWithAlpha } from '../../math/color.ts';

export type Fields = Readonly<Record<string, unknown>>;

/** Groups, class properties and templates may each be nested this deep. */
export const DEEPEST = 64;
/** Of any length, position or factor. Products of a few such numbers stay finite. */
const LARGEST = 1e12;

/**
 * A map, a layer, an object or any other part of a Tiled file, under the names that the JSON format gives its fields.
 * Numbers and flags may be spelled as text, as they are in XML. Its readers throw errors that name its place.
 */
export class Part {
  readonly fields: Fields;
  readonly file: string;
  /** Such as `level1.tmx:14` or `level1.tmj: layers[2]`. */
  readonly place: string;

  constructor(fields: Fields, file: string, place = file) {
    this.fields = fields;
    this.file = file;
    this.place = place;
  }

  has(name: string): boolean {
    return this.fields[name] !== undefined && this.fields[name] !== null;
  }

  /** Without a `fallback` the field must be there. The same goes for the other readers. */
  string(name: string, fallback?: string): string {
    const value = this.#value(name, fallback);
    return typeof value === 'string' ? value : this.refuse(name, 'text');
  }

  number(name: string, fallback?: number, most = LARGEST): number {
    const value = this.#value(name, fallback);
    const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
    if (typeof number !== 'number' || Number.isNaN(number)) return this.refuse(name, 'a number');
    return Math.abs(number) <= most ? number + 0 : this.refuse(name, `within ±${most}`);
  }

  integer(name: string, least: number, most: number, fallback?: number): number {
    const number = this.number(name, fallback, Infinity);
    const fits = Number.isInteger(number) && number >= least && number <= most;
    return fits ? number : this.refuse(name, `a whole number from ${least} to ${most}`);
  }

  flag(name: string, fallback?: boolean): boolean {
    const value = this.#value(name, fallback);
    if (value === true || value === 1 || value === '1' || value === 'true') return true;
    if (value === false || value === 0 || value === '0' || value === 'false') return false;
    return this.refuse(name, 'true or false');
  }

  /** The first of `choices` is the default. */
  choice<T extends string>(name: string, choices: readonly T[]): T {
    const value = this.string(name, '') || choices[0];
    const cause = `the ${name} ${shown(value)} is not supported. Choose one of ${choices.filter(Boolean).join(', ')}.`;
    return choices.find((choice) => choice === value) ?? this.fail(cause);
  }

  /** Tiled puts the alpha first, and sometimes leaves out the `#`. */
  color(name: string): Required<ColorWithAlpha> | null {
    const text = this.string(name, '');
    if (text === '') return null;
    const digits =
      /^#?([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i.exec(text)?.[1] ?? this.refuse(name, '#RRGGBB or #AARRGGBB');
    const word = Number.parseInt((digits.length === 3 ? digits.replace(/./g, '$&$&') : digits).padStart(8, 'f'), 16);
    return Object.freeze({ r: (word >> 16) & 255, g: (word >> 8) & 255, b: word & 255, a: word >>> 24 });
  }

  part(name: string): Part | null {
    return this.has(name) ? this.within(name, this.fields[name]) : null;
  }

  parts(name: string): Part[] {
    const list = this.fields[name] ?? [];
    if (!Array.isArray(list)) return this.refuse(name, 'a list');
    return list.map((item, index) => this.within(`${name}[${index}]`, item));
  }

  /** A value found at `path` below this part, as a part. */
  within(path: string, value: unknown): Part {
    if (value instanceof Part) return value;
    if (!isRecord(value)) return this.fail(`${path} must be an object, but is ${shown(value)}`);
    return new Part(value, this.file, `${this.place}${this.place === this.file ? ': ' : '.'}${path}`);
  }

  /** The same part with some fields added or replaced. */
  with(fields: Fields): Part {
    return new Part({ ...this.fields, ...fields }, this.file, this.place);
  }

  refuse(name: string, expected: string): never {
    return this.fail(`${name} must be ${expected}, but is ${shown(this.fields[name])}`);
  }

  fail(message: string, cause?: unknown): never {
    // The message may quote the file, which must not be able to begin a line of its own.
    throw new KinoraError(
      `${this.place}: ${message}`.replaceAll('\n', '\\n'),
      cause === undefined ? undefined : { cause },
    );
  }

  #value(name: string, fallback: unknown): unknown {
    return this.fields[name] ?? fallback ?? this.fail(`${name} is missing. Save the file again from Tiled.`);
  }
}
