import { existsSync } from 'node:fs';
import { mkdir, symlink } from 'node:fs/promises';
import fc from 'fast-check';
import * as k from 'kinora';
import { arbitraryGesture, arbitraryInputEvent, testGame, verifyLog } from 'kinora/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { ROOT } from '../support/golden.ts';
import { SOURCE, square } from '../support/planted.ts';
import { run, scratch } from '../support/scratch.ts';

const size = { width: 200, height: 100 };
const box = (name, fields = {}) =>
  Object.assign(
    new k.Node(),
    { name, x: 50, y: 40, contentSize: { width: 20, height: 20 }, touchEnabled: true },
    fields,
  );

/** A game with the node `menu/play`, and a list of the touches that reach it. */
async function staged(arrange = () => {}) {
  const heard = [];
  const definition = k.defineGame({
    name: 'staged',
    size,
    start(world) {
      const [scene, menu, play] = [new k.Scene(), Object.assign(new k.Node(), { name: 'menu' }), box('play')];
      play.ontouchstart = play.ontouchend = ({ type, changedTouches: [{ x, y }] }) => heard.push([type, x, y]);
      world.director.runWithScene(scene.addChild(menu.addChild(play)));
      arrange({ world, scene, menu, play, heard });
    },
  });
  return { game: await testGame(definition), heard, definition };
}

async function hop(files = {}) {
  const pictures = { 'hero.png': await square(255, 200, 0), 'foe.png': await square(0, 100, 255) };
  return scratch({ 'game.ts': SOURCE, ...pictures, ...files });
}

describe('touching a node', () => {
  it('taps its middle, and drags from it to another', async () => {
    const { game, heard } = await staged(({ scene }) => scene.addChild(box('bin', { x: 150, touchEnabled: false })));
    game.tap('play');
    game.drag('scene/play', 'bin');
    expect(heard.join(' ')).toBe('touchstart,60,50 touchend,60,50 touchstart,60,50 touchend,160,50');
    expect(game.world.tick).toBe(2 + 17);
  });

  it.for([
    ['all but covered', ({ scene }) => scene.addChild(box('lid', { x: 51 }))],
    [
      'mostly clipped',
      ({ menu }) => Object.assign(menu, { clipToBounds: true, contentSize: { width: 53, height: 99 } }),
    ],
    ['turned and tiny', ({ menu }) => Object.assign(menu, { x: 30, y: 30, rotation: 20, scale: 0.02 })],
    ['in perspective', ({ menu }) => (menu.camera = new k.NodeCamera({ eye: { x: 300, y: -300, z: 200 } }))],
    [
      'only in a minimap',
      ({ scene, play }) => {
        Object.assign(play, { x: 900, cameraMask: 2 });
        const viewport = { x: 170, y: 70, width: 20, height: 20 };
        scene.addChild(new k.Camera({ cameraFlag: 2, viewport, zoom: 0.1, position: { x: 880, y: 40 } }));
      },
    ],
    [
      'behind a listener that lets it by',
      ({ world }) => world.events.addListener({ swallowTouches: true, onTouchBegan: () => false }, -1),
    ],
  ])('reaches one that is %s', async ([, arrange]) => {
    const { game, heard, definition } = await staged(arrange);
    game.tap('menu/play');
    expect(heard.map(([type]) => type)).toEqual(['touchstart', 'touchend']);
    expect(await verifyLog(definition, game.log())).toMatchObject({ verifiedTicks: 2 });
  });

  it('reaches a label through its holder, and a node that only has a listener', async () => {
    const { game, heard } = await staged(({ scene, play, heard }) => {
      play.addChild(box('label', { x: 0, y: 0, touchEnabled: false }));
      const ear = box('ear', { x: 100, touchEnabled: false });
      ear.addListener({ onTouchBegan: ({ x }) => x > 100 && heard.push(['ear', x]) });
      scene.addChild(ear);
    });
    game.tap('label');
    game.tap(game.find('ear'));
    expect(heard.join(' ')).toBe('touchstart,60,50 touchend,60,50 ear,110');
  });

  it.for([
    ['no node "play". The nearest are scene/menu/plat,', ({ play }) => (play.name = 'plat')],
    ['2 nodes match "play": scene/menu/play, scene/play', ({ scene }) => scene.addChild(box('play'))],
    ['scene/menu is hidden', ({ menu }) => (menu.visible = false)],
    ['userInteractionEnabled is false on scene/menu', ({ menu }) => (menu.userInteractionEnabled = false)],
    ['covered by scene/dialog', ({ scene }) => scene.addChild(box('dialog'))],
    ['off the screen', ({ play }) => (play.x = 300)],
    ['scaled to nothing', ({ play }) => (play.scale = 0)],
    ['outside a parent', ({ menu }) => (menu.contentSize = { width: 5, height: 5 })],
    ['it has no size', ({ play }) => (play.contentSize = { width: 0, height: 0 })],
    ['touchEnabled is false', ({ play }) => (play.touchEnabled = false)],
    [
      'swallowed by the listener at priority -1',
      ({ world }) => world.events.addListener({ swallowTouches: true, onTouchBegan: () => true }, -1),
    ],
  ])('fails with: %s', async ([message, arrange]) => {
    const { game } = await staged(arrange);
    expect(() => game.tap('play')).toThrow(message);
  });
});

describe('a test game', () => {
  it('presses keys and sends events', async () => {
    const { game, heard } = await staged(({ scene, heard }) =>
      scene.addListener({
        onKeyPressed: (key, { code }) => heard.push(`+${key}:${code}`),
        onKeyReleased: (key) => heard.push(`-${key}`),
        onCustom: { gift: (data) => heard.push(data) },
      }),
    );
    game.press(['Shift', 'KeyA'], { seconds: 0.5 });
    game.send('gift', 7);
    expect([game.world.tick, heard]).toEqual([32, ['+Shift:ShiftLeft', '+a:KeyA', '-a', '-Shift', 7]]);
  });

  it('types into fields, and keeps a password out of the log', async () => {
    const { game } = await staged(({ scene }) => {
      scene.addChild(Object.assign(new k.TextField(), { name: 'user', x: 100, y: 85 }));
      scene.addChild(Object.assign(new k.TextField(), { name: 'word', passwordEnabled: true, x: 100, y: 15 }));
    });
    game.tap('user');
    game.type('Ada');
    game.tap('word');
    game.type('sesame');
    expect(game.find('user').text).toBe('Ada');
    expect(game.log()).toContain('"length":6');
    expect(game.log()).not.toContain('sesame');
  });

  it('advances by seconds and until a condition, within a bound, and checks invariants', async () => {
    const { game } = await staged(({ world }) => world.invariant('young', () => world.tick < 100));
    game.advance(0.1 + 0.2);
    expect(game.world.tick).toBe(18);
    expect(game.advanceUntil(() => game.world.tick === 20 && 'now')).toBe('now');
    expect(() => game.advanceUntil(() => false, { seconds: 1 })).toThrow('tick 80: after 1 s');
    expect(() => game.advanceTicks(50)).toThrow('tick 100, the invariant "young"');
  });

  it('reads effects, answers them and hands groups over', async () => {
    const { folder } = await hop();
    const heard = [];
    const definition = k.defineGame({
      name: 'asks',
      size,
      assets: { cave: k.assetGroup({ foe: k.texture('foe.png') }) },
      start(world, { cave }) {
        k.httpOf(world).get(`/best/${k.storageOf(world).get('user')}/${world.seed}`, ({ json }) => heard.push(json));
        cave.load(({ ok }) => heard.push(ok));
      },
    });
    const game = await testGame(definition, { assets: folder, seed: 3, stored: { user: 'ada' } });
    expect(game.effects('http')).toMatchObject([{ url: '/best/ada/3' }]);
    game.answer(game.effects('http')[0], { status: 200, json: 9 });
    await game.loadAssetGroups();
    expect(heard).toEqual([9, true]);
    expect(() => game.answer(5)).toThrow('one that the game has emitted');
  });

  it("loads a path on the test's own core, and explains a log that fails", async () => {
    const { at } = await hop({ 'changed.ts': SOURCE.replace('+= 2', '+= 3') });
    const game = await testGame(at('game.ts'));
    expect(game.find('hero')).toBeInstanceOf(k.Sprite);
    game.tap('hero');
    await expect(verifyLog(at('changed.ts'), game.log())).rejects.toThrow(/diverged at tick 1[\s\S]*touchstart/);
  });

  it('fails on a missing or changed frame, and writes one only when told to', async () => {
    const { at } = await hop();
    const game = await testGame(at('game.ts'));
    await expect(game.matchFrame(at('first.png'))).rejects.toThrow(/no baseline.*KINORA_UPDATE=first/);
    expect(existsSync(at('first.png'))).toBe(false);
    await game.matchFrame(at('first.png'), { update: true });
    await game.matchFrame(at('first.png'));
    game.tap('hero');
    await expect(game.matchFrame(at('first.png'))).rejects.toThrow('first-diff.png');
    onTestFinished(() => vi.unstubAllEnvs());
    vi.stubEnv('KINORA_UPDATE', 'first');
    await game.matchFrame(at('first.png'));
    expect(existsSync(at('first-diff.png'))).toBe(false);
  });

  it('replays whatever the arbitraries give', () =>
    fc.assert(
      fc.asyncProperty(fc.array(arbitraryGesture()), fc.array(arbitraryInputEvent(size)), async (gestures, events) => {
        const { game, definition } = await staged(({ play }) => (play.ontouchmove = () => play.rotation++));
        game.play(gestures);
        game.step(events);
        expect((await verifyLog(definition, game.log())).verifiedTicks).toBe(game.world.tick);
      }),
      { numRuns: 20 },
    ));
});

// vitest runs a linked package itself, and leaves an installed one to Node.
it.for([
  ['linked', {}],
  ['installed', { server: { deps: { external: [`${ROOT}dist/`] } } }],
])("works in a user's own vitest, with the built package %s", async ([, test]) => {
  const { folder, at } = await hop({
    'vitest.config.mjs': `export default ${JSON.stringify({ test })};`,
    'hop.test.ts': `import { Sprite } from 'kinora';
      import { testGame, verifyLog } from 'kinora/testing';
      import hop from './game.ts';
      it.for([hop, 'game.ts'])('hops', async (source) => {
        const game = await testGame(source);
        game.tap('hero');
        expect(game.find('hero')).toBeInstanceOf(Sprite);
        expect(game.find('hero').x).toBe(22);
        await verifyLog(source, game.log());
      });`,
  });
  await mkdir(at('node_modules'));
  await symlink(ROOT, at('node_modules/kinora'), 'junction');
  const { status, stdout, stderr } = await run(
    process.execPath,
    [`${ROOT}node_modules/vitest/vitest.mjs`, 'run', '--globals'],
    folder,
  );
  expect([status, stdout + stderr]).toEqual([0, expect.stringContaining('2 passed')]);
});
