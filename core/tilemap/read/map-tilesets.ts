import { flagsOf, gidOf, MOST_GID, MOST_WORD } from '../flip-flags.ts';
import { findTile, type Tile, type TilesetEntry } from '../tileset.ts';
import { allInOrder, type Reading } from './document.ts';
import type { Part } from './part.ts';
import { NO_TILE, type ShownTile } from './read-object.ts';
import { resolveTileset } from './read-tileset.ts';
import type { ObjectSource } from './templates.ts';

/** The tilesets of a map that is being read. */
export class MapTilesets {
  /** In rising order: those that the map lists, then those that only its templates use. */
  readonly entries: TilesetEntry[];
  readonly #listed: readonly TilesetEntry[];
  readonly #ofTemplates = new Map<Part, TilesetEntry>();
  readonly #reading: Reading;

  private constructor(listed: readonly TilesetEntry[], reading: Reading) {
    this.entries = [...listed];
    this.#listed = listed;
    this.#reading = reading;
  }

  static async read(map: Part, reading: Reading): Promise<MapTilesets> {
    const listed = await allInOrder(map.parts('tilesets').map((reference) => readEntry(reference, reading)));
    listed.sort((a, b) => a.firstGid - b.firstGid);
    return new MapTilesets(listed, reading);
  }

  /** The tile that the map's own file means by a gid. */
  find(gid: number): Tile | null {
    return findTile(this.#listed, gid);
  }

  async shownBy(sources: readonly ObjectSource[]): Promise<ShownTile> {
    const source = sources.find(({ object }) => gidOf(wordOf(object)) !== 0);
    if (!source) return NO_TILE;
    const { object, template } = source;
    const word = wordOf(object);
    if (!template) return { word, tile: this.find(gidOf(word)) };

    // A template numbers tiles in its own way.
    const entry = this.#ofTemplates.get(template) ?? (await readEntry(tilesetOf(template), this.#reading));
    this.#ofTemplates.set(template, entry);
    const tile =
      findTile([entry], gidOf(word)) ?? object.fail(`the template's tileset has no tile with gid ${gidOf(word)}`);
    return { word: flagsOf(word) + this.#firstGidOf(tile) + tile.id, tile };
  }

  #firstGidOf({ tileset }: Tile): number {
    const known = this.entries.find((entry) => entry.tileset === tileset);
    if (known) return known.firstGid;
    const last = this.entries.at(-1);
    const firstGid = last ? last.firstGid + idSpanOf(last) : 1;
    this.entries.push(Object.freeze({ firstGid, tileset }));
    return firstGid;
  }
}

async function readEntry(reference: Part, reading: Reading): Promise<TilesetEntry> {
  const firstGid = reference.integer('firstgid', 1, MOST_GID, 1);
  return Object.freeze({ firstGid, tileset: await resolveTileset(reference, reading) });
}

const wordOf = (object: Part): number => object.integer('gid', 0, MOST_WORD, 0);

const tilesetOf = (template: Part): Part =>
  template.part('tileset') ?? template.fail('this template shows a tile, but names no tileset');

function idSpanOf({ tileset }: TilesetEntry): number {
  return Math.max(1, tileset.sheet ? tileset.tileCount : (tileset.tileIds.at(-1) ?? 0) + 1);
}
