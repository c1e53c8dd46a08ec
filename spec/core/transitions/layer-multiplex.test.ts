import { Layer, LayerMultiplex, moveBy } from 'kinora';
import { expect, it } from 'vitest';
import { hashesThrough } from '../../support/easel.ts';
import { stage } from '../../support/stage.ts';

function multiplexed() {
  const setting = stage();
  const layers = ['a', 'b', 'c'].map((name) => Object.assign(new Layer(), { name }));
  for (const layer of layers) layer.runAction(moveBy(1, { x: 60, y: 0 }));
  const multiplex = setting.add({}, setting.scene, new LayerMultiplex(...layers));
  const shown = () => layers.flatMap((layer) => (layer.isRunning ? layer.name : [])).join();
  return { ...setting, layers, multiplex, shown };
}

it('runs one layer at a time, the first to begin with', () => {
  const { multiplex, layers, shown, steps } = multiplexed();
  expect([shown(), multiplex.enabledLayer]).toEqual(['a', 0]);
  multiplex.switchTo(2);
  steps(1);
  expect([shown(), multiplex.enabledLayer, layers.map(({ x }) => x)]).toEqual(['c', 2, [0, 0, 1]]);
});

it('cleans up the layer that it leaves, unless told not to, and leaves alone the one that is shown', () => {
  const { multiplex, layers } = multiplexed();
  multiplex.switchTo(1);
  multiplex.switchTo(2, false);
  multiplex.switchTo(2);
  expect(layers.map((layer) => layer.hasRunningActions)).toEqual([false, true, true]);
  multiplex.removeFromParent();
  expect(layers.some((layer) => layer.hasRunningActions)).toBe(false);
});

it('takes a list, or layers added later', () => {
  const [a, b] = [new Layer(), new Layer()];
  expect(new LayerMultiplex([a, b]).layers).toHaveLength(2);
  const multiplex = new LayerMultiplex();
  expect(multiplex.enabledLayer).toBe(-1);
  multiplex.addLayer(b);
  multiplex.addLayer(a);
  expect([b.parent === multiplex, a.parent]).toEqual([true, null]);
});

it('keeps the indices when it releases a layer', () => {
  const { multiplex, shown } = multiplexed();
  multiplex.switchToAndReleaseMe(1);
  expect([shown(), multiplex.layers.map((layer) => layer?.name)]).toEqual(['b', [undefined, 'b', 'c']]);
  expect(() => multiplex.switchTo(0)).toThrow('switchTo: layer 0 was released');
});

it.for([
  [0, 'onExit', 2, 'c'],
  [0, 'onExit', 0, 'a'],
  [1, 'onEnter', 2, 'c'],
])('lets the %i layer switch again in %s, to %i', ([from, method, to, name]) => {
  const { multiplex, layers, shown } = multiplexed();
  layers[from][method] = () => multiplex.switchTo(to);
  multiplex.switchTo(1);
  expect([shown(), multiplex.enabledLayer, multiplex.children.length]).toEqual([name, to, 1]);
});

it('refuses mistakes, and changes nothing', () => {
  const { multiplex, layers, scene, shown } = multiplexed();
  expect(() => multiplex.switchTo(3)).toThrow('index must be that of one of the 3 layers, but is 3');
  expect(() => multiplex.switchTo(0.5)).toThrow('a whole number');
  expect(() => multiplex.switchToAndReleaseMe(0)).toThrow('layer 0 is shown');
  expect(() => multiplex.addLayer(layers[1])).toThrow('b is a layer already');
  expect(() => multiplex.addLayer(scene)).toThrow('cycle');
  expect(() => new LayerMultiplex(null)).toThrow('LayerMultiplex: layer must be a Node');
  expect([shown(), multiplex.layers.length]).toEqual(['a', 3]);
});

it('hashes which layer is shown, and how many there are', () => {
  const { world, scene, add } = stage();
  const multiplex = add({}, scene, new LayerMultiplex(new Layer()));
  const changes = [() => multiplex.addLayer(new Layer()), () => multiplex.switchTo(1)];
  expect(new Set(hashesThrough(world, changes)).size).toBe(3);
});
