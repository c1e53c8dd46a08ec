// The three tilesets of the map.

import { Random } from '../../../core/math/random.ts';
import { type Brush, box, darker, lighter, oval, PALETTE, type Picture } from './brush.ts';
import { bush, cave, cottage, flower, keep, pine, pond, rock, toadstool, tree, tuft } from './scenery.ts';

export const CELL = 48;

const { blossom, cream, gold, grass, leaf, sand, stone, water, wood } = PALETTE;
const random = new Random(8);

/** The sides of a cell that a road or a stream joins. */
const JOINS = ['EW', 'NS', 'EN', 'NW', 'ES', 'SW'];

/** The place that is `along` a way through a cell, from 0 to 1, and `aside` from its middle. */
function placeOn(join: string, along: number, aside: number): [number, number] {
  if (join === 'EW') return [CELL * (along - 0.5), aside];
  if (join === 'NS') return [aside, CELL * (along - 0.5)];
  const [x, y] = [join.includes('E') ? 1 : -1, join.includes('S') ? 1 : -1];
  const [radius, angle] = [CELL / 2 + aside, (along * Math.PI) / 2];
  return [x * (CELL / 2 - radius * Math.cos(angle)), y * (CELL / 2 - radius * Math.sin(angle))];
}

/** A band whose sides waver, but are level at the cell's edges, where they meet the next tile's. */
function band(join: string, half: number, waver: number): string {
  const side = (sign: number): string[] =>
    Array.from({ length: 27 }, (_, i) => {
      const along = (i - 1) / 24;
      const aside = sign * half + waver * Math.sin(along * Math.PI) ** 2 * Math.sin(along * 11 + sign);
      return placeOn(join, along, aside)
        .map((value) => value.toFixed(2))
        .join(' ');
    });
  return `M${[...side(1), ...side(-1).reverse()].join('L')}Z`;
}

function strew(brush: Brush, join: string, count: number, aside: () => number, picture: Picture): void {
  for (let i = 0; i < count; i++) {
    brush.at(...placeOn(join, random.range(0.14, 0.86), aside()), picture, random.range(0.6, 1.1));
  }
}

function road(join: string): Picture {
  return (brush) => {
    brush.flat(band(join, 20.5, 1.2), `${darker(leaf, 0.1)}70`).flat(band(join, 18, 1.2), darker('#d9a566', 0.12));
    brush.flat(band(join, 16, 1), '#e0b876').flat(band(join, 11, 1.6), sand);
    const across = (): number => random.range(-12, 12);
    strew(brush, join, 5, across, () => brush.flat(oval(0, 0, 3.4, 1.7), lighter(sand, 0.4)));
    strew(brush, join, 4, across, () => brush.solid(oval(0, 0, 2, 1.4), '#cfa873', 0.6, 0));
    strew(
      brush,
      join,
      4,
      () => random.pick([-18, 19]),
      () => tuft(brush, darker(grass, 0.08)),
    );
  };
}

function stream(join: string): Picture {
  return (brush) => {
    brush.flat(band(join, 20, 1.6), `${darker(leaf, 0.1)}70`).flat(band(join, 17.5, 1.8), '#cdb27c');
    brush.flat(band(join, 15, 1.8), lighter(water, 0.6)).flat(band(join, 13.5, 1.8), water);
    brush.flat(band(join, 7.5, 2), '#3fa9d6');
    strew(
      brush,
      join,
      3,
      () => random.range(-8, 8),
      () => brush.line('M-3 0q1.5 1.5 3 0q1.5 1.5 3 0', '#ffffffb0'),
    );
    strew(
      brush,
      join,
      2,
      () => random.pick([-16, 16]),
      () => brush.solid(oval(0, 0, 4, 3), stone, 1.2, 0.7),
    );
  };
}

const bridge: Picture = (brush) => {
  road('EW')(brush);
  brush.flat(box(-15, 14, 30, 10), '#1c2b3a55');
  for (let i = 0; i < 7; i++)
    brush.solid(box(-22.5 + 6.5 * i, -17, 6, 35), lighter(wood, 0.12 + 0.12 * (i % 2)), 1, 0.5);
  for (const y of [-17, 18]) {
    brush.limb(`M-20 ${y - 2}q20 -4 40 0`, wood, 2.4);
    for (const x of [-22.5, 17.5]) brush.solid(box(x, y - 6, 5, 9, 2), wood, 1.2, 0.8);
  }
};

function scattered(count: number, reach: number, picture: Picture): Picture {
  return (brush) => {
    for (let i = 0; i < count; i++) brush.at(random.range(-reach, reach), random.range(-reach, reach), picture);
  };
}

const lawn: Picture = (brush) => {
  brush.flat(box(-30, -30, 60, 60), grass);
  scattered(4, 18, () => brush.flat(oval(0, 0, 3.5, 1.6), lighter(grass, 0.13)))(brush);
  scattered(3, 17, () => tuft(brush, darker(grass, 0.1)))(brush);
};

const patch =
  (color: string): Picture =>
  (brush) =>
    brush.glow(0, -12, 47, color, '58', 0.95);

/** Pictures with their places and scales, from back to front. */
function group(...members: [Picture, number, number, number][]): Picture {
  return (brush) => {
    for (const [picture, x, y, scale] of members) brush.at(x, y, picture, scale);
  };
}

const each = (prefix: string, paint: (join: string) => Picture): Record<string, Picture> =>
  Object.fromEntries(JOINS.map((join) => [prefix + join, paint(join)]));

export interface Tileset {
  readonly name: string;
  /** The side of a tile, in cells. A tile stands in the middle of its cell's bottom edge. */
  readonly span: number;
  readonly columns: number;
  /** Each paints around the middle of its cell. */
  readonly tiles: Readonly<Record<string, Picture>>;
}

export const TILESETS: readonly Tileset[] = [
  {
    name: 'ground',
    span: 1,
    columns: 6,
    tiles: {
      ...each('road', road),
      ...each('stream', stream),

      lawn0: lawn,
      lawn1: lawn,
      lawn2: lawn,
      lawn3: lawn,
      lawn4: lawn,
      bridge,
    },
  },
  {
    name: 'plants',
    span: 2,
    columns: 5,
    tiles: {
      oaks: group([tree(darker(leaf, 0.12)), 13, -6, 0.95], [tree(leaf), -9, 14, 1.12]),
      oak: group([tree(lighter(leaf, 0.08)), 2, 12, 1.25], [toadstool, -16, 17, 0.8]),
      pines: group([pine, -13, -2, 1.05], [pine, 15, 3, 0.9], [pine, -2, 16, 1]),
      mixed: group([pine, 12, 4, 1.18], [tree('#9cbb3f'), -10, 15, 0.95]),
      cherry: group([tree(blossom), 0, 12, 1.15], [flower(blossom), 15, 16, 0.8]),
      maple: group([pine, -14, -3, 0.95], [tree('#f0a13c'), 6, 14, 1.05]),
      bushes: group([bush, 9, 2, 0.9], [bush, -7, 13, 1.1]),
      rocks: group([rock, -2, 8, 1.05], [tuft, -14, 13, 1.2]),
      toadstools: group([toadstool, 6, 2, 1.35], [toadstool, -8, 10, 1], [toadstool, 10, 14, 0.7]),
      cottage: group([cottage, 0, 16, 1.1]),
      daisies: scattered(5, 17, flower(cream)),
      buttercups: scattered(4, 17, flower(gold)),
      clover: scattered(4, 17, flower(blossom)),
      sun: patch('#cfe66a'),
      shade: patch('#2f8a55'),
    },
  },
  {
    name: 'landmarks',
    span: 3,
    columns: 3,
    tiles: { cave: group([cave, 0, 24, 1.1]), keep: group([keep, 0, 24, 1.05]), pond: group([pond, 0, 22, 1]) },
  },
];
