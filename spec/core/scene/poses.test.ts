// Poses live in a table while their nodes run, and actions glide through another. No game may be able to tell.

import fc from 'fast-check';
import * as kinora from 'kinora';
import { expect, it } from 'vitest';
import { cosDegrees, sinDegrees } from '../../../core/math/trigonometry.ts';
import { writeMatrix } from '../../../core/poses/matrix.ts';
import { between } from '../../support/expressions.ts';
import { stage } from '../../support/stage.ts';

const { Node, Sprite, Texture, defineAction, moveBy, repeatForever, rotateBy, sequence, spawn } = kinora;
const TEXTURE = Texture.fromPixels(2, 2, new Uint8Array(16));
const POSE = {
  x: 1.5,
  y: -2,
  rotation: 33,
  scale: { x: 2, y: -0.5 },
  skew: { x: 4, y: 5 },
  opacity: 99.5,
  color: { r: 1, g: 255, b: 3 },
};
const poseOf = (node) => Object.fromEntries(Object.keys(POSE).map((key) => [key, node[key]]));

it('a node keeps its pose and tint out of the scene and in another world, and leaves none of it to the next', () => {
  const [here, there] = [stage(), stage()];
  const node = here.add(POSE);
  const { localTransform } = node;
  node.removeFromParent();
  expect(poseOf(here.add())).toEqual(poseOf(new Node()));
  there.scene.addChild(node);
  expect([poseOf(node), node.localTransform]).toEqual([POSE, localTransform]);
  node.removeFromParent();
  expect([poseOf(node), node.localTransform]).toEqual([POSE, localTransform]);
  node.x = 7;
  here.scene.addChild(node);
  expect(poseOf(node)).toEqual({ ...POSE, x: 7 });
});

it('a tint counts in the hash after the node has left and come back', () => {
  const hashes = [{}, { opacity: 254 }, { color: { r: 255, g: 255, b: 254 } }].map((tint) => {
    const { world, scene, add } = stage();
    const node = add(tint);
    const before = world.hash();
    node.removeFromParent();
    scene.addChild(node);
    expect(world.hash()).toBe(before);
    return before;
  });
  expect(new Set(hashes).size).toBe(3);
});

it('a matrix has the very sine and cosine that the rest of the engine has', () =>
  fc.assert(
    fc.property(
      fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), between(-800, 800), between(-800, 800, 1 / 5)),
      (rotation) => {
        const matrix = [];
        writeMatrix(matrix, 0, [rotation, 1, 1, 0, 0], 0);
        const [cosine, sine] = [cosDegrees(rotation), sinDegrees(rotation)];
        expect(matrix).toEqual([cosine, 0 - sine, sine, cosine]);
      },
    ),
    { numRuns: 2000 },
  ));

const NODES = 6;
const ACTIONS = [
  (by) => repeatForever(moveBy(0.3, { x: by, y: 1 })),
  (by) => spawn(moveBy(0.4, { x: 9, y: by }).easing(kinora.easeSineIn()), rotateBy(0.2, by)),
  (by) => sequence(kinora.scaleBy(0.1, 1.5, 2), kinora.fadeTo(0.2, by), kinora.tintBy(0.1, -by, 0, 9)),
  (by, meddle) =>
    spawn(rotateBy(0.5, by), defineAction({ duration: 0.5, update: meddle }), moveBy(0.5, { x: by, y: 0 })),
];
const EDITS = [
  (node) => node.stopAllActions(),
  (node) => node.pause(),
  (node) => node.resume(),
  (node) => node.removeFromParent(false),
  (node, [left]) => left.addChild(node),
  (node, [, right]) => right.addChild(node),
  (node) => Object.assign(node, { x: node.x + 0.1, rotation: 5 }),
];

/** Each tick's state and picture. A tick has actions to start, and edits, some of which an action makes as it plays. */
function historyOf(ticks, mayGlide) {
  const { world, add } = stage();
  const parents = [add({ x: 50 }), add({ y: 50 })];
  const nodes = Array.from({ length: NODES }, (_, i) => add({ x: 20 * i, y: 9 }, parents[i & 1], new Sprite(TEXTURE)));
  const edit = ([which, kind]) => EDITS[kind](nodes[which], parents);
  let waiting = [];
  const meddle = () => waiting.splice(0, 2).forEach(edit);
  return ticks.map(([starts, edits, meddlings]) => {
    for (const [which, kind, by] of starts) nodes[which].runAction(ACTIONS[kind](by, meddle));
    edits.forEach(edit);
    waiting = [...meddlings];
    // A pause, however short, hands a run back to its playheads.
    for (const node of mayGlide ? [] : nodes.filter(({ isPaused }) => !isPaused)) {
      node.pause();
      node.resume();
    }
    world.step();
    const { quads, quadColors } = world.draw({ alpha: 0.5 });
    return JSON.stringify([
      nodes.map(poseOf),
      nodes.map((node) => node.hasRunningActions),
      quads.join(),
      quadColors.join(),
    ]);
  });
}

it('runs that glide keep step with runs that do not, through stops, pauses, removals and new parents', () => {
  const which = fc.nat(NODES - 1);
  const sometimes = (item) => fc.oneof(fc.constant([]), fc.array(item, { maxLength: 3 }));
  const edits = sometimes(fc.tuple(which, fc.nat(EDITS.length - 1)));
  const tick = fc.tuple(sometimes(fc.tuple(which, fc.nat(ACTIONS.length - 1), between(1, 99))), edits, edits);
  fc.assert(
    fc.property(fc.array(tick, { minLength: 40, maxLength: 60 }), (ticks) => {
      expect(historyOf(ticks, true)).toEqual(historyOf(ticks, false));
    }),
    { numRuns: 150 },
  );
});

it('plays and paints every one of a crowd that takes several batches, in order, as some of them end', () => {
  const { world, scene, add, steps } = stage();
  const sprites = Array.from({ length: 5000 }, (_, i) =>
    add({ y: 1 + i / 32, zOrder: i - 3000 }, scene, new Sprite(TEXTURE)),
  );
  const ticksOf = (i) => (i % 7 === 0 ? 4 : 16);
  for (const [i, sprite] of sprites.entries()) sprite.runAction(moveBy(ticksOf(i) / 60, { x: ticksOf(i), y: 0 }));
  for (let tick = 1; tick <= 8; tick++) {
    steps(1);
    const { quads } = world.draw();
    const astray = sprites.filter((_, i) => {
      const [left, top] = quads.subarray(10 * i);
      return Math.abs(left - (Math.min(tick, ticksOf(i)) - 1)) > 1e-5 || top !== 2 + i / 32;
    });
    expect(astray).toHaveLength(0);
  }
});

it('names the node whose easing throws in the middle of a crowd', () => {
  const { world, add, steps } = stage();
  const easing = (name) => (t) => (name === 'b' && world.tick === 5 ? JSON.parse('{') : t);
  for (const name of 'abc') add({ name }).runAction(rotateBy(1, 9).easing(easing(name)));
  expect(() => steps(9)).toThrow(/^tick 5, scene\/b: /);
});
