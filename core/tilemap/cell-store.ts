import { avalanche } from '../math/bits.ts';
import { Hasher } from '../math/hasher.ts';
import type { Point } from '../math/point.ts';
import { Rect } from '../math/rect.ts';

/** The side of a block, which is also that of the chunks in which Tiled keeps an infinite map. */
export const BLOCK = 16;
/** How far from the origin a cell may lie, on either axis. */
export const FARTHEST_CELL = 10_000_000;

/** One number for a pair of whole coordinates, each within `FARTHEST_CELL` or so. */
export const keyOf = (x: number, y: number): number => y * 0x2000000 + x;

const indexIn = (x: number, y: number): number => ((y & 15) << 4) | (x & 15);

interface Block extends Point {
  readonly words: Uint32Array;
}

/**
 * An endless grid of words, all 0 at first, kept in blocks. A store made over another reads through to it and copies
 * a block only to write in it, so each node has a map of its own without paying for one.
 */
export class CellStore {
  /** How many cells are not 0. */
  count: number;
  /** In cells: around every block that has ever held something. Null if none has. */
  bounds: Rect | null;

  readonly #blocks = new Map<number, Block>();
  readonly #shared: ReadonlyMap<number, Block>;
  readonly #hasher = new Hasher();
  #digestHigh = 0;
  #digestLow = 0;

  /** `base` must have no base of its own, and must not change from now on. */
  constructor(base?: CellStore) {
    this.count = base?.count ?? 0;
    this.bounds = base?.bounds ?? null;
    this.#shared = base ? base.#blocks : new Map();
    if (base) [this.#digestHigh, this.#digestLow] = [base.#digestHigh, base.#digestLow];
  }

  /** 53 bits that stand for the contents, whatever the order in which they came about. 0 when empty. */
  get digest(): number {
    return (this.#digestHigh >>> 11) * 0x100000000 + (this.#digestLow >>> 0);
  }

  /** How many cells `forEach` has to look at, at most. */
  get capacity(): number {
    return (this.#blocks.size + this.#shared.size) * BLOCK * BLOCK;
  }

  get(x: number, y: number): number {
    const key = keyOf(x >> 4, y >> 4);
    return (this.#blocks.get(key) ?? this.#shared.get(key))?.words[indexIn(x, y)] ?? 0;
  }

  set(x: number, y: number, word: number): void {
    const { words } = this.#ownBlock(x >> 4, y >> 4);
    const old = words[indexIn(x, y)];
    words[indexIn(x, y)] = word;
    if (old !== 0) this.#toggle(x, y, old);
    if (word !== 0) this.#toggle(x, y, word);
    this.count += Math.sign(word) - Math.sign(old);
  }

  /** Visits the cells that are not 0, in no set order. */
  forEach(visit: (x: number, y: number, word: number) => void): void {
    for (const { x, y, words } of new Map([...this.#shared, ...this.#blocks]).values()) {
      for (let i = 0; i < words.length; i++) if (words[i] !== 0) visit(x + (i & 15), y + (i >> 4), words[i]);
    }
  }

  #ownBlock(column: number, row: number): Block {
    const key = keyOf(column, row);
    return this.#blocks.get(key) ?? this.#addBlock(key, column, row);
  }

  #addBlock(key: number, column: number, row: number): Block {
    const area = { x: column * BLOCK, y: row * BLOCK, width: BLOCK, height: BLOCK };
    const block = {
      x: area.x,
      y: area.y,
      words: this.#shared.get(key)?.words.slice() ?? new Uint32Array(BLOCK * BLOCK),
    };
    this.#blocks.set(key, block);
    this.bounds = Rect.union(this.bounds ?? area, area);
    return block;
  }

  /** Puts a cell into the digest, or takes it out again. Stored logs depend on every bit of this. */
  #toggle(x: number, y: number, word: number): void {
    const { left, right } = this.#hasher.reset().word(x).word(y).word(word);
    this.#digestHigh ^= avalanche(left);
    this.#digestLow ^= avalanche(right);
  }
}
