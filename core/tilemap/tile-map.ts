import { FILTERS, type Filter } from '../draw/draw-list.ts';
import { boolean, integer, oneOf, refuse } from '../errors/checks.ts';
import type { ColorWithAlpha } from '../math/color.ts';
import type { Point } from '../math/point.ts';
import type { Rect } from '../math/rect.ts';
import { frozenSize, type Size } from '../math/size.ts';
import { Node } from '../scene/node.ts';
import { STATE } from '../scene/node-state.ts';
import { gidOf } from './flip-flags.ts';
import type { MapOrientation } from './grids/grid.ts';
import { ImageLayer } from './image-layer.ts';
import type { LayerData, TileMapData } from './map-data.ts';
import { GroupLayer, type MapLayer } from './map-layer.ts';
import type { MapObject } from './map-object.ts';
import { MapSpace } from './map-space.ts';
import { MapState } from './map-state.ts';
import { named } from './named.ts';
import { ObjectGroup } from './object-group.ts';
import { type MapProperties, type MapPropertyValue, NO_PROPERTIES, propertyOf } from './properties.ts';
import { TileLayer } from './tile-layer.ts';
import { findTile, type Tile, type TilesetEntry } from './tileset.ts';

/** A Tiled map. Its layers are its children, with z counting up from 0, and (0, 0) is its bottom left corner. */
export class TileMap extends Node {
  /** Every layer that the file has, back to front, with each group before what is in it. */
  readonly layers: readonly MapLayer[];
  readonly #map: MapState;

  constructor(data: TileMapData) {
    super();
    if (!(data?.space instanceof MapSpace))
      refuse('new TileMap: the map', 'an asset that tileMap(path) has loaded', data);
    this.#map = new MapState(data, this[STATE]);
    this[STATE].content = this.#map;
    this.contentSize = data.size;
    this.layers = Object.freeze(addLayers(this, data.layers, this.#map));
  }

  get orientation(): MapOrientation {
    return this.#map.data.orientation;
  }

  get isInfinite(): boolean {
    return this.#map.data.isInfinite;
  }

  /** The cells that `contentSize` covers. On an infinite map they need not start at (0, 0). */
  get tileBounds(): Rect {
    return this.#map.data.tileBounds;
  }

  /** In cells. */
  get mapSize(): Size {
    return frozenSize(this.tileBounds.width, this.tileBounds.height);
  }

  /** Of a cell, in points. */
  get tileSize(): Size {
    return this.#map.data.tileSize;
  }

  /** It is not drawn. */
  get backgroundColor(): ColorWithAlpha | null {
    return this.#map.data.backgroundColor;
  }

  /** Its class in Tiled. */
  get className(): string {
    return this.#map.data.className;
  }

  get properties(): MapProperties {
    return this.#map.data.properties;
  }

  get tilesets(): readonly TilesetEntry[] {
    return this.#map.data.tilesets;
  }

  /** `nearest` by default, as in Tiled. */
  get filter(): Filter {
    return this.#map.filter;
  }
  set filter(value: Filter) {
    this.#map.filter = oneOf('filter', value, FILTERS);
    this.#repaint();
  }

  /** Set it to false to draw every layer in its place, whatever its parallax factor. */
  get parallaxEnabled(): boolean {
    return this.#map.parallaxEnabled;
  }
  set parallaxEnabled(value: boolean) {
    this.#map.parallaxEnabled = boolean('parallaxEnabled', value);
    this.#repaint();
  }

  /** The first tile layer of this name, in any group. Like the next three, it throws if there is none. */
  getLayer(name: string): TileLayer {
    return this.#find(TileLayer, 'tile layer', name);
  }

  getObjectGroup(name: string): ObjectGroup {
    return this.#find(ObjectGroup, 'object layer', name);
  }

  getImageLayer(name: string): ImageLayer {
    return this.#find(ImageLayer, 'image layer', name);
  }

  getGroupLayer(name: string): GroupLayer {
    return this.#find(GroupLayer, 'group layer', name);
  }

  /** What a property of the type `object` refers to. Null for 0, which refers to nothing. */
  getObjectById(id: number): MapObject | null {
    if (integer('getObjectById: id', id) === 0) return null;
    for (const layer of this.layers) {
      const found = layer instanceof ObjectGroup && layer.objects.find((object) => object.id === id);
      if (found) return found;
    }
    return null;
  }

  getProperty(name: string): MapPropertyValue | undefined {
    return propertyOf(this.properties, name);
  }

  /** Null for 0, and for a gid that is in no tileset. */
  getTileForGID(gid: number): Tile | null {
    return findTile(this.tilesets, gidOf(integer('gid', gid)));
  }

  /** Empty if there is no such tile. */
  getPropertiesForGID(gid: number): MapProperties {
    return this.getTileForGID(gid)?.properties ?? NO_PROPERTIES;
  }

  /** The bottom left corner of the upright box around a cell, in the map's space and for a layer with no offset. */
  getPositionAt(cell: Point): Point {
    return this.#map.data.space.footOf(cell);
  }

  getCenterAt(cell: Point): Point {
    return this.#map.data.space.centerOf(cell);
  }

  /** The cell whose shape holds a point of the map's space. It may lie outside the map. */
  getTileCoordinateAt(point: Point): Point {
    return this.#map.data.space.cellAt(point);
  }

  #find<T extends MapLayer>(type: abstract new (...args: never[]) => T, words: string, name: string): T {
    const layers = this.layers.filter((layer): layer is T => layer instanceof type);
    return named(layers, name, `${this.#map.data.name} has no ${words}`);
  }

  /** Each layer by itself, since a game may have moved one out of the map. */
  #repaint(): void {
    for (const layer of this.layers) layer[STATE].noteChange();
  }
}

function addLayers(parent: Node, layers: readonly LayerData[], map: MapState): MapLayer[] {
  return layers.flatMap((data, z) => {
    const layer = makeLayer(data, map);
    parent.addChild(layer, z);
    return data.kind === 'group' ? [layer, ...addLayers(layer, data.layers, map)] : [layer];
  });
}

function makeLayer(data: LayerData, map: MapState): MapLayer {
  if (data.kind === 'tiles') return new TileLayer(data, map);
  if (data.kind === 'objects') return new ObjectGroup(data, map);
  return data.kind === 'image' ? new ImageLayer(data, map) : new GroupLayer(data, map);
}
