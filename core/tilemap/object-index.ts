import { Rect } from '../math/rect.ts';
import type { Look } from './look.ts';
import type { MapObject } from './map-object.ts';
import type { Placement } from './tile-pose.ts';

/** In points. */
const BUCKET = 512;

export interface TileObject {
  readonly object: MapObject;
  readonly placement: Placement;
  readonly look: Look;
}

export const boundsOf = ({ object, look }: TileObject): Rect => Rect.translate(look.bounds, object.position);

/** Finds the tile objects near a view without looking at the others. Each is filed under its bottom left corner. */
export class ObjectIndex {
  /** In drawing order. */
  readonly all: readonly TileObject[];
  readonly #ranks = new Map<MapObject, number>();
  readonly #buckets = new Map<string, number[]>();
  /** Those that could reach past the next bucket. */
  readonly #large: number[] = [];

  constructor(all: readonly TileObject[]) {
    this.all = all;
    all.forEach((entry, rank) => {
      this.#ranks.set(entry.object, rank);
      const { x, y, width, height } = boundsOf(entry);
      if (Math.max(width, height) > BUCKET) this.#large.push(rank);
      else this.#bucketFor(`${bucketOf(x)} ${bucketOf(y)}`).push(rank);
    });
  }

  /** Its index in `all`, if it is there. */
  rankOf(object: MapObject): number | undefined {
    return this.#ranks.get(object);
  }

  /** The ranks, rising, of all that overlap the view and some that do not. */
  near({ x, y, width, height }: Rect): Iterable<number> {
    const [left, bottom] = [bucketOf(x) - 1, bucketOf(y) - 1];
    const [columns, rows] = [bucketOf(x + width) - left + 1, bucketOf(y + height) - bottom + 1];
    if (!(columns * rows <= this.all.length)) return this.all.keys();
    const ranks = [...this.#large];
    for (let i = 0; i < columns * rows; i++) {
      const bucket = this.#buckets.get(`${left + (i % columns)} ${bottom + Math.floor(i / columns)}`);
      for (const rank of bucket ?? []) ranks.push(rank);
    }
    return ranks.sort((a, b) => a - b);
  }

  #bucketFor(key: string): number[] {
    const bucket = this.#buckets.get(key) ?? [];
    this.#buckets.set(key, bucket);
    return bucket;
  }
}

const bucketOf = (points: number): number => Math.floor(points / BUCKET);
