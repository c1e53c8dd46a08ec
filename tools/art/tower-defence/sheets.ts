// Packs the sprites into an atlas, and the letters into a bitmap font.

import { writeFile } from 'node:fs/promises';
import { MONSTERS } from '../../../examples/tower-defence/rules.ts';
import { asset, Brush, PALETTE, PIXELS_PER_POINT, type Picture } from './brush.ts';
import * as figures from './figures.ts';
import { button, heading, plaque, progress, summons, toggle, toolbar } from './panels.ts';

/** Its size, the picture, and where in it the picture's origin lies, which by default is the middle. */
type Frame = readonly [width: number, height: number, picture: Picture, originX?: number, originY?: number];

const { cream, gold, leaf, red, blue } = PALETTE;
const GOLDEN = [cream, gold, '#f0912e'];

function cycle(name: string, count: number, frameAt: (phase: number) => Frame): Record<string, Frame> {
  return Object.fromEntries(Array.from({ length: count }, (_, i) => [`${name}-${i}`, frameAt(i / count)]));
}

const FRAMES: Record<string, Frame> = {
  toolbar: [768, 72, toolbar, 0, 0],
  title: [580, 132, heading('Bramble Keep', 76, ...GOLDEN)],
  plaque: [388, 132, plaque],
  won: [340, 110, heading('Victory!', 72, ...GOLDEN)],
  lost: [380, 100, heading('Overrun!', 72, '#ffd0c4', red, '#b8345a')],
  progress: [252, 10, progress],
  play: [172, 56, button('Play', leaf)],
  again: [172, 56, button('Play again', leaf)],
  menu: [172, 56, button('Menu', blue)],
  'summon-slime': [64, 50, summons(figures.slime(0), 1.1, MONSTERS.slime.health)],
  'summon-imp': [64, 50, summons(figures.imp(0.2), 0.88, MONSTERS.imp.health)],
  'summon-ogre': [64, 50, summons(figures.ogre(0), 0.72, MONSTERS.ogre.health)],
  'range-off': [54, 50, toggle('range', false)],
  'range-on': [54, 50, toggle('range', true)],
  'sound-off': [54, 50, toggle('sound', false)],
  'sound-on': [54, 50, toggle('sound', true)],
  'ballista-base': [60, 72, figures.ballistaBase, 30, 58],
  'crystal-base': [60, 72, figures.crystalBase, 30, 58],
  'ballista-head': [44, 44, figures.ballistaHead],
  'crystal-head': [44, 44, figures.crystalHead],
  bolt: [40, 10, figures.bolt, 25, 5],
  orb: [52, 36, figures.orb, 34, 18],
  ...cycle('slime', 8, (phase) => [40, 46, figures.slime(phase), 20, 37]),
  ...cycle('imp', 8, (phase) => [48, 50, figures.imp(phase), 24, 42]),
  ...cycle('ogre', 8, (phase) => [64, 66, figures.ogre(phase), 32, 55]),
  ...cycle('spark', 4, (phase) => [36, 36, figures.spark(phase)]),
  ...cycle('puff', 7, (phase) => [64, 64, figures.puff(phase)]),
};

/** Paints frames in rows, tallest first, and returns the place of each in pixels. */
async function pack(file: string, width: number, frames: Record<string, Frame>) {
  let [x, y, bottom] = [0, 0, 0];
  const placed = Object.entries(frames)
    .sort(([, a], [, b]) => b[1] - a[1])
    .map(([name, [w, h, picture, originX = w / 2, originY = h / 2]]) => {
      if (x + w > width) [x, y] = [0, bottom];
      bottom = Math.max(bottom, y + h);
      x += w;
      return { name, x: x - w, y, w, h, picture, originX, originY };
    });
  const brush = new Brush(width, bottom);
  for (const { x, y, w, h, picture, originX, originY } of placed) {
    brush.inside(`M${x} ${y}h${w}v${h}h${-w}Z`, () => brush.at(x + originX, y + originY, picture));
  }
  await brush.save(file);
  return placed.map(({ name, originX, originY, ...place }) => {
    const [x, y, w, h] = [place.x, place.y, place.w, place.h].map((points) => points * PIXELS_PER_POINT);
    return { name, frame: { x, y, w, h }, pivot: { x: originX / place.w, y: originY / place.h } };
  });
}

/** As TexturePacker's JSON. Each frame's pivot is its origin. */
export async function saveAtlas(): Promise<void> {
  const image = 'sprites@2x.webp';
  const frames = (await pack(image, 768, FRAMES)).map(({ name, ...rest }) => ({ filename: name, ...rest }));
  await writeFile(asset('sprites@2x.json'), `${JSON.stringify({ frames, meta: { image } })}\n`);
}

export async function saveFont(): Promise<void> {
  const [size, margin, height, base] = [20, 3, 30, 21];
  const ruler = new Brush(1, 1);
  const letters = [..." !'+,.0123456789:ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"];
  const frameOf = (letter: string): Frame => {
    const width = Math.ceil(ruler.widthOf(letter, size)) + 2 * margin;
    return [width, height, (brush) => brush.text(letter, 0, 0, size, '#ffffff', 2), width / 2, base];
  };
  const glyphs = await pack(
    'letters@2x.png',
    256,
    Object.fromEntries(letters.map((letter) => [letter, frameOf(letter)])),
  );
  const pixels = (points: number): number => Math.round(points * PIXELS_PER_POINT);
  const lines = [
    `info face="Inter Black" size=${pixels(size)} unicode=1`,
    `common lineHeight=${pixels(height)} base=${pixels(base)} pages=1`,
    'page id=0 file="letters@2x.png"',
    ...glyphs.map(({ name, frame: { x, y, w, h } }) => {
      const advance = pixels(ruler.widthOf(name, size) + 0.8);
      const metrics = `xoffset=${Math.round((advance - w) / 2)} yoffset=0 xadvance=${advance}`;
      return `char id=${name.charCodeAt(0)} x=${x} y=${y} width=${w} height=${h} ${metrics} page=0 chnl=15`;
    }),
  ];
  await writeFile(asset('letters@2x.fnt'), `${lines.join('\n')}\n`);
}
