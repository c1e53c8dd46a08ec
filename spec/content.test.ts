// What must hold when the kinds of content meet.

import { readFile } from 'node:fs/promises';
import { deserializeDrawList, formatDrawList, serializeDrawList, startGame } from 'kinora';
import { createNodeCanvasRenderer } from 'kinora/node-canvas';
import { expect, it } from 'vitest';
import content from '../golden/games/content.ts';
import { BACKENDS } from './support/backends.ts';
import { ROOT } from './support/golden.ts';

const start = () => startGame(content, { read: (path) => readFile(`${ROOT}golden/games/${path}`) });

it('a frame is the same whichever frames were drawn and rendered before it, and drawing changes no hash', async () => {
  const [watched, paintAfresh] = [await start(), await BACKENDS.skia()];
  const renderer = await createNodeCanvasRenderer(content.size);
  for (const tick of [1, 7, 44, 61, 100]) {
    while (watched.tick < tick) {
      watched.step();
      const list = watched.draw({ alpha: (watched.tick % 3) / 2, scale: watched.tick % 20 === 0 ? 2 : 1 });
      await renderer.prepare(list);
      renderer.render(list);
    }
    const unwatched = await start();
    while (unwatched.tick < tick) unwatched.step();
    expect(watched.hash()).toBe(unwatched.hash());
    expect(formatDrawList(watched.draw())).toBe(formatDrawList(unwatched.draw()));

    renderer.render(watched.draw());
    const fresh = await paintAfresh(deserializeDrawList(serializeDrawList(unwatched.draw())), content.size);
    const { data } = await renderer.readPixels();
    expect([tick, data.filter((byte, at) => byte !== fresh.data[at]).length]).toEqual([tick, 0]);
  }
  expect(watched.warnings).toEqual([]);
});
