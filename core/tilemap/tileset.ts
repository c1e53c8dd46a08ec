import type { Texture } from '../draw/texture.ts';
import { integer } from '../errors/checks.ts';
import type { Point } from '../math/point.ts';
import { frozenRect, type Rect } from '../math/rect.ts';
import type { Size } from '../math/size.ts';
import type { MapObject } from './map-object.ts';
import { type MapProperties, NO_PROPERTIES } from './properties.ts';

/** One picture of a tileset, and what the tileset says of it. */
export interface Tile {
  /** Within its tileset. */
  readonly id: number;
  readonly tileset: Tileset;
  /** Its class in Tiled. */
  readonly type: string;
  readonly texture: Texture;
  /** In points from the texture's top left, as a sprite takes it. */
  readonly rect: Rect;
  readonly properties: MapProperties;
  /** Empty unless it is animated. */
  readonly frames: readonly TileFrame[];
  /** Its collision shapes, in points from its bottom left corner. */
  readonly objects: readonly MapObject[];
}

export interface TileFrame {
  /** A tile of the same tileset. */
  readonly id: number;
  readonly durationMs: number;
}

/** An image cut into a grid of tiles. Lengths are in points. */
export interface Sheet {
  readonly texture: Texture;
  readonly tileSize: Size;
  readonly margin: number;
  readonly spacing: number;
  readonly columns: number;
  readonly rows: number;
}

/** How a tileset's tiles are put down. */
export interface TileLayout {
  /** In points, with y up. */
  readonly offset: Point;
  /** In a tile layer, a tile takes the size of its cell. */
  readonly fillsCell: boolean;
  readonly keepsAspect: boolean;
  /** The anchor of a tile object. Null leaves it to the map's orientation. */
  readonly objectAnchor: Point | null;
}

const NONE: readonly never[] = /* @__PURE__ */ Object.freeze([]);

export const PLAIN_TILE = { type: '', properties: NO_PROPERTIES, frames: NONE, objects: NONE };

/** A sheet of tiles or a collection of images. It cannot change, and any number of maps may share it. */
export class Tileset {
  readonly name: string;
  /** Its class in Tiled. */
  readonly className: string;
  readonly properties: MapProperties;
  /** @internal */
  readonly layout: TileLayout;
  /** @internal Null for a collection of images. */
  readonly sheet: Sheet | null;
  /** The tiles of which the file says something. The other tiles of a sheet are made when asked for. */
  readonly #described = new Map<number, Tile>();

  /** @internal */
  constructor(
    { name, className, properties }: Pick<Tileset, 'name' | 'className' | 'properties'>,
    layout: TileLayout,
    sheet: Sheet | null,
    described: readonly Omit<Tile, 'tileset'>[],
  ) {
    this.name = name;
    this.className = className;
    this.properties = properties;
    this.layout = layout;
    this.sheet = sheet;
    for (const tile of described) this.#described.set(tile.id, Object.freeze({ tileset: this, ...tile }));
    Object.freeze(this);
  }

  get tileCount(): number {
    return this.sheet ? this.sheet.columns * this.sheet.rows : this.#described.size;
  }

  /** In rising order. A collection's may have gaps. */
  get tileIds(): number[] {
    if (this.sheet) return Array.from({ length: this.tileCount }, (_, id) => id);
    return [...this.#described.keys()].sort((a, b) => a - b);
  }

  /** @internal */
  get isAnimated(): boolean {
    return [...this.#described.values()].some((tile) => tile.frames.length > 0);
  }

  /** Null if there is none with this id. */
  getTile(id: number): Tile | null {
    const described = this.#described.get(integer('getTile: id', id));
    if (described) return described;
    const picture = this.sheet && cutFrom(this.sheet, id);
    return picture && Object.freeze({ id, tileset: this, ...picture, ...PLAIN_TILE });
  }
}

export function cutFrom(sheet: Sheet, id: number): Pick<Tile, 'texture' | 'rect'> | null {
  const { texture, tileSize, margin, spacing, columns, rows } = sheet;
  if (id < 0 || id >= columns * rows) return null;
  const x = margin + (id % columns) * (tileSize.width + spacing);
  const y = margin + Math.floor(id / columns) * (tileSize.height + spacing);
  return { texture, rect: frozenRect(x, y, tileSize.width, tileSize.height) };
}

/** A tileset as one map numbers it: tile n has the global id `firstGid + n`. */
export interface TilesetEntry {
  readonly firstGid: number;
  readonly tileset: Tileset;
}

/** `entries` are in rising order. */
export function findTile(entries: readonly TilesetEntry[], gid: number): Tile | null {
  for (let i = entries.length - 1; i >= 0; i--) {
    if (entries[i].firstGid <= gid) return entries[i].tileset.getTile(gid - entries[i].firstGid);
  }
  return null;
}
