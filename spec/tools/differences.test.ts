import { Node, Scene } from 'kinora';
import { expect, it } from 'vitest';
import { describeDifference, differencesOf } from '../../tools/check/differences.ts';
import { stage } from '../support/stage.ts';

function between(buildOwn, buildOther) {
  const [own, other] = [buildOwn, buildOther].map((build) => {
    const rig = stage();
    build(rig);
    rig.steps(1);
    return rig.world.describe();
  });
  return differencesOf(own, other).map((difference) => describeDifference(difference, 'B'));
}

const row = (property, values) => (rig) => values.map((value) => rig.add({ [property]: value }));

it('one node more is one difference, however many follow it', () => {
  expect(between(row('x', [1, 9, 2, 3]), row('x', [1, 2, 3]))).toEqual(['scene/[1] is here, but not in B']);
  expect(between(row('tag', [1]), row('tag', [7, 1]))).toEqual(['scene/#7 is not here, but is in B']);
});

it('a new name and a new order are told as such', () => {
  expect(between(row('name', ['a', 'b']), row('name', ['a', 'c']))).toEqual(['scene/b: name is "b", but "c" in B']);
  expect(between(row('name', ['a', 'b']), row('name', ['b', 'a']))).toEqual([
    'scene: order is "a, b", but "b, a" in B',
  ]);
});

it('reaches deep nodes, watches, the random state and the scenes below', () => {
  const build = (n) => (rig) => {
    rig.add({ y: n }, rig.add({ name: 'hud' }));
    rig.world.watch('bag', () => ({ coins: [0, n], ...(n > 1 && { constructor: true }) }));
    for (let i = 0; i < n; i++) rig.world.random.next();
    rig.world.director.pushScene(new Scene().addChild(new Node()));
  };
  expect(between(build(2), build(1))).toEqual([
    'scene (1 down the stack)/hud/[0]: y is 2, but 1 in B',
    'watches: bag.coins[1] is 2, but 1 in B',
    'watches: bag.constructor is true, but null in B',
    expect.stringMatching(/^world: random is /),
  ]);
});
