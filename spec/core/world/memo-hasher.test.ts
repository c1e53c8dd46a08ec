import fc from 'fast-check';
import { Button, Color, Label, Node, Scene, Sprite } from 'kinora';
import { describe, expect, it } from 'vitest';
import { NodeMemo } from '../../../core/scene/node-memo.ts';
import { STATE } from '../../../core/scene/node-state.ts';
import { FIELDS } from '../../../core/state/fields.ts';
import { Transcript } from '../../../core/state/transcript.ts';
import { MemoHasher } from '../../../core/world/memo-hasher.ts';
import { SCENES, worldOf } from '../../support/golden.ts';
import { stage, textureOf } from '../../support/stage.ts';

/** The world's hash by way of its nodes' memos, after checking that the plain walk gives the same. */
function memoHashOf(world) {
  const { hasher } = world;
  const plain = world.hash();
  world.hasher = new MemoHasher();
  expect(world.hash()).toBe(plain);
  world.hasher = hasher;
  return plain;
}

function listeningSink() {
  const heard = [];
  const hear = (field, value) => value !== field.initial && heard.push([field.name, value]);
  return { heard, wantsDefaults: false, number: hear, flag: hear, text: hear };
}

const set = (properties) => (node) => Object.assign(node, properties);

const CHANGE_OF = {
  ...Object.fromEntries(
    'tag zOrder x y rotation scaleX scaleY skewX skewY opacity'.split(' ').map((key) => [key, set({ [key]: 7 })]),
  ),
  ...Object.fromEntries(
    'isRelativeAnchor visible cascadeOpacity cascadeColor clipToBounds touchEnabled userInteractionEnabled'
      .split(' ')
      .map((key) => [key, (node) => Object.assign(node, { [key]: !node[key] })]),
  ),
  name: set({ name: 'n' }),
  anchorX: set({ anchor: { x: 1, y: 0 } }),
  anchorY: set({ anchor: { x: 0, y: 1 } }),
  width: set({ contentSize: { width: 1, height: 0 } }),
  height: set({ contentSize: { width: 0, height: 1 } }),
  red: set({ color: Color.CYAN }),
  green: set({ color: Color.MAGENTA }),
  blue: set({ color: Color.YELLOW }),
  isPaused: (node) => node.pause(),
  cameraMask: set({ cameraMask: 2 }),
};

describe('a hash by way of memos', () => {
  it('is tried on every field of a plain node', () => {
    const { world, add } = stage();
    add({ cameraMask: 2 });
    const { children: _, ...fields } = world.describe().scenes[0].children[0];
    expect(Object.keys(CHANGE_OF).sort()).toEqual(Object.keys(fields).sort());
  });

  it.for(Object.keys(CHANGE_OF))('notices a change of %s alone', (field) => {
    const { world, add } = stage();
    const node = add();
    const before = memoHashOf(world);
    CHANGE_OF[field](node);
    // Now it is not in motion, and so is left to its memo.
    node.resetInterpolation();
    expect(memoHashOf(world)).not.toBe(before);
  });

  it('is the plain hash after any edits, steps and changes of scene', () => {
    const texture = textureOf([[[1, 2, 3, 4]]]);
    const edits = [
      ...Object.values(CHANGE_OF),
      set({ x: 0, name: '', opacity: 255, rotation: -0 }),
      (node) => node instanceof Sprite && set({ texture: node.texture ? null : texture })(node),
      (node) => node instanceof Sprite && set({ flippedY: !node.flippedY })(node),
      (node) => node instanceof Label && set({ text: node.text ? '' : 'a', shadow: node.shadow ? null : {} })(node),
      (node) => node instanceof Button && set({ enabled: !node.enabled })(node),
      (node) => node instanceof Button && set({ fontSize: 9, x: node.titleLabel.x + 1 })(node.titleLabel),
      (node) => node.removeFromParent(),
      (node, { scene }) => scene.addChild(node),
      (_, { world }) => world.step(),
      (_, { world }) => world.step(world.director.pushScene(new Scene())),
      (_, { world }) => world.director.scenes.length > 1 && world.step(world.director.popScene()),
    ];
    const moves = fc.array(fc.tuple(fc.nat(edits.length - 1), fc.nat(3), fc.boolean()), { maxLength: 30, size: 'max' });
    fc.assert(
      fc.property(moves, (moves) => {
        const made = stage();
        const nodes = [new Node(), new Sprite(), new Label('b'), new Button('c')];
        for (const node of nodes) made.scene.addChild(node);
        for (const [edit, node, isHashed] of moves) {
          edits[edit](nodes[node], made);
          if (isHashed) memoHashOf(made.world);
        }
        memoHashOf(made.world);
      }),
    );
  });

  it.for(SCENES)('is the plain hash in each tick of the golden scene %s', async (name) => {
    const world = await worldOf(name);
    for (let i = 0; i < 10; i++) {
      world.step();
      memoHashOf(world);
    }
  });
});

it("a node's memo describes it only when it has changed", () => {
  const [sprite, memo] = [new Sprite(), new NodeMemo()];
  const described = () => {
    const sink = listeningSink();
    return [memo.describeIfChanged(sprite[STATE], sink), sink.heard.map(([name]) => name).join()];
  };
  expect([described(), described()]).toEqual([
    [true, 'anchorX,anchorY'],
    [false, ''],
  ]);
  sprite.flippedX = true;
  expect([described(), described()]).toEqual([
    [true, 'anchorX,anchorY,flippedX'],
    [false, ''],
  ]);
});

describe('a transcript', () => {
  const entry = fc.oneof(
    fc.tuple(fc.constant('number'), fc.constantFrom(FIELDS.x, FIELDS.y), fc.constantFrom(0, 1, 1.5)),
    fc.tuple(fc.constant('flag'), fc.constantFrom(FIELDS.visible, FIELDS.filled), fc.boolean()),
    fc.tuple(fc.constant('text'), fc.constantFrom(FIELDS.name, FIELDS.texture), fc.constantFrom('', '1')),
  );
  const tell = (sink, entries) => {
    for (const [kind, field, value] of entries) sink[kind](field, value);
    return sink;
  };

  it('retells what it was last told, and knows whether that was news', () => {
    fc.assert(
      fc.property(fc.array(fc.array(entry, { maxLength: 2 })), (tellings) => {
        const transcript = new Transcript();
        let last = [];
        for (const entries of tellings) {
          const { heard } = tell(listeningSink(), entries);
          expect(tell(transcript.begin(), entries).end()).toBe(String(heard) !== String(last));
          const sink = listeningSink();
          transcript.retell(sink);
          expect(sink.heard).toEqual(heard);
          last = heard;
        }
      }),
    );
  });

  it('does not forget a change from a telling that broke off', () => {
    const [transcript, entries] = [new Transcript(), [['number', FIELDS.x, 1]]];
    tell(transcript.begin(), entries);
    expect(tell(transcript.begin(), entries).end()).toBe(true);
  });
});
