import { integer, refuse } from '../errors/checks.ts';
import { KinoraError } from '../errors/errors.ts';
import type { Point } from '../math/point.ts';
import type { Rect } from '../math/rect.ts';
import { frozenSize, type Size } from '../math/size.ts';
import { STATE } from '../scene/node-state.ts';
import type { Sprite } from '../sprites/sprite.ts';
import { FARTHEST_CELL, keyOf } from './cell-store.ts';
import { flagsOf, gidOf, MOST_WORD } from './flip-flags.ts';
import { lastColumnOf, lastRowOf } from './grids/grid.ts';
import type { TileLayerData } from './map-data.ts';
import { PaintedLayer } from './map-layer.ts';
import { checkCell } from './map-space.ts';
import type { MapState } from './map-state.ts';
import { TileContent } from './tile-content.ts';
import { showTile, spriteOf } from './tile-sprite.ts';

/** A grid of tiles. A tile coordinate is a column and a row as Tiled shows them, so row 0 is at the top. */
export class TileLayer extends PaintedLayer {
  readonly #content: TileContent;
  readonly #limits: Rect;
  readonly #sprites = new Map<number, Sprite>();

  /** @internal */
  constructor(data: TileLayerData, map: MapState) {
    const content = new TileContent(data, map);
    super(content);
    this.#content = content;
    const side = 2 * FARTHEST_CELL + 1;
    this.#limits = data.limits ?? { x: -FARTHEST_CELL, y: -FARTHEST_CELL, width: side, height: side };
  }

  /** In cells. */
  get layerSize(): Size {
    const { width, height } = this.#content.data.limits ?? this.#content.map.data.tileBounds;
    return frozenSize(width, height);
  }

  /** How many cells hold a tile. */
  get tileCount(): number {
    return this.#content.cells.count + [...this.#sprites.values()].filter((sprite) => sprite.parent === this).length;
  }

  /** The tile's global id, without its flags. 0 for an empty cell, and outside the layer. */
  getTileGIDAt(cell: Point): number {
    return gidOf(this.#wordAt(cell));
  }

  /** A sum of `TileFlags`. */
  getTileFlagsAt(cell: Point): number {
    return flagsOf(this.#wordAt(cell));
  }

  /** Changes this node alone, and never the loaded map. A gid of 0 empties the cell. */
  setTileGID(gid: number, cell: Point, flags = 0): void {
    const word = wordOf(gid, flags);
    const content = this.#content;
    if (word !== 0) content.map.requireTile('setTileGID', gidOf(word));
    if (!this.#holds(cell)) this.#refuseCell(cell);
    const { x, y } = cell;

    const sprite = this.#spriteAt(cell);
    const placement = sprite && content.placementOf(word);
    if (sprite && placement) {
      if (word === content.taken.get(x, y)) return;
      showTile(sprite, placement, this.getPositionAt(cell), content.map.clock);
      content.taken.set(x, y, word);
      content.standIns.set({ x, y }, sprite);
      return;
    }
    if (this.#sprites.delete(keyOf(x, y))) content.taken.set(x, y, 0);
    content.set(x, y, word);
    // The layer's own quads are made again whenever it is visited, and those of its children can stay.
    this[STATE].noteChangeBelow();
    sprite?.removeFromParent();
  }

  removeTileAt(cell: Point): void {
    this.setTileGID(0, cell);
  }

  /**
   * The tile as a sprite, or null for an empty cell. From the first call on, the sprite is a child of the layer and is
   * drawn in the tile's stead. Taking it off the layer empties the cell.
   */
  getTileAt(cell: Point): Sprite | null {
    const content = this.#content;
    const word = this.#wordAt(cell);
    const placement = content.placementOf(word);
    if (!placement) return null;
    const known = this.#spriteAt(cell);
    if (known) return known;

    const sprite = spriteOf(placement, this.getPositionAt(cell), content);
    content.set(cell.x, cell.y, 0);
    content.taken.set(cell.x, cell.y, word);
    content.standIns.set({ x: cell.x, y: cell.y }, sprite);
    this.#sprites.set(keyOf(cell.x, cell.y), sprite);
    this.addChild(sprite);
    return sprite;
  }

  /** The bottom left corner of the upright box around a cell, in the layer's space. */
  getPositionAt(cell: Point): Point {
    return this.#content.data.space.footOf(cell);
  }

  getCenterAt(cell: Point): Point {
    return this.#content.data.space.centerOf(cell);
  }

  /** The cell whose shape holds a point of the layer's space. It may lie outside the layer. */
  getTileCoordinateAt(point: Point): Point {
    return this.#content.data.space.cellAt(point);
  }

  #wordAt(cell: Point): number {
    if (!this.#holds(cell)) return 0;
    return (this.#spriteAt(cell) ? this.#content.taken : this.#content.cells).get(cell.x, cell.y);
  }

  #spriteAt({ x, y }: Point): Sprite | null {
    const sprite = this.#sprites.get(keyOf(x, y));
    return sprite?.parent === this ? sprite : null;
  }

  #holds(cell: Point): boolean {
    const { x, y } = checkCell(cell);
    const limits = this.#limits;
    return x >= limits.x && x <= lastColumnOf(limits) && y >= limits.y && y <= lastRowOf(limits);
  }

  #refuseCell({ x, y }: Point): never {
    const limits = this.#limits;
    throw new KinoraError(
      `(${x}, ${y}) is outside the layer "${this.name}", whose cells run from (${limits.x}, ${limits.y}) to ` +
        `(${lastColumnOf(limits)}, ${lastRowOf(limits)})`,
    );
  }
}

/** A gid may bring its flags with it, as in a file. Flags joined by `|` come out negative, and mean the same. */
function wordOf(gid: number, flags: number): number {
  if (integer('setTileGID: gid', gid, -0x80000000) > MOST_WORD) refuse('setTileGID: gid', 'a 32-bit number', gid);
  if (gidOf(integer('setTileGID: flags', flags)) !== 0) refuse('setTileGID: flags', 'a sum of TileFlags', flags);
  return gidOf(gid) === 0 ? 0 : (gid | flags) >>> 0;
}
