import fc from 'fast-check';
import { defineAction, easeSineIn, moveBy, Node, repeatForever, rotateBy, scaleBy, spawn } from 'kinora';
import { describe, expect, it } from 'vitest';
import { anyPoint, between, build, instants, moves, otherBys, tos, treesOf } from '../../support/expressions.ts';
import { stage } from '../../support/stage.ts';

const START = { x: 12.5, y: -40, rotation: 17, scaleX: 1.5, skewX: 3, color: { r: 128, g: 120, b: 135 } };
const poseOf = (it) => [it.x, it.y, it.rotation, it.scale, it.skew, it.opacity, it.color, it.visible];

/** A node's own setters are never stepped around. */
class WithSetters extends Node {
  static {
    for (const key of ['x', 'rotation', 'scaleX', 'skewX', 'opacity', 'color']) {
      Object.defineProperty(WithSetters.prototype, key, Object.getOwnPropertyDescriptor(Node.prototype, key));
    }
  }
}

describe('the ticks between the starts and ends of parts', () => {
  const straight = fc.tuple(fc.constant('moveBy'), between(0.05, 0.5), anyPoint);
  const leaf = fc.oneof(moves(), otherBys(), instants, tos, straight, fc.tuple(fc.constant('reverse'), straight));

  it('have the bits that seeking the playheads through the setters gives, while the game moves the node too', () =>
    fc.assert(
      fc.property(treesOf(leaf), fc.boolean(), fc.constantFrom(60, 144), (tree, isEndless, tickRate) => {
        const { world, scene, add } = stage({ tickRate });
        const [node, other] = [add(START), add(START, scene, new WithSetters())];
        const expression = isEndless ? ['repeatForever', tree] : tree;
        const calls = [[], []];
        const [action, twin] = calls.map((list) => build(expression, (label) => list.push([world.tick, label])));
        const playhead = twin.createPlayhead(false);
        node.runAction(action);
        while (world.tick < 90 && !playhead.finished) {
          world.step();
          playhead.time = world.time;
          playhead.isLast = world.time >= playhead.duration - 1e-9;
          playhead.seek(other, { halted: false });
          expect(poseOf(node)).toEqual(poseOf(other));
          expect(node.hasRunningActions).toBe(!playhead.finished);
          if (world.tick % 7 === 0) for (const each of [node, other]) each.y += 0.1;
        }
        expect(calls[0]).toEqual(calls[1]);
      }),
      { numRuns: 300 },
    ));

  it.for(['stopAllActions', 'pause', 'removeFromParent'])('play no later part once an earlier one calls %s', (halt) => {
    const { world, add, steps } = stage();
    const node = add();
    const halting = defineAction({ duration: 1, update: () => world.tick === 10 && node[halt]() });
    node.runAction(spawn(halting, rotateBy(1, 60)));
    steps(20);
    expect(node.rotation).toBeCloseTo(9, 9);
  });

  it('end where they should when the node goes to a world of another tick rate', () => {
    const [fast, slow] = [stage(), stage({ tickRate: 20 })];
    const node = fast.add();
    node.runAction(moveBy(1, { x: 60, y: 0 }));
    fast.steps(10);
    slow.scene.addChild(node);
    slow.steps(10);
    expect([node.x, node.hasRunningActions]).toEqual([60, false]);
  });

  it('refuse a number that overflows, and an easing that gives none', () => {
    for (const [action, message] of [
      [repeatForever(scaleBy(1, 1e300)), /scaleX must be a finite number/],
      [moveBy(1, { x: 1e308, y: 0 }).easing((t) => 9 * t), /x must be a finite number/],
      [moveBy(1, { x: 1, y: 0 }).easing((t) => (t > 0.6 ? NaN : t)), /the result of an easing must be/],
    ]) {
      const { add, steps } = stage();
      add().runAction(action);
      expect(() => steps(100)).toThrow(message);
    }
  });

  it('take a built-in easing as they take a function that calls it', () => {
    const { add, steps } = stage();
    const easing = easeSineIn();
    const [built, wrapped] = [add(), add()];
    built.runAction(rotateBy(1, 77).easing(easing).reverse());
    wrapped.runAction(
      rotateBy(1, 77)
        .easing((t) => easing(t))
        .reverse(),
    );
    steps(23);
    expect(built.rotation).toBe(wrapped.rotation);
    expect(built.rotation).toBeCloseTo(-77 * Math.sin((Math.PI / 2) * (23 / 60)), 9);
  });
});
