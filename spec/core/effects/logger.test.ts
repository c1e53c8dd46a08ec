import { loggerOf, Node } from 'kinora';
import { expect, it } from 'vitest';
import { stage } from '../../support/stage.ts';

it('makes a line of any values, and leaves the state alone', () => {
  const { world } = stage();
  const hash = world.hash();
  const { debug, error } = loggerOf(world);
  debug('at', { x: 1 }, new Set([2]), undefined, null, 3n);
  error(new Error('no'), new Node(), () => {});
  expect(world.takeEffects()).toEqual([
    { type: 'log', tick: 0, level: 'debug', message: 'at {"x":1} [2] undefined null 3' },
    { type: 'log', tick: 0, level: 'error', message: 'no [Node] a function' },
  ]);
  expect(world.hash()).toBe(hash);
});
