// Makes the bitmap font of the golden scenes. Run it with: npx tsx tools/art/text.ts

import { mkdir, writeFile } from 'node:fs/promises';
import { createCanvas } from '@napi-rs/canvas';

const FOLDER = new URL('../../golden/assets/text/', import.meta.url);
const DOT = 2;
const HEIGHT = 5 * DOT;

/** Two pages of letters, each in five rows. */
const PAGES: Record<string, string>[] = [
  { A: '.#. #.# ### #.# #.#', E: '### #.. ##. #.. ###', L: '#.. #.. #.. #.. ###', R: '##. #.# ##. #.# #.#' },
  { S: '.## #.. .#. ..# ##.', T: '### .#. .#. .#. .#.', V: '#.# #.# #.# #.# .#.', W: '#...# #...# #.#.# #.#.# .#.#.' },
];

const lines = [
  `info face="Dots" size=${HEIGHT} unicode=1`,
  `common lineHeight=${HEIGHT + 4} base=${HEIGHT + 2} pages=${PAGES.length} packed=0`,
  ...PAGES.map((_, page) => `page id=${page} file="dots-${page}.png"`),
  'char id=32 x=0 y=0 width=0 height=0 xoffset=0 yoffset=0 xadvance=5 page=0 chnl=15',
];

await mkdir(FOLDER, { recursive: true });
for (const [page, letters] of PAGES.entries()) {
  const canvas = createCanvas(32, HEIGHT);
  const context = canvas.getContext('2d');
  let x = 0;
  for (const [letter, picture] of Object.entries(letters)) {
    const rows = picture.split(' ');
    rows.forEach((row, y) => {
      context.fillStyle = `rgb(255, ${255 - y * 15}, ${255 - y * 35})`;
      for (const { index } of row.matchAll(/#/g)) context.fillRect(x + index * DOT, y * DOT, DOT, DOT);
    });
    const width = rows[0].length * DOT;
    const box = `x=${x} y=0 width=${width} height=${HEIGHT}`;
    lines.push(
      `char id=${letter.charCodeAt(0)} ${box} xoffset=0 yoffset=2 xadvance=${width + DOT} page=${page} chnl=15`,
    );
    x += width;
  }
  await writeFile(new URL(`dots-${page}.png`, FOLDER), await canvas.encode('png'));
}
lines.push('kerning first=76 second=84 amount=-2');
await writeFile(new URL('dots.fnt', FOLDER), `${lines.join('\n')}\n`);
