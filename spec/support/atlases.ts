// One picture, packed in every way, and described in every format.

import { atlas, defineGame, Scene, startGame } from 'kinora';
import { encode } from './pictures.ts';
import { bytesOf } from './stage.ts';

const CLEAR = [0, 0, 0, 0];
const MAGENTA = [255, 0, 255, 255];

export const ORIGINAL = { width: 12, height: 10 };
/** From the top left. No two margins are alike. */
export const KEPT = { x: 1, y: 2, width: 7, height: 5 };
const WHOLE = { x: 0, y: 0, ...ORIGINAL };

const within = ({ x, y, width, height }, column, row) =>
  column >= x && column < x + width && row >= y && row < y + height;

export const rowsOf = (width, height, at) =>
  Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => at(x, y)));

/** No two visible pixels are alike. */
export const PICTURE = rowsOf(12, 10, (x, y) => (within(KEPT, x, y) ? [20 * x, 40 + 20 * y, 90, 255] : CLEAR));

export const PACKINGS = [
  { name: 'plain', x: 1, y: 1, kept: WHOLE, rotated: false },
  { name: 'trimmed', x: 14, y: 1, kept: KEPT, rotated: false },
  { name: 'rotated', x: 23, y: 1, kept: WHOLE, rotated: true },
  { name: 'both', x: 34, y: 1, kept: KEPT, rotated: true },
].map((packing) => {
  const { x, y, width, height } = packing.kept;
  return { ...packing, width, height, offset: { x: x + width / 2 - 6, y: 5 - y - height / 2 } };
});

/** Magenta lies hard against every frame. Turning clockwise takes a picture's bottom left corner to the top left. */
export const SHEET = rowsOf(42, 14, (column, row) => {
  for (const { x, y, width, height, kept, rotated } of PACKINGS) {
    const [across, down] = rotated ? [row - y, height - 1 - (column - x)] : [column - x, row - y];
    if (within({ x: 0, y: 0, width, height }, across, down)) return PICTURE[kept.y + down][kept.x + across];
  }
  return MAGENTA;
});

export const pngOf = (rows) => encode({ width: rows[0].length, height: rows.length, data: rows.flat(2) });

const pair = (a, b) => `{${a},${b}}`;
const box = (x, y, width, height) => pair(pair(x, y), pair(width, height));
const byName = (packings, describe) => Object.fromEntries(packings.map((packing) => [packing.name, describe(packing)]));

const withFrame = ({ x, y, width, height, offset }) => ({
  frame: box(x, y, width, height),
  offset: pair(offset.x, offset.y),
  sourceSize: pair(12, 10),
});

const PLIST_FRAMES = [
  ({ x, y, width, height, offset }) => {
    return { x, y, width, height, offsetX: offset.x, offsetY: offset.y, originalWidth: 12, originalHeight: -10 };
  },
  withFrame,
  (packing) => ({ ...withFrame(packing), rotated: packing.rotated }),
  ({ x, y, width, height, offset, rotated }) => ({
    aliases: [],
    spriteOffset: pair(offset.x, offset.y),
    spriteSize: pair(width, height),
    spriteSourceSize: pair(12, 10),
    textureRect: rotated ? box(x, y, height, width) : box(x, y, width, height),
    textureRotated: rotated,
  }),
];

/** The first two formats cannot turn a frame. */
export function plistSheet(format, metadata = {}) {
  const packings = PACKINGS.filter(({ rotated }) => format >= 2 || !rotated);
  return { frames: byName(packings, PLIST_FRAMES[format]), metadata: { format, ...metadata } };
}

export function jsonSheet(meta = {}) {
  const frames = byName(PACKINGS, ({ x, y, width: w, height: h, kept, rotated }) => ({
    frame: { x, y, w, h },
    rotated,
    trimmed: kept !== WHOLE,
    spriteSourceSize: { x: kept.x, y: kept.y, w, h },
    sourceSize: { w: 12, h: 10 },
  }));
  return { frames, meta: { image: 'sheet.png', size: { w: 42, h: 14 }, scale: '1', ...meta } };
}

export const asList = (frames) => Object.entries(frames).map(([filename, frame]) => ({ filename, ...frame }));

/** Loads an atlas in a game. A file is bytes, text, or a value to be saved as JSON. `sheet.png` is always there. */
export async function loadAtlas(path, files, { contentScale, ...options } = {}) {
  const all = { 'sheet.png': await pngOf(SHEET), ...files };
  const read = (file) => {
    const content = all[file];
    if (content === undefined) throw new Error('no such file');
    return content instanceof Uint8Array
      ? content
      : bytesOf(typeof content === 'string' ? content : JSON.stringify(content));
  };
  let sheet = null;
  const game = defineGame({
    name: 'atlas',
    size: { width: 10, height: 10 },
    contentScale,
    assets: { sheet: atlas(path, options) },
    start(world, assets) {
      sheet = assets.sheet;
      world.director.runWithScene(new Scene());
    },
  });
  const { warnings } = await startGame(game, { read });
  return { sheet, warnings };
}
