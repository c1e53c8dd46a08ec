import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { parseLog } from 'kinora';
import { describe, expect, it } from 'vitest';
import { keysNamedIn } from '../../tools/fuzz/source-keys.ts';
import { square } from '../support/planted.ts';
import { scratch } from '../support/scratch.ts';

/** `body` is line 7 of a game with a 10-point button. */
const source = (body, top = '') => `import * as k from 'kinora'; ${top}
export default k.defineGame({
  name: 'prey', size: { width: 960, height: 640 }, assets: { cave: k.assetGroup({ bat: k.texture('bat.png') }) },
  start(world, assets) {
    const scene = new k.Scene(), boom = () => { throw new Error('boom'); }; let count = 0;
    const button = Object.assign(new k.Node(), { name: 'button', x: 700, y: 90, contentSize: { width: 10, height: 10 }, touchEnabled: true });
    ${body}
    world.director.runWithScene(scene.addChild(button));
  },
});`;

async function prey(body, top) {
  const { kinora, at } = await scratch({ 'game.ts': source(body, top), 'bat.png': await square(0, 0, 0) });
  return {
    fuzz: (...flags) => kinora('fuzz', 'game.ts', '--out', 'out/log.jsonl', ...flags),
    replay: () => kinora('replay', 'game.ts', 'out/log.jsonl'),
    text: () => readFile(at('out/log.jsonl'), 'utf8'),
    hasLog: () => existsSync(at('out/log.jsonl')),
  };
}

const briefly = ({ events, ticks }) =>
  [...events.map(({ tick, type }) => `${tick} ${type}`), `${ticks} end`].join(', ');
const THIRD_TAP = 'button.ontouchstart = () => ++count === 3 && boom();';
const THREE = '1 touchstart, 1 touchstart, 1 touchstart, 1 end';

describe('kinora fuzz', () => {
  it.for([
    ['on the third tap', THIRD_TAP, THREE],
    [
      'on the third tap of a thing in motion',
      `${THIRD_TAP} button.runAction(k.moveBy(2, { x: -600, y: 400 }));`,
      THREE,
    ],
    [
      'under a camera',
      `${THIRD_TAP} button.x = 5000; scene.addChild(new k.Camera({ zoom: 0.5, rotation: 30, position: { x: 5200, y: 0 } }));`,
      THREE,
    ],
    [
      "in a listener's own hit test",
      `button.touchEnabled = false; world.events.addListener({ onTouchBegan: (at) => k.Rect.containsPoint(button.boundingBox, at), onTouchEnded: boom });`,
      '1 touchstart, 1 touchend, 1 end',
    ],
    [
      'on a rare key',
      `scene.addListener({ onKeyPressed: (_, { code }) => code === 'F9' && boom() });`,
      '1 keydown, 1 end',
    ],
    [
      'on a long drag',
      'button.ontouchmove = ({ changedTouches: [at] }) => at.start.x - at.x > 300 && boom();',
      '1 touchstart, 1 touchmove, 1 end',
    ],
    [
      'five seconds after a tap',
      'button.ontouchstart = () => button.runAction(k.sequence(k.delayTime(5), k.callFunc(boom)));',
      '1 touchstart, 301 end',
    ],
    ['on a late tap', 'button.ontouchstart = () => world.tick >= 100 && boom();', '100 touchstart, 100 end'],
    ['in start', 'boom();', '0 end'],
    ['in a watch', `world.watch('w', () => world.tick === 9 && boom());`, '9 end'],
    [
      'in draw',
      'button.ontouchstart = () => scene.addChild(new (class extends k.Node { draw() { boom(); } })());',
      '1 touchstart, 1 end',
    ],
    ['in a promise', 'button.ontouchstart = async () => boom();', '1 touchstart, 1 end'],
    ['as a group arrives', 'button.ontouchstart = () => assets.cave.load(boom);', '1 touchstart, 2 answer, 2 end'],
  ])('shrinks a throw %s to a log that replays it', async ([, body, least]) => {
    const game = await prey(body);
    expect(await game.fuzz()).toMatchObject({ status: 1, stdout: expect.stringMatching(/boom \(game\.ts:5:/) });
    expect(briefly(parseLog(await game.text()))).toBe(least);
    expect(await game.replay()).toMatchObject({ status: 1, stderr: expect.stringContaining('boom') });
  });

  it('keeps to the failure that it found, though a shorter log fails in another way', async () => {
    const game =
      await prey(`let at = -1; button.ontouchstart = () => { if (at === world.tick) boom(); at = world.tick; count++; };
      world.invariant('few taps', () => count < 3);`);
    const { failure } = JSON.parse((await game.fuzz('--json', '--seed', '2')).stdout);
    expect(failure).toMatchObject({ kind: 'invariant', tick: 3, isMinimal: true, isRepeatable: true });
    expect((await game.replay()).stderr).toContain('the invariant "few taps"');
  });

  it('names the node, property and line behind a disagreement, and gives one result for one seed', async () => {
    const game = await prey('button.ontouchstart = () => { button.y += Math.random(); };');
    const [first, text] = [await game.fuzz('--seed', '5'), await game.text()];
    expect(first.stdout).toMatch(/disagree at tick 1\n.*\n *scene\/button: y is .*\n.*Math\.random, at game\.ts:7:/);
    expect(await game.replay()).toMatchObject({ status: 1, stdout: expect.stringContaining('diverged at tick 1') });
    expect([await game.fuzz('--seed', '5'), await game.text()]).toEqual([first, text]);
  });

  it('finds what one world leaves to the next', async () => {
    const game = await prey(
      `button.ontouchstart = () => score++; world.watch('score', () => score);`,
      'let score = 0;',
    );
    expect((await game.fuzz()).stdout).toMatch(/same module.* tick 0\n.*\n *watches: score is 1, but 0 in the first/);
    expect(briefly(parseLog(await game.text()))).toBe('1 touchstart, 1 end');
    expect(await game.replay()).toMatchObject({ status: 1, stdout: expect.stringContaining('diverged at tick 0') });
  });

  it('passes a sound game, writes nothing, and sends nothing', async () => {
    const game = await prey(
      `button.ontouchstart = () => { k.httpOf(world).get('/scores', boom); assets.cave.load(() => button.x--); };`,
      `globalThis.fetch = () => process.exit(9);`,
    );
    const { status, stdout } = await game.fuzz('--runs', '3', '--ticks', '200', '--json');
    expect([status, JSON.parse(stdout), game.hasLog()]).toMatchObject([0, { ok: true, runs: 3, ticks: 600 }, false]);
  });

  it.for([
    ['--runs', '0'],
    ['--params', '{"level":1}'],
  ])('refuses %s %s', async (flags) => {
    const game = await prey('');
    expect([(await game.fuzz(...flags)).status, game.hasLog()]).toEqual([2, false]);
  });

  it("reads keys from a game's code, and not from its packages", () => {
    const code = `// node_modules/a/a.js\nvar a = "q";\n// game.ts\nvar b = { KeyJ: up, Other: 1 }; is("?", "F2", "hero");`;
    expect(keysNamedIn(code)).toEqual(['KeyJ', '?', 'F2']);
  });
});
