import { Rect, type TileMapData } from '../../core/index.ts';
import { flagsOf, gidOf } from '../../core/tilemap/flip-flags.ts';
import { imageRectOf } from '../../core/tilemap/image-layer.ts';
import { lookOf } from '../../core/tilemap/look.ts';
import type { LayerData, TileLayerData } from '../../core/tilemap/map-data.ts';
import { boundsOf } from '../../core/tilemap/object-index.ts';
import { placeInCell } from '../../core/tilemap/tile-pose.ts';
import { findTile } from '../../core/tilemap/tileset.ts';

/** In whole map pixels with y down: around the grid, and all that the visible layers draw beyond it. */
export function extentOf(map: TileMapData, hiddenLayers: readonly string[]): Rect {
  let extent: Rect = { x: 0, y: 0, ...map.size };
  for (const box of boxesIn(map.layers, map, hiddenLayers)) extent = Rect.union(extent, box);
  const { x, y, width, height } = map.space.rectToPixels(extent);
  const [left, top] = [Math.floor(x), Math.floor(y)];
  return { x: left, y: top, width: Math.ceil(x + width) - left || 1, height: Math.ceil(y + height) - top || 1 };
}

function* boxesIn(layers: readonly LayerData[], map: TileMapData, hidden: readonly string[]): Generator<Rect> {
  for (const layer of layers) {
    // As in Tiled's own pictures, there is room for the grid under every layer's offset.
    yield { ...layer.space.toPoints(map.space.origin), ...map.size };
    if (!layer.visible || hidden.includes(layer.name)) continue;
    if (layer.kind === 'group') yield* boxesIn(layer.layers, map, hidden);
    else if (layer.kind === 'tiles') yield boxAroundTiles(layer, map);
    else if (layer.kind === 'objects')
      yield* layer.tileObjects.all.filter(({ object }) => object.visible).map(boundsOf);
    else if (layer.texture) {
      // Along an axis on which it repeats, an image fills what is there and adds nothing.
      const box = imageRectOf(layer, layer.texture);
      yield { ...box, ...(layer.repeatX && { x: 0, width: 0 }), ...(layer.repeatY && { y: 0, height: 0 }) };
    }
  }
}

function boxAroundTiles({ cells, space }: TileLayerData, { tilesets }: TileMapData): Rect {
  const boxes = new Map<number, Rect | null>();
  let around = Rect.ZERO;
  cells.forEach((x, y, word) => {
    if (!boxes.has(word)) {
      const tile = findTile(tilesets, gidOf(word));
      boxes.set(word, tile && lookOf(placeInCell(tile, flagsOf(word), space)).bounds);
    }
    const box = boxes.get(word);
    if (box) around = Rect.union(around, Rect.translate(box, space.footOf({ x, y })));
  });
  return around;
}
