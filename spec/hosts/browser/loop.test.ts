import { describe, expect, it } from 'vitest';
import { openPage } from '../../support/chromium.ts';

/** Frames come only from `frameAt(now)`, and `keyAt` makes up a key event with its time. */
function takeOverTime() {
  const requests = new Map();
  let lastId = 0;
  Object.assign(window, {
    requestAnimationFrame: (callback) => requests.set(++lastId, callback) && lastId,
    cancelAnimationFrame: (id) => requests.delete(id),
    frameAt(now) {
      for (const [id, callback] of [...requests]) if (requests.delete(id)) callback(now);
    },
    keyAt(timeStamp, type, key) {
      app.canvas.dispatchEvent(
        Object.defineProperty(new KeyboardEvent(type, { key }), 'timeStamp', { value: timeStamp }),
      );
    },
    hide(hidden) {
      Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    },
  });
}

/** The button moves a point a tick while `d` is down. `drawnX` is where it was last drawn. */
async function rig(context) {
  const page = await openPage(context, { before: [takeOverTime] });
  await page.evaluate(() => {
    const game = buttonGame({}, (world, button) => {
      button.onframeupdate = () => Object.assign(button, { x: button.x + Number(world.events.isKeyDown('d')) });
      button.scheduleUpdate();
      const { draw } = world;
      world.draw = (options) => {
        const list = draw.call(world, options);
        window.drawnX = list.quads[0];
        return list;
      };
    });
    window.restart = (options) => {
      window.app?.destroy();
      return start({ renderer: 'canvas2d', ...options }, game);
    };
    window.story = () =>
      inputs()
        .map(({ tick, type, key }) => [tick, type, key].join(' ').trim())
        .filter((line) => !/text/.test(line));
    return restart().then(() => {});
  });
  return page;
}

describe('the loop', () => {
  it('gives the same state at every tick for the same inputs at 30, 60 and 144 Hz', async (context) => {
    const logs = await (await rig(context)).evaluate(async () => {
      const logs = [];
      for (const hertz of [30, 60, 144]) {
        const random = new kinora.Random(3);
        const times = Array.from({ length: 40 }, () => random.range(1000, 2900)).sort((a, b) => a - b);
        await restart();
        for (let frame = 0, sent = 0; frame <= 2 * hertz; frame++) {
          const now = 1000 + (frame * 1000) / hertz;
          for (; times[sent] <= now; sent++) keyAt(times[sent], sent % 2 ? 'keyup' : 'keydown', 'd');
          frameAt(now);
        }
        logs.push(app.recording.text());
      }
      return logs;
    });
    expect(logs[0]).toContain('{"tick":121,"type":"end"}');
    expect(logs[0].match(/keyup/g)).toHaveLength(20);
    expect(logs).toEqual([logs[0], logs[0], logs[0]]);
  });

  it('shows a press to exactly one tick, in a frame that runs no tick or two', async (context) => {
    const result = await (await rig(context)).evaluate(() => {
      const tap = (time) => ['keydown', 'keyup'].map((type) => keyAt(time, type, 'd'));
      const tickAfter = (now) => frameAt(now) ?? app.world.tick;
      const ticks = [tickAfter(0)];
      tap(2);
      ticks.push(tickAfter(5), tickAfter(17), tickAfter(34));
      tap(40);
      ticks.push(tickAfter(67));
      return { ticks, story: story(), x: app.world.describe().scenes[0].children[0].x };
    });
    expect(result).toEqual({
      ticks: [1, 1, 2, 3, 5],
      story: ['2 keydown d', '3 keyup d', '4 keydown d', '5 keyup d'],
      x: 22,
    });
  });

  it('runs one tick in every frame of a jittery 60 Hz display', async (context) => {
    const counts = await (await rig(context)).evaluate(() =>
      Array.from({ length: 100 }, (_, frame) => frameAt(Math.floor((frame * 1000) / 60)) ?? app.world.tick - frame),
    );
    expect(new Set(counts)).toEqual(new Set([1]));
  });

  it('moves things evenly between ticks on a fast display', async (context) => {
    const xs = await (await rig(context)).evaluate(() => {
      keyAt(-99, 'keydown', 'd');
      return Array.from({ length: 20 }, (_, frame) => frameAt((frame * 1000) / 240) ?? drawnX);
    });
    expect(xs).toEqual(xs.map((_, frame) => expect.closeTo(20.125 + frame / 4, 4)));
  });

  it('catches up a tenth of a second at most, and loses no input over the gap', async (context) => {
    const result = await (await rig(context)).evaluate(() => {
      frameAt(0);
      keyAt(500, 'keydown', 'd');
      return [frameAt(5000) ?? app.world.tick, frameAt(5017) ?? app.world.tick, story()];
    });
    expect(result).toEqual([7, 8, ['2 keydown d']]);
  });

  it('tells the game at once when the tab is hidden, and stands still until it is back', async (context) => {
    const result = await (await rig(context)).evaluate(() => {
      keyAt(-9, 'keydown', 'd');
      frameAt(0);
      hide(true);
      const whenHidden = story();
      frameAt(50);
      hide(false);
      frameAt(9000);
      return [whenHidden, story().slice(3), app.world.tick, app.isPaused];
    });
    expect(result).toEqual([['1 keydown d', '2 keyup d', '2 background'], ['3 foreground'], 3, false]);
  });

  it('stays paused when the tab comes back, and forgets only the taps of the pause', async (context) => {
    const result = await (await rig(context)).evaluate(() => {
      keyAt(-9, 'keydown', 'a');
      frameAt(0);
      app.pause();
      hide(true);
      hide(false);
      for (const [type, key] of [
        ['keydown', 'b'],
        ['keyup', 'b'],
        ['keydown', 'c'],
      ])
        keyAt(10, type, key);
      frameAt(500);
      const pausedAt = app.world.tick;
      app.resume();
      frameAt(9000);
      return [pausedAt, inputs().map(({ tick, type, key }) => [tick, type, key].join(' ').trim())];
    });
    expect(result).toEqual([1, ['1 keydown a', '1 text', '2 keyup a', '2 background', '2 foreground', '2 keydown c']]);
  });

  it('can start paused and be stepped by hand, with input and messages from the page', async (context) => {
    const result = await (await rig(context)).evaluate(async () => {
      await restart({ paused: true });
      frameAt(0);
      const data = { coins: 3 };
      app.send('gift', data);
      data.coins = 4;
      keyAt(1e9, 'keydown', 'd');
      app.step();
      return [app.world.tick, app.isPaused, drawnX, inputs()[0]];
    });
    expect(result).toEqual([1, true, 21, { tick: 1, type: 'custom', name: 'gift', data: { coins: 3 } }]);
  });

  it.for(['pause', 'destroy'])(
    'runs no further tick once a callback calls %s, and the log is whole',
    async (method, context) => {
      const result = await (await rig(context)).evaluate((method) => {
        app.world.director.runningScene.scheduleTimer(() => app[method](), 1);
        for (let now = 0; now < 2000; now += 70) frameAt(now);
        const { ticks, warnings } = kinora.parseLog(app.recording.text());
        return [app.world.tick, ticks, warnings];
      }, method);
      expect(result).toEqual([60, 60, []]);
    },
  );
});
