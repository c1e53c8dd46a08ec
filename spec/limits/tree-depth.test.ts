import * as k from 'kinora';
import { describe, expect, it } from 'vitest';
import { STATE } from '../../core/scene/node-state.ts';
import { DEEPEST_TREE } from '../../core/scene/tree.ts';
import { BACKENDS } from '../support/backends.ts';
import { stage } from '../support/stage.ts';

const SIZE = { width: 8, height: 8 };
const TOO_DEEP = `a tree may be ${DEEPEST_TREE} levels deep at most`;

/** From the top down. */
function chain(length, make = () => new k.Node()) {
  const nodes = Array.from({ length }, make);
  for (let i = 1; i < length; i++) nodes[i - 1].addChild(nodes[i]);
  return nodes;
}

const square = () => Object.assign(new k.ColorNode(), { color: k.Color.RED, contentSize: SIZE, anchor: k.Point.ZERO });

const withCamera = () => Object.assign(new k.Node(), { contentSize: SIZE, camera: new k.NodeCamera() });

describe('a tree at the limit', () => {
  it.for([
    ['plain nodes', () => new k.Node()],
    ['clipped nodes', () => Object.assign(new k.Node(), { contentSize: SIZE, clipToBounds: true })],
    ['nodes with camera masks', () => Object.assign(new k.Node(), { cameraMask: 1 })],
    ['nodes with cameras', withCamera, 4],
    ['stencils', () => new k.ClippingNode(square()), 4],
    ['widgets', () => Object.assign(new k.Widget(), { contentSize: SIZE, anchor: k.Point.ZERO })],
  ])(
    'of %s enters, hashes, draws, takes a touch, goes through a transition and exits',
    async ([, make, levels = 1]) => {
      const { world, scene, steps, touch } = stage({ size: SIZE });
      // The scene and the last three make up the rest.
      const nodes = chain((DEEPEST_TREE - 4) / levels, make);
      const leaf = square();
      nodes.at(-1).addChild(new k.Node().addChild(new k.Node().addChild(leaf)));
      scene.addChild(nodes[0]);
      expect(() => leaf.addChild(new k.Node())).toThrow(TOO_DEEP);

      const heard = [];
      Object.assign(leaf, {
        touchEnabled: true,
        ontouchstart: () => heard.push('touch'),
        onExit: () => heard.push('exit'),
      });
      touch('start', 4, 4);
      const before = world.hash();
      leaf.tag = 5;
      expect(world.hash()).not.toBe(before);
      expect(JSON.stringify(world.describe())).toContain('"tag":5');
      expect(leaf[STATE].path.split('/')).toHaveLength(nodes.length + 4);
      expect(leaf.convertToWorldSpace({ x: 1, y: 2 })).toEqual({ x: 1, y: 2 });
      const { data } = await (await BACKENDS.skia())(k.deserializeDrawList(k.serializeDrawList(world.draw())), SIZE);
      expect([...data.subarray(0, 4)]).toEqual([255, 0, 0, 255]);

      world.director.replaceScene(new k.Scene(), k.transitionCrossFade(0.1));
      steps(3);
      expect(world.draw().quadColors.length).toBeGreaterThan(0);
      steps(9);
      expect([heard, leaf.isRunning]).toEqual([['touch', 'exit'], false]);
    },
  );
});

describe('addChild', () => {
  it('refuses to join two trees that are too deep together, and changes neither', () => {
    const [upper, lower] = [chain(DEEPEST_TREE / 2 + 1), chain(DEEPEST_TREE / 2 + 1)];
    expect(() => upper.at(-1).addChild(lower[1], 0, 'moved')).toThrow(TOO_DEEP);
    expect([lower[1].parent === lower[0], lower[1].name, upper.at(-1).children]).toEqual([true, '', []]);
    upper.at(-2).addChild(lower[1]);
    expect(upper[0].contains(lower.at(-1))).toBe(true);
  });

  it('goes by the depth that a tree has now', () => {
    const nodes = chain(DEEPEST_TREE);
    expect(() => new k.Node().addChild(nodes[0])).toThrow(TOO_DEEP);
    nodes.at(-1).removeFromParent();
    expect(new k.Node().addChild(nodes[0]).children).toHaveLength(1);
  });

  it('counts what lies in a stencil', () => {
    const clip = new k.ClippingNode(chain(DEEPEST_TREE - 5)[0]);
    expect(() => new k.Node().addChild(clip)).toThrow(TOO_DEEP);
  });
});

it('a camera is refused where its levels would not fit', () => {
  const nodes = chain(DEEPEST_TREE - 3);
  nodes[9].camera = new k.NodeCamera();
  expect(() => Object.assign(nodes[5], { camera: new k.NodeCamera() })).toThrow(TOO_DEEP);
  expect(nodes[5].camera).toBeNull();
});
