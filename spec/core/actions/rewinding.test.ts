import fc from 'fast-check';
import { blink, callFunc, delayTime, easeBounceOut, easeSineIn, sequence } from 'kinora';
import { expect, it } from 'vitest';
import { between, build } from '../../support/expressions.ts';
import { stage } from '../../support/stage.ts';

function endOf(expression) {
  const { world, add } = stage();
  const node = add();
  node.runAction(build(expression));
  while (node.hasRunningActions) world.step();
  return [node.scaleX, node.opacity, node.visible];
}

it('a sequence ends as it would uneased, even if its easing goes back over an instant part', () => {
  const seconds = fc.oneof(fc.constant(0), between(0.05, 0.5));
  const leaf = fc.oneof(
    fc.tuple(fc.constantFrom('scaleTo', 'scaleBy', 'fadeTo', 'blink'), seconds, fc.integer({ min: 1, max: 3 })),
    fc.tuple(fc.constantFrom('show', 'hide', 'toggleVisibility')),
  );
  const sequenceOf = (part) => fc.array(part, { maxLength: 4 }).map((parts) => ['sequence', ...parts]);
  const action = sequenceOf(
    fc.oneof(leaf, sequenceOf(leaf), fc.tuple(fc.constant('repeat'), sequenceOf(leaf), fc.constant(2))),
  );
  fc.assert(
    fc.property(action, fc.constantFrom('easeElasticOut', 'easeBounceOut', 'easeBounceIn'), (parts, easing) => {
      const whole = ['sequence', parts, ['delayTime', 0.03]];
      expect(endOf(['easing', whole, [easing]])).toEqual(endOf(whole));
    }),
  );
});

it('blinks that overlap leave the node visible', () => {
  const { add, steps } = stage();
  const node = add();
  for (const wait of [1, 70]) {
    node.runAction(blink(1, 1));
    steps(wait);
  }
  expect(node.visible).toBe(true);
});

it('a callback that throws is not called again', () => {
  const { add, steps } = stage();
  let calls = 0;
  const fail = () => {
    throw new Error(`call ${++calls}`);
  };
  const node = add();
  node.runAction(sequence(callFunc(fail), delayTime(0.1)).easing(easeBounceOut()));
  expect(() => steps(1)).toThrow('call 1');
  steps(6);
  expect([calls, node.hasRunningActions]).toEqual([1, false]);
});

it('an easing that was not called is refused at once', () => {
  expect(() => delayTime(1).easing(easeSineIn)).toThrow('Call it');
});
