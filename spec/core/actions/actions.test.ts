import * as kinora from 'kinora';
import {
  actionTween,
  bezierBy,
  blink,
  callFunc,
  catmullRomTo,
  defineAction,
  delayTime,
  easeBackInOut,
  easeBackOut,
  easeBounceOut,
  easeQuadraticIn,
  fadeIn,
  fadeOut,
  fadeTo,
  flipX,
  flipY,
  follow,
  hide,
  jumpBy,
  moveBy,
  moveTo,
  Node,
  place,
  removeSelf,
  repeat,
  repeatForever,
  rotateBy,
  rotateTo,
  Sprite,
  scaleBy,
  sequence,
  spawn,
  targetedAction,
  tintTo,
} from 'kinora';
import { describe, expect, it } from 'vitest';
import { build, EASINGS } from '../../support/expressions.ts';
import { stage } from '../../support/stage.ts';

const right = (x) => ({ x, y: 0 });

/** Runs an action on a new node. `make` is given a function that notes the tick of each call. */
function play(make, properties = {}) {
  const { world, add, steps, scene } = stage();
  const node = add(properties);
  const calls = [];
  const handle = node.runAction(
    make(
      callFunc(() => calls.push(world.tick)),
      node,
    ),
  );
  return { world, scene, node, calls, handle, steps, add };
}

describe('known pitfalls', () => {
  it('repeats (wait, callback, wait) ten times with ten calls', () => {
    for (const wait of [0, 0.001, 1 / 60, 0.05, 0.1, 1 / 3]) {
      const { calls, steps } = play((call) => repeat(sequence(delayTime(wait), call, delayTime(wait)), 10));
      steps(500);
      expect(calls).toHaveLength(10);
    }
  });

  it.for([
    [-1e-7, 6],
    [-1e-12, 6],
    [1e-12, 6],
    [1e-7, 7],
  ])('calls once after a wait of 0.1 s and %d, on tick %d, and is not done before', ([hair, tick]) => {
    const { node, calls, steps } = play((call) => sequence(delayTime(0.1 + hair), call));
    steps(tick - 1);
    expect([calls, node.hasRunningActions]).toEqual([[], true]);
    steps(1);
    expect(node.hasRunningActions).toBe(false);
    steps(5);
    expect(calls).toEqual([tick]);
  });

  it.for([sequence, spawn])("leaves the opacity alone after a callback stops the node's actions", (join) => {
    const stop = callFunc((node) => node.stopAllActions());
    const { node, steps } = play(() => sequence(moveBy(0.1, right(6)), join(stop, fadeOut(0))));
    steps(20);
    expect([node.x, node.opacity]).toEqual([6, 255]);
  });

  it('reaches the end of a tint or fade over 0 s after one tick', () => {
    const { node, steps } = play(() => spawn(tintTo(0, 1, 2, 3), fadeTo(0, 40)));
    steps(1);
    expect([node.color, node.opacity]).toEqual([{ r: 1, g: 2, b: 3 }, 40]);
  });
});

describe('an action', () => {
  it('is a frozen value that many nodes can share', () => {
    const walk = moveBy(1, right(60));
    const { node, add, steps } = play(() => sequence(walk, walk));
    steps(30);
    const late = add();
    late.runAction(walk);
    steps(45);
    expect([Object.isFrozen(walk), walk.duration, node.x, late.x]).toEqual([true, 1, 75, 45]);
  });

  it('does not see later changes to its arguments', () => {
    const points = [right(0), right(10)];
    const { node, steps } = play(() => catmullRomTo(0.1, points));
    points[1].x = 99;
    points.push(right(5));
    steps(6);
    expect(node.x).toBe(10);
  });

  it('is stopped by its handle alone', () => {
    const { node, handle, steps } = play(() => moveBy(1, right(60)));
    node.runAction(rotateBy(1, 60));
    steps(10);
    node.stopAction(handle);
    node.stopAction(handle);
    steps(10);
    expect([node.x, node.rotation]).toEqual([10, 20]);
    expect(() => node.stopAction(moveBy(1, right(1)))).toThrow("what this node's runAction returned");
  });

  it("adds up with the game's own moves", () => {
    const { node, steps } = play(() => spawn(moveTo(1, right(60)), jumpBy(1, right(10), 30, 2)));
    steps(30);
    node.y += 7;
    steps(30);
    expect([node.x, node.y]).toEqual([expect.closeTo(70, 9), expect.closeTo(7, 9)]);
  });

  it('goes on from where a callback paused it, with nothing run twice', () => {
    const { node, calls, steps } = play((call) =>
      sequence(
        call,
        callFunc((target) => target.pause()),
        call,
      ),
    );
    steps(5);
    expect([calls, node.hasRunningActions]).toEqual([[1], true]);
    node.resume();
    steps(5);
    expect([calls, node.hasRunningActions]).toEqual([[1, 6], false]);
  });

  it.for([
    [() => moveBy(-1, right(1)), 'moveBy: duration must be 0 or more, but is -1'],
    [() => delayTime(Infinity), 'delayTime: duration must be a finite number, but is Infinity'],
    [() => moveTo(1, { x: NaN, y: 0 }), 'moveTo: position.x must be a finite number, but is NaN'],
    [() => tintTo(1, 0, undefined, 0), 'tintTo: g'],
    [() => bezierBy(1, [right(1)]), 'a list of 3 points'],
    [() => jumpBy(1, right(1), 5, 1.5), 'jumpBy: jumps must be a whole number'],
    [() => repeat(hide(), -1), 'repeat: times'],
    [() => sequence(hide(), hide), 'sequence: action 2 must be an action'],
    [() => sequence(repeatForever(hide()), hide()), 'action 1 never ends'],
    [() => repeat(repeatForever(hide()), 2), 'never ends'],
    [() => repeatForever(hide()).easing(easeBackOut()), 'Ease the action inside it'],
    [() => hide().speed(0), 'speed must be more than 0'],
    [() => moveTo(1, right(1)).reverse(), 'moveTo has no reverse'],
    [() => sequence(hide(), place(right(1))).reverse(), 'place has no reverse'],
    [() => scaleBy(1, 2, 0).reverse(), 'scaleBy with a factor of 0 has no reverse'],
    [() => spawn(repeatForever(hide()), hide()).reverse(), 'no end to start from'],
    [() => new Node().runAction({}), 'runAction: action must be an action'],
  ])('refuses mistake %$ at the call', ([mistake, message]) => expect(mistake).toThrow(message));
});

describe('easing', () => {
  it.for(EASINGS)('%s ends exactly on the target', (easing) => {
    const both = ['spawn', ['moveTo', 0.37, { x: 0.3, y: -7.1 }], ['rotateTo', 0.37, 33.3], ['scaleTo', 0.37, 0.7]];
    const { node, steps } = play(() => build(['easing', both, easing]), {
      x: 100.1,
      y: 0.7,
      rotation: 0.1,
      scale: 1.1,
    });
    steps(23);
    expect([node.x, node.y, node.rotation, node.scaleX]).toEqual([0.3, -7.1, 33.3, 0.7]);
  });

  it.for(EASINGS)(
    '%s takes a sequence along the same path as one move, and runs its instants once',
    ([name, ...args]) => {
      const easing = kinora[name](...args);
      const part = moveBy(0.1, right(10));
      const { node, calls, add, steps } = play((call) =>
        sequence(call, repeat(sequence(part, call), 9), part, call).easing(easing),
      );
      const whole = add();
      whole.runAction(moveBy(1, right(100)).easing(easing));
      for (let tick = 1; tick <= 60; tick++) {
        steps(1);
        expect(node.x).toBeCloseTo(whole.x, 6);
      }
      expect([calls.length, calls[0], calls.at(-1)]).toEqual([11, 1, 60]);
    },
  );

  it('runs instants again in each lap', () => {
    const lap = (call) => sequence(delayTime(0.4), call, delayTime(0.1)).easing(easeBounceOut());
    const { calls, steps } = play((call) => repeatForever(lap(call)));
    steps(90);
    expect(calls).toHaveLength(3);
  });

  it("may be a game's own, and may sit inside another that overshoots", () => {
    const { node, steps } = play(() => moveBy(1, right(100)).easing((t) => Math.floor(t * 4) / 4));
    steps(40);
    expect(node.x).toBe(50);
    node.stopAllActions();
    node.runAction(moveBy(1, right(100)).easing(kinora.easeCircleIn()).easing(easeBackInOut()));
    steps(60);
    expect(node.x).toBe(150);
  });

  it('that gives NaN is named', () => {
    expect(() => play(() => fadeOut(1).easing(() => NaN)).steps(1)).toThrow(
      'the result of an easing must be a finite number',
    );
  });
});

describe('the kinds', () => {
  it('repeatForever of an instant runs once a tick, also after a wait', () => {
    const { calls, steps } = play((call) => sequence(delayTime(0.05), repeatForever(sequence(call, delayTime(0)))));
    steps(5);
    expect(calls).toEqual([3, 4, 5]);
  });

  it('speed works on an endless action', () => {
    const { node, steps } = play(() => repeatForever(rotateBy(1, 60)).speed(3).reverse());
    steps(50);
    expect(node.rotation).toBeCloseTo(-150, 9);
  });

  it('a spawn reverses although rounding makes its parts longer than they were', () => {
    const uneven = spawn(delayTime(0.1 + 1e-7), delayTime(0.3521));
    expect(spawn(uneven, delayTime(0)).reverse().duration).toBeCloseTo(0.3521, 12);
  });

  it('fadeIn and fadeOut reverse to each other', () => {
    const { node, steps } = play(() => sequence(fadeIn(0.1).reverse(), fadeOut(0.1).reverse()), { opacity: 99 });
    steps(6);
    expect(node.opacity).toBe(0);
    steps(6);
    expect(node.opacity).toBe(255);
  });

  it('rotateTo takes the short way', () => {
    const { node, steps } = play(() => rotateTo(1, 350), { rotation: 730 });
    steps(30);
    expect(node.rotation).toBe(0);
  });

  it('blink leaves the node as it found it, even when stopped', () => {
    const { node, steps } = play(() => sequence(delayTime(0), spawn(blink(1, 2).speed(1))));
    steps(5);
    expect(node.visible).toBe(false);
    node.stopAllActions();
    expect(node.visible).toBe(true);
  });

  it('removeSelf ends the action, and the rest of it', () => {
    const { node, calls, steps } = play((call) => sequence(delayTime(0.05), removeSelf(), call));
    steps(5);
    expect([node.parent, node.hasRunningActions, calls]).toEqual([null, false, []]);
  });

  it('flipX and flipY flip a sprite, and refuse a plain node', () => {
    const { scene, add, steps } = play(() => sequence(delayTime(1), flipX()));
    const sprite = add({ flippedY: true }, scene, new Sprite());
    sprite.runAction(sequence(flipX(true), flipY(true).reverse()));
    steps(1);
    expect([sprite.flippedX, sprite.flippedY]).toEqual([true, false]);
    expect(() => steps(60)).toThrow('flipX needs a sprite');
  });

  it('actionTween takes any numeric property there and back', () => {
    const drain = actionTween(1, 'health', 100, 40);
    const { node, steps } = play(() => sequence(drain, drain.reverse()), { health: 0 });
    steps(30);
    expect(node.health).toBe(70);
    steps(75);
    expect(node.health).toBe(85);
    expect(() => play(() => drain).steps(1)).toThrow('needs a number in the property "health"');
    const fixed = play(() => drain);
    Object.defineProperty(fixed.node, 'health', { get: () => 1 });
    expect(() => fixed.steps(1)).toThrow('read-only');
  });

  it('targetedAction directs another node', () => {
    const other = new Node();
    const { node, steps } = play(() =>
      sequence(targetedAction(other, moveBy(0.1, right(6))).reverse(), moveBy(0.1, right(6))),
    );
    steps(9);
    expect([other.x, node.x]).toEqual([-6, expect.closeTo(3, 9)]);
  });

  it('follow centres its target, within bounds, at any zoom', () => {
    const hero = Object.assign(new Node(), { x: 500, y: 20 });
    const { node, world, steps } = play(() => follow(hero, { x: 0, y: 0, width: 1000, height: 100 }), { scale: 2 });
    node.addChild(new Node().addChild(hero));
    const onScreen = (x) => {
      hero.x = x;
      steps(1);
      return hero.convertToWorldSpace({ x: 0, y: 0 });
    };
    // The bounds are lower than the view, so they are centred in it.
    expect([500, 10, 990].map(onScreen)).toEqual([240, 20, 460].map((x) => ({ x, y: world.size.height / 2 - 60 })));
  });

  it('defineAction keeps its state for each run and each lap', () => {
    const stopped = [];
    const double = defineAction({
      name: 'double',
      duration: 1,
      start: (node) => ({ from: node.x }),
      update(node, progress, { from }) {
        node.x = from * (1 + progress);
      },
      stop: (_, state) => stopped.push(state),
    });
    const { node, add, steps } = play(() => repeat(double.easing(easeQuadraticIn()), 3), { x: 4 });
    const other = add({ x: 100 });
    other.runAction(double);
    steps(90);
    for (const one of [node, other]) one.stopAllActions();
    expect([node.x, other.x, stopped]).toEqual([10, 200, [{ from: 8 }]]);
    expect(() => double.reverse()).toThrow('double has no reverse');
  });
});
