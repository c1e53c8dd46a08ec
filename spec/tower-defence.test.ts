import { readFile } from 'node:fs/promises';
import { build } from 'esbuild';
import fc from 'fast-check';
import { audioOf, Point, parseLog, startGame, startReplay } from 'kinora';
import { describe, expect, it } from 'vitest';
import { checkInvariants } from '../core/world/invariants.ts';
import game from '../examples/tower-defence/game.ts';
import { CROWD_LIMIT, MONSTERS, TOWERS } from '../examples/tower-defence/rules.ts';
import { newTab } from './support/chromium.ts';
import { ROOT } from './support/golden.ts';
import { CLI, run, scratch } from './support/scratch.ts';
import { AS_A_USER, serve } from './support/site.ts';

const FOLDER = `${ROOT}examples/tower-defence/`;
const read = (path) => readFile(FOLDER + path);
const logOf = (name) => `${ROOT}golden/logs/tower-defence.${name}.jsonl`;

/** Where on the screen the foot of a tower in this cell of the map is. */
const cell = (column, row) => ({ x: 48 * column + 24, y: 462 - 48 * row });

/** A game in which Play was tapped, at the tick that the first monster appears. */
async function started() {
  const world = await startGame(game, { read, seed: 1 });
  const all = (name) => world.director.runningScene.walk((node) => node).filter((node) => node.name === name);
  const placeOf = (name) => all(name)[0].convertToWorldSpaceAR(Point.ZERO);
  const step = (events) => {
    world.step(events);
    checkInvariants(world);
  };
  const touch = (type, { x, y }, id = 0) => step([{ type: `touch${type}`, id, x, y }]);
  const drag = (name, to = placeOf(name)) => {
    touch('start', placeOf(name));
    touch('move', to);
    touch('end', to);
  };
  const until = (isDone) => {
    for (let ticks = 0; !isDone(); ticks++) {
      if (ticks > 6000) throw new Error(`${isDone} never came true`);
      step();
    }
  };
  const wait = (seconds, end = world.tick + 60 * seconds) => until(() => world.tick >= end);
  const enter = (button) => {
    drag(button);
    until(() => !world.director.isTransitioning);
    return all('battle')[0];
  };
  return { world, battle: enter('play'), all, placeOf, touch, drag, tap: drag, until, wait, enter };
}

/** The same with no monsters but those that the test summons. */
async function quiet() {
  const play = await started();
  const [first] = play.battle.horde.monsters;
  play.battle.unscheduleAllTimers();
  play.battle.horde.remove(first);
  first.removeFromParent();
  return play;
}

describe('monsters', () => {
  it('leave the cave every two seconds', async () => {
    const { battle, wait } = await started();
    const counts = [1.9, 0.2, 4].map((seconds) => wait(seconds) ?? battle.horde.monsters.length);
    expect(counts).toEqual([1, 2, 4]);
  });

  it.for(Object.keys(MONSTERS))('of the kind %s keep to the road, and the game is lost at its end', async (kind) => {
    const { world, battle, tap, until } = await quiet();
    for (const tower of battle.towers) tower.update = () => {};
    tap(`summon-${kind}`);
    const [start, [monster], road] = [world.tick, battle.horde.monsters, battle.field.getLayer('road')];
    const strays = [];
    until(() => {
      const isOnRoad = (y) => road.getTileGIDAt(road.getTileCoordinateAt({ x: monster.x, y })) !== 0;
      if (!isOnRoad(monster.y) && !isOnRoad(monster.y - 1)) strays.push(monster.position);
      return battle.outcome;
    });
    expect([strays, battle.outcome, world.tick - start]).toEqual([[], 'lost', 60 * MONSTERS[kind].seconds]);
    expect(monster.position).toEqual(battle.field.way.at(-1));
    expect(world.director.runningScene.name).toBe('game-over-scene');
  });

  it('cannot be summoned into a crowd', async () => {
    const { battle, tap } = await quiet();
    for (let i = 0; i < CROWD_LIMIT + 3; i++) tap('summon-slime');
    expect(battle.horde.monsters).toHaveLength(CROWD_LIMIT);
  });
});

describe('a tower', () => {
  it('snaps to open grass, and goes back from anywhere else', async () => {
    const { drag, placeOf } = await started();
    drag('ballista', Point.add(cell(5, 3), { x: 15, y: -9 }));
    expect(placeOf('ballista')).toEqual(cell(5, 3));
    const refused = {
      road: cell(4, 3),
      stream: cell(10, 4),
      rock: cell(3, 4),
      keep: cell(13, 2),
      pond: cell(3, 8),
      toolbar: cell(6, 9),
      beyond: cell(-3, 4),
      taken: placeOf('crystal'),
    };
    for (const [name, place] of Object.entries(refused)) {
      drag('ballista', place);
      expect(placeOf('ballista'), name).toEqual(cell(5, 3));
    }
  });

  it('keeps to its first finger, and goes back if that is cancelled', async () => {
    const { touch, placeOf } = await started();
    const home = placeOf('crystal');
    for (const id of [0, 1]) touch('start', home, id);
    touch('move', cell(5, 3), 0);
    touch('end', cell(7, 3), 1);
    expect(placeOf('crystal')).toEqual(cell(5, 3));
    touch('cancel', cell(5, 3), 0);
    expect(placeOf('crystal')).toEqual(home);
  });

  it('holds its fire while it is carried', async () => {
    const { battle, drag, touch, wait } = await quiet();
    drag('ballista', cell(2, 3));
    touch('start', cell(2, 3));
    battle.summon('ogre');
    wait(2);
    expect(battle.horde.health).toBe(MONSTERS.ogre.health);
    touch('end', cell(2, 3));
    wait(1);
    expect(battle.horde.health).toBe(MONSTERS.ogre.health - TOWERS.ballista.damage);
  });

  it.for([
    ['ballista', [1, 0, 0]],
    ['crystal', [1, 1, 1]],
  ])('of the kind %s hits three in a row %j times with one shot', async ([kind, hits]) => {
    const { battle, all, drag, until } = await quiet();
    drag(kind, cell(2, 5));
    for (const _ of hits) battle.summon('ogre');
    until(() => all(TOWERS[kind].shot).length === 1);
    until(() => all(TOWERS[kind].shot).length === 0);
    expect(battle.horde.monsters.map(({ health }) => (MONSTERS.ogre.health - health) / TOWERS[kind].damage)).toEqual(
      hits,
    );
  });
});

it("a kill scores the monster's health, once, and it takes more than 2,000 to win", async () => {
  const { world, battle, all } = await quiet();
  const kill = () => {
    battle.summon('slime');
    const [slime] = battle.horde.monsters;
    for (let i = 0; i < 2; i++) battle.strike(slime, 999);
  };
  for (let i = 0; i < 50; i++) kill();
  expect([all('score')[0].text, world.describe().watches]).toMatchObject(['2000', { score: 2000, outcome: null }]);
  kill();
  expect(world.describe().watches).toMatchObject({ score: 2040, outcome: 'won' });
});

it('the switches show the ranges and mute the sound, which stays off in the next game', async () => {
  const { world, battle, all, tap, until, enter } = await started();
  tap('range');
  tap('sound');
  expect([battle.guides.showsRanges, audioOf(world).muted]).toEqual([true, true]);
  until(() => battle.outcome && !world.director.isTransitioning);
  expect(battle.outcome).toBe('lost');
  enter('again');
  expect([all('sound')[0].selected, world.describe().watches]).toMatchObject([false, { score: 0, outcome: null }]);
});

it('no dragging with two fingers breaks an invariant', async () => {
  const { touch, placeOf } = await quiet();
  const place = fc.oneof(fc.constantFrom('ballista', 'crystal'), fc.tuple(fc.nat(16), fc.nat(8)));
  const touches = fc.array(fc.tuple(fc.constantFrom('start', 'move', 'end', 'cancel'), place, fc.nat(1)));
  const homes = new Set();
  fc.assert(
    fc.property(touches, (touches) => {
      for (const [type, at, id] of touches) touch(type, Array.isArray(at) ? cell(...at) : placeOf(at), id);
      homes.add(JSON.stringify(placeOf('crystal')));
    }),
  );
  expect(homes.size).toBeGreaterThan(3);
});

describe('the golden logs', () => {
  it.for([
    ['win', 'won'],
    ['loss', 'lost'],
  ])('end as named: %s', async ([name, outcome]) => {
    const replayer = await startReplay(game, parseLog(await readFile(logOf(name))), { read, verify: false });
    while (!replayer.isDone) replayer.step();
    expect([replayer.world.describe().watches.outcome, replayer.world.warnings]).toEqual([outcome, []]);
  });

  it('pass a strict replay, with their frames', async () => {
    const command = [CLI, 'replay', `${FOLDER}game.ts`, logOf('win'), logOf('loss'), '--strict', '--json'];
    const { status, stdout, stderr } = await run(process.execPath, command, ROOT);
    const frames = JSON.parse(stdout).results.flatMap(({ frames }) => frames.map(({ status }) => status));
    expect([status, stderr, frames]).toEqual([0, '', Array(5).fill('same')]);
  });
});

it('in Chromium the mouse drags a tower, and the log of it verifies in Node', async (context) => {
  const page = await newTab(context, { viewport: game.size });
  const contents = `import { mount } from 'kinora/browser'; import game from './game.ts';
    window.app = mount(document.body, game, { renderer: 'canvas2d' });`;
  const { outputFiles } = await build({ ...AS_A_USER, stdin: { contents, resolveDir: FOLDER } });
  const files = {
    '/': '<!doctype html><link rel="icon" href="data:,"><body style="margin: 0; height: 100vh"><script type="module" src="main.js"></script>',
    '/main.js': outputFiles[0].text,
  };
  const site = await serve((path) => files[path] ?? read(path));
  context.onTestFinished(site.close);
  await page.goto(site.url);
  await page.evaluate('app.ready.then(() => {})');

  const { mouse } = page;
  const moveTo = ({ x, y }) => mouse.move(x, game.size.height - y, { steps: 4 });
  const battle = 'app.world.director.runningScene.getChildByName("battle")';
  await moveTo({ x: 384, y: 250 });
  await mouse.down().then(() => mouse.up());
  await page.waitForFunction(`${battle} && !app.world.director.isTransitioning`);
  await moveTo(cell(13, 3));
  await mouse.down();
  await moveTo(cell(2, 5));
  await page.waitForFunction(`${battle}.towers[0].isCarried`);
  await mouse.up();
  await page.waitForFunction(`!${battle}.towers[0].isCarried`);
  const [place, log] = await page.evaluate(
    `app.pause(), [${battle}.towers[0].convertToWorldSpaceAR({ x: 0, y: 0 }), app.recording.text()]`,
  );
  expect([place, page.said]).toEqual([cell(2, 5), []]);

  const { kinora } = await scratch({ 'dragged.jsonl': log });
  expect(await kinora('replay', `${FOLDER}game.ts`, 'dragged.jsonl', '--strict')).toMatchObject({
    status: 0,
    stderr: '',
  });
});
