// Draws and packs the atlas of the golden scenes. Its frames are trimmed, every other one is turned, and none is padded.

import { mkdir, writeFile } from 'node:fs/promises';
import { type SKRSContext2D as Context, createCanvas } from '@napi-rs/canvas';
import { Rect } from '../../core/index.ts';

const SIDE = 32;
const FOLDER = new URL('../../golden/assets/atlas/', import.meta.url);

function fill(context: Context, color: string, outline: () => void): void {
  context.fillStyle = color;
  context.beginPath();
  outline();
  context.fill('evenodd');
}

/** A pennant that climbs its pole and grows, so that each step is trimmed in its own way. */
const flag = (step: number) => (context: Context) => {
  const top = 17 - 5 * step;
  fill(context, '#d8d2c0', () => context.rect(5, top, 2, 29 - top));
  fill(context, '#6fae5a', () => context.rect(3, 27, 9, 3));
  fill(context, ['#e8554e', '#f19c45', '#f4d35e', '#55b7e8'][step], () => {
    context.moveTo(7, top);
    context.lineTo(17 + 4 * step, top + 2);
    context.lineTo(7, top + 9);
  });
};

function panel(context: Context): void {
  fill(context, '#f2e9d0', () => context.roundRect(1, 3, 28, 27, [9, 2, 6, 0]));
  fill(context, '#3d64a8', () => context.roundRect(3, 5, 24, 23, [7, 1, 4, 0]));
  fill(context, '#e8554e', () => context.rect(22, 7, 3, 3));
}

function moons(context: Context): void {
  fill(context, '#b98ce8', () => {
    context.arc(13, 19, 11, 0, 2 * Math.PI);
    context.arc(13, 19, 8, 0, 2 * Math.PI);
  });
  fill(context, '#f4d35e', () => context.arc(29, 3, 2, 0, 2 * Math.PI));
}

const PICTURES = { flag1: flag(0), flag2: flag(1), flag3: flag(2), flag4: flag(3), moons, panel };

function visibleIn(context: Context): Rect {
  const { data } = context.getImageData(0, 0, SIDE, SIDE);
  const pixels = Array.from({ length: SIDE * SIDE }, (_, i) => ({ x: i % SIDE, y: Math.floor(i / SIDE) }));
  const { x, y, width, height } = Rect.around(pixels.filter((_, i) => data[4 * i + 3] > 0));
  return { x, y, width: width + 1, height: height + 1 };
}

const sheet = createCanvas(5 * SIDE, SIDE);
const onSheet = sheet.getContext('2d');
let left = 0;
const frames = Object.entries(PICTURES).map(([filename, paint], index) => {
  const canvas = createCanvas(SIDE, SIDE);
  paint(canvas.getContext('2d'));
  const { x, y, width: w, height: h } = visibleIn(canvas.getContext('2d'));
  const rotated = index % 2 === 1;
  if (rotated) onSheet.setTransform(0, 1, -1, 0, left + h, 0);
  else onSheet.setTransform(1, 0, 0, 1, left, 0);
  onSheet.drawImage(canvas, -x, -y);
  const frame = { x: left, y: 0, w, h };
  left += rotated ? h : w;
  return {
    filename,
    frame,
    rotated,
    trimmed: true,
    spriteSourceSize: { x, y, w, h },
    sourceSize: { w: SIDE, h: SIDE },
  };
});

const lines = frames.map((frame) => JSON.stringify(frame)).join(',\n');
await mkdir(FOLDER, { recursive: true });
await writeFile(new URL('sheet.png', FOLDER), await sheet.encode('png'));
await writeFile(new URL('sheet.json', FOLDER), `{"meta":{"image":"sheet.png"},"frames":[\n${lines}\n]}\n`);
