// Drops corners from outlines, the least important first. The usual methods bound only the distance moved, so they cut
// into the picture and let rings cross. Here each drop is checked against the pixels and against every other ring.

import type { Point } from '../math/point.ts';
import { Mask } from './mask.ts';
import { doubleArea, type Island, type Ring } from './outlines.ts';

/** The outline stays around all of `needed`, and inside `allowed`. */
export interface Band {
  readonly needed: Mask;
  readonly allowed: Mask;
}

export function simplify(islands: readonly Island[], band: Band): Island[] {
  const corners = new Mask(band.needed.width + 1, band.needed.height + 1);
  for (const { x, y } of islands.flat(2)) corners.set(x, y);
  const simplest = (ring: Ring): Ring => {
    for (let before = Infinity; ring.length < before; ) [before, ring] = [ring.length, thinned(ring, band, corners)];
    return ring;
  };
  return islands.map((rings) => rings.map(simplest).filter((ring) => ring.length > 0));
}

/** One pass, which drops no two neighbours. `corners` marks those of all rings, and is kept up to date. */
function thinned(ring: Ring, band: Band, corners: Mask): Ring {
  const count = ring.length;
  const ears = ring.map((corner, at) => {
    const triangle = [ring[(at + count - 1) % count], corner, ring[(at + 1) % count]];
    return { at, triangle, turn: doubleArea(triangle) };
  });
  const dropped = new Uint8Array(count);
  let left = count;
  for (const { at, triangle, turn } of ears.sort((a, b) => Math.abs(a.turn) - Math.abs(b.turn) || a.at - b.at)) {
    if (dropped[(at + count - 1) % count] || dropped[(at + 1) % count] || (left === 3 && count > 3)) continue;
    if (turn !== 0 && !canDrop(triangle, turn > 0, band, corners)) continue;
    // Dropping a corner of a triangle leaves nothing: a hole that was not worth keeping.
    for (const { x, y } of count === 3 ? ring : [ring[at]]) corners.bits[y * corners.width + x] = 0;
    if (count === 3) return [];
    dropped[at] = 1;
    left--;
  }
  return ring.filter((_, at) => !dropped[at]);
}

/** Dropping a corner cuts its triangle off the island, or adds it. No ring can cross the new edge without a corner in there. */
function canDrop(triangle: Ring, cuts: boolean, { needed, allowed }: Band, corners: Mask): boolean {
  const rows = triangle.map(({ y }) => y);
  const top = Math.min(...rows);
  const bottom = Math.max(...rows);
  let above = spanAt(triangle, top);
  for (let y = top; y <= bottom; y++) {
    const span = spanAt(triangle, y);
    for (let x = Math.ceil(span.from); x <= span.to; x++) {
      if (corners.has(x, y) && !triangle.some((own) => own.x === x && own.y === y)) return false;
    }
    const end = y === top ? 0 : Math.max(span.to, above.to);
    for (let x = Math.floor(Math.min(span.from, above.from)); x < end; x++) {
      if (cuts ? needed.has(x, y - 1) : !allowed.has(x, y - 1)) return false;
    }
    above = span;
  }
  return true;
}

/** Where a level line enters and leaves the triangle. The corners are whole numbers, so a whole result is exact. */
function spanAt(triangle: readonly Point[], y: number): { from: number; to: number } {
  const span = { from: Infinity, to: -Infinity };
  for (let i = 0; i < 3; i++) {
    const [a, b] = [triangle[i], triangle[(i + 1) % 3]];
    if (a.y === b.y || (a.y - y) * (b.y - y) > 0) continue;
    const x = a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y);
    span.from = Math.min(span.from, x);
    span.to = Math.max(span.to, x);
  }
  return span;
}
