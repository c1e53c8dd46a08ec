// A small game, and ways to plant a fault in it.

import { encode } from './pictures.ts';
import { scratch } from './scratch.ts';

export const SOURCE = `import { defineGame, Scene, Sprite, texture } from 'kinora';

export default defineGame({
  name: 'hop',
  size: { width: 80, height: 40 },
  assets: { hero: texture('hero.png'), foe: texture('foe.png') },
  start(world, assets) {
    const hero = Object.assign(new Sprite(assets.hero), { name: 'hero', x: 20, y: 20, touchEnabled: true });
    let taps = 0;
    hero.ontouchstart = () => {
      taps++;
      hero.x += 2;
    };
    world.watch('taps', () => taps);
    world.director.runWithScene(new Scene().addChild(hero));
  },
});
`;

export const square = (...color) =>
  encode({ width: 20, height: 20, data: Array.from({ length: 400 }, () => [...color, 255]).flat() });

export const logOf = (...taps) =>
  [
    { format: 'kinora-replay', version: 1, game: 'hop' },
    ...taps.flatMap((tick) =>
      ['touchstart', 'touchend'].map((type, i) => ({ tick: tick + i, type, id: 0, x: 22, y: 20 })),
    ),
    { tick: 60, type: 'end' },
  ]
    .map((line) => `${JSON.stringify(line)}\n`)
    .join('');

/** A folder with the game as `good.ts`, with these replacements as `game.ts`, and with a log that `good.ts` has made. */
export async function planted(replacements = {}, flags = []) {
  const faulty = Object.entries(replacements).reduce((source, [from, to]) => source.replace(from, () => to), SOURCE);
  const pictures = { 'hero.png': await square(255, 200, 0), 'foe.png': await square(0, 100, 255) };
  const folder = await scratch({
    'good.ts': SOURCE,
    'game.ts': faulty,
    'logs/three.jsonl': logOf(10, 20, 30),
    ...pictures,
  });
  await folder.kinora('replay', 'good.ts', 'logs', '--update', ...flags);
  return { ...folder, replay: (...args) => folder.kinora('replay', 'game.ts', ...args) };
}
