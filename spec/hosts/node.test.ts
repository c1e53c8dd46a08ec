// These use the built package: a loaded game imports that, and there must be only one core.

import { readFile } from 'node:fs/promises';
import { describe, expect, it } from 'vitest';
import { ColorNode, defineGame, parseLog, Scene } from '../../dist/index.js';
import { loadGame, renderFrame, renderFrames, replayLog } from '../../dist/node.js';
import { LOGS } from '../support/golden.ts';
import { decode, pixelAt } from '../support/pictures.ts';

describe('the golden logs', () => {
  // Users' logs depend on the same bits. If this fails, undo the change: do not update the log.
  it.for(LOGS)('$file gives its committed hash at every tick', async ({ game, log }) => {
    const result = await replayLog(await loadGame(game), log);
    expect(result).toMatchObject({ ok: true, warnings: [], verifiedTicks: parseLog(await readFile(log)).ticks });
    expect(result.ticks).toBeGreaterThan(100);
  });
});

describe('rendering', () => {
  /** Blue, with a red square of 10 points in the top right corner of its design. */
  const game = (resolutionPolicy) =>
    defineGame({
      name: 'corner',
      size: { width: 40, height: 20 },
      background: { r: 0, g: 0, b: 255 },
      resolutionPolicy,
      start(world) {
        const square = Object.assign(new ColorNode({ r: 255, g: 0, b: 0 }, { width: 10, height: 10 }), {
          x: 30,
          y: 10,
        });
        world.director.runWithScene(new Scene().addChild(square));
      },
    });

  it.for([
    ['SHOW_ALL', ['..bbbr..', '..bbbr..', '..bbbb..', '..bbbb..'], { width: 80, height: 20 }],
    ['SHOW_ALL', ['........', 'bbbbbbrr', 'bbbbbbbb', '........'], { width: 40, height: 40 }],
    ['EXACT_FIT', ['bbbbbbrr', 'bbbbbbrr', 'bbbbbbbb', 'bbbbbbbb'], { width: 40, height: 40 }],
    ['NO_BORDER', ['bbbbbbbr', 'bbbbbbbr', 'bbbbbbbb', 'bbbbbbbb'], { width: 56, height: 40 }],
    ['FIXED_HEIGHT', ['bbbrbbbb', 'bbbrbbbb', 'bbbbbbbb', 'bbbbbbbb'], { width: 80, height: 20 }],
    ['FIXED_WIDTH', ['bbbbbbbb', 'bbbbbbbb', 'bbbbbbrr', 'bbbbbbbb'], { width: 40, height: 40 }],
  ])('meets a screen by %s', async ([policy, expected, size]) => {
    const picture = await decode(await renderFrame(game(policy), { size }));
    const letterAt = (column, row) => {
      const [red, , , alpha] = pixelAt(
        picture,
        Math.floor(((column + 0.5) * size.width) / 8),
        Math.floor(((row + 0.5) * size.height) / 4),
      );
      return alpha ? 'br'[red / 255] : '.';
    };
    expect(expected.map((line, row) => [...line].map((_, column) => letterAt(column, row)).join(''))).toEqual(expected);
  });

  it('refuses ticks that go backwards', async () => {
    const frames = renderFrames(game(), { ticks: [5, 3] });
    expect((await frames.next()).value.tick).toBe(5);
    await expect(frames.next()).rejects.toThrow('in rising order');
  });
});
