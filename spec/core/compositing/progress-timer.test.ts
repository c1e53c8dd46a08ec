import { Color, Node, ProgressTimer, progressFromTo, progressTo, repeat, Sprite, tintTo } from 'kinora';
import { describe, expect, it } from 'vitest';
import { easel, hashesThrough } from '../../support/easel.ts';
import { textureOf } from '../../support/stage.ts';

const white = () =>
  Object.assign(new Sprite(textureOf([[[255, 255, 255, 255]]])), { contentSize: { width: 40, height: 40 } });

function setUp(settings = {}, sprite = white()) {
  const setting = easel();
  return { ...setting, timer: setting.put(new ProgressTimer(sprite), { x: 20, y: 20, ...settings }) };
}

describe('a ProgressTimer', () => {
  it.for([
    [0, false, [0, 0, 0, 0]],
    [25, false, [1, 0, 0, 0]],
    [75, false, [1, 1, 1, 0]],
    [25, true, [0, 0, 0, 1]],
    [100, true, [1, 1, 1, 1]],
  ])("sweeps %d%% from twelve o'clock, reversed %s", async ([percentage, reverseDirection, quarters]) => {
    const { at, ink } = await setUp({ percentage, reverseDirection }).look();
    expect([at(39, 39), at(39, 0), at(0, 0), at(0, 39)].map((pixel) => pixel[3] / 255)).toEqual(quarters);
    expect(ink).toBeCloseTo(16 * percentage, 0);
  });

  it('sweeps about its midpoint, as if it were square', async () => {
    expect((await setUp({ percentage: 25, midpoint: { x: 0.25, y: 0 } }).look()).ink).toBeCloseTo(30 * 40, 0);
    expect((await setUp({ percentage: 12.5, contentSize: { width: 40, height: 20 } }).look()).ink).toBeCloseTo(
      100,
      -0.5,
    );
  });

  it.for([
    [[0, 0], [1, 0], 25, [0, 0, 10, 40]],
    [[1, 0], [1, 0], 25, [30, 0, 10, 40]],
    [[0, 1], [0, 1], 75, [0, 10, 40, 30]],
    [[0.5, 0.5], [1, 1], 50, [10, 10, 20, 20]],
    [[0.25, 0], [1, 0], 75, [0, 0, 30, 40]],
    [[0, 0], [1, 0.5], 50, [0, 0, 20, 30]],
  ])('as a bar from %j at rate %j shows %d%%', async ([[x, y], rate, percentage, [left, bottom, width, height]]) => {
    const settings = { type: 'bar', midpoint: { x, y }, barChangeRate: { x: rate[0], y: rate[1] }, percentage };
    const { at, ink } = await setUp(settings).look();
    expect([ink, at(left, bottom)[3], at(left + width - 1, bottom + height - 1)[3]]).toEqual([
      width * height,
      255,
      255,
    ]);
  });

  it("shows whatever its sprite draws, in both their tints, but not at the sprite's pose", async () => {
    const draw = (painter) => painter.fillRect({ x: 0, y: 0, width: 10, height: 40 });
    const sprite = Object.assign(white(), { draw, x: 99, rotation: 45, color: Color.YELLOW });
    const { at, ink } = await setUp({ percentage: 100, color: Color.CYAN }, sprite).look();
    expect([ink, at(0, 0)]).toEqual([400, [0, 255, 0, 255]]);
  });

  it("runs its sprite's actions", async () => {
    const { timer, world, look } = setUp({ percentage: 100 });
    await look();
    timer.sprite.runAction(tintTo(0, 255, 0, 0));
    world.step();
    expect((await look()).at(0, 0)).toEqual([255, 0, 0, 255]);
  });

  it("takes its sprite's size, clamps, and hashes each setting", () => {
    const { timer, world } = setUp({ percentage: 250, midpoint: { x: -1, y: 2 } });
    expect([timer.contentSize.width, timer.percentage, timer.midpoint]).toEqual([40, 100, { x: 0, y: 1 }]);
    const changes = [
      { percentage: 1 },
      { type: 'bar' },
      { midpoint: { x: 0, y: 0 } },
      { barChangeRate: { x: 1, y: 0 } },
      { reverseDirection: true },
      { sprite: null },
    ];
    expect(
      new Set(
        hashesThrough(
          world,
          changes.map((change) => () => Object.assign(timer, change)),
        ),
      ).size,
    ).toBe(7);
  });

  it('refuses mistakes at the call', () => {
    expect(() => new ProgressTimer(new Node())).toThrow('sprite must be a Sprite or null');
    expect(() => setUp({ type: 'pie' })).toThrow('one of radial, bar');
    expect(() => setUp({ percentage: NaN })).toThrow('percentage');
    expect(() => progressTo(-1, 50)).toThrow('progressTo: duration');
    expect(() => progressFromTo(1, 50)).toThrow('progressFromTo: to');
  });
});

describe('progress actions', () => {
  function percentages(action, ticks) {
    const { timer, world } = setUp({ percentage: 20 });
    timer.runAction(action);
    return Array.from({ length: ticks }, () => world.step() ?? timer.percentage);
  }

  it('go from the present percentage, or from a given one on every lap', () => {
    expect(percentages(progressTo(2 / 60, 60), 3)).toEqual([40, 60, 60]);
    expect(percentages(repeat(progressFromTo(2.5 / 60, 0, 100), 2), 5).map(Math.round)).toEqual([40, 80, 20, 60, 100]);
  });

  it('reverse only if they know their start', () => {
    expect(percentages(progressFromTo(2 / 60, 10, 50).reverse(), 2)).toEqual([30, 10]);
    expect(() => progressTo(1, 50).reverse()).toThrow('progressTo has no reverse');
  });

  it('name a node that has no percentage', () => {
    const { put, world } = easel();
    put(new Node(), { name: 'hero' }).runAction(progressTo(1, 50));
    expect(() => world.step()).toThrow('scene/hero: progressTo needs a node with a percentage');
  });
});
