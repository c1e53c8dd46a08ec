import { readFile } from 'node:fs/promises';
import { describe, expect, it } from 'vitest';
import { openPage } from '../../support/chromium.ts';
import { ROOT } from '../../support/golden.ts';
import { scratch } from '../../support/scratch.ts';

it.for(['webgpu', 'canvas2d'])(
  'real clicks catch fireflies on %s, and the saved log verifies in Node',
  async (renderer, context) => {
    const page = await openPage(context);
    await page.evaluate(async (renderer) => {
      const box = add('<div style="width: 240px; height: 160px">');
      await start({ renderer, baseUrl: 'examples/fireflies', seed: 41, params: { seconds: 600 } }, fireflies, box);
    }, renderer);
    while ((await page.evaluate(() => app.world.describe().watches.score)) < 3) {
      const isInReach = ({ name, touchEnabled, x }) => name === 'firefly' && touchEnabled && x > 20 && x < 460;
      const found = await page.waitForFunction(`app.world.director.runningScene.children.find(${isInReach})?.position`);
      const { x, y } = await found.jsonValue();
      await page.mouse.click(x / 2, (320 - y) / 2, { delay: 20 });
    }
    const downloading = page.waitForEvent('download');
    const [ticks, hash] = await page.evaluate(
      () => app.pause() ?? app.recording.download() ?? [app.world.tick, app.world.hash()],
    );
    const { at, kinora } = await scratch();
    const download = await downloading;
    await download.saveAs(at(download.suggestedFilename()));

    const { stdout, stderr } = await kinora('replay', `${ROOT}examples/fireflies/game.ts`, 'fireflies.jsonl');
    expect([stdout, stderr]).toEqual([`fireflies.jsonl: ok, ${ticks} of ${ticks} ticks verified, hash ${hash}\n`, '']);
  },
);

it('hands out each line as it is made, the last on destroy, or records nothing if asked', async (context) => {
  const result = await (await openPage(context)).evaluate(async () => {
    const lines = [];
    await start({ renderer: 'canvas2d', onRecordLine: (line) => lines.push(line) });
    app.send('hello');
    await ticks(3);
    app.destroy();
    const isSame = lines.join('') === app.recording.text();
    await start({ renderer: 'canvas2d', record: false });
    await ticks(3);
    return [isSame, lines.map((line) => JSON.parse(line).type), app.recording];
  });
  expect(result).toEqual([true, [undefined, 'custom', 'hashes', 'end'], null]);
});

describe('playing a log', () => {
  async function play(context, change) {
    const page = await openPage(context);
    const lines = (await readFile(`${ROOT}golden/logs/fireflies.jsonl`, 'utf8')).trim().split('\n').map(JSON.parse);
    const start = lines.filter(({ tick = 0 }) => tick <= 120);
    const text = [...change(start), { tick: 120, type: 'end' }].map((line) => `${JSON.stringify(line)}\n`).join('');
    await page.evaluate(
      (text) =>
        window
          .start({ renderer: 'canvas2d', baseUrl: 'examples/fireflies', log: kinora.parseLog(text, 'play') }, fireflies)
          .then(() => {}),
      text,
    );
    for (let x = 60; x < 340; x += 20) await page.mouse.click(x, 70);
    await page.waitForFunction(() => app.replay.isDone);
    const state = await page.evaluate(() =>
      frames(5).then(() => [app.world.tick, app.isPaused, app.replay.divergence?.tick]),
    );
    return { state, said: page.said };
  }

  it("ignores the player's input, and pauses at the end", async (context) => {
    expect(await play(context, (lines) => lines)).toEqual({ state: [120, true, undefined], said: [] });
  });

  it('says where the game leaves it', async (context) => {
    expect(await play(context, ([header, ...rest]) => [{ ...header, seed: 99 }, ...rest])).toEqual({
      state: [120, true, 0],
      said: ["play: the state differs from the log's at tick 0"],
    });
  });
});
