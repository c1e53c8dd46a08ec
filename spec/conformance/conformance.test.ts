import { readFileSync } from 'node:fs';
import * as kinora from 'kinora';
import { describe, expect, it } from 'vitest';
import { build } from '../support/expressions.ts';
import { stage } from '../support/stage.ts';

const casesIn = (name) =>
  readFileSync(new URL(`${name}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

const SUITES = Object.fromEntries(
  ['actions', 'boundaries', 'transforms', 'order'].map((name) => [name, casesIn(name)]),
);

function expectWithin(tolerance, actual, expected, what) {
  expect(Math.abs(actual - expected), `${what}: ${actual} against ${expected}`).toBeLessThanOrEqual(tolerance);
}

it('has all 334 cases', () => expect(Object.values(SUITES).flat()).toHaveLength(334));

describe.for(['actions', 'boundaries'])('%s', (suite) => {
  it.for(SUITES[suite])('$name', ({ start, run, samples, calls }) => {
    const { world, add, steps } = stage();
    const node = add(start);
    const heard = [];
    for (const expression of run) node.runAction(build(expression, (label) => heard.push([world.tick, label])));

    for (const [tick, ...expected] of samples) {
      steps(tick - world.tick);
      const { x, y, rotation, scaleX, scaleY, skewX, skewY, opacity, color, visible } = node;
      const actual = { x, y, rotation, scaleX, scaleY, skewX, skewY, opacity, ...color, visible: Number(visible) };
      Object.entries(actual).forEach(([key, value], column) => {
        expectWithin({ opacity: 1, r: 2, g: 2, b: 2 }[key] ?? 0.001, value, expected[column], `${key} at ${tick}`);
      });
    }
    expect(heard).toEqual(calls);
  });
});

describe('transforms', () => {
  it.for(SUITES.transforms)('$name', ({ chain, point, expect: answers }) => {
    const { scene, add } = stage();
    const leaf = chain.reduce((parent, properties) => add(properties, parent), scene);
    for (const [member, answer] of Object.entries(answers)) {
      const actual = typeof leaf[member] === 'function' ? leaf[member](point) : leaf[member];
      for (const key in answer) expectWithin(0.001, actual[key], answer[key], `${member}.${key}`);
    }
  });
});

describe('order', () => {
  it.for(SUITES.order)('$name', ({ nodes, reorder, fixed, expect: expected }) => {
    const { world, scene, touch } = stage();
    const order = { draw: [], began: [], ended: [] };
    const listenerFor = (label, { claims, swallows }) => ({
      swallowTouches: swallows,
      onTouchBegan: () => order.began.push(label) && claims,
      onTouchEnded: () => order.ended.push(label),
    });
    const tree = [];
    for (const [index, { parent, z, listener }] of nodes.entries()) {
      tree[index] = Object.assign(new kinora.Node(), { draw: () => order.draw.push(index) });
      (tree[parent] ?? scene).addChild(tree[index], z);
      if (listener) tree[index].addListener(listenerFor(`n${index}`, listener));
    }
    for (const { node, z } of reorder) tree[node].parent.reorderChild(tree[node], z);
    for (const one of fixed) world.events.addListener(listenerFor(`p${one.priority}`, one), one.priority);

    touch('start');
    touch('end');
    world.draw();
    expect(order).toEqual(expected);
  });
});
