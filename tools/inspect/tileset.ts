import { LONGEST_SIDE, MOST_PIXELS } from '../../core/draw/limits.ts';
import { KinoraError, Node, type Size, Sprite, type Tile, type Tileset } from '../../core/index.ts';
import type { Part } from '../../core/tilemap/read/part.ts';
import { readTileset } from '../../core/tilemap/read/read-tileset.ts';
import { counted } from './counted.ts';
import type { Exhibit, Inspection, Subject } from './inspection.ts';

const MOST_TILES = 65_536;
/** Between the tiles of a contact sheet, in pixels. */
const GAP = 2;

/** A tileset file by itself, read just as a map would read it. */
export async function inspectTileset(root: Part, { path, hiddenLayers, load, warn }: Subject): Promise<Inspection> {
  if (hiddenLayers.length > 0) throw new KinoraError(`--hide-layer: ${path} is a tileset, and has no layers`);
  const tileset = await load({ load: (context) => readTileset(root, { context, scale: 1 }) });
  if (tileset.tileCount > MOST_TILES) warn(`${path}: only the first ${MOST_TILES} tiles are listed and drawn`);
  const ids = tileset.sheet
    ? Array(Math.min(tileset.tileCount, MOST_TILES)).keys()
    : tileset.tileIds.slice(0, MOST_TILES);
  const tiles = [...ids].flatMap((id) => tileset.getTile(id) ?? []);
  const notable = tiles.filter((tile) => notesOn(tile).length > 0);
  return {
    facts: { kind: 'tileset', ...tilesetFacts(tileset), tiles: notable.map(tileFacts) },
    summary: [
      `${path}: ${tilesetLine(tileset)}`,
      ...notable.map((tile) => `  tile ${tile.id}: ${notesOn(tile).join('; ')}`),
    ],
    exhibit: () => contactSheet(tiles, tileset.sheet?.columns ?? Math.ceil(Math.sqrt(tiles.length))),
  };
}

export function tilesetFacts({ name, tileCount, properties, sheet }: Tileset): Record<string, unknown> {
  const cut = sheet && {
    columns: sheet.columns,
    tileWidth: sheet.tileSize.width * sheet.texture.scale,
    tileHeight: sheet.tileSize.height * sheet.texture.scale,
  };
  return { name, tileCount, image: sheet?.texture.name ?? null, ...cut, properties };
}

export function tilesetLine({ name, tileCount, sheet }: Tileset): string {
  return `tileset "${name}": ${counted(tileCount, 'tile')} ${sheet ? `in ${sheet.texture.name}` : 'in a collection of images'}`;
}

/** 1, or as few halvings as make a picture small enough to draw. */
export function fittingScale({ width, height }: Size): number {
  let scale = 1;
  const area = (): number => Math.ceil(width * scale) * Math.ceil(height * scale);
  while (Math.max(width, height) * scale > LONGEST_SIDE || area() > MOST_PIXELS) scale /= 2;
  return scale;
}

function tileFacts({ id, type, properties, frames, objects }: Tile): unknown {
  return { id, type, properties, frames, objectCount: objects.length };
}

function notesOn({ type, properties, frames, objects }: Tile): string[] {
  return [
    type && `class ${type}`,
    Object.keys(properties).join(', '),
    frames.length > 0 ? counted(frames.length, 'frame') : '',
    objects.length > 0 ? counted(objects.length, 'collision shape') : '',
  ].filter(Boolean);
}

function contactSheet(tiles: readonly Tile[], columns: number): Exhibit {
  const node = new Node();
  let [x, depth, rowHeight, width] = [GAP, GAP, 0, GAP];
  tiles.forEach(({ texture, rect }, i) => {
    if (i > 0 && i % columns === 0) [x, depth, rowHeight] = [GAP, depth + rowHeight + GAP, 0];
    node.addChild(Object.assign(new Sprite(texture, rect), { anchor: { x: 0, y: 1 }, x, y: -depth }));
    x += rect.width + GAP;
    rowHeight = Math.max(rowHeight, rect.height);
    width = Math.max(width, x);
  });
  const height = depth + rowHeight + GAP;
  const scale = fittingScale({ width, height });
  const size = { width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
  return { size, node: Object.assign(node, { scaleX: scale, scaleY: scale, y: size.height }) };
}
