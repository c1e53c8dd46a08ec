import {
  ImageLayer,
  type MapLayer,
  type MapObject,
  Node,
  ObjectGroup,
  TileLayer,
  TileMap,
  type TileMapData,
  tileMap,
} from '../../core/index.ts';
import { named } from '../../core/tilemap/named.ts';
import { parseDocument } from '../../core/tilemap/read/document.ts';
import { counted } from './counted.ts';
import type { Exhibit, Inspection, Subject } from './inspection.ts';
import { extentOf } from './map-extent.ts';
import { fittingScale, inspectTileset, tilesetFacts, tilesetLine } from './tileset.ts';

export async function inspect(subject: Subject): Promise<Inspection> {
  const { kind, root } = await parseDocument(subject.bytes, subject.path);
  if (kind === 'tileset') return inspectTileset(root, subject);

  const data = await subject.load(tileMap(subject.path));
  const map = new TileMap(data);
  map.parallaxEnabled = false;
  const [facts, summary] = [factsOf(map, data), summaryOf(map, data)];
  for (const name of subject.hiddenLayers) {
    named(map.layers, name, `--hide-layer: ${subject.path} has no layer`);
    for (const layer of map.layers) if (layer.name === name) layer.visible = false;
  }

  const extent = extentOf(data, subject.hiddenLayers);
  const scale = fittingScale(extent);
  const exhibit = (): Exhibit => {
    if (scale < 1)
      subject.warn(
        `${subject.path} is ${extent.width} × ${extent.height} pixels, and is drawn at 1/${1 / scale} of that`,
      );
    const corner = data.space.toPoints({ x: extent.x, y: extent.y + extent.height });
    map.position = { x: -corner.x, y: -corner.y };
    const size = { width: Math.ceil(extent.width * scale), height: Math.ceil(extent.height * scale) };
    const node = new Node().addChild(map);
    node.scale = scale * data.space.scale;
    node.y = size.height - extent.height * scale;
    return { size, node };
  };
  return { facts: { ...facts, origin: { x: extent.x, y: extent.y }, scale }, summary, exhibit };
}

/** Sizes are in the file's pixels. Objects are as a game sees them. */
function factsOf(map: TileMap, { space }: TileMapData): Record<string, unknown> {
  const { orientation, isInfinite, mapSize, tileBounds, tileSize, backgroundColor, properties, layers } = map;
  const basics = ({ name, visible, properties }: MapLayer) => ({ name, visible, properties });
  return {
    orientation,
    infinite: isInfinite,
    ...mapSize,
    tileBounds,
    tileWidth: tileSize.width * space.scale,
    tileHeight: tileSize.height * space.scale,
    backgroundColor,
    properties,
    tilesets: map.tilesets.map(({ firstGid, tileset }) => ({ firstGid, ...tilesetFacts(tileset) })),
    tileLayers: layers
      .filter((layer) => layer instanceof TileLayer)
      .map((layer) => ({ ...basics(layer), tileCount: layer.tileCount })),
    objectLayers: layers
      .filter((layer) => layer instanceof ObjectGroup)
      .map((layer) => ({
        ...basics(layer),
        objectCount: layer.objects.length,
        objects: layer.objects.map(objectFacts),
      })),
    imageLayers: layers
      .filter((layer) => layer instanceof ImageLayer)
      .map((layer) => ({ ...basics(layer), image: layer.texture?.name ?? null })),
  };
}

function objectFacts({ id, name, type, shape, x, y, width, height, gid, properties }: MapObject): unknown {
  return { id, name, type, shape, x, y, width, height, gid, properties };
}

function summaryOf(map: TileMap, { name, space }: TileMapData): string[] {
  const { orientation, isInfinite, mapSize, tileSize } = map;
  const cells = `${mapSize.width} × ${mapSize.height} cells of ${tileSize.width * space.scale} × ${tileSize.height * space.scale} pixels`;
  const names = Object.keys(map.properties);
  return [
    `${name}: ${isInfinite ? 'infinite ' : ''}${orientation} map, ${cells}`,
    ...(names.length > 0 ? [`  properties: ${names.join(', ')}`] : []),
    ...map.tilesets.map(({ firstGid, tileset }) => `  ${tilesetLine(tileset)}, from gid ${firstGid}`),
    ...map.layers.map((layer) => `${indentOf(layer)}${layerLine(layer)}${layer.visible ? '' : ', hidden'}`),
  ];
}

function indentOf({ parent }: Node): string {
  return parent ? `  ${indentOf(parent)}` : '';
}

function layerLine(layer: MapLayer): string {
  if (layer instanceof TileLayer) return `tile layer "${layer.name}": ${counted(layer.tileCount, 'tile')}`;
  if (layer instanceof ObjectGroup) return `object layer "${layer.name}": ${counted(layer.objects.length, 'object')}`;
  if (layer instanceof ImageLayer) return `image layer "${layer.name}": ${layer.texture?.name ?? 'no image'}`;
  return `group "${layer.name}"`;
}
