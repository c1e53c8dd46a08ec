import { integer, refuse } from '../errors/checks.ts';
import { KinoraError } from '../errors/errors.ts';
import { checkRect, type Rect } from './rect.ts';
import { sort } from './sort.ts';

export interface QuadtreeOptions {
  /** A cell that holds more items than this is cut in four. 8 by default. */
  readonly maxItems?: number;
  /** How many times a cell may be cut, at most 32. 8 by default. */
  readonly maxDepth?: number;
}

/** Edges, and not a corner and a size, so that neighbouring cells meet exactly whatever the rounding. */
interface Box {
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
  readonly top: number;
}

interface Entry<T> {
  readonly item: T;
  /** Its turn in the results. */
  readonly order: number;
  box: Box;
}

const DEPTH_LIMIT = 32;

function boxOf(name: string, rect: Rect): Box {
  const { x, y, width, height } = checkRect(name, rect);
  return { left: x, bottom: y, right: x + width, top: y + height };
}

const touches = (a: Box, b: Box): boolean =>
  a.left <= b.right && b.left <= a.right && a.bottom <= b.top && b.bottom <= a.top;

const encloses = (a: Box, b: Box): boolean =>
  a.left <= b.left && b.right <= a.right && a.bottom <= b.bottom && b.top <= a.top;

/** An entry lives in the smallest cell that encloses it, or in the root if none does. */
class Cell<T> {
  readonly #box: Box;
  readonly #maxItems: number;
  readonly #cutsLeft: number;
  #entries = new Set<Entry<T>>();
  #quarters: Cell<T>[] = [];
  /** With those of its quarters. */
  #count = 0;

  constructor(box: Box, maxItems: number, cutsLeft: number) {
    this.#box = box;
    this.#maxItems = maxItems;
    this.#cutsLeft = cutsLeft;
  }

  add(entry: Entry<T>): void {
    this.#count++;
    (this.#quarterFor(entry.box) ?? this.#entries).add(entry);
    if (this.#count > this.#maxItems && this.#cutsLeft > 0 && this.#quarters.length === 0) this.#cut();
  }

  delete(entry: Entry<T>): void {
    this.#count--;
    (this.#quarterFor(entry.box) ?? this.#entries).delete(entry);
    // Well below the count that cuts it, so that one item going to and fro does not cut and join it every time.
    if (this.#count <= this.#maxItems / 2 && this.#quarters.length > 0) this.#join();
  }

  /** Most moves are short, and change no cell. */
  move(entry: Entry<T>, box: Box): void {
    const [from, to] = [this.#quarterFor(entry.box), this.#quarterFor(box)];
    if (from !== to) {
      (from ?? this.#entries).delete(entry);
      entry.box = box;
      (to ?? this.#entries).add(entry);
    } else if (to) {
      to.move(entry, box);
    } else {
      entry.box = box;
    }
  }

  clear(): void {
    this.#count = 0;
    this.#entries.clear();
    this.#quarters = [];
  }

  collect(area: Box, found: Entry<T>[]): Entry<T>[] {
    for (const entry of this.#entries) if (touches(entry.box, area)) found.push(entry);
    for (const quarter of this.#quarters) if (touches(quarter.#box, area)) quarter.collect(area, found);
    return found;
  }

  #quarterFor(box: Box): Cell<T> | undefined {
    for (const quarter of this.#quarters) if (encloses(quarter.#box, box)) return quarter;
    return undefined;
  }

  #cut(): void {
    const { left, bottom, right, top } = this.#box;
    const [x, y] = [(left + right) / 2, (bottom + top) / 2];
    const boxes = [
      { left, bottom, right: x, top: y },
      { left: x, bottom, right, top: y },
      { left, bottom: y, right: x, top },
      { left: x, bottom: y, right, top },
    ];
    this.#quarters = boxes.map((box) => new Cell(box, this.#maxItems, this.#cutsLeft - 1));
    const entries = this.#entries;
    this.#entries = new Set();
    for (const entry of entries) (this.#quarterFor(entry.box) ?? this.#entries).add(entry);
  }

  #join(): void {
    for (const quarter of this.#quarters) {
      quarter.#join();
      for (const entry of quarter.#entries) this.#entries.add(entry);
    }
    this.#quarters = [];
  }
}

/** A set of items, each with a rectangle, that finds those in an area without looking at the rest. */
export class Quadtree<T> {
  readonly #root: Cell<T>;
  readonly #entries = new Map<T, Entry<T>>();
  #inserted = 0;

  /** `bounds` is where most items are expected. Those outside it are found too, only more slowly. */
  constructor(bounds: Rect, { maxItems = 8, maxDepth = 8 }: QuadtreeOptions = {}) {
    if (integer('Quadtree: maxDepth', maxDepth, 0) > DEPTH_LIMIT) {
      refuse('Quadtree: maxDepth', `${DEPTH_LIMIT} or less`, maxDepth);
    }
    this.#root = new Cell(boxOf('Quadtree: bounds', bounds), integer('Quadtree: maxItems', maxItems, 1), maxDepth);
  }

  get size(): number {
    return this.#entries.size;
  }

  has(item: T): boolean {
    return this.#entries.has(item);
  }

  insert(item: T, rect: Rect): void {
    if (this.has(item))
      throw new KinoraError('Quadtree.insert: the item is in the tree already. To move it, use update.');
    const entry = { item, box: boxOf('Quadtree.insert: rect', rect), order: this.#inserted++ };
    this.#entries.set(item, entry);
    this.#root.add(entry);
  }

  /** Gives an item a new rectangle. It keeps its turn in the results. */
  update(item: T, rect: Rect): void {
    const entry = this.#entries.get(item);
    if (!entry) throw new KinoraError('Quadtree.update: the item is not in the tree. To add it, use insert.');
    this.#root.move(entry, boxOf('Quadtree.update: rect', rect));
  }

  /** Returns whether the item was there. */
  remove(item: T): boolean {
    const entry = this.#entries.get(item);
    if (entry) this.#root.delete(entry);
    return this.#entries.delete(item);
  }

  clear(): void {
    this.#entries.clear();
    this.#root.clear();
  }

  /** A new list of the items whose rectangles touch `area`, in the order in which they were inserted. */
  query(area: Rect): T[] {
    const found = this.#root.collect(boxOf('Quadtree.query: area', area), []);
    return sort(found, (a, b) => a.order - b.order).map(({ item }) => item);
  }
}
