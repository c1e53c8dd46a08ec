import { Color, ColorNode, Node, Scene, World } from 'kinora';
import { expect, it } from 'vitest';
import { SIZE, stage } from '../../support/stage.ts';

it("a subclass's fields reach the properties of the same names", () => {
  class Coin extends ColorNode {
    name = 'coin';
    x = 200;
    opacity;
    worth = 5;
  }
  class Level extends Scene {
    name = 'level';
  }
  const world = new World({ size: SIZE });
  const coin = new Coin();
  world.director.runWithScene(new Level().addChild(coin));
  coin.x += 1;
  expect(world.describe().scenes[0]).toMatchObject({
    name: 'level',
    children: [{ name: 'coin', x: 201, opacity: 255 }],
  });
  expect(coin.worth).toBe(5);
});

it('a draw that is given to a node later is called, although the node was drawn before', () => {
  const { world, add, steps } = stage();
  const node = add();
  world.draw();
  steps(1);
  node.draw = (painter) => painter.fillRect({ x: 0, y: 0, width: 1, height: 1 });
  expect(world.draw().quadColors).toHaveLength(1);
});

it('pixels that are set before a node enters are converted when it does, unless points were set since', () => {
  const { add } = stage({ contentScale: 2 });
  const pixels = { positionInPixels: { x: 200, y: 100 }, contentSizeInPixels: { width: 8, height: 4 } };
  expect(add(pixels)).toMatchObject({ ...pixels, x: 100, contentSize: { width: 4, height: 2 } });
  expect(add({ ...pixels, x: 7 }).position).toEqual({ x: 7, y: 100 });
});

it('all of a removed subtree stops, even if an onExit in it throws', () => {
  const { add, steps } = stage();
  const parent = add();
  add({ onExit: () => JSON.parse('') }, parent);
  let calls = 0;
  add({}, parent).scheduleTimer(() => calls++, 0, Infinity);
  steps(2);
  expect(() => parent.removeFromParent(false)).toThrow('scene/[0]/[0]');
  steps(2);
  expect([calls, parent.walk((node) => node.isRunning)]).toEqual([2, [false, false, false]]);
});

it('a panel that fills the world takes no touch once it has slid away', () => {
  const { scene, add, touch } = stage();
  const heard = [];
  const handlers = (name) => ({ touchEnabled: true, ontouchstart: () => heard.push(name) });
  add({ contentSize: { width: 20, height: 20 }, ...handlers('button') }, scene, new Node());
  add({ x: 400, ...handlers('panel') }, scene, new ColorNode(Color.RED));
  for (const x of [10, 410]) touch('start', x, 10, x);
  expect(heard).toEqual(['button', 'panel']);
});

it('a child that is refused keeps its name', () => {
  const { add } = stage();
  const parent = add({ name: 'parent' });
  expect(() => add({}, parent).addChild(parent, 0, 'other')).toThrow('cycle');
  expect(parent.name).toBe('parent');
});
