import { crc32 } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { apiServer } from '../../support/api-server.ts';
import { openPage } from '../../support/chromium.ts';
import { encode } from '../../support/pictures.ts';

/** `run(work, options)` starts a game that gives `work` its storage, and resolves to what that returned. */
async function storagePage(context, options) {
  const page = await openPage(context, options);
  await page.evaluate(() => {
    window.run = async (work, more = {}, name = 'button') => {
      let result = null;
      const game = buttonGame({ name }, (world) => (result = work(kinora.storageOf(world), world)));
      await start({ renderer: 'canvas2d', ...more }, game);
      return result;
    };
    window.all = (storage) => storage.keys().map((key) => [key, storage.get(key)]);
  });
  return page;
}

describe('storage in a page', () => {
  it('outlasts the game, apart from other games and the page', async (context) => {
    const page = await storagePage(context);
    const seen = await page.evaluate(async () => {
      localStorage.setItem('mine', 'x');
      await run((storage) => ['__proto__', 'a', 'b'].map((key) => storage.set(key, [key])));
      await run((storage) => storage.remove('a'));
      await run((storage) => [storage.set('c', 1), storage.clear()], {}, 'butto');
      return [await run(all), Object.keys(localStorage).sort()];
    });
    expect(seen).toEqual([
      [
        ['__proto__', ['__proto__']],
        ['b', ['b']],
      ],
      ['kinora:"button":__proto__', 'kinora:"button":b', 'mine'],
    ]);
  });

  it('has what a start stored before it threw', async (context) => {
    const page = await storagePage(context);
    const seen = await page.evaluate(async () => {
      const saveAndThrow = (storage) => {
        storage.set('runs', 1);
        throw new Error('oops');
      };
      return [await run(saveAndThrow, { onError() {} }).catch(({ message }) => message), await run(all)];
    });
    expect(seen).toEqual(['tick 0, start: oops', [['runs', 1]]]);
  });

  it('is neither read nor written by a replay, or with storage: false', async (context) => {
    const page = await storagePage(context);
    const seen = await page.evaluate(async () => {
      const count = (storage) => [storage.set('n', storage.get('n', 0) + 1), storage.get('n')][1];
      const counts = [await run(count), await run(count)];
      const log = kinora.parseLog(app.recording.text());
      return [
        ...counts,
        await run(count),
        await run(count, { log }),
        await run(count, { storage: false }),
        await run(count),
      ];
    });
    expect(seen).toEqual([1, 2, 3, 2, 1, 4]);
  });

  it('opens an entry of version 1, and leaves a damaged or newer one alone', async (context) => {
    const page = await storagePage(context);
    const entries = {
      'kinora:"button":bad': '{"version":1,"va',
      'kinora:"button":new': '{"version":2,"value":1}',
    };
    const seen = await page.evaluate(async (left) => {
      Object.assign(localStorage, left, { 'kinora:"button":old': '{"version":1,"value":null}' });
      const read = await run(all);
      await run((storage) => [storage.set('bad', 1), storage.remove('new'), storage.clear()], { onWarning() {} });
      return [read, { ...localStorage }];
    }, entries);
    expect(seen).toEqual([[['old', null]], entries]);
    expect(page.said).toEqual([
      expect.stringContaining(':bad is damaged'),
      expect.stringContaining(':new has version 2'),
    ]);
  });

  it('warns once of a full quota, and saves the other keys', async (context) => {
    const page = await storagePage(context);
    const seen = await page.evaluate(async () => {
      const big = 'x'.repeat(6e6);
      await run((storage) => [storage.set('big', big), storage.set('big', big), storage.set('small', 1)]);
      return [app.error, await run(all)];
    });
    expect(seen).toEqual([null, [['small', 1]]]);
    expect(page.said).toEqual([expect.stringContaining('localStorage refused a change')]);
  });

  it('that is denied warns only a game that writes', async (context) => {
    const deny = () =>
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new Error('denied');
        },
      });
    const page = await storagePage(context, { before: [deny] });
    await page.evaluate(() => run(all));
    expect(page.said).toEqual([]);
    expect(await page.evaluate(() => run((storage) => [storage.set('a', 1), storage.get('a')][1]))).toBe(1);
    expect(page.said).toEqual([expect.stringContaining('denied')]);
  });

  it('has what was saved after a line at which onLog threw', async (context) => {
    const page = await storagePage(context);
    const seen = await page.evaluate(async () => {
      const save = (storage, world) => [kinora.loggerOf(world).info('x'), storage.set('a', 1)];
      const error = await run(save, { onLog: () => JSON.parse('{'), onError() {} }).catch(({ name }) => name);
      return [error, await run(all)];
    });
    expect(seen).toEqual(['SyntaxError', [['a', 1]]]);
  });

  it('has what was saved in the tick that destroyed the game', async (context) => {
    const page = await storagePage(context);
    const seen = await page.evaluate(async () => {
      const quit = (storage) => [storage.set('a', 1), app.destroy(), storage.set('b', 2)];
      await run((storage, world) => world.events.addListener({ onCustom: { quit: () => quit(storage) } }, 1));
      app.send('quit');
      app.step();
      return run(all);
    });
    expect(seen).toEqual([
      ['a', 1],
      ['b', 2],
    ]);
  });
});

describe('HTTP in a page', () => {
  it('is recorded, and a replay makes no request', async (context) => {
    const { url, seen } = await apiServer();
    const page = await openPage(context);
    const result = await page.evaluate(async (address) => {
      const heard = [];
      const game = buttonGame({}, (world, button) => {
        const options = { json: { a: 1 }, headers: { authorization: 'hunter2' } };
        kinora
          .httpOf(world)
          .put(address, options, ({ json }) => heard.push(Object.assign(button, { tag: json.best }).tag));
      });
      await start({ renderer: 'canvas2d' }, game);
      while (heard.length < 1) await frames(1);
      const text = app.recording.text();
      await start({ renderer: 'canvas2d', log: kinora.parseLog(text) }, game);
      while (!app.replay.isDone) await frames(1);
      return { heard, text, divergence: app.replay.divergence };
    }, `${url}/score`);
    expect(result).toEqual({ heard: [7, 7], text: expect.not.stringMatching(/hunter2|private/), divergence: null });
    expect(seen).toMatchObject([{ method: 'PUT', body: '{"a":1}', headers: { authorization: 'hunter2' } }]);
  });

  it('is aborted by destroy', async (context) => {
    const { url, seen } = await apiServer();
    const page = await openPage(context);
    await page.evaluate(async (address) => {
      await start(
        { renderer: 'canvas2d' },
        buttonGame({}, (world) => kinora.httpOf(world).get(address)),
      );
    }, `${url}/silent`);
    await expect.poll(() => seen.length, { timeout: 10_000 }).toBe(1);
    await page.evaluate(() => app.destroy());
    await expect.poll(() => seen[0].isClosed, { timeout: 10_000 }).toBe(true);
  });

  it("goes through the fetch option, with a URL counted from the page's", async (context) => {
    const page = await openPage(context);
    const text = await page.evaluate(
      () =>
        new Promise((resolve) => {
          const game = buttonGame({}, (world) => kinora.httpOf(world).get('api', (response) => resolve(response.text)));
          start({ renderer: 'canvas2d', fetch: async (url) => new Response(url) }, game);
        }),
    );
    expect(text).toBe(`${page.url()}api`);
  });
});

describe.for(['canvas2d', 'webgpu'])('an asset group on %s', (renderer) => {
  async function groupPage(context, body) {
    const page = await openPage(context);
    await page.route('**/rock.png', (route) => route.fulfill({ body }));
    await page.evaluate(async (name) => {
      const assets = { cave: kinora.assetGroup({ rock: kinora.texture('rock.png') }) };
      window.game = buttonGame({ assets }, (world, _, { cave }) =>
        cave.load((result) => {
          window.result = result;
          if (result.ok) world.director.runningScene.addChild(new kinora.Sprite(result.assets.rock));
        }),
      );
      await start({ renderer: name, paused: true }, game);
      window.stepToResult = async () => {
        window.result = null;
        for (app.step(); !result; app.step()) await frames(1);
        // Read before anything else can run: had the image not been decoded, this picture would be the last tick's.
        const copy = new OffscreenCanvas(400, 200).getContext('2d');
        copy.drawImage(app.canvas, 0, 0);
        return [...copy.getImageData(10, 190, 1, 1).data];
      };
    }, renderer);
    return page;
  }
  const GREEN = [0, 255, 0, 255];
  const rock = () => encode({ width: 40, height: 40, data: Array(1600).fill(GREEN).flat() });

  it('is drawn in the tick of its arrival, live and in a replay', async (context) => {
    const page = await groupPage(context, await rock());
    expect(await page.evaluate(() => stepToResult())).toEqual(GREEN);
    const replayed = await page.evaluate(async (name) => {
      const log = kinora.parseLog(app.recording.text());
      app.destroy();
      await start({ renderer: name, paused: true, log }, game);
      return [await stepToResult(), app.replay.isDone, app.replay.divergence];
    }, renderer);
    expect(replayed).toEqual([GREEN, true, null]);
  });

  it('fails as a value if an image cannot be decoded', async (context) => {
    const file = Buffer.from(await rock());
    const start = file.indexOf('IDAT') + 4;
    const end = start + file.readUInt32BE(start - 8);
    file.fill(0xff, start, end).writeUInt32BE(crc32(file.subarray(start - 4, end)), end);
    const page = await groupPage(context, file);
    expect(await page.evaluate(() => stepToResult().then(() => [result, app.error]))).toEqual([
      { ok: false, error: expect.stringContaining('rock.png: the image cannot be decoded') },
      null,
    ]);
  });
});

it("a page's log lines go to the console at their level, or to onLog", async (context) => {
  const page = await openPage(context);
  const told = await page.evaluate(async () => {
    const game = buttonGame({}, (world) => ['info', 'warn'].map((level) => kinora.loggerOf(world)[level]('a\x1b%c')));
    const lines = [];
    await start({ renderer: 'canvas2d' }, game);
    await start({ renderer: 'canvas2d', onLog: ({ level }) => lines.push(level) }, game);
    return lines;
  });
  expect([told, page.said]).toEqual([['info', 'warn'], ['[tick 0] warn: a\\x1b%c']]);
});
