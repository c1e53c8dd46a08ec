// The toolbar, the buttons, the headings, and the view behind the menus.

import { Random } from '../../../core/math/random.ts';
import { GOAL } from '../../../examples/tower-defence/rules.ts';
import { Brush, box, darker, lighter, oval, PALETTE, type Picture } from './brush.ts';
import { ballistaBase, ballistaHead, crystalBase, crystalHead } from './figures.ts';
import { bush, cottage, flower, keep, pine, rock, toadstool, tree, tuft } from './scenery.ts';

const { blossom, cream, gold, grass, ink, leaf, sand, slate } = PALETTE;
const CAPTION = '#c9bfee';

export const toolbar: Picture = (brush) => {
  brush.flat(box(0, 0, 768, 8, 0), brush.ramp(0, 8, `${ink}00`, `${ink}66`));
  brush.flat(box(0, 8, 768, 64, 0), brush.ramp(8, 72, darker(slate, 0.25), darker(slate, 0.75)));
  brush.line('M0 9H768', ink, 3).line('M0 9.5H768', gold, 1.5).line('M300 20v42M618 20v42', '#ffffff1c', 1.5);
  brush.text('SCORE', 42, 35, 12, CAPTION).text(`/ ${GOAL}`, 254, 35, 12, CAPTION);
  brush.line(box(20, 45, 256, 14, 7), '#ffffff22', 2).flat(box(20, 45, 256, 14, 7), ink);
  brush.text('SUMMON', 356, 38, 12, CAPTION).text('for points', 356, 53, 10, darker(CAPTION));
};

export const progress: Picture = (brush) => {
  brush
    .flat(box(-126, -5, 252, 10, 5), brush.ramp(-5, 5, '#ffe98a', gold, '#f0912e'))
    .line('M-120 -2.5H120', '#ffffff88', 1.2);
};

const key = (brush: Brush, width: number, color: string = lighter(slate, 0.14)): Brush =>
  brush.solid(box(-width / 2, -23, width, 46, 9), color, 2.2, 1.2);

export function summons(monster: Picture, scale: number, points: number): Picture {
  return (brush) => key(brush, 60).at(-9, 15, monster, scale).text(String(points), 15, 17, 12, gold, 1.8);
}

const SPEAKER = 'M-13 -4.5h6l8 -7v23l-8 -7h-6Z';
const ICONS = {
  range: (brush: Brush, color: string) =>
    brush.line(`${oval(0, 0, 11)}M0 -15v7M0 15v-7M-15 0h7M15 0h-7`, color, 2.6).flat(oval(0, 0, 3), color),
  sound: (brush: Brush, color: string, isOn: boolean) =>
    brush.flat(SPEAKER, color).line(isOn ? 'M5.5 -5q4 5 0 10M10 -9q7 9 0 18' : 'M6 -4l8 8M14 -4l-8 8', color, 2.4),
};

export function toggle(icon: keyof typeof ICONS, isOn: boolean): Picture {
  return (brush) => ICONS[icon](key(brush, 50, isOn ? gold : undefined), isOn ? ink : CAPTION, isOn);
}

export function button(title: string, color: string): Picture {
  return (brush) =>
    key(brush, 164, color)
      .flat(box(-76, -18, 150, 16, 6), '#ffffff28')
      .text(title, 0, 7, 22, cream);
}

/** Large letters along an arch. */
export function heading(text: string, size: number, ...colors: string[]): Picture {
  return (brush) => {
    const width = brush.widthOf(text, size);
    // The second pass has no edge, and so uncovers what a neighbour's edge hid.
    for (const edge of [size / 8, 0.01]) {
      for (const [i, letter] of [...text].entries()) {
        const x = brush.widthOf(text.slice(0, i + 1), size) - brush.widthOf(letter, size) / 2 - width / 2;
        const paint: Picture = () => brush.text(letter, 0, 0, size, brush.ramp(-0.75 * size, 0, ...colors), edge);
        brush.at(x, 0.2 * size + (x * x) / 3000, paint, 1, x / 26);
      }
    }
  };
}

export const plaque: Picture = (brush) => {
  brush.solid(box(-190, -62, 380, 124, 16), slate, 3, 2).line(box(-183, -55, 366, 110, 11), `${gold}aa`, 1.5);
};

export async function saveBackdrop(): Promise<void> {
  const brush = new Brush(768, 496);
  const random = new Random(4);
  const hill = (crest: string, top: number, ...colors: string[]): Brush =>
    brush.flat(`${crest}V496H0Z`, brush.ramp(top, top + 150, ...colors));

  brush
    .flat(box(0, 0, 768, 496, 0), brush.ramp(0, 310, '#3f8fe0', '#8fd3f4', '#fff0c4'))
    .glow(130, 235, 150, cream, '99');
  for (const [x, y, scale] of [
    [70, 70, 1.1],
    [715, 62, 1.1],
    [250, 200, 0.7],
    [490, 210, 0.55],
  ]) {
    const cloud = box(-58, -8, 116, 22, 11) + oval(-22, -10, 20) + oval(8, -16, 26) + oval(34, -4, 16);
    brush.at(x, y, () => brush.flat(cloud, brush.ramp(-20, 14, '#ffffff', '#d5ebfb')), scale);
  }
  hill('M0 250l60 -52l48 40l50 -24l80 62l90 -44l70 36l74 -52l70 44l110 -70l116 60', 190, '#8fb2e2', '#d9eedd');
  hill('M0 285q110 -50 240 -4t270 -6t258 0', 250, '#6fb59a', '#a5d68a');
  for (let x = 0; x < 520; x += random.range(9, 22))
    brush.at(x, 312 + random.range(-6, 8), pine, random.range(0.55, 0.85));
  hill('M0 322q200 -26 400 -6q130 -34 230 -34t138 22', 280, lighter(grass, 0.25), darker(grass, 0.06));
  const lane = 'M618 300c-6 40 70 52 20 82c-70 34 -400 20 -640 24v58c300 -6 640 14 716 -58c50 -54 -66 -70 -68 -106Z';
  brush.line(lane, darker(sand, 0.2), 4).flat(lane, sand);
  brush.at(545, 300, tree(leaf), 1.3).at(735, 305, pine, 1.7).at(632, 304, keep, 1.65).at(205, 338, cottage, 1.2);
  for (let i = 0; i < 90; i++) {
    const [x, y] = [random.range(0, 600), i % 2 ? random.range(340, 385) : random.range(474, 496)];
    brush.at(x, y, i % 3 ? tuft : flower(random.pick([cream, gold, blossom])), y / 300);
  }
  brush.at(20, 365, pine, 2.6).at(80, 375, tree(blossom), 2).at(-5, 395, tree(leaf), 1.9);
  brush.at(548, 378, () => brush.at(0, 0, ballistaBase).at(0, -38, ballistaHead, 1, 165), 1.6);
  brush.at(722, 452, () => brush.at(0, 0, crystalBase).at(0, -48, crystalHead), 1.9);
  brush.at(20, 505, bush, 2.4).at(75, 500, toadstool, 2).at(640, 492, rock, 1.6).at(765, 505, bush, 2.6);
  await brush.save('backdrop@2x.webp');
}

/** The marks on the ground, in white for the game to tint. */
export async function saveGuides(): Promise<void> {
  const [ring, square] = [oval(120, 120, 118.5), box(3, 3, 42, 42, 8)];
  const range = new Brush(240, 240).flat(ring, '#ffffff20').line(oval(120, 120, 115), '#ffffff24', 7);
  range.context.setLineDash([9, 6.5]);
  await range.line(ring, '#ffffffe6', 2).save('range@2x.png');
  await new Brush(48, 48).flat(square, '#ffffff55').line(square, '#ffffff', 2).save('plot@2x.png');
}
