// Tiled maps made in memory.

import { encode } from 'fast-png';
import { defineGame, Scene, startGame, TileMap, tileMap } from 'kinora';
import { Quad } from '../../core/draw/draw-list.ts';
import { BACKENDS } from './backends.ts';
import { bytesOf } from './stage.ts';

export function png(width, height, at = (_x, _y) => [255, 255, 255, 255]) {
  const pixels = Array.from({ length: width * height }, (_, i) => at(i % width, Math.floor(i / width)));
  return encode({ width, height, data: Uint8Array.from(pixels.flat()) });
}

const attributes = (fields) => Object.entries(fields).map(([name, value]) => ` ${name}="${value}"`);
export const tag = (name, fields = {}, ...inside) =>
  `<${name}${attributes(fields).join('')}>${inside.join('\n')}</${name}>`;

/** Four tiles of 32 × 32, side by side. */
export const sheet = (fields = {}, ...inside) =>
  tag(
    'tileset',
    { firstgid: 1, name: 'sheet', tilewidth: 32, tileheight: 32, ...fields },
    '<image source="sheet.png"/>',
    ...inside,
  );

export const layer = (cells, fields = {}) =>
  tag('layer', { name: 'ground', ...fields }, tag('data', { encoding: 'csv' }, cells.join()));

export const objects = (...inside) => tag('objectgroup', { name: 'things' }, ...inside);

export const HEADER = { orientation: 'orthogonal', width: 2, height: 2, tilewidth: 32, tileheight: 32 };
export const tmx = (fields, ...inside) => tag('map', { ...HEADER, ...fields }, '', ...inside);

export const JSON_SHEET = { firstgid: 1, name: 'sheet', tilewidth: 32, tileheight: 32, image: 'sheet.png' };
export const tmj = (fields) =>
  JSON.stringify({ type: 'map', ...HEADER, tilesets: [JSON_SHEET], layers: [], ...fields });

/** Each tile's four quarters have colours of their own. */
export const SHEET_PNG = png(128, 32, (x, y) => [(x >> 4) * 32, (y >> 4) * 255, 128, 255]);

/** Runs a game that shows the map, which is in `level.tmx` whatever its format. */
export async function open(source, files = {}, { path = 'level.tmx', ...settings } = {}) {
  const all = { 'sheet.png': SHEET_PNG, [path]: source, ...files };
  const read = (name) => {
    if (!Object.hasOwn(all, name)) throw new Error('there is no such file');
    return typeof all[name] === 'string' ? bytesOf(all[name]) : all[name];
  };
  const opened = {};
  const game = defineGame({
    name: 'maps',
    size: { width: 320, height: 320 },
    background: { r: 0, g: 0, b: 0, a: 0 },
    ...settings,
    assets: { data: tileMap(path) },
    start(world, { data }) {
      Object.assign(opened, { data, map: new TileMap(data), scene: new Scene() });
      world.director.runWithScene(opened.scene.addChild(opened.map));
    },
  });
  const world = await startGame(game, { read });
  return { ...opened, world };
}

/** What a frame holds: for each quad, `[x, y, width, height]` of the box around it and of its source. */
export function quadsOf(world, options = {}) {
  const { quads, quadColors } = world.draw(options);
  return Array.from(quadColors, (color, i) => {
    const quad = [...quads.subarray(i * Quad.stride, (i + 1) * Quad.stride)].map((value) => value + 0);
    const [x0, y0, x1, y1, x2, y2] = quad;
    const [xs, ys] = [
      [x0, x1, x2, x1 + x2 - x0],
      [y0, y1, y2, y1 + y2 - y0],
    ];
    const [x, y] = [Math.min(...xs), Math.min(...ys)];
    const box = [x, y, Math.max(...xs) - x, Math.max(...ys) - y];
    return { box, corners: quad.slice(0, 6), source: quad.slice(Quad.sourceX), color: color >>> 0 };
  });
}

export const boxesOf = (world) => quadsOf(world).map(({ box }) => box);
/** The ids, in the usual sheet, of the tiles that are drawn. */
export const idsOf = (world) => quadsOf(world).map(({ source }) => source[0] / 32);

export async function pictureOf(world) {
  return (await BACKENDS.skia())(world.draw(), world.size);
}
