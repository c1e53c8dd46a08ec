import { frozenRect, Rect } from '../../math/rect.ts';
import { frozenSize } from '../../math/size.ts';
import { FARTHEST_CELL } from '../cell-store.ts';
import { ORIENTATIONS } from '../grids/grid.ts';
import type { TileMapData } from '../map-data.ts';
import { MapSpace } from '../map-space.ts';
import type { Setting } from './document.ts';
import { LayerReader } from './layer-reader.ts';
import { flatten, type LayerHead, readLayerTree } from './layer-tree.ts';
import { MapTilesets } from './map-tilesets.ts';
import type { Part } from './part.ts';
import { type Cells, checkCellCount, readCells } from './read-cells.ts';
import { readGrid } from './read-grid.ts';
import { readProperties } from './read-properties.ts';
import { LONGEST_SIDE } from './read-tileset.ts';
import { Tally } from './tally.ts';

export async function readMap(map: Part, name: string, setting: Setting): Promise<TileMapData> {
  const reading = { ...setting, tally: new Tally() };
  const { scale } = reading;
  const orientation = map.choice('orientation', ORIENTATIONS);
  const isInfinite = map.flag('infinite', false);
  const [columns, rows] = ['width', 'height'].map((side) =>
    map.integer(side, 0, FARTHEST_CELL, isInfinite ? 0 : undefined),
  );
  const [width, height] = ['tilewidth', 'tileheight'].map((side) => map.integer(side, 1, LONGEST_SIDE));
  const grid = readGrid(map, orientation, { width, height }, rows);

  const heads = readLayerTree(map, reading);
  const tileLayers = flatten(heads).filter(({ type }) => type === 'tilelayer');
  checkCellCount(
    map,
    tileLayers.map(({ part }) => part),
  );
  const cells = new Map<LayerHead, Cells>();
  for (const head of tileLayers) cells.set(head, await readCells(map, head.part));

  const used = isInfinite ? [...cells.values()].flatMap((layer) => layer.cells.bounds ?? []) : [];
  const tileBounds = used.length > 0 ? Object.freeze(used.reduce(Rect.union)) : frozenRect(0, 0, columns, rows);
  const pixels = grid.boundsOf(tileBounds);
  const space = new MapSpace(orientation, grid, scale, { x: pixels.x, y: pixels.y + pixels.height });

  const tilesets = await MapTilesets.read(map, reading);
  const layers = await new LayerReader(space, tilesets, cells, reading).readAll(heads);
  return Object.freeze({
    name,
    className: map.string('class', ''),
    orientation,
    isInfinite,
    tileBounds,
    tileSize: frozenSize(width / scale, height / scale),
    size: frozenSize(pixels.width / scale, pixels.height / scale),
    backgroundColor: map.color('backgroundcolor'),
    properties: readProperties(map, reading),
    tilesets: Object.freeze(tilesets.entries),
    space,
    parallaxOrigin: space.toPoints({ x: map.number('parallaxoriginx', 0), y: map.number('parallaxoriginy', 0) }),
    layers,
  });
}
