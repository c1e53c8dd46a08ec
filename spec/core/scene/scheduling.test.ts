import fc from 'fast-check';
import { callFunc, moveBy, Node, repeatForever, Scene } from 'kinora';
import { describe, expect, it } from 'vitest';
import { stage } from '../../support/stage.ts';

/** The ticks on which a timer with these arguments fires. */
function firings(ticks, ...args) {
  const { world, add, steps } = stage();
  const fired = [];
  add().scheduleTimer(() => fired.push(world.tick), ...args);
  steps(ticks);
  return fired;
}

describe('a timer', () => {
  it('of 5 s first fires at 5 s, not at once', () => expect(firings(600, 5)).toEqual([300, 600]));
  it('counts its delay, and stops after its repeats', () => expect(firings(200, 0.5, 2, 1)).toEqual([90, 120]));
  it('fires several times in a tick if need be', () => expect(firings(2, 0.007)).toEqual([1, 1, 2, 2]));
  it('of interval 0 fires every tick, from its delay on', () => expect(firings(5, 0, -1, 0.05)).toEqual([3, 4, 5]));
  it('of 0 repeats never fires', () => expect(firings(5, 0, 0)).toEqual([]));
  it('does not drift in an hour', () =>
    expect(firings(216000, 0.1)).toEqual(Array.from({ length: 36000 }, (_, k) => 6 * k + 6)));

  it('fires on the first tick at or after each moment', () =>
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 400 }), fc.nat(500), (intervalMs, delayMs) => {
        const expected = [1, 2, 3, 4, 5].map((k) => Math.ceil(((delayMs + k * intervalMs) * 60) / 1000));
        expect(firings(160, intervalMs / 1000, 5, delayMs / 1000)).toEqual(expected);
      }),
    ));

  it('is given its node, itself and its interval, and stops on false', () => {
    const { add, steps } = stage();
    const node = add();
    const calls = [];
    const callback = (target, self, deltaTime) => calls.push([target === node, self === callback, deltaTime]) < 2;
    node.scheduleTimer(callback, 0.25);
    steps(100);
    expect(calls).toEqual(Array(2).fill([true, true, 0.25]));
  });

  it('is replaced by scheduling its callback again, also from inside it', () => {
    const { world, add, steps } = stage();
    const node = add();
    const fired = [];
    function callback() {
      if (fired.push(world.tick) > 1) return true;
      node.scheduleTimer(callback, 0.5);
      return false;
    }
    node.scheduleTimer(callback, 9);
    node.scheduleTimer(callback, 0.1, 1);
    steps(70);
    node.unscheduleTimer(callback);
    steps(600);
    expect(fired).toEqual([6, 36, 66]);
  });

  it('fires no more in a tick once its node is removed or paused', () => {
    for (const halt of [
      (node) => node.removeFromParent(false),
      (node) => node.pause(),
      (node) => node.unscheduleAllTimers(),
    ]) {
      const { add, steps } = stage();
      let count = 0;
      add().scheduleTimer((node) => ++count && halt(node), 0.001);
      steps(3);
      expect(count).toBe(1);
    }
  });

  it('refuses bad arguments', () => {
    const node = new Node();
    expect(() => node.scheduleTimer(() => {}, -1)).toThrow('scheduleTimer: interval must be 0 or more, but is -1');
    expect(() => node.scheduleTimer(() => {}, 1, 1.5)).toThrow('repeatTimes');
    expect(() => node.scheduleTimer(() => {}, 1, 1, NaN)).toThrow('delay');
    expect(() => node.scheduleTimer(null, 1)).toThrow('callback must be a function');
  });
});

describe('a frame update', () => {
  it('runs by priority, then in the order scheduled', () => {
    const { add, steps } = stage({ tickRate: 20 });
    const order = [];
    for (const [name, priority] of Object.entries({ a: 1, b: 0, c: -3, d: 0 })) {
      add({ name, onframeupdate: (node, deltaTime) => order.push(node.name + deltaTime) }).scheduleUpdate(priority);
    }
    steps(1);
    expect(order).toEqual(['c0.05', 'b0.05', 'd0.05', 'a0.05']);
  });

  it('runs once a tick however often it is scheduled, until its callback is set to null', () => {
    const { add, steps } = stage();
    let count = 0;
    const update = (node) => ++count && node.scheduleUpdate();
    const node = add({ onframeupdate: update });
    node.scheduleUpdate();
    steps(3);
    node.onframeupdate = null;
    node.onframeupdate = update;
    steps(3);
    expect(count).toBe(3);
  });
});

const KINDS = {
  action: (node, callback) => node.runAction(repeatForever(callFunc(callback))),
  update: (node, callback) => Object.assign(node, { onframeupdate: callback }).scheduleUpdate(),
  timer: (node, callback) => node.scheduleTimer(callback, 0),
};

describe.for(Object.keys(KINDS))('every %s', (kind) => {
  const everyTick = KINDS[kind];

  it.for(['input', ...Object.keys(KINDS)])('started from %s in tick 1 first runs in tick 2', (starter) => {
    const { world, add, touch, steps } = stage();
    const ticks = [];
    const start = () => void (world.tick === 1 && everyTick(add(), () => ticks.push(world.tick)));
    if (starter === 'input') world.events.addListener({ onTouchBegan: start });
    else KINDS[starter](add(), start);
    touch('start');
    steps(2);
    expect(ticks).toEqual([2, 3]);
  });

  it('is skipped once removed, in the same tick, while its neighbours run once each', () => {
    const { add, steps } = stage();
    const nodes = [add(), add(), add(), add()];
    const ran = [];
    nodes.forEach((node, index) => {
      everyTick(node, () => {
        ran.push(index);
        if (index === 1) for (const doomed of nodes.slice(0, 3)) doomed.removeFromParent();
      });
    });
    steps(2);
    expect(ran).toEqual([0, 1, 3, 3]);
  });

  it('keeps its place in the order through an absence, and misses no tick when only reparented', () => {
    const { scene, add, steps } = stage();
    const [a, b] = [add(), add()];
    let ran = '';
    const say = (letter) => () => {
      ran += letter;
      if (ran === 'abba') a.addChild(b);
    };
    everyTick(a, say('a'));
    everyTick(b, say('b'));
    steps(1);
    a.removeFromParent(false);
    steps(1);
    scene.addChild(a);
    steps(2);
    expect(ran).toBe('abbabab');
  });

  it('follows its node to another world and back, and runs once a tick in each', () => {
    const [here, there] = [stage(), stage()];
    const node = here.add();
    const worlds = [];
    everyTick(node, () => worlds.push(node.world === here.world ? 'here' : 'there'));
    for (const { scene } of [there, here]) {
      scene.addChild(node);
      if (scene === there.scene) there.steps(1);
    }
    here.steps(1);
    there.steps(1);
    expect(worlds).toEqual(['there', 'here']);
  });
});

describe('time for a node', () => {
  it('stands still while it is paused, outside the scene, or under a pushed scene', () => {
    const { world, scene, add, steps } = stage();
    const node = new Node();
    const child = add({}, node);
    const fired = [];
    for (const mover of [node, child]) mover.runAction(moveBy(1, { x: 60, y: 0 }));
    node.scheduleTimer(() => fired.push(world.tick), 0.5, 1);
    steps(100);
    scene.addChild(node);
    steps(10);
    node.pause();
    steps(20);
    expect([node.isPaused, node.x, child.x]).toEqual([true, 10, 30]);
    node.resume();
    world.director.pushScene(new Scene());
    steps(50);
    world.director.popScene();
    steps(21);
    expect([node.x, fired]).toEqual([expect.closeTo(31, 9), [200]]);
  });
});
