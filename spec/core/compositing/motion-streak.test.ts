import { Color, formatDrawList, MotionStreak, moveBy, sequence } from 'kinora';
import { describe, expect, it } from 'vitest';
import { easel } from '../../support/easel.ts';
import { textureOf } from '../../support/stage.ts';

/** It goes 4 points to the right in each of 10 ticks, and fades in 10. */
function setUp(settings = {}) {
  const setting = easel(60, 20);
  const streak = setting.put(new MotionStreak(10 / 60, 1, 6, Color.RED), { x: 5, y: 10, ...settings });
  streak.runAction(moveBy(10 / 60, { x: 40, y: 0 }));
  const laid = () => setting.world.describe().scenes[0].children[0].trailPoints;
  return { ...setting, streak, laid };
}

describe('a MotionStreak', () => {
  it('leaves a ribbon of its stroke that fades with age', async () => {
    const { steps, look } = setUp();
    steps(10);
    const { at } = await look();
    expect([6, 7, 12, 13].map((y) => at(44, y)[3] > 0)).toEqual([false, true, true, false]);
    for (const x of [10, 24, 44]) expect(at(x, 10)[3] / 255).toBeCloseTo((x + 0.5 - 5) / 40, 2);
    expect([at(44, 10).slice(0, 3), at(46, 10)[3]]).toEqual([[255, 0, 0], 0]);
  });

  it('is gone a fade time after it stops', async () => {
    const { steps, look } = setUp();
    steps(18);
    expect((await look()).ink).toBeGreaterThan(0);
    steps(2);
    expect((await look()).ink).toBe(0);
  });

  it('has the same picture and hash whichever ticks were drawn', () => {
    const [watched, unwatched] = [setUp(), setUp()];
    for (let tick = 0; tick < 12; tick++) {
      watched.world.draw({ alpha: 0.3 });
      for (const { world } of [watched, unwatched]) world.step();
    }
    expect(formatDrawList(watched.world.draw())).toBe(formatDrawList(unwatched.world.draw()));
    expect(watched.world.hash()).toBe(unwatched.world.hash());
  });

  it('ends where the node is drawn between ticks', async () => {
    const { steps, look } = setUp();
    steps(10);
    const { at } = await look({ alpha: 0.5 });
    expect([at(42, 10)[3] > 200, at(44, 10)[3]]).toEqual([true, 0]);
  });

  it("lies in its parent's space, whatever its own turn and scale", async () => {
    const [plain, turned] = [setUp(), setUp({ rotation: 70, scale: 0 })];
    for (const { steps } of [plain, turned]) steps(10);
    expect((await turned.look()).alphas).toEqual((await plain.look()).alphas);
    turned.scene.y = 5;
    expect((await turned.look()).at(44, 17)).toEqual((await plain.look()).at(44, 12));
  });

  it('keeps its width where it doubles back', async () => {
    const { streak, steps, look } = setUp({ fadeTime: 9 });
    streak.stopAllActions();
    streak.runAction(sequence(moveBy(2 / 60, { x: 40, y: 0 }), moveBy(1 / 60, { x: -10, y: 0 })));
    steps(3);
    const { at } = await look();
    expect(Math.min(...[36, 40, 44].flatMap((x) => [at(x, 7)[3], at(x, 12)[3]]))).toBeGreaterThan(250);
  });

  it('lays its texture across the ribbon', async () => {
    const [green, blue] = [
      [0, 255, 0, 255],
      [0, 0, 255, 255],
    ];
    const { steps, look } = setUp({ color: Color.WHITE, texture: textureOf([[green, blue]]) });
    steps(10);
    const { at } = await look();
    expect([at(44, 12), at(44, 7)].map((pixel) => pixel.slice(0, 3))).toEqual([green.slice(0, 3), blue.slice(0, 3)]);
  });

  it('lays a point only after minSegment', () => {
    const { steps, laid } = setUp({ minSegment: 10 });
    steps(10);
    expect([laid(), new MotionStreak(1, -1, 20).minSegment]).toEqual([4, 4]);
  });

  it('holds while paused, and goes on through unscheduleUpdate and stopAllActions', () => {
    const { streak, steps, laid } = setUp();
    steps(5);
    streak.pause();
    steps(30);
    expect(laid()).toBe(5);
    streak.resume();
    streak.unscheduleUpdate();
    streak.stopAllActions();
    steps(7);
    expect(laid()).toBe(3);
  });

  it('drops its trail on reset and on removal, and starts another when it is added again', () => {
    const { streak, scene, steps, laid } = setUp();
    steps(3);
    streak.reset();
    expect(laid()).toBe(0);
    steps(3);
    streak.removeFromParent();
    scene.addChild(streak);
    expect(laid()).toBe(0);
    streak.runAction(moveBy(1, { x: 600, y: 0 }));
    steps(2);
    expect(laid()).toBe(2);
  });

  it('refuses mistakes at the call', () => {
    expect(() => new MotionStreak(0, 1, 1)).toThrow('fadeTime');
    expect(() => new MotionStreak(1, -2, 1)).toThrow('minSegment');
    expect(() => new MotionStreak(1, 1, NaN)).toThrow('stroke');
    expect(() => new MotionStreak(1, 1, 1, Color.RED, 'streak.png')).toThrow('texture must be a Texture');
  });
});
