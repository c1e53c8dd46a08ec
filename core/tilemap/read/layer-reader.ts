import { shown } from '../../errors/errors.ts';
import { Rect } from '../../math/rect.ts';
import type { CellStore } from '../cell-store.ts';
import { flagsOf, gidOf } from '../flip-flags.ts';
import { lookOf } from '../look.ts';
import type { LayerBasics, LayerData, ObjectGroupData } from '../map-data.ts';
import type { MapObject } from '../map-object.ts';
import type { MapSpace } from '../map-space.ts';
import { ObjectIndex, type TileObject } from '../object-index.ts';
import { placeInCell } from '../tile-pose.ts';
import type { Reading } from './document.ts';
import type { LayerHead } from './layer-tree.ts';
import type { MapTilesets } from './map-tilesets.ts';
import type { Part } from './part.ts';
import type { Cells } from './read-cells.ts';
import { readImage } from './read-image.ts';
import { readObject } from './read-object.ts';
import { Templates } from './templates.ts';

const MOST_REMEMBERED_WORDS = 65_536;

/** Gives the layers of one map their content. */
export class LayerReader {
  readonly #space: MapSpace;
  readonly #tilesets: MapTilesets;
  readonly #cells: ReadonlyMap<LayerHead, Cells>;
  readonly #reading: Reading;
  readonly #templates: Templates;

  constructor(space: MapSpace, tilesets: MapTilesets, cells: ReadonlyMap<LayerHead, Cells>, reading: Reading) {
    this.#space = space;
    this.#tilesets = tilesets;
    this.#cells = cells;
    this.#reading = reading;
    this.#templates = new Templates(reading);
  }

  /** One after another, so that the tilesets of templates are numbered in the same order every time. */
  async readAll(heads: readonly LayerHead[]): Promise<LayerData[]> {
    const layers: LayerData[] = [];
    for (const head of heads) layers.push(await this.#read(head));
    return layers;
  }

  async #read(head: LayerHead): Promise<LayerData> {
    const { part, type } = head;
    const basics = { ...head.basics, space: this.#space.offsetBy(head.offset) };
    const tiles = this.#cells.get(head);
    if (tiles) return { kind: 'tiles', ...basics, ...tiles, reach: this.#reachOf(tiles.cells, part, basics) };
    if (type === 'group') return { kind: 'group', ...basics, layers: await this.readAll(head.children) };
    if (type === 'objectgroup') return this.#readObjects(part, basics);
    const texture = await readImage(part, `layer ${shown(basics.name)}`, this.#reading);
    return {
      kind: 'image',
      ...basics,
      texture,
      repeatX: part.flag('repeatx', false),
      repeatY: part.flag('repeaty', false),
    };
  }

  #reachOf(cells: CellStore, part: Part, { name, space }: LayerBasics): Rect {
    let reach = Rect.ZERO;
    let hasWarned = false;
    const seen = new Set<number>();
    cells.forEach((x, y, word) => {
      if (seen.has(word)) return;
      if (seen.size < MOST_REMEMBERED_WORDS) seen.add(word);
      const tile = this.#tilesets.find(gidOf(word));
      if (tile) reach = Rect.union(reach, lookOf(placeInCell(tile, flagsOf(word), space)).bounds);
      else if (!hasWarned) this.#warnOfLostTile(part, `cell (${x}, ${y}) of layer ${shown(name)}`, gidOf(word));
      hasWarned ||= !tile;
    });
    return reach;
  }

  async #readObjects(layer: Part, basics: LayerBasics): Promise<ObjectGroupData> {
    const objects: MapObject[] = [];
    const drawn: (TileObject & { depth: number })[] = [];
    for (const part of layer.parts('objects')) {
      const sources = await this.#templates.sourcesOf(part);
      const { object, placement } = readObject(
        sources,
        await this.#tilesets.shownBy(sources),
        basics.space,
        this.#reading,
      );
      objects.push(object);
      if (placement) drawn.push({ object, placement, look: lookOf(placement), depth: part.number('y', 0) });
      else if (object.shape === 'tile') this.#warnOfLostTile(part, 'this object', object.gid);
    }
    // By y as it is in the file, even where the map is isometric: that is what Tiled does.
    if (layer.choice('draworder', ['topdown', 'index']) === 'topdown') drawn.sort((a, b) => a.depth - b.depth);

    if (objects.some(({ text, visible }) => text && visible)) {
      this.#reading.context.warn(
        `${layer.place}: layer ${shown(basics.name)} has text objects, which are not drawn. ` +
          'Read their `text`, and show it with a label.',
      );
    }
    return { kind: 'objects', ...basics, objects: Object.freeze(objects), tileObjects: new ObjectIndex(drawn) };
  }

  #warnOfLostTile(part: Part, holder: string, gid: number): void {
    this.#reading.context.warn(
      `${part.place}: ${holder} has gid ${gid}, which is in no tileset. Such tiles are not drawn. ` +
        "Check that the tileset's image has not shrunk, or erase them in Tiled.",
    );
  }
}
