// What stands on the map. Each picture has its foot at the origin.

import { Random } from '../../../core/math/random.ts';
import { type Brush, box, darker, lighter, oval, PALETTE, type Picture } from './brush.ts';

const { cream, gold, grass, ink, leaf, red, stone, water, wood } = PALETTE;
const random = new Random(3);

function foliage(brush: Brush, y: number, radius: number, color: string): void {
  const ring = Array.from({ length: 8 }, (_, i) => {
    const angle = (i * Math.PI) / 4 + random.range(-0.2, 0.2);
    const size = radius * random.range(0.36, 0.46);
    return oval(0.66 * radius * Math.cos(angle), y + 0.54 * radius * Math.sin(angle), size);
  });
  brush.solid(ring.join('') + oval(0, y, 0.6 * radius), color, radius / 4);
  for (let i = 0; i < radius / 2; i++) {
    const [x, up] = [random.range(-0.7, 0.45) * radius, random.range(-0.6, 0.25) * radius];
    brush.line(`M${x} ${y + up}q1.6 1.8 3.4 0`, up < -0.15 * radius ? lighter(color, 0.42) : darker(color, 0.2), 1.1);
  }
}

export function tree(color: string): Picture {
  return (brush) => {
    brush.shadow(4, 0, 24).solid('M-5 1q3 -4 2 -16h6q-1 12 2 16q-5 2 -10 0Z', darker(wood, 0.15), 2);
    foliage(brush, -27, 20, color);
  };
}

export const pine: Picture = (brush) => {
  brush.shadow(4, 0, 20).solid(box(-2.5, -9, 5, 10), darker(wood), 1.5);
  for (const [tier, half] of [17, 13.5, 9.5].entries()) {
    const hem = `q${-half / 3} 5 ${(-2 * half) / 3} 1q${-half / 3} 4 ${(-2 * half) / 3} 0q${-half / 3} 4 ${(-2 * half) / 3} -1`;
    const bough = `M0 ${-30 - 11 * tier}q${half / 3} 12 ${half} ${21 - tier}${hem}Q${-half / 3} ${-18 - 11 * tier} 0 ${-30 - 11 * tier}Z`;
    brush.solid(bough, lighter(PALETTE.pine, tier * 0.06), 3.2);
  }
};

export const bush: Picture = (brush) => {
  foliage(brush.shadow(2, 0, 16), -7, 12, lighter(leaf, 0.08));
  for (const x of [-6, -1, 5]) brush.solid(oval(x, random.range(-12, -4), 1.5), red, 0.5, 0.4);
};

export const rock: Picture = (brush) => {
  brush.shadow(2, 0, 18).solid('M-13 0l1 -10l7 -7l11 1l6 8l1 8q-13 4 -26 0Z', darker(stone, 0.1), 4);
  brush.line('M2 -15l-2 5l3 4', darker(stone, 0.45), 0.8).solid('M7 3l2 -6l6 -1l4 6q-6 3 -12 1Z', stone, 1.6);
};

export const toadstool: Picture = (brush) => {
  brush
    .shadow(1, 0, 8)
    .solid(box(-2, -6, 4, 7, 2), cream, 1, 0.7)
    .solid('M-7 -5a7 7 0 0 1 14 0q-7 2 -14 0Z', red, 1.5, 0.7);
  brush.flat(oval(-3, -8, 1.3) + oval(2, -9.5, 1.1) + oval(3.6, -6.5, 0.8), cream);
};

export function tuft(brush: Brush, color = darker(grass, 0.17)): void {
  brush.flat('M-3 0q0 -2 -2 -4q3 1 3.6 3q0 -3 1.2 -5.5q1.4 2.5 1.2 5.5q1 -2.4 3.6 -3q-1.6 2 -1.6 4Z', color);
}

export function flower(color: string): Picture {
  return (brush) => {
    brush.at(0, 4, tuft, 0.8);
    for (let petal = 0; petal < 5; petal++) brush.at(0, -1, () => brush.flat(oval(0, -1.8, 1.3), color), 1, 72 * petal);
    brush.flat(oval(0, -1, 1), color === gold ? wood : gold);
  };
}

/** A wall of the shape `path`, which lies within 50 points of the origin's sides and 90 above it. */
export function masonry(brush: Brush, path: string, depth = 4): void {
  brush.solid(path, stone, depth).inside(path, () => {
    for (let row = 0; row < 14; row++) {
      for (let x = -50 + (row % 2) * 4.5; x < 50; x += 9) {
        brush.flat(box(x, -6.5 * row, 8, 5.5, 1.5), random.pick(['#ffffff38', '#2a214020', '#2a214010', '#ffffff18']));
      }
    }
  });
}

function turret(height: number, half: number): Picture {
  return (brush) => {
    masonry(brush, `M${-half} ${-height}h${2 * half}V0q${-half} 6 ${-2 * half} 0Z`, 5);
    brush.solid(box(-2.5, 11 - height, 5, 10, 2.5), gold, 1);
    brush.at(0, -height, () => {
      const [eave, peak] = [half + 4, 2.1 * half];
      const roof = `M0 ${-peak}Q4 -10 ${eave} 1Q0 9 ${-eave} 1Q-4 -10 0 ${-peak}Z`;
      brush.limb(`M0 ${-peak}v-10`, cream, 0.5).solid(`M1 ${-peak - 11}q5 -1 12 4q-6 0 -12 3Z`, gold, 1, 0.7);
      brush
        .solid(roof, red, 4)
        .inside(roof, () => brush.line('M-18 -6q18 9 36 0M-18 -13q18 9 36 0', darker(red, 0.35), 0.7));
    });
  };
}

export const keep: Picture = (brush) => {
  brush.shadow(5, -6, 66).at(0, -26, turret(50, 16));
  const merlons = [-31, -17.5, -4, 9.5, 23].map((x) => box(x, -50, 8, 10)).join('');
  masonry(brush, box(-34, -43, 68, 42) + merlons);
  brush.solid('M-16 0v-18a16 16 0 0 1 32 0v18Z', lighter(stone, 0.4), 1.5);
  brush.solid('M-12 0v-18a12 12 0 0 1 24 0v18Z', wood, 2).line('M-6 -27V0M0 -30V0M6 -27V0', darker(wood, 0.45), 0.8);
  brush
    .line('M-11 -18h22M-11 -7h22', darker(stone, 0.6), 1.8)
    .flat(oval(-2.5, -12.5, 1.2) + oval(2.5, -12.5, 1.2), gold);
  for (const side of [-1, 1]) {
    brush.at(40 * side, -1, turret(50, 13)).at(40 * side, -22, () => {
      brush.solid('M-5 0h10v13l-5 4l-5 -4Z', PALETTE.blue, 1.2, 0.7).flat('M0 3l3 4l-3 4l-3 -4Z', gold);
    });
  }
};

export const cave: Picture = (brush) => {
  const crag = '#8f89a8';
  brush.shadow(4, -4, 56).solid('M-42 -2l5 -26l14 -20l20 -9l22 6l15 18l8 31q-42 5 -84 0Z', crag, 7);
  brush.line('M-23 -47l5 11l-9 9M18 -50l-3 10l11 9l1 10', darker(crag, 0.45));
  brush.solid('M-26 -45l23 -13l23 7l5 7q-7 4 -11 -1q-6 6 -12 0q-6 6 -12 1q-8 5 -16 -1Z', leaf, 2);
  brush.flat('M-19 1q-2 -34 19 -35q21 1 19 35Z', brush.ramp(-22, 1, ink, ink, '#6a4690'));
  brush.flat('M-13 -28l3 8l3 -12ZM6 -32l3 10l4 -6Z', lighter(crag));
  brush.flat('M-8 -17l6 2q-4 3 -6 -2M8 -17l-6 2q4 3 6 -2', gold).at(-33, 2, rock, 0.9).at(31, 3, rock, 0.7);
};

export const lily: Picture = (brush) => {
  brush.solid('M0 0l5 -2a5.5 3.6 0 1 0 0.4 3Z', leaf, 0.8, 0.5).flat(oval(-1.5, -1.5, 1.8), PALETTE.blossom);
};

export const pond: Picture = (brush) => {
  const shore = 'M-22 -24c0 -20 26 -22 44 -19s44 -2 45 18s-22 22 -44 20s-45 4 -45 -19Z';
  brush.line(shore, darker(grass, 0.16), 7).line(shore, PALETTE.sand, 4).flat(shore, darker(water, 0.2));
  brush.inside(shore, () => brush.at(0, 3, () => brush.flat(shore, water)).glow(24, -22, 36, '#2f8fc9', 'aa', 0.4));
  brush
    .line('M8 -28h10M32 -16h9M14 -14h4M38 -33h6', '#ffffffaa', 1.2)
    .at(-6, -20, lily)
    .at(50, -25, lily)
    .at(2, -32, lily, 0.8);
};

export const cottage: Picture = (brush) => {
  const thatch = '#e8ae4c';
  brush
    .shadow(4, -1, 34)
    .solid(box(-19, -22, 38, 22), cream, 3)
    .line('M-18 -1v-20M18 -1v-20M1 -1v-20', wood, 2);
  brush.solid('M-13 0v-9a4.5 4.5 0 0 1 9 0v9Z', wood, 1).solid(box(6, -14, 7, 7), water, 1);
  brush.solid(box(8, -47, 7, 12), stone, 1.5).solid('M-17 -41h34l8 22q-25 5 -50 0Z', thatch, 3.5);
  brush.line('M-11 -37l-2 7M-2 -36v6M8 -37l1 7M-16 -27l-1 5M-6 -27v6M4 -26v5M14 -28l2 6', darker(thatch, 0.3), 0.8);
};
