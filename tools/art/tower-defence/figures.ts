// The monsters, the towers, and what flies between them. Monsters face right, with their feet at the origin.

import { type Brush, box, darker, lighter, oval, PALETTE, type Picture, star } from './brush.ts';
import { masonry } from './scenery.ts';

const { blue, cream, gold, ink, magic, red, stone, wood } = PALETTE;

/** A picture at a phase of its cycle, from 0 to 1. */
export type Moving = (phase: number) => Picture;

const swingAt = (phase: number): number => Math.sin(2 * Math.PI * phase);

function eye(brush: Brush, x: number, y: number, radius: number, white = '#ffffff'): void {
  brush.line(oval(x, y, radius, 1.1 * radius), ink, 1.2).flat(oval(x, y, radius, 1.1 * radius), white);
  brush.flat(oval(x + 0.3 * radius, y + 0.1 * radius, 0.56 * radius), ink);
  brush.flat(oval(x + 0.1 * radius, y - 0.2 * radius, 0.22 * radius), '#ffffff');
}

export const slime: Moving = (phase) => (brush) => {
  const [skin, swing] = ['#f4649b', swingAt(phase)];
  brush.shadow(0, 0, 16 - 2 * swing).at(0, -5 * Math.max(swing, 0), ({ context }) => {
    context.scale(1 - 0.12 * swing, 1 + 0.15 * swing);
    brush.solid('M-13 -4c0 -10 5 -15 10 -17q1 -3 -2 -5q7 0 8 5c6 2 10 8 10 17q0 6 -13 6t-13 -6Z', skin, 3);
    brush.line('M-9 -11q1 -4 4 -6', '#ffffffcc', 1.8);
    eye(brush, 0, -11, 3.2);
    eye(brush, 7.5, -11, 2.7);
    brush.flat('M0.5 -5.5h7q-1 4 -3.5 4t-3.5 -4', ink).flat('M2 -5.6h2.2l-1.1 2Z', '#ffffff');
  });
};

export const imp: Moving = (phase) => (brush) => {
  const [skin, swing] = ['#9468ee', swingAt(phase)];
  const lift = 2.5 * Math.cos(2 * Math.PI * phase);
  brush.shadow(0, 0, 14).limb(`M2 -9L${2 - 6 * swing} ${-1 + Math.min(lift, 0)}h2`, darker(skin), 3);
  brush.limb(`M-2 -9L${-2 + 6 * swing} ${-1 - Math.max(lift, 0)}h2`, skin, 3);
  const body: Picture = () => {
    brush
      .limb(`M-5 -9q-9 2 -10 ${-5 + 2 * swing}`, skin, 1.2)
      .at(-15, -15 + 2 * swing, () => brush.solid(star(3, 3.4, 1.7), red, 0.6, 0.7));
    brush.at(
      -5,
      -16,
      () => brush.solid('M0 0q-3 -13 -16 -12q3 3 1 7q4 -1 5 4q5 -2 10 1Z', '#d9559f', 1.5),
      1,
      22 * swing,
    );
    brush.solid(oval(0, -11, 6.5), skin, 2).flat(oval(2, -10, 3, 3.6), lighter(skin, 0.5));
    brush.solid('M-6 -27q-4 -6 0 -11q1 5 6 7ZM5 -30q4 -2 4 -8q5 5 1 11Z', gold, 1);
    brush.solid(oval(2, -23, 10.5, 8.8), skin, 2.4);
    eye(brush, 2, -24, 2.9, '#fff2a0');
    eye(brush, 9, -24, 2.3, '#fff2a0');
    brush.line('M-1.5 -28.5l6 2.2M11.5 -28l-4 1.8', ink, 1.5);
    brush
      .flat('M0 -19.5q5 2 10 0q-2 4 -5 4t-5 -4', ink)
      .flat('M1.6 -19l1.2 2.2l1.2 -1.8ZM6 -18.6l1.2 1.8l1.2 -2.2Z', '#ffffff');
  };
  brush.at(0, -1.6 * Math.abs(swing), body, 1, 6);
};

export const ogre: Moving = (phase) => (brush) => {
  const [skin, swing] = ['#f28c3d', swingAt(phase)];
  brush.shadow(0, 0, 23);
  for (const side of [1, -1]) {
    const lift = Math.max(0, 3 * side * Math.cos(2 * Math.PI * phase));
    brush.solid(box(-4 + side * (5 + 3 * swing), -11 - lift, 9, 12, 3.5), darker(skin, 0.12), 2);
  }
  const body: Picture = () => {
    brush.limb(`M11 -27q7 4 ${6 + 2 * swing} 12`, darker(skin, 0.15), 6);
    brush.solid(oval(0, -21, 15, 14), skin, 3.5).flat(oval(4, -17, 8, 6.5), lighter(skin, 0.45));
    brush
      .solid('M-13 -13q13 5 26 0l-1 6l-5 -1l-4 4l-5 -3l-5 2l-5 -3Z', '#6f4e63', 1.5)
      .solid(box(1, -12.5, 5, 4), gold, 0.8, 0.6);
    brush
      .solid('M-4 -39q-8 -1 -7 -10q3 4 9 4ZM10 -44q5 0 7 -5q2 8 -5 10Z', cream, 1)
      .solid(oval(4, -33, 10.5, 9), skin, 2.2);
    eye(brush, 3, -34.5, 2.3);
    eye(brush, 10, -34.5, 2);
    brush.solid('M-7 -36a11 10 0 0 1 22 -1.5q-11 -1 -22 1.5Z', '#8b93b5', 1.8).line('M0 -28.5q6 -2 12 0', ink, 1.4);
    brush.solid('M0 -28l1 -4l2 3.4ZM9.5 -28.6l2 -3.4l1 4Z', cream, 0.3, 0.5);
    brush.at(
      -13,
      -17,
      () => brush.solid('M-1.5 4l-3 -21a4.8 5 0 0 1 9.5 0l-3.5 21Z', darker(wood, 0.1), 1.8),
      1,
      -28 + 9 * swing,
    );
    brush.limb('M-9 -27q-7 3 -4 9', skin, 6);
  };
  brush.at(0, -1.5 * Math.abs(swing), body, 1, 3.5 * swing);
};

function shaft(brush: Brush, half: number, height: number): void {
  brush.shadow(4, 1, 27).solid(oval(0, -1, 19, 8.5), darker(stone, 0.15), 2);
  masonry(brush, `M${-half} ${-height}h${2 * half}L15 -3q-15 10 -30 0Z`, 5);
  brush.solid('M-4.5 2v-8a4.5 4.5 0 0 1 9 0v8Z', darker(wood, 0.2), 1.2);
}

export const ballistaBase: Picture = (brush) => {
  shaft(brush, 12, 28);
  brush.solid('M-6 -24h12v8l-6 4l-6 -4Z', red, 1.2, 0.7).solid('M-18 -34v6c3 9 33 9 36 0v-6Z', darker(wood, 0.1), 2);
  brush.solid(oval(0, -34, 18, 8.5), lighter(wood, 0.3), 1.2).line('M-14 -37h28M-16 -33.5h32M-13 -30h26', wood, 0.7);
};

export const crystalBase: Picture = (brush) => {
  shaft(brush, 9, 28);
  brush.solid(box(-2, -21, 4, 7, 2), magic, 0.8, 0.7).solid('M-14 -31q2 8 14 8t14 -8Z', blue, 2);
  brush.solid(oval(0, -31, 14, 5.5), gold, 1).flat(oval(0, -31, 10, 3.4), darker(blue, 0.3));
  brush.solid('M-14 -30q-5 -8 0 -15q0 8 4 13ZM14 -30q5 -8 0 -15q0 8 -4 13Z', gold, 1, 0.8);
};

/** Points right, as do the bolt and the orb. */
export const ballistaHead: Picture = (brush) => {
  brush.line('M2 -16L-9 0L2 16', ink, 1.8).line('M2 -16L-9 0L2 16', cream, 0.8);
  brush.solid(box(-13, -3, 27, 6, 2), darker(wood, 0.2), 1.2).limb('M2 -16q14 16 0 32', red, 3.2);
  brush.solid(oval(2, -16, 2) + oval(2, 16, 2), gold, 0.6, 0.7).at(6, 0, arrow);
};

export const crystalHead: Picture = (brush) => {
  const gem = 'M0 -15l8.5 9v10l-8.5 9l-8.5 -9v-10Z';
  brush.glow(0, 0, 22, magic, '88').line(gem, darker(blue, 0.55), 2).flat(gem, magic);
  brush.flat('M0 -15l8.5 9v10l-8.5 9l3.5 -9v-10Z', '#38a9ea').flat('M0 -15l-3.5 9v10l-5 0v-10Z', '#e2fcff');
  brush.at(-4, -7, () => brush.flat(star(4, 5, 1), '#ffffff'));
};

const arrow: Picture = (brush) => {
  brush.limb('M-9 0H7', cream, 1.2).solid('M6 -3.2l7 3.2l-7 3.2Z', '#e8eefc', 0.7, 0.7);
  brush.solid('M-12 -3h4l3 3l-3 3h-4l2 -3Z', gold, 0.6, 0.6);
};

export const bolt: Picture = (brush) => arrow(brush.flat('M-24 0L0 -3V3Z', '#ffffff99'));

export const orb: Picture = (brush) => {
  brush.flat('M-34 0Q-14 -4 0 -9V9Q-14 4 -34 0', `${magic}99`).flat('M-24 0L0 -5V5Z', '#ffffffbb');
  brush
    .glow(0, 0, 17, '#38a9ea', 'dd')
    .flat(oval(0, 0, 8), magic)
    .flat(oval(1, 0, 5.5), '#ffffff');
  brush
    .at(-17, -8, () => brush.flat(star(4, 4, 1), '#ffffff'))
    .at(-25, 6, () => brush.flat(star(4, 3, 0.8), '#ffffff'));
};

export const spark: Moving = (phase) => (brush) => {
  brush.flat(star(6, 12 - 8 * phase, 5 - 5 * phase), gold).flat(star(6, 8 - 7 * phase, 3 - 3 * phase), '#ffffff');
  for (let ray = 0; ray < 6; ray++) {
    brush.at(0, 0, () => brush.line(`M0 ${8 + 8 * phase}v${4 - 3 * phase}`, cream, 1.5), 1, 30 + 60 * ray);
  }
};

export const puff: Moving = (phase) => (brush) => {
  const reach = 7 + 15 * Math.sqrt(phase);
  const clouds = Array.from({ length: 7 }, (_, i) =>
    oval(reach * Math.cos(0.9 * i), 0.8 * reach * Math.sin(0.9 * i), (9 + (i % 3)) * (1 - phase)),
  );
  brush.solid(clouds.join(''), '#ffffff', 2 * (1 - phase), 0);
  for (let i = 0; i < 5; i++) {
    brush.at(
      0,
      0,
      () => brush.at(0, -1.25 * reach, () => brush.solid(star(5, 4.5, 2.2), gold, 0.6, 0.5), 1.1 - 0.7 * phase),
      1,
      72 * i + 40 * phase,
    );
  }
};
