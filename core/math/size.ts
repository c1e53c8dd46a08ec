import { finiteFields, notNegative, positive } from '../errors/checks.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

const SIZE_KEYS = ['width', 'height'] as const;

export function frozenSize(width: number, height: number): Size {
  return Object.freeze({ width, height });
}

/** A checked copy, which may be empty. */
export function copySize(name: string, value: Size): Size {
  const { width, height } = finiteFields(name, value, SIZE_KEYS);
  return frozenSize(notNegative(`${name}.width`, width), notNegative(`${name}.height`, height));
}

/** A checked copy, which must have an area. */
export function copyPositiveSize(name: string, value: Size): Size {
  const { width, height } = finiteFields(name, value, SIZE_KEYS);
  return frozenSize(positive(`${name}.width`, width), positive(`${name}.height`, height));
}

export const UNIT: Size = { width: 1, height: 1 };
