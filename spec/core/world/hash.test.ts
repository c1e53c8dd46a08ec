import { Color, ColorNode, Node, Scene, Sprite } from 'kinora';
import { describe, expect, it } from 'vitest';
import { FIELDS } from '../../../core/state/fields.ts';
import { stage, textureOf } from '../../support/stage.ts';

const sheet = (red = 0) =>
  textureOf([
    [
      [red, 0, 0, 255],
      [0, 0, 0, 0],
    ],
    [
      [0, 0, 0, 0],
      [1, 2, 3, 4],
    ],
  ]);

function after(change) {
  const made = stage();
  const sprite = made.add({}, made.scene, new Sprite(sheet()));
  change({ ...made, sprite });
  return { hash: made.world.hash(), description: JSON.stringify(made.world.describe()) };
}

const set =
  (properties) =>
  ({ sprite }) =>
    Object.assign(sprite, properties);
const watching =
  (value) =>
  ({ world }) =>
    world.watch('w', () => value);

const CHANGES = [
  () => {},
  ...'x y rotation scaleX scaleY skewX skewY opacity tag'.split(' ').map((key) => set({ [key]: 7 })),
  ...'visible isRelativeAnchor cascadeColor cascadeOpacity userInteractionEnabled'
    .split(' ')
    .map((key) => set({ [key]: false })),
  ...'touchEnabled clipToBounds flippedX flippedY'.split(' ').map((key) => set({ [key]: true })),
  ...[Color.CYAN, Color.MAGENTA, Color.YELLOW].map((color) => set({ color })),
  set({ x: 7 + 1e-15 }),
  set({ name: 'n' }),
  set({ anchor: { x: 0, y: 0.5 } }),
  set({ anchor: { x: 0.5, y: 0 } }),
  set({ contentSize: { width: 1, height: 2 } }),
  set({ contentSize: { width: 2, height: 1 } }),
  ...[
    [0, 0],
    [1, 0],
    [0, 1],
  ].map(([x, y]) => set({ textureRect: { x, y, width: 1, height: 1 } })),
  set({ texture: sheet(1) }),
  set({ blendMode: 'add' }),
  set({ filter: 'nearest' }),
  ({ sprite }) => sprite.pause(),
  ({ scene, sprite }) => scene.reorderChild(sprite, 1),
  ({ scene }) => scene.addChild(new Node()),
  ({ scene }) => scene.addChild(new ColorNode(Color.WHITE, { width: 0, height: 0 })),
  ({ sprite }) => sprite.addChild(new Node()),
  ({ world }) => world.step(),
  ({ world }) => world.random.next(),
  ({ world }) => world.director.pause(),
  ({ world }) => world.step(world.director.pushScene(new Scene())),
  ...[
    0,
    1,
    '1',
    null,
    true,
    false,
    [],
    {},
    [1, [2]],
    [[1], 2],
    { a: 1 },
    { b: 1 },
    NaN,
    Infinity,
    new Map([[1, 2]]),
  ].map(watching),
];

describe('hash and describe', () => {
  it('both tell apart every change of public state', () => {
    const results = CHANGES.map(after);
    expect(new Set(results.map(({ hash }) => hash)).size).toBe(CHANGES.length);
    expect(new Set(results.map(({ description }) => description)).size).toBe(CHANGES.length);
    expect(results[0].hash).toMatch(/^[\da-f]{16}$/);
  });

  it.for([
    ['-0 and 0', set({ anchor: { x: -0, y: 1 } }), set({ anchor: { x: 0, y: 1 } })],
    ['-0 and 0 in a watch', watching([-0]), watching([0])],
    [
      'a class and its subclass',
      ({ scene }) => scene.addChild(new Node()),
      ({ scene }) =>
        scene.addChild(
          new (class extends Node {
            own = 1;
          })(),
        ),
    ],
    ['two orders of keys', watching({ a: 1, b: 2 }), watching({ b: 2, a: 1, c: undefined })],
    ['a set and a list', watching(new Set([1, 2])), watching([1, 2])],
    [
      'no watch and a removed one',
      () => {},
      ({ world }) =>
        world.unwatch(
          'w',
          world.watch('w', () => 1),
        ),
    ],
  ])('%s hash alike', ([, one, other]) => expect(after(one).hash).toBe(after(other).hash));

  it('describe is plain JSON', () => {
    const { world, add } = stage({ seed: 3 });
    add({ name: 'hero', x: 5, skewX: -0 });
    world.watch('lives', () => new Uint8Array([3]));
    const description = world.describe();
    expect(JSON.parse(JSON.stringify(description))).toStrictEqual(description);
    expect(description).toMatchObject({
      tick: 0,
      watches: { lives: [3] },
      scenes: [{ children: [{ name: 'hero', x: 5, opacity: 255 }] }],
    });
  });

  it('takes a watch of any name, in any order', () => {
    const watchingAll = (names) => after(({ world }) => names.map((name) => world.watch(name, () => name)));
    const { hash, description } = watchingAll(['b', '__proto__', '10', '9']);
    expect(description).toContain('"__proto__":"__proto__"');
    expect(watchingAll(['9', '10', '__proto__', 'b']).hash).toBe(hash);
    expect(watchingAll(['9', '10', 'b']).hash).not.toBe(hash);
  });

  it('refuses a watch that it could not see into', () => {
    const loop = [];
    loop.push(loop);
    expect(() => after(watching({ hero: new Node() }))).toThrow('the watch "w": w.hero keeps its state private');
    expect(() => after(watching([() => {}]))).toThrow('w[0] is a function');
    expect(() => after(watching(loop))).toThrow('w[0] contains itself');
  });

  it('gives each field of the scheme its own code', () => {
    const fields = Object.entries(FIELDS);
    expect(fields.map(([, { name, code }]) => [name, code])).toEqual(fields.map(([key], index) => [key, index + 1]));
  });
});

it("gives each feature's fields codes of their own", () => {
  const modules = Object.values(import.meta.glob('../../../core/*/fields.ts', { eager: true }));
  const codesIn = (value) =>
    typeof value !== 'object' ? [] : 'code' in value ? [value.code] : Object.values(value).flatMap(codesIn);
  const codes = modules.flatMap(codesIn);
  expect(codes.filter((code, index) => !(code > 0) || codes.indexOf(code) !== index)).toEqual([]);
  expect(codes.length).toBeGreaterThanOrEqual(Object.keys(FIELDS).length);
});
