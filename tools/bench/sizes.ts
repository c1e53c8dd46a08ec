// What each feature costs a page before it starts. Build first.

import { gzipSync } from 'node:zlib';
import { firstLoad, gameWith } from './first-load.ts';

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

const base = await kilobytesOf(gameWith(''));
console.log(`world, sprites, actions and Canvas2D: ${base.toFixed(0)}`);
for (const names of FEATURES) console.log(`${names}: +${((await kilobytesOf(gameWith(names))) - base).toFixed(0)}`);
const physics = await kilobytesOf(`${gameWith('')} export * from 'kinora/physics';`);
console.log(`kinora/physics: +${(physics - base).toFixed(0)}`);
