import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyEasing, between, build, instants, moves, otherBys, tos, treesOf } from '../../support/expressions.ts';
import { stage } from '../../support/stage.ts';

const START = { x: 12.5, y: -40, rotation: 17, scaleX: 1.5, scaleY: 0.75, skewX: 3, color: { r: 128, g: 120, b: 135 } };

function poseOf({ x, y, rotation, scaleX, scaleY, skewX, skewY, opacity, color, visible }) {
  return [x, y, rotation, scaleX, scaleY, skewX, skewY, opacity, color.r, color.g, color.b, Number(visible)];
}

/** The pose before the action and after each of its ticks, and its calls. */
function trace(expression) {
  const { world, add } = stage();
  const node = add(START);
  const [poses, calls] = [[poseOf(node)], []];
  node.runAction(build(expression, (label) => calls.push([world.tick, label])));
  while (node.hasRunningActions) {
    world.step();
    poses.push(poseOf(node));
  }
  return { poses, calls };
}

/** A circle easing is vertical in places, where it turns a rounding of 1e-16 in time into 1e-8 of the way. */
function expectAlike(pose, other) {
  expect(pose).toEqual(other.map((value) => expect.closeTo(value, 4)));
}

function callsIn([name, ...args]) {
  if (name === 'callFunc') return [args[0]];
  if (name === 'repeat') return Array(args[1]).fill(callsIn(args[0])).flat();
  if (name === 'easing' || name === 'speed') return callsIn(args[0]);
  return name === 'sequence' || name === 'spawn' ? args.flatMap(callsIn) : [];
}

const reversible = treesOf(fc.oneof(moves(), otherBys(), instants));
const anyAction = treesOf(fc.oneof(moves(), otherBys(), instants, tos));

describe('the laws of actions', () => {
  it('returns a node to its start after any By action and its reverse', () =>
    fc.assert(
      fc.property(reversible, (action) => {
        const { poses } = trace(['sequence', action, ['reverse', action]]);
        expectAlike(poses.at(-1), poses[0]);
      }),
    ));

  it('retraces the same path backwards in reverse', () => {
    const seconds = between(0.05, 0.5, 60);
    const leaf = fc.oneof(moves(seconds), otherBys(seconds));
    const eased = fc.oneof(leaf, fc.tuple(fc.constant('easing'), leaf, anyEasing));
    const action = fc.oneof(
      eased,
      fc.tuple(fc.constant('spawn'), eased, fc.tuple(fc.constant('moveBy'), seconds, fc.constant({ x: 9, y: 5 }))),
    );
    // A spline whose first point is not the origin begins with a leap, which has no middle to compare.
    const leaps = (expression) => /(Spline|Rom)By",[\d.]+,\[\{"x":(?!0,"y":0\})/.test(JSON.stringify(expression));
    fc.assert(
      fc.property(action, (there) => {
        const { poses } = trace(['sequence', there, ['reverse', there]]);
        for (let tick = leaps(there) ? 1 : 0; tick < poses.length / 2; tick++)
          expectAlike(poses.at(-1 - tick), poses[tick]);
      }),
    );
  });

  it('makes repeat equal to the unrolled sequence, to the bit, under an easing too', () =>
    fc.assert(
      fc.property(anyAction, fc.nat(5), fc.option(anyEasing), (action, times, easing) => {
        const eased = (expression) => (easing ? ['easing', expression, easing] : expression);
        expect(trace(eased(['repeat', action, times]))).toEqual(
          trace(eased(['sequence', ...Array(times).fill(action)])),
        );
      }),
    ));

  it('runs every instant part exactly once, in order, and ends on the tick that its duration says', () =>
    fc.assert(
      fc.property(anyAction, (action) => {
        const { poses, calls } = trace(action);
        expect(calls.map(([, label]) => label)).toEqual(callsIn(action));
        expect(poses.length - 1).toBe(Math.max(1, Math.ceil((build(action).duration - 1e-9) * 60)));
      }),
    ));
});
