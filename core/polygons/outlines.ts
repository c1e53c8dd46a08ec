import type { Point } from '../math/point.ts';
import type { Mask } from './mask.ts';

/** A closed line along the corners of pixels. With y down, what is set lies to its right. */
export type Ring = readonly Point[];

/** The outline of a patch of pixels, and then that of each hole in it. */
export type Island = readonly Ring[];

/** East, south, west and north: a step, and the pixel that lies ahead and to the right of a corner. */
const STEP_X = [1, 0, -1, 0];
const STEP_Y = [0, 1, 0, -1];
const RIGHT_X = [0, -1, -1, 0];
const RIGHT_Y = [0, 0, -1, -1];
const SOUTH = 1;
const NORTH = 3;

/** The mask must have no pixels that touch only at a corner. */
export function traceIslands(mask: Mask): Island[] {
  const islands: Ring[][] = [];
  const stride = mask.width + 1;
  /** For each upright edge that has been followed, by its upper corner: the island that it bounds. */
  const owners = new Map<number, Ring[]>();

  for (let y = 0; y < mask.height; y++) {
    let current: Ring[] = [];
    for (let x = 0, isInside = false; x <= mask.width; x++) {
      if (mask.has(x, y) === isInside) continue;
      isInside = !isInside;
      const owner = owners.get(y * stride + x);
      if (owner) {
        current = owner;
        continue;
      }
      // A ring is first met at its top left. Going in, that is a new island. Going out, a hole in the one just crossed.
      if (isInside) {
        current = [];
        islands.push(current);
      }
      const claim = (edgeX: number, edgeY: number): unknown => owners.set(edgeY * stride + edgeX, current);
      current.push(isInside ? follow(mask, x, y + 1, NORTH, claim) : follow(mask, x, y, SOUTH, claim));
    }
  }
  return islands;
}

function follow(
  mask: Mask,
  startX: number,
  startY: number,
  first: number,
  claim: (x: number, y: number) => void,
): Ring {
  const corners: Point[] = [];
  let [x, y, heading] = [startX, startY, first];
  const isSet = (side: number): boolean => mask.has(x + RIGHT_X[side], y + RIGHT_Y[side]);
  do {
    if (STEP_X[heading] === 0) claim(x, heading === NORTH ? y - 1 : y);
    x += STEP_X[heading];
    y += STEP_Y[heading];
    const left = (heading + 3) % 4;
    const next = isSet(left) ? left : isSet(heading) ? heading : (heading + 1) % 4;
    if (next !== heading) corners.push({ x, y });
    heading = next;
  } while (x !== startX || y !== startY);
  return corners;
}

/** Twice the area. It is above 0 for an outline, or a turn to the right, and below 0 for a hole. */
export function doubleArea(ring: Ring): number {
  return ring.reduce((sum, { x, y }, i) => {
    const next = ring[(i + 1) % ring.length];
    return sum + x * next.y - next.x * y;
  }, 0);
}
