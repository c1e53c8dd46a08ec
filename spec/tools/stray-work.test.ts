import { expect, it } from 'vitest';
import { scratch } from '../support/scratch.ts';

const LOG = '{"format":"kinora-replay","version":1,"game":"g"}\n{"tick":9,"type":"end"}\n';
const game = (top, start = '') => `import { defineGame, Scene } from 'kinora';
${top}
export default defineGame({ name: 'g', size: { width: 4, height: 4 }, start(world) {
  const scene = new Scene(); ${start}; world.director.runWithScene(scene);
} });`;

async function replay(source, log = LOG) {
  return (await scratch({ 'game.ts': source, 'play.jsonl': log })).kinora('replay', 'game.ts', 'play.jsonl');
}

it("a throw at the top of the game's module is the game's, and exits with 1", async () => {
  expect(await replay(game('throw new Error("early")'))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('early (game.ts:2:7)'),
  });
});

it('a throw in an async callback fails the log, with no stack trace', async () => {
  const { status, stdout, stderr } = await replay(
    game('', 'scene.scheduleTimer(async () => { throw new Error("late") }, 0.1)'),
  );
  expect([status, stdout]).toEqual([1, 'play.jsonl: FAILED, the game threw outside a tick\n']);
  expect(stderr).toMatch(/^warning: .*\nerror: the game threw outside a tick.*late \(game.ts:4:\d+\)\n$/);
});

it('a timer that the game leaves running does not keep the command from ending', async () => {
  expect((await replay(game('setInterval(() => {}, 100)'))).status).toBe(0);
});

it('names the log whose params do not fit, and warns of hashes past its end', async () => {
  expect((await replay(game(''), LOG.replace('"g"', '"g","params":{"a":1}'))).stderr).toContain(
    'play.jsonl:1: params were given',
  );
  const hashes = `{"tick":20,"type":"hashes","hashes":["${'0'.repeat(16)}"]}`;
  expect((await replay(game(''), LOG.replace('\n', `\n${hashes}\n`))).stderr).toContain(
    'hashes up to tick 20 are not used',
  );
});
