// Lays out the level, and writes it as Tiled would.

import { writeFile } from 'node:fs/promises';
import { Random } from '../../../core/math/random.ts';
import { asset, Brush, box, PIXELS_PER_POINT } from './brush.ts';
import { CELL, TILESETS, type Tileset } from './tiles.ts';

type Cell = readonly [column: number, row: number];

const SCENERY = [
  'PMPOPAOPMOP.PMPO',
  'OCbPb.r.bcO.MP.P',
  'P.t.........b.K.',
  'M...............',
  'P..r.......h...b',
  'O...............',
  'A.............tc',
  'Pb.t...........P',
  'OPw.Ab.rb..b.bMO',
];
const LEGEND: Record<string, string> = {
  ...{ O: 'oaks', o: 'oak', P: 'pines', M: 'mixed', c: 'cherry', A: 'maple', b: 'bushes', r: 'rocks' },
  ...{ t: 'toadstools', h: 'cottage', C: 'cave', K: 'keep', w: 'pond' },
};
const ROAD = cellsThrough('1,1 1,6 4,6 4,2 8,2 8,4 6,4 6,7 12,7 12,5 14,5 14,2');
const STREAM = cellsThrough('11,-1 11,2 10,2 10,9');
const TOWERS: Record<string, Cell> = { ballista: [13, 3], crystal: [15, 3] };
/** Ground under the parts of a landmark that reach beyond its own cell: a column, a row, and how many of each. */
const RESERVED = { keep: [13, 0, 3, 3], pond: [2, 8, 2, 1] };

const [COLUMNS, ROWS] = [SCENERY[0].length, SCENERY.length];
const SIDE = CELL * PIXELS_PER_POINT;
const NAMES = TILESETS.flatMap(({ tiles }) => Object.keys(tiles));
const FLIPPED_HORIZONTALLY = 0x80000000;
const random = new Random(21);

function cellsThrough(corners: string): Cell[] {
  const [first, ...rest] = corners.split(' ').map((corner) => corner.split(',').map(Number));
  let [x, y] = first;
  const cells: Cell[] = [[x, y]];
  for (const [toX, toY] of rest) {
    while (x !== toX || y !== toY) {
      [x, y] = [x + Math.sign(toX - x), y + Math.sign(toY - y)];
      cells.push([x, y]);
    }
  }
  return cells;
}

/** The name of the tile that joins this cell of a way to the one before and the one after. */
function pieceOf(prefix: string, way: Cell[], x: number, y: number): string | undefined {
  const index = way.findIndex(([column, row]) => column === x && row === y);
  if (index < 1 || index === way.length - 1) return undefined;
  const sides = [way[index - 1], way[index + 1]].map(([column, row]) => 'NW.ES'[2 + (column - x) + 2 * (row - y)]);
  return prefix + sides.sort().join('');
}

const streamAt = (x: number, y: number): string | undefined => pieceOf('stream', STREAM, x, y);
const roadAt = (x: number, y: number): string | undefined => pieceOf('road', ROAD, x, y);

const LAYERS: Record<string, (x: number, y: number) => string | undefined> = {
  lawn: () => `lawn${random.integer(0, 4)}`,
  meadow(x, y) {
    if (/[A-Z]/.test(SCENERY[y][x])) return 'shade';
    if (roadAt(x, y) || streamAt(x, y) || SCENERY[y][x] !== '.') return undefined;
    return random.pick(['sun', 'sun', 'sun', 'shade', 'daisies', 'buttercups', 'clover']);
  },
  stream: streamAt,
  road: (x, y) => (roadAt(x, y) && streamAt(x, y) ? 'bridge' : roadAt(x, y)),
  scenery: (x, y) => LEGEND[SCENERY[y][x]],
};

async function saveTileset({ name, span, columns, tiles }: Tileset): Promise<string> {
  const pictures = Object.values(tiles);
  const side = span * CELL;
  // A large tile hangs a little below its cell, to leave room for shadows.
  const overhang = span > 1 ? 12 : 0;
  const brush = new Brush(columns * side, Math.ceil(pictures.length / columns) * side);
  for (const [i, picture] of pictures.entries()) {
    const [x, y] = [(i % columns) * side, Math.floor(i / columns) * side];
    brush.inside(box(x, y, side, side, 0), () => brush.at(x + side / 2, y + side - CELL / 2 - overhang, picture));
  }
  await brush.save(`${name}.png`);
  const firstGid = NAMES.indexOf(Object.keys(tiles)[0]) + 1;
  const count = (columns * brush.canvas.height) / (span * SIDE);
  if (count !== pictures.length) throw new Error(`the tiles of ${name} must fill its rows of ${columns}`);
  return ` <tileset firstgid="${firstGid}" name="${name}" tilewidth="${span * SIDE}" tileheight="${span * SIDE}" tilecount="${count}" columns="${columns}">
  <tileoffset x="${((1 - span) * SIDE) / 2}" y="${overhang * PIXELS_PER_POINT}"/>
  <image source="${name}.png" width="${brush.canvas.width}" height="${brush.canvas.height}"/>
 </tileset>`;
}

/** Tiles that look right in a mirror are flipped at random, which hides how few there are. */
function gidOf(name = ''): number {
  const isFlipped = /^(lawn|daisies|buttercups|clover|streamNS|roadNS|roadEW)/.test(name) && random.chance(0.5);
  return NAMES.indexOf(name) + 1 + (isFlipped ? FLIPPED_HORIZONTALLY : 0);
}

function layers(): string[] {
  return Object.entries(LAYERS).map(([name, tileAt], index) => {
    const rows = SCENERY.map((row, y) => [...row].map((_, x) => gidOf(tileAt(x, y))));
    return ` <layer id="${index + 1}" name="${name}" width="${COLUMNS}" height="${ROWS}">
  <data encoding="csv">\n${rows.join(',\n')}\n</data>
 </layer>`;
  });
}

function objects(): string[] {
  // A way point where the road crosses from each cell to the next, so that the spline bends as the tiles do.
  const points = ROAD.slice(1).map(([x, y], i) => [(x + ROAD[i][0] + 1) / 2, (y + ROAD[i][1] + 1) / 2]);
  const place = (x: number, y: number): string => `x="${x * SIDE}" y="${y * SIDE}"`;
  return [
    `name="way" ${place(0, 0)}>\n   <polyline points="${points.map(([x, y]) => [x * SIDE, y * SIDE]).join(' ')}"/>\n  </object>`,
    ...Object.entries(TOWERS).map(
      ([name, [x, y]]) => `name="${name}" ${place(x + 0.5, y + 0.5)}>\n   <point/>\n  </object>`,
    ),
    ...Object.entries(RESERVED).map(
      ([name, [x, y, width, height]]) =>
        `name="${name}" type="reserved" ${place(x, y)} width="${width * SIDE}" height="${height * SIDE}"/>`,
    ),
  ].map((object, index) => `  <object id="${index + 1}" ${object}`);
}

export async function saveMap(): Promise<void> {
  const tilesets: string[] = [];
  for (const tileset of TILESETS) tilesets.push(await saveTileset(tileset));
  const [tileLayers, marks] = [layers(), objects()];
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<map version="1.10" orientation="orthogonal" renderorder="right-down" width="${COLUMNS}" height="${ROWS}" tilewidth="${SIDE}" tileheight="${SIDE}" infinite="0" nextlayerid="${tileLayers.length + 2}" nextobjectid="${marks.length + 1}">`,
    ...tilesets,
    ...tileLayers,
    ` <objectgroup id="${tileLayers.length + 1}" name="marks">`,
    ...marks,
    ' </objectgroup>',
    '</map>\n',
  ];
  await writeFile(asset('level@2x.tmx'), lines.join('\n'));
}
