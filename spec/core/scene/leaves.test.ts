import fc from 'fast-check';
import { ColorNode, Node, Sprite, SpriteFrame, Texture } from 'kinora';
import { expect, it } from 'vitest';
import { between } from '../../support/expressions.ts';
import { stage } from '../../support/stage.ts';

const TEXTURES = ['a', 'b'].map((name) => Texture.fromPixels(8, 6, new Uint8Array(192), { name }));
const PART = { x: 1, y: 1, width: 3, height: 4 };
const TRIM = { offset: { x: 0.5, y: -1 }, originalSize: { width: 7, height: 9 } };
const FRAMES = [{}, { rotated: true }, TRIM, { ...TRIM, rotated: true }].map(
  (options, i) => new SpriteFrame(TEXTURES[i & 1], PART, options),
);

const EDITS = [
  (node, by) => ({ x: node.x + 300 * by }),
  (node, by) => ({ y: node.y + 200 * by }),
  (node, by) => ({ x: node.x + by, rotation: 400 * by }),
  (_, by) => ({ scaleX: Math.round(4 * by) / 2, skewY: 30 * by }),
  (_, by) => ({ opacity: 400 * by }),
  (_, by) => ({ color: { r: 255, g: 255 + 99 * by, b: 255 } }),
  (_, by) => ({ anchor: { x: by, y: 0.5 }, isRelativeAnchor: by < 0.5 }),
  (_, by) => ({ contentSize: { width: 90 * Math.abs(by), height: 7 } }),
  (_, by) => ({ flippedX: by > 0, flippedY: by < 0.5 }),
  (_, by) => ({ blendMode: by > 0 ? 'add' : 'normal', filter: by < 0.5 ? 'linear' : 'nearest' }),
  (_, by) => ({ texture: TEXTURES[Number(by > 0)], textureRect: { ...PART, width: by > 0.5 ? 0 : 2 } }),
  (_, by) => ({ spriteFrame: by > 0.8 ? null : FRAMES[Math.floor(20 * (by + 1)) % 4] }),
  (_, by) => ({ visible: by > 0, zOrder: Math.round(by) }),
  (_, by) => ({ clipToBounds: by > 0.5, cameraMask: by < -0.5 ? 2 : null }),
  (node, by) => (by > 0 ? node.addChild(new Sprite(FRAMES[0])) : node.resetInterpolation()) && {},
  (node) => {
    const { parent } = node;
    node.removeFromParent();
    return parent.addChild(node) && {};
  },
];

/** A node with a `draw` of its own is always painted the long way. */
const longhand = (node) => Object.assign(node, { draw: (painter) => Node.prototype.draw.call(node, painter) });

function listsOf(frames, dress) {
  const { world, scene, add, steps } = stage();
  const parent = add({ x: 3.3, y: 7 });
  const leaves = Array.from({ length: 7 }, (_, i) => {
    const leaf =
      i === 3
        ? new ColorNode(undefined, { width: 5, height: 5 })
        : new Sprite(i < 3 ? TEXTURES[i >> 1] : FRAMES[i - 3]);
    return add({ x: 70 * i, y: 50 * i }, parent, dress(leaf));
  });
  const edit = ([which, kind, by]) => {
    const node = leaves[which] ?? parent;
    Object.assign(node, EDITS[kind](node, by));
  };
  return frames.flatMap(([edits, alphas]) => {
    scene.scheduleTimer(() => edits.forEach(edit), 0, 1);
    steps(1);
    return alphas.map((alpha) => {
      const { commands, quads, quadColors, textures } = world.draw({ alpha });
      return [commands.join(), quads.join(), quadColors.join(), textures.map(({ name }) => name)];
    });
  });
}

it('paints a run of leaves with the very bits that each has when painted alone', () => {
  const kind = fc.oneof(fc.nat(2), fc.nat(EDITS.length - 1));
  const edits = fc.array(fc.tuple(fc.nat(7), kind, between(-1, 1)), { maxLength: 5 });
  const frame = fc.tuple(edits, fc.array(fc.constantFrom(1, 1, 0.3, 0), { maxLength: 2 }));
  fc.assert(
    fc.property(fc.array(frame, { minLength: 10, maxLength: 30 }), (frames) => {
      expect(listsOf(frames, (node) => node)).toEqual(listsOf(frames, longhand));
    }),
    { numRuns: 300 },
  );
});

it('calls a draw that a sprite is given after it has been painted', () => {
  const { world, scene, add } = stage();
  const sprite = add({ x: 9, y: 9 }, scene, new Sprite(TEXTURES[0]));
  world.draw();
  sprite.draw = () => {};
  expect(world.draw().quadColors).toHaveLength(0);
});

it('calls a draw that a sprite is given again, after it had its old one back', () => {
  const { world, scene, add } = stage();
  const sprite = add({ x: 9, y: 9 }, scene, new Sprite(TEXTURES[0]));
  const counts = [() => {}, sprite.draw, () => {}].map((draw) => {
    sprite.draw = draw;
    sprite.x++;
    return world.draw().quadColors.length;
  });
  expect(counts).toEqual([0, 1, 0]);
});

it('rounds an opacity that is a hair below full as it does for a leaf alone', () => {
  const { world, add } = stage();
  const sprite = add({ x: 9, y: 9, opacity: 255 - 2 ** -45 }, add({ opacity: 200.5 }), new Sprite(TEXTURES[0]));
  const [alone] = world.draw().quadColors;
  sprite.x++;
  expect(world.draw().quadColors[0]).toBe(alone);
});
