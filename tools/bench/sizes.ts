// What each feature costs a page before it starts.

import { gzipSync } from 'node:zlib';
import { firstLoad, gameWith, MOUNTED } from './first-load.ts';
import { printTable } from './measure.ts';

const FEATURES = [
  'atlas, animate',
  'tileMap, TileMap',
  'particleEffect, ParticleSystem',
  'DrawNode',
  'LabelBMFont, bitmapFont',
  'Label',
  'Label, font',
  'transitionFade',
  'Camera',
  'sound, audioOf, storageOf, httpOf',
  'ScrollView, Slider',
  'Button, Menu, MenuItemLabel, TextField',
];

async function kilobytesOf(source: string): Promise<number> {
  return gzipSync(await firstLoad(source)).length / 1000;
}

export async function sizes(): Promise<void> {
  const base = await kilobytesOf(gameWith(''));
  const rows: [string, number | string][] = [
    ['A world, sprites, `texture`, actions and Canvas2D', base],
    ['With `mount`, and WebGPU in place of Canvas2D', await kilobytesOf(MOUNTED)],
    ['With `mount` and both renderers', await kilobytesOf(`${MOUNTED} export * from 'kinora/canvas2d';`)],
  ];
  const more = async (name: string, source: string): Promise<number> =>
    rows.push([name, `+${((await kilobytesOf(source)) - base).toFixed(0)}`]);
  for (const names of FEATURES) await more(names, gameWith(names));
  await more('kinora/physics', `${gameWith('')} export * from 'kinora/physics';`);
  printTable('Kilobytes, minified and gzipped, that a page built by Vite downloads', ['A game with', 'KB'], rows);
}
