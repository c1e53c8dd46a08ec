import { ColorNode } from 'kinora';
import { expect } from 'vitest';

/** A square of one colour that takes touches. */
export const block = (color, x, y, side = 20) =>
  Object.assign(new ColorNode(color, { width: side, height: side }), { x, y, touchEnabled: true });

export const near = (x, y, digits = 5) => ({ x: expect.closeTo(x, digits), y: expect.closeTo(y, digits) });

/**
 * Taps all over a paused easel. Wherever the picture is plainly of one block's colour, that block must be hit, at a
 * location inside it. Wherever it is plainly of none, none must be.
 */
export async function expectHitsWhatIsSeen({ world, look }, blocks) {
  world.director.pause();
  const { at, width, height } = await look();
  const seen = new Set();
  let hit = null;
  for (const node of blocks) {
    node.ontouchstart = ({ changedTouches: [touch] }) => {
      hit = { node, location: node.locationOfTouch(touch) };
    };
  }
  for (let x = 2; x < width - 2; x += 3) {
    for (let y = 2; y < height - 2; y += 3) {
      const around = [-2, 0, 2].flatMap((dx) => [-2, 0, 2].map((dy) => `${at(x + dx, y + dy)}`));
      if (new Set(around).size > 1) continue;
      const shown = blocks.find(({ color: { r, g, b } }) => around[0] === `${[r, g, b, 255]}`);
      hit = null;
      world.step(['touchstart', 'touchend'].map((type) => ({ type, id: 0, x: x + 0.5, y: y + 0.5 })));
      expect(blocks.indexOf(hit?.node), `at ${x}, ${y}`).toBe(blocks.indexOf(shown));
      if (!shown) continue;
      seen.add(shown);
      const half = shown.contentSize.width / 2;
      expect(Math.max(Math.abs(hit.location.x - half), Math.abs(hit.location.y - half))).toBeLessThanOrEqual(half);
    }
  }
  expect(seen.size).toBe(blocks.length);
}
