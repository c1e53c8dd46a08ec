// What a cell holds is one unsigned word: a global tile id, under four flags.

/** How a tile is turned. Tiled flips along the diagonal first, then horizontally, then vertically. */
export const TileFlags = /* @__PURE__ */ Object.freeze({
  HORIZONTAL: 0x80000000,
  VERTICAL: 0x40000000,
  /** Swaps x and y. On a hexagonal map it turns the tile 60 degrees clockwise instead, after the flips. */
  DIAGONAL: 0x20000000,
  /** Turns a tile of a hexagonal map 120 degrees clockwise, after the flips. */
  HEXAGONAL_120: 0x10000000,
});

export const MOST_WORD = 0xffffffff;
export const MOST_GID = 0x0fffffff;

export const gidOf = (word: number): number => word & MOST_GID;
export const flagsOf = (word: number): number => (word & ~MOST_GID) >>> 0;
