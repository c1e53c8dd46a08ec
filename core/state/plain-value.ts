import { KinoraError, shown } from '../errors/errors.ts';
import type { Hasher } from '../math/hasher.ts';
import { sort } from '../math/sort.ts';

/** What JSON can hold. */
export type PlainValue =
  null | boolean | number | string | readonly PlainValue[] | { readonly [key: string]: PlainValue };

export type PlainEntry = readonly [key: string, value: PlainValue];

/**
 * A copy of a game's value as plain data. Sets and typed arrays become lists, and maps lists of pairs. `undefined`
 * becomes null, except as a property, where it is left out. Numbers that JSON lacks become their names.
 */
export function toPlainValue(value: unknown, place: string, ancestors: unknown[] = []): PlainValue {
  if (value === undefined || value === null) return null;
  if (typeof value === 'number') return Number.isFinite(value) ? value + 0 : String(value);
  if (typeof value === 'boolean' || typeof value === 'string') return value;
  if (typeof value === 'bigint') return String(value);
  if (typeof value !== 'object') throw new KinoraError(`${place} is ${shown(value)}, which is not data`);
  if (ancestors.includes(value)) throw new KinoraError(`${place} contains itself`);

  const inside = [...ancestors, value];
  if (Symbol.iterator in value) {
    return Array.from(value as Iterable<unknown>, (item, index) => toPlainValue(item, `${place}[${index}]`, inside));
  }
  // A node, a date or any other object with hidden state would hash as if it never changed.
  const isPlain = [Object.prototype, null].includes(Object.getPrototypeOf(value));
  if (!isPlain && (Object.keys(value).length === 0 || Object.getOwnPropertySymbols(value).length > 0)) {
    throw new KinoraError(`${place} keeps its state private. Give the numbers or strings that matter instead.`);
  }
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(entries.map(([key, item]) => [key, toPlainValue(item, `${place}.${key}`, inside)]));
}

enum Kind {
  null = 0,
  false = 1,
  true = 2,
  number = 3,
  string = 4,
  list = 5,
  record = 6,
}

function hashPlainValue(hasher: Hasher, value: PlainValue): void {
  if (value === null) hasher.word(Kind.null);
  else if (typeof value === 'boolean') hasher.word(value ? Kind.true : Kind.false);
  else if (typeof value === 'number') hasher.word(Kind.number).number(value);
  else if (typeof value === 'string') hasher.word(Kind.string).text(value);
  else if (isList(value)) {
    hasher.word(Kind.list).word(value.length);
    for (const item of value) hashPlainValue(hasher, item);
  } else hashEntries(hasher, Object.entries(value));
}

/** Those of an object. It sorts them, as the order of keys does not count. */
export function hashEntries(hasher: Hasher, entries: PlainEntry[]): void {
  hasher.word(Kind.record).word(entries.length);
  for (const entry of sort(entries, (a, b) => (a[0] < b[0] ? -1 : 1))) hashPlainValue(hasher.text(entry[0]), entry[1]);
}

function isList(value: PlainValue): value is readonly PlainValue[] {
  return Array.isArray(value);
}
