// Argument checks. Each returns its value, so that it can sit inside an assignment.

import { KinoraError, shown } from './errors.ts';

export function refuse(name: string, expected: string, value: unknown): never {
  throw new KinoraError(`${name} must be ${expected}, but is ${shown(value)}`);
}

export function finite(name: string, value: number): number {
  return Number.isFinite(value) ? value : refuse(name, 'a finite number', value);
}

export function notNegative(name: string, value: number): number {
  return finite(name, value) >= 0 ? value : refuse(name, '0 or more', value);
}

export function positive(name: string, value: number): number {
  return finite(name, value) > 0 ? value : refuse(name, 'more than 0', value);
}

/** 0 or more, with `Infinity` for none. */
export function limit(name: string, value: number): number {
  return value === Infinity ? value : notNegative(name, value);
}

export function fraction(name: string, value: number): number {
  return finite(name, value) >= 0 && value <= 1 ? value : refuse(name, 'from 0 to 1', value);
}

export function integer(name: string, value: number, least = -Infinity): number {
  if (!Number.isSafeInteger(value)) refuse(name, 'a whole number', value);
  return value >= least ? value : refuse(name, `${least} or more`, value);
}

export function boolean(name: string, value: boolean): boolean {
  return typeof value === 'boolean' ? value : refuse(name, 'true or false', value);
}

export function string(name: string, value: string): string {
  return typeof value === 'string' ? value : refuse(name, 'a string', value);
}

export function callable<F>(name: string, value: F): F {
  return typeof value === 'function' ? value : refuse(name, 'a function', value);
}

export function oneOf<T extends string>(name: string, value: T, choices: readonly T[]): T {
  return choices.includes(value) ? value : refuse(name, `one of ${choices.join(', ')}`, value);
}

/** Checks that `value` is an object whose `keys` all hold finite numbers. */
export function finiteFields<T>(name: string, value: T, keys: readonly (keyof T & string)[]): T {
  if (typeof value !== 'object' || value === null) refuse(name, `{ ${keys.join(', ')} }`, value);
  for (const key of keys) {
    if (!Number.isFinite(value[key])) refuse(`${name}.${key}`, 'a finite number', value[key]);
  }
  return value;
}

/** A misspelt key, or arguments given by position as in Cocos2d, would otherwise silently do nothing. */
export function checkOptions<T extends object>(name: string, options: T, keys: readonly (keyof T & string)[]): T {
  if (typeof options !== 'object' || options === null) refuse(`${name}: options`, `{ ${keys.join(', ')} }`, options);
  for (const key of Object.keys(options)) oneOf(`${name}: an option`, key, keys);
  return options;
}

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Those of a plain object. The error does not show the value, which may be a request's headers. */
export function entriesOf(place: string, value: unknown): [string, unknown][] {
  // By the depth of its prototypes, so that an object from another realm counts too.
  if (isRecord(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)) return Object.entries(value);
  throw new KinoraError(`${place} must be a plain object, such as { a: 1 }. Copy what matters into one.`);
}
