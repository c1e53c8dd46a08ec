// How the JSON formats spell geometry.

import type { Point } from '../math/point.ts';
import type { Rect } from '../math/rect.ts';
import type { Size } from '../math/size.ts';
import type { Entry } from './entry.ts';

export function pointOf(entry: Entry): Point {
  return { x: entry.get('x').number(), y: entry.get('y').number() };
}

export function sizeOf(entry: Entry): Size {
  return { width: entry.get('w').notNegative(), height: entry.get('h').notNegative() };
}

export function rectOf(entry: Entry): Rect {
  return { ...pointOf(entry), ...sizeOf(entry) };
}
