import { beside } from '../../assets/paths.ts';
import type { Texture } from '../../draw/texture.ts';
import { isRecord } from '../../errors/checks.ts';
import { shown } from '../../errors/errors.ts';
import type { Point } from '../../math/point.ts';
import { frozenRect } from '../../math/rect.ts';
import { MOST_GID } from '../flip-flags.ts';
import { IsometricGrid } from '../grids/isometric-grid.ts';
import { OrthogonalGrid } from '../grids/orthogonal-grid.ts';
import type { MapObject } from '../map-object.ts';
import { MapSpace } from '../map-space.ts';
import { cutFrom, type Sheet, type Tile, type TileFrame, type TileLayout, Tileset } from '../tileset.ts';
import { allInOrder, parseAs, type Reading, readReferenced, type Setting } from './document.ts';
import type { Part } from './part.ts';
import { readImage } from './read-image.ts';
import { classOf, NO_TILE, readObject } from './read-object.ts';
import { readProperties } from './read-properties.ts';
import { Tally } from './tally.ts';
import { Templates } from './templates.ts';

/** Of a tile or a cell, in pixels. */
export const LONGEST_SIDE = 65_536;
export const MOST_FRAMES = 4096;
/** The largest image, cut into tiles of 8 × 8. */
export const MOST_TILES = 1024 * 1024;

const ALIGNMENTS = 'unspecified bottomleft bottom bottomright left center right topleft top topright';

type Picture = Pick<Tile, 'texture' | 'rect'>;

/** A tileset that a map or a template holds or refers to. A file is read once for the whole game. */
export async function resolveTileset(reference: Part, reading: Reading): Promise<Tileset> {
  if (!reference.has('source')) return tilesetIn(reference, reading);
  const source = reference.string('source');
  const file = beside(reference.file, source);
  const bytes = await readReferenced(reference, 'a tileset', source, reading.context);
  return reading.context.once(`tileset ${reading.scale} ${file}`, async () => {
    return readTileset(await parseAs('tileset', bytes, file), reading);
  });
}

/** One that has a file to itself. Maps share it, so it counts towards the limits of none. */
export function readTileset(root: Part, setting: Setting): Promise<Tileset> {
  return tilesetIn(root, { ...setting, tally: new Tally() });
}

async function tilesetIn(part: Part, reading: Reading): Promise<Tileset> {
  if (part.has('source')) part.fail('a tileset file cannot refer to another tileset. Refer to that one from the map.');
  const name = part.string('name', '');
  const owner = `tileset ${shown(name)}`;
  const texture = await readImage(part, owner, reading);
  const sheet = texture && readSheet(part, texture, owner, reading);

  const tiles = tilesOf(part).map((tile) => ({ tile, id: tile.integer('id', 0, MOST_GID) }));
  const pictures = await allInOrder(
    tiles.map(async ({ tile, id }) => (sheet ? cutFrom(sheet, id) : readPicture(tile, owner, reading))),
  );
  const pictured = new Set(tiles.filter((_, i) => pictures[i]).map(({ id }) => id));
  const exists = (id: number): boolean => (sheet ? cutFrom(sheet, id) !== null : pictured.has(id));

  const templates = new Templates(reading);
  const described: Omit<Tile, 'tileset'>[] = [];
  for (const [i, { tile, id }] of tiles.entries()) {
    // What is said of a tile that has lost its picture does no harm. A map that uses one gets a warning.
    const picture = pictures[i];
    if (!picture) continue;
    const objects = await readCollisionShapes(tile, collisionSpaceOf(part, picture, reading), templates, reading);
    const frames = readFrames(tile, exists, reading);
    described.push({ id, ...picture, type: classOf(tile), properties: readProperties(tile, reading), frames, objects });
  }
  const facts = { name, className: part.string('class', ''), properties: readProperties(part, reading) };
  return new Tileset(facts, readLayout(part, reading), sheet, described);
}

/** As in Tiled, it is the image that decides how many tiles there are, and not what the file remembers of it. */
function readSheet(part: Part, texture: Texture, owner: string, { context, scale }: Reading): Sheet {
  const [width, height] = ['tilewidth', 'tileheight'].map((name) => part.integer(name, 1, LONGEST_SIDE));
  const [margin, spacing] = ['margin', 'spacing'].map((name) => part.integer(name, 0, LONGEST_SIDE, 0));
  const fitting = (room: number, side: number): number =>
    Math.max(0, Math.floor((room - margin + spacing) / (side + spacing)));
  const [columns, rows] = [fitting(texture.width, width), fitting(texture.height, height)];
  if (columns * rows > MOST_TILES) {
    part.fail(`${owner} has ${columns * rows} tiles, and the limit is ${MOST_TILES}. Check its tile size in Tiled.`);
  }
  const remembered = part.number('columns', 0);
  if (remembered > 0 && remembered !== columns) {
    context.warn(
      `${part.place}: ${owner} was saved with ${remembered} columns, but ${texture.name} has room for ${columns}, ` +
        'so tiles may be mixed up. Open the map in Tiled, and let it adjust them.',
    );
  }
  const tileSize = { width: width / scale, height: height / scale };
  return { texture, tileSize, margin: margin / scale, spacing: spacing / scale, columns, rows };
}

function readLayout(part: Part, { scale }: Reading): TileLayout {
  const offset = part.part('tileoffset');
  const alignments = ALIGNMENTS.split(' ');
  const place = alignments.indexOf(part.choice('objectalignment', alignments)) - 1;
  const objectAnchor: Point | null = place < 0 ? null : { x: (place % 3) / 2, y: Math.floor(place / 3) / 2 };
  return {
    offset: { x: (offset?.number('x', 0) ?? 0) / scale, y: (0 - (offset?.number('y', 0) ?? 0)) / scale },
    fillsCell: part.choice('tilerendersize', ['tile', 'grid']) === 'grid',
    keepsAspect: part.choice('fillmode', ['stretch', 'preserve-aspect-fit']) !== 'stretch',
    objectAnchor,
  };
}

/** Before Tiled 1.2, JSON kept tiles, their properties and the types of those in three records, by id. */
function tilesOf(tileset: Part): Part[] {
  if (!isRecord(tileset.fields.tiles) && !tileset.has('tileproperties')) return tileset.parts('tiles');
  const [tiles, properties, types] = ['tiles', 'tileproperties', 'tilepropertytypes'].map(
    (name) => new Map(Object.entries(tileset.part(name)?.fields ?? {})),
  );
  return [...new Set([...tiles.keys(), ...properties.keys()])].map((id) =>
    tileset
      .within(`tiles.${id}`, tiles.get(id) ?? {})
      .with({ id, properties: properties.get(id), propertytypes: types.get(id) }),
  );
}

/** A tile of a collection shows its own image, or a rectangle of it. */
async function readPicture(tile: Part, owner: string, reading: Reading): Promise<Picture | null> {
  const texture = await readImage(tile, owner, reading);
  if (!texture) return null;
  const [x, y] = [tile.integer('x', 0, texture.width - 1, 0), tile.integer('y', 0, texture.height - 1, 0)];
  const width = tile.integer('width', 0, texture.width - x, 0) || texture.width - x;
  const height = tile.integer('height', 0, texture.height - y, 0) || texture.height - y;
  const { scale } = reading;
  return { texture, rect: frozenRect(x / scale, y / scale, width / scale, height / scale) };
}

function readFrames(tile: Part, exists: (id: number) => boolean, { context }: Reading): readonly TileFrame[] {
  const parts = tile.parts('animation');
  if (parts.length > MOST_FRAMES) tile.fail(`a tile may have ${MOST_FRAMES} frames, and this has ${parts.length}`);
  const frames = parts.flatMap((frame) => {
    const id = frame.integer('tileid', 0, MOST_GID);
    const durationMs = frame.integer('duration', 0, Number.MAX_SAFE_INTEGER);
    if (exists(id)) return Object.freeze({ id, durationMs });
    context.warn(`${frame.place}: the tileset has no tile ${id}, so this frame is left out. Remove it in Tiled.`);
    return [];
  });
  return Object.freeze(frames);
}

async function readCollisionShapes(
  tile: Part,
  space: MapSpace,
  templates: Templates,
  reading: Reading,
): Promise<readonly MapObject[]> {
  const objects: MapObject[] = [];
  for (const part of tile.part('objectgroup')?.parts('objects') ?? []) {
    objects.push(readObject(await templates.sourcesOf(part), NO_TILE, space, reading).object);
  }
  return Object.freeze(objects);
}

/** Collision shapes are drawn on a map of one cell, on whose foot the tile stands. */
function collisionSpaceOf(tileset: Part, { rect }: Picture, { scale }: Reading): MapSpace {
  const grid = tileset.part('grid');
  if (grid?.string('orientation', '') === 'isometric') {
    const [width, height] = ['width', 'height'].map((side) => grid.integer(side, 1, LONGEST_SIDE));
    return new MapSpace('isometric', new IsometricGrid({ width, height }, 1), scale, { x: 0, y: height });
  }
  const cell = { width: rect.width * scale, height: rect.height * scale };
  return new MapSpace('orthogonal', new OrthogonalGrid(cell, 'right-down'), scale, { x: 0, y: cell.height });
}
