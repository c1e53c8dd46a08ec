import {
  assetGroup,
  audioOf,
  defineGame,
  json,
  parseLog,
  readAssetGroups,
  sound,
  startGame,
  startRecording,
  startReplay,
  texture,
} from 'kinora';
import { describe, expect, it } from 'vitest';
import { encode } from '../../support/pictures.ts';
import { bytesOf, SIZE } from '../../support/stage.ts';

const PNG = await encode({ width: 1, height: 1, data: [255, 0, 0, 255] });

/** The key "a" loads the cave, whose callback changes what it got, and "b" releases it. */
function setUp(more = {}) {
  const files = { 'hero.png': PNG, 'rock.png': PNG, 'bat.png': PNG, 'cave.json': bytesOf('[1]') };
  const reads = [];
  const read = (path) => {
    reads.push(path);
    return files[path] ?? Promise.reject(new Error('no such file'));
  };
  const last = {};
  const game = defineGame({
    name: 'caves',
    size: SIZE,
    assets: {
      hero: texture('hero.png'),
      cave: assetGroup({
        hero: texture('hero.png'),
        rock: texture('rock.png'),
        bat: texture('bat.png'),
        data: json('cave.json'),
      }),
      hill: assetGroup({ rock: texture('rock.png') }),
      ...more,
    },
    start(world, assets) {
      const { cave } = Object.assign(last, assets);
      const onDone = (result) => result.assets?.data.push(world.tick);
      world.events.addListener({ onKeyPressed: (key) => (key === 'a' ? cave.load(onDone) : cave.release()) }, 1);
      world.watch('cave', () => [cave.state, cave.progress, cave.assets?.data]);
    },
  });
  return { game, files, reads, read, last };
}

async function started(more) {
  const { game, last, ...rest } = setUp(more);
  const world = await startGame(game, { read: rest.read });
  return { ...rest, ...last, world, arrive: async () => world.step(await readAssetGroups(world)) };
}

const isDisposed = ({ entry }) => entry.disposed;

describe('an asset group', () => {
  it('is read only when asked for, and reaches the game only as input', async () => {
    const { world, cave, hero, reads } = await started();
    expect([reads, cave.state, cave.name]).toEqual([['hero.png'], 'unloaded', 'cave']);
    const heard = [];
    cave.load(
      ({ ok }) => heard.push(ok),
      (progress) => heard.push(progress),
    );
    cave.load(({ assets }) => heard.push(assets.data));
    expect(world.takeEffects()).toEqual([{ type: 'assets', tick: 0, id: 1, group: 'cave' }]);
    const answers = await readAssetGroups(world);
    expect([cave.state, cave.assets, cave.progress, heard]).toEqual(['loading', null, 0, []]);
    world.step(answers);
    cave.load(() => heard.push('at once'));
    expect(heard).toEqual([0.25, 0.5, 0.75, 1, true, [1], 'at once']);
    expect(cave.assets.hero).toBe(hero);
    expect(reads.toSorted()).toEqual(['bat.png', 'cave.json', 'hero.png', 'rock.png']);
  });

  it('fails as a value, holds nothing then, and can be tried again from its callback', async () => {
    const { cave, hill, files, arrive } = await started();
    delete files['bat.png'];
    const heard = [];
    hill.load();
    cave.load((result) => {
      heard.push(result, cave.state);
      hill.release();
      heard.push(isDisposed(rock));
      cave.load();
    });
    let rock = null;
    hill.load(({ assets }) => ({ rock } = assets));
    await arrive();
    expect(heard).toEqual([{ ok: false, error: 'bat.png: no such file' }, 'unloaded', true]);
    files['bat.png'] = PNG;
    await arrive();
    expect(cave.state).toBe('loaded');
  });

  it.for(['together', 'in turn'])('loaded %s with another, frees a texture with its last holder', async (how) => {
    const { cave, hill, arrive } = await started();
    cave.load();
    if (how === 'in turn') await arrive();
    hill.load();
    await arrive();
    const { hero, rock, bat } = cave.assets;
    expect(hill.assets.rock).toBe(rock);
    cave.release();
    expect([cave.assets, [hero, rock, bat].map(isDisposed)]).toEqual([null, [false, false, true]]);
    hill.release();
    expect(isDisposed(rock)).toBe(true);
    cave.load();
    await arrive();
    expect([cave.assets.rock, cave.assets.bat].map(isDisposed)).toEqual([false, false]);
  });

  it('released while it is read calls nothing, and holds nothing', async () => {
    const { world, cave, hill, arrive } = await started();
    cave.load(() => expect.unreachable());
    const reading = readAssetGroups(world);
    cave.release();
    expect(await reading).toEqual([]);
    hill.load();
    await arrive();
    const { rock } = hill.assets;
    hill.release();
    expect(isDisposed(rock)).toBe(true);
  });

  it('released by one callback is not given to the next', async () => {
    const { cave, arrive } = await started();
    cave.load(() => cave.release());
    cave.load(() => expect.unreachable());
    await arrive();
    expect(cave.state).toBe('unloaded');
  });

  it('calls the release hook of a thing that has one, with the world', async () => {
    const freed = [];
    const tune = {
      load: ({ once }) =>
        once(
          'tune',
          async () => ({}),
          (_, world) => freed.push(world),
        ),
    };
    const { world, a, b, arrive } = await started({ a: assetGroup({ tune }), b: assetGroup({ tune }) });
    for (const group of [a, b]) group.load();
    await arrive();
    a.release();
    expect(freed).toEqual([]);
    b.release();
    expect(freed).toEqual([world]);
  });

  it('unloads its sounds on release, but for those that the game started with', async () => {
    const noise = assetGroup({ own: sound('bat.png'), shared: sound('rock.png') });
    const { world, noise: group } = await started({ noise, first: sound('rock.png') });
    group.load();
    world.step(await readAssetGroups(world));
    for (const each of Object.values(group.assets)) audioOf(world).preload(each);
    group.release();
    expect(world.takeEffects().filter(({ command }) => command === 'unload')).toMatchObject([
      { command: 'unload', files: ['bat.png'] },
    ]);
  });

  it('has a name of its own when one loader makes several', async () => {
    const levels = { load: (context) => Promise.all([0, 1].map(() => assetGroup({}).load(context))) };
    expect((await started({ levels })).levels.map(({ name }) => name)).toEqual(['levels', 'levels#2']);
  });

  it('refuses what is no loader, and a group within it', async () => {
    expect(() => assetGroup({ a: 'a.png' })).toThrow('assetGroup: a must be a loader');
    const { outer, arrive } = await started({ outer: assetGroup({ inner: assetGroup({}) }) });
    const heard = [];
    outer.load(({ error }) => heard.push(error));
    await arrive();
    expect(heard[0]).toContain('inner: a group cannot be in a group');
  });
});

describe('a replay with groups', () => {
  const key = (name) => [{ type: 'keydown', key: name }];
  const played = async (game, text, read) => {
    const replayer = await startReplay(game, parseLog(text), { read });
    while (!replayer.isDone) replayer.step();
    return replayer;
  };
  const byHand = (value) =>
    [
      { format: 'kinora-replay', version: 1, game: 'caves' },
      { tick: 1, ...key('a')[0] },
      { tick: 9, type: 'answer', id: 1, value },
    ]
      .map((line) => JSON.stringify(line))
      .join('\n');

  it('has each failure and arrival at its tick, gets fresh assets each time, and warns of a changed file', async () => {
    const { game, read, files, reads } = setUp();
    const recorder = await startRecording(game, { read });
    for (const bat of [undefined, PNG, PNG]) {
      files['bat.png'] = bat;
      recorder.step(key('a'));
      for (const answer of await readAssetGroups(recorder.world)) recorder.step([answer]);
      recorder.step(key('b'));
    }
    const text = recorder.end();
    reads.length = 0;
    expect(await played(game, text, read)).toMatchObject({ divergence: null, warnings: [] });
    expect(reads.filter((path) => path === 'bat.png')).toHaveLength(1);
    files['cave.json'] = bytesOf('[1] ');
    expect((await played(game, text, read)).warnings).toEqual([
      'log: cave.json is not as it was when the log was made',
    ]);
  });

  it.for(['again', 'read', 'unread', 'loaded'])('stops music on release as live play did (%s)', async (next) => {
    const members = { tune: sound('tune.wav') };
    const game = defineGame({
      name: 'tunes',
      size: SIZE,
      assets: { a: assetGroup(members), b: assetGroup(members) },
      start(world, { a, b }) {
        const audio = audioOf(world);
        const keys = { a: () => a.load(({ assets }) => audio.playMusic(assets.tune)), b: () => b.load() };
        world.events.addListener({ onKeyPressed: (name) => (name in keys ? keys[name]() : a.release()) }, 1);
        world.watch('music', () => audio.isMusicPlaying);
      },
    });
    const read = () => PNG;
    const recorder = await startRecording(game, { read });
    const arrivals = () => readAssetGroups(recorder.world);
    recorder.step(key('a'));
    recorder.step(await arrivals());
    if (next !== 'again') recorder.step(key('b'));
    const early = next === 'unread' ? [] : await arrivals();
    if (next === 'loaded') recorder.step(early.splice(0));
    recorder.step(key('r'));
    expect(audioOf(recorder.world).isMusicPlaying).toBe(next === 'loaded');
    recorder.step([...early, ...key('a')]);
    recorder.step(await arrivals());
    expect((await played(game, recorder.end(), read)).divergence).toBeNull();
  });

  it('takes an arrival written by hand, and refuses one of another group', async () => {
    const { game, read, last } = setUp();
    await played(game, byHand({ group: 'cave' }), read);
    expect(last.cave.assets.data).toEqual([1, 9]);
    await expect(played(game, byHand({ group: 'hill' }), read)).rejects.toThrow(/^log:3: .* must be {"group":"cave"}/);
    await expect(played(game, byHand({ group: 'sea' }), read)).rejects.toThrow(
      'log:3: the game has no asset group "sea". It has cave, hill.',
    );
  });
});
