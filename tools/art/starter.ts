// Paints the pictures of the game that `kinora init` writes.

import { writeFile } from 'node:fs/promises';
import { Brush, box, oval } from './tower-defence/brush.ts';

const BALLOON = 'M26 2C41 2 50 14 50 27C50 44 36 58 26 60C16 58 2 44 2 27C2 14 11 2 26 2Z';

/** In greys, for the game to tint. */
function balloon(): Brush {
  return new Brush(52, 88)
    .line('M26 63c-5 8 5 14 -1 23', '#b4b4b4', 1.2)
    .flat('M26 57l4.5 7.5h-9Z', '#c4c4c4')
    .flat(BALLOON, '#c4c4c4')
    .inside(BALLOON, (brush) => brush.flat(oval(22, 24, 24, 30), '#e6e6e6'))
    .line('M10 25q1 -12 11 -15', '#ffffff', 4);
}

function sky(): Brush {
  const brush = new Brush(480, 320);
  const cloud = () => brush.flat(box(-42, -9, 84, 18, 9) + oval(-12, -10, 16) + oval(12, -7, 13), '#ffffff');
  return brush
    .flat(box(0, 0, 480, 320, 0), brush.ramp(0, 290, '#4d9fe6', '#a5d9f7', '#fdf0d2'))
    .at(96, 110, cloud)
    .at(384, 66, cloud, 1.2)
    .at(290, 178, cloud, 0.65)
    .flat('M0 272Q110 228 250 278T480 252V320H0Z', '#a3d69b')
    .flat('M0 304Q130 316 250 288T480 296V320H0Z', '#6dbb78');
}

for (const [name, { canvas }] of Object.entries({ balloon: balloon(), sky: sky() })) {
  await writeFile(new URL(`../init/starter/assets/${name}@2x.png`, import.meta.url), await canvas.encode('png'));
}
