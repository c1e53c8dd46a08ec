import { FILTERS, type Filter } from '../draw/draw-list.ts';
import { KinoraError } from '../errors/errors.ts';
import type { Content, NodeState } from '../scene/node-state.ts';
import { schedule } from '../scene/scheduling.ts';
import { FIELDS, type FieldSink } from '../state/fields.ts';
import { MAP_FIELDS } from './fields.ts';
import type { TileMapData } from './map-data.ts';
import { TileClock } from './tile-clock.ts';
import { findTile, type Tile } from './tileset.ts';

/** What the layers of one `TileMap` have in common. The map's node paints nothing itself. */
export class MapState implements Content {
  readonly data: TileMapData;
  readonly node: NodeState;
  readonly clock: TileClock;
  filter: Filter = 'nearest';
  parallaxEnabled = true;

  constructor(data: TileMapData, node: NodeState) {
    this.data = data;
    this.node = node;
    this.clock = new TileClock(node);
    if (data.tilesets.some(({ tileset }) => tileset.isAnimated)) schedule(this.clock);
  }

  get filterIndex(): number {
    return FILTERS.indexOf(this.filter);
  }

  /** For a gid that a game gave to `caller`. */
  requireTile(caller: string, gid: number): Tile {
    const { name, tilesets } = this.data;
    const tile = findTile(tilesets, gid);
    if (tile) return tile;
    const known = tilesets.map(
      ({ firstGid, tileset }) => `"${tileset.name}" has ${tileset.tileCount} from ${firstGid}`,
    );
    throw new KinoraError(
      `${caller}: ${name} has no tile with gid ${gid} (${known.join('; ') || 'it has no tilesets'})`,
    );
  }

  paint(): void {}

  describe(sink: FieldSink): void {
    sink.text(MAP_FIELDS.tileMap, this.data.name);
    sink.text(FIELDS.filter, this.filter);
    sink.flag(MAP_FIELDS.parallaxEnabled, this.parallaxEnabled);
    sink.number(MAP_FIELDS.animationTicks, this.clock.ticks);
  }
}
