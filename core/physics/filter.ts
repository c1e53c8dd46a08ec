// Which shapes collide, and which tell of their contacts.

import { integer, refuse } from '../errors/checks.ts';

export interface Filter {
  categoryBitmask: number;
  collisionBitmask: number;
  contactTestBitmask: number;
  group: number;
  isSensor: boolean;
}

const ALL = 0xffffffff;

export const DEFAULT_FILTER: Readonly<Filter> = {
  categoryBitmask: ALL,
  collisionBitmask: ALL,
  contactTestBitmask: 0,
  group: 0,
  isSensor: false,
};

/** JavaScript's `|` and `~` give signed numbers, so those are taken too. */
export function checkBitmask(name: string, value: number): number {
  return integer(name, value) >= -0x80000000 && value <= ALL ? value >>> 0 : refuse(name, '32 bits', value);
}

export function collide(a: Filter, b: Filter): boolean {
  if (a.isSensor || b.isSensor) return false;
  if (a.group !== 0 && a.group === b.group) return a.group > 0;
  return (a.categoryBitmask & b.collisionBitmask) !== 0 && (b.categoryBitmask & a.collisionBitmask) !== 0;
}

export function tell(a: Filter, b: Filter): boolean {
  return (a.categoryBitmask & b.contactTestBitmask) !== 0 && (b.categoryBitmask & a.contactTestBitmask) !== 0;
}
