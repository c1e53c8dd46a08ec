import { readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { defineGame, httpOf, loggerOf, parseLog, Scene, storageOf, TextField, transitionFade } from 'kinora';
import { replayLog, runGame } from 'kinora/node';
import { describe, expect, it } from 'vitest';
import { apiServer } from '../support/api-server.ts';
import { ROOT } from '../support/golden.ts';
import { scratch } from '../support/scratch.ts';
import { SIZE } from '../support/stage.ts';

const VERSION_1 = await readFile(`${ROOT}spec/fixtures/storage/version-1.json`, 'utf8');

/** Each custom input is a call of its storage. */
const saver = (start = () => {}) =>
  defineGame({
    name: 'saver',
    size: SIZE,
    start(world) {
      world.events.addListener({ onCustom: { call: ([method, ...rest]) => storageOf(world)[method](...rest) } }, 1);
      start(world);
    },
  });
const call = (...data) => ({ type: 'custom', name: 'call', data });
const contentsOf = ({ world }) =>
  storageOf(world)
    .keys()
    .map((key) => [key, storageOf(world).get(key)]);

describe('a storage file', () => {
  it('of version 1 always opens', async () => {
    const { at } = await scratch({ 'save.json': VERSION_1 });
    expect(contentsOf(await runGame(saver(), { storageFile: at('save.json') }))).toEqual([
      ['__proto__', { levels: [1, 2.5, null, true] }],
      ['name', 'Zoë 雪'],
      ['runs', 41],
    ]);
  });

  it('is made by the first write, and has each change by the end of its tick', async () => {
    const { at, folder } = await scratch();
    const options = { storageFile: at('deep/save.json') };
    const live = await runGame(saver(), options);
    live.step();
    expect(await readdir(folder)).toEqual([]);
    live.step([call('set', 'old', 1)]);
    live.step([call('set', 'a', 1), call('clear'), call('set', '__proto__', [2]), call('set', 'b', 3)]);
    live.step([call('remove', 'b')]);
    expect(contentsOf(await runGame(saver(), options))).toEqual([['__proto__', [2]]]);
    expect(await readdir(at('deep'))).toEqual(['save.json']);
  });

  it('has what a start stored before it threw, even if onLog throws too', async () => {
    const { at } = await scratch();
    const fail = () => {
      throw new Error('oops');
    };
    const game = saver((world) => [loggerOf(world).info('first'), storageOf(world).set('runs', 1), fail()]);
    await expect(runGame(game, { storageFile: at('save.json'), onLog: fail })).rejects.toThrow('start: oops');
    expect(contentsOf(await runGame(saver(), { storageFile: at('save.json') }))).toEqual([['runs', 1]]);
  });

  it("keeps its other fields, and another run's keys", async () => {
    const { at } = await scratch({ 'save.json': VERSION_1.replace('{', '{"note":"mine",') });
    const runs = await Promise.all([0, 1].map(() => runGame(saver(), { storageFile: at('save.json') })));
    for (const [index, live] of runs.entries()) live.step([call('set', `run ${index}`, index)]);
    expect(JSON.parse(await readFile(at('save.json'), 'utf8'))).toMatchObject({
      note: 'mine',
      data: { runs: 41, 'run 0': 0, 'run 1': 1 },
    });
  });

  it.for([
    ['', ':1:1: this is not valid JSON'],
    [VERSION_1.slice(0, 90), ':6:'],
    ['{"name":"a package"}', ': this is not a storage file'],
    [VERSION_1.replace('"version": 1', '"version": 2'), ': the file has version 2, which is newer'],
    [VERSION_1.replace('"version": 1,', ''), ': "version" must be 1, but is missing'],
    [VERSION_1.replace('saver', 'other'), ': this is the storage of the game "other"'],
    [VERSION_1.replace('"data"', '"data": [], "was"'), ': "data" must be an object'],
  ])('that cannot be used stops the start, and is left as it is (%#)', async ([text, message]) => {
    const { at } = await scratch({ 'save.json': text });
    const game = saver((world) => storageOf(world).clear());
    await expect(runGame(game, { storageFile: at('save.json') })).rejects.toThrow(at('save.json') + message);
    expect(await readFile(at('save.json'), 'utf8')).toBe(text);
  });

  it('that is damaged in mid-game is left alone with a warning, and the changes are saved later', async () => {
    const { at } = await scratch();
    const warnings = [];
    const live = await runGame(saver(), { storageFile: at('save.json'), onWarning: (text) => warnings.push(text) });
    await writeFile(at('save.json'), '{');
    live.step([call('set', 'a', 1)]);
    live.step([call('set', 'b', 2)]);
    expect(warnings).toEqual([expect.stringContaining('storage was not saved')]);
    expect(await readFile(at('save.json'), 'utf8')).toBe('{');
    await rm(at('save.json'));
    live.stop();
    expect(JSON.parse(await readFile(at('save.json'), 'utf8')).data).toEqual({ a: 1, b: 2 });
  });
});

describe('runGame', () => {
  it('records a log that replays with no request and no write, and holds no header', async () => {
    const { url, seen } = await apiServer();
    const { at } = await scratch({ 'save.json': VERSION_1 });
    const game = saver((world) => {
      const storage = storageOf(world);
      world.watch('runs', () => storage.get('runs'));
      httpOf(world).get(`${url}/score`, { headers: { authorization: 'hunter2' } }, ({ json }) => {
        storage.set('runs', storage.get('runs') + json.best);
        loggerOf(world).info(storage.get('runs'));
      });
    });
    const lines = [];
    const onLog = ({ tick, message }) => lines.push([tick, message]);
    const live = await runGame(game, { storageFile: at('save.json'), onLog });
    live.step();
    await live.settled();
    expect(() => live.step([{ type: 'typo' }])).toThrow('the type of an input event');
    live.step();
    const log = live.stop();
    expect(log).not.toMatch(/hunter2|crumb|private/);
    expect(() => live.step()).toThrow('the game has stopped');

    await rm(at('save.json'));
    expect(await replayLog(game, parseLog(log), { onLog })).toMatchObject({ ok: true, verifiedTicks: 2 });
    expect([lines, seen.length, await readdir(at(''))]).toEqual([
      [
        [2, '48'],
        [2, '48'],
      ],
      1,
      [],
    ]);
  });

  it('saves what came before a throw, and aborts its requests', async () => {
    const { url, seen } = await apiServer();
    const { at } = await scratch();
    const live = await runGame(
      saver((world) => httpOf(world).get(`${url}/silent`)),
      { storageFile: at('save.json') },
    );
    await expect.poll(() => seen.length).toBe(1);
    expect(() => live.step([call('set', 'a', 1), call('get', 5)])).toThrow('key must be a string');
    await live.settled();
    await expect.poll(() => seen[0].isClosed).toBe(true);
    expect(JSON.parse(await readFile(at('save.json'), 'utf8')).data).toEqual({ a: 1 });
  });

  it('has a save that very many effects follow in its tick', async () => {
    const { at } = await scratch();
    const game = saver((world) => {
      storageOf(world).set('a', 1);
      for (let n = 0; n < 30_000; n++) loggerOf(world).debug(n);
    });
    await runGame(game, { storageFile: at('save.json'), onLog() {} });
    expect(JSON.parse(await readFile(at('save.json'), 'utf8')).data).toEqual({ a: 1 });
  });

  it('refuses an option that it does not have, which might have meant a file', async () => {
    await expect(runGame(saver(), { storage: 'save.json' })).rejects.toThrow('storageFile');
  });
});

describe('a password in runGame', () => {
  const press = (key) => [
    { type: 'keydown', key },
    ...(key.length === 1 ? [{ type: 'text', text: key }] : []),
    { type: 'keyup', key },
  ];
  const tap = (y) => ['touchstart', 'touchend'].map((type) => ({ type, id: 0, x: 50, y }));

  /** Plays each list of events, with time for what has to wait, and checks that the log replays and holds no Z, q or §. */
  async function bodiesSent(ticks, { transition, ...second } = {}) {
    const game = saver((world) => {
      const field = (y, more) => Object.assign(new TextField(), { x: 50, y, passwordEnabled: true, ...more });
      const fields = [field(80), field(20, second)];
      const scene = new Scene();
      for (const each of fields) {
        each.onsubmit = () => httpOf(world).post('http://127.0.0.1/', { json: fields.map(({ secret }) => secret) });
        scene.addChild(each);
      }
      world.director.runWithScene(transition ? new Scene() : scene);
      if (transition) world.director.replaceScene(scene, transition);
    });
    const bodies = [];
    const live = await runGame(game, { fetch: async (_, { body }) => bodies.push(JSON.parse(body)) && new Response() });
    live.step();
    for (const events of ticks) for (let i = 0; i < 10; i++) live.step(i === 0 ? events : []);
    await live.settled();
    const log = parseLog(live.stop());
    expect(log.events.filter(({ key, text }) => /[Zq§]/.test(`${key}${text}`))).toEqual([]);
    expect(await replayLog(game, log)).toMatchObject({ ok: true });
    return bodies;
  }

  it('is sent as typed, pasted and edited, and is not in the log', async () => {
    const first = [
      ...tap(80),
      ...['Z', 'q', 'q', 'Backspace', 'ArrowLeft'].flatMap(press),
      { type: 'text', text: '👍🏽§' },
    ];
    const second = [...press('Tab'), { type: 'edit', text: 'qZ§qq' }, ...press('Enter')];
    expect(await bodiesSent([first, second], { maxLength: 3 })).toEqual([['Z👍🏽§q', 'qZ§']]);
  });

  it('is sent as the game filled it in', async () => {
    expect(await bodiesSent([[...tap(80), ...press('Enter')]], { text: 'Zq' })).toEqual([['', 'Zq']]);
  });

  it('is not logged when a transition keeps the tap from its field', async () => {
    const ticks = [
      [...tap(80), ...press('Z'), ...press('q')],
      [],
      [],
      [],
      [...tap(80), ...press('§'), ...press('Enter')],
    ];
    expect(await bodiesSent(ticks, { transition: transitionFade(0.5) })).toEqual([['§', '']]);
  });
});
