// Actions written as nested lists, as the conformance cases have them. Lists also print well when a property fails.

import fc from 'fast-check';
import * as kinora from 'kinora';

export function build(expression, onCall = () => {}) {
  const [name, first, second] = expression;
  const inner = (part) => build(part, onCall);
  if (name === 'callFunc') return kinora.callFunc(() => onCall(first));
  if (name === 'sequence' || name === 'spawn') return kinora[name](expression.slice(1).map(inner));
  if (name === 'repeat' || name === 'repeatForever') return kinora[name](inner(first), second);
  if (name === 'easing') return inner(first).easing(kinora[second[0]](...second.slice(1)));
  if (name === 'reverse' || name === 'speed') return inner(first)[name](second);
  return kinora[name](...expression.slice(1));
}

export const EASINGS = Object.keys(kinora)
  .filter((name) => name.startsWith('ease'))
  .map((name) => (/^ease(In|Out|InOut)$/.test(name) ? [name, 2.5] : [name]));

export const between = (min, max, parts = 100) =>
  fc.integer({ min: min * parts, max: max * parts }).map((n) => n / parts);
export const anyPoint = fc.record({ x: between(-200, 200), y: between(-200, 200) }, { noNullPrototype: true });

const call = (name, ...args) => fc.tuple(fc.constant(name), ...args);
const points = (minLength, maxLength) => fc.array(anyPoint, { minLength, maxLength });

/** On a tick, a hair beside one, shorter than one, or nothing at all. */
const anySeconds = fc.oneof(between(0, 0.5, 60), between(0, 0.5, 10000), fc.constantFrom(0, 0.004, 0.1, 0.1 + 1e-7));

export const moves = (seconds = anySeconds) =>
  fc.oneof(
    call('moveBy', seconds, anyPoint),
    call('jumpBy', seconds, anyPoint, between(-50, 50), fc.nat(3)),
    call('bezierBy', seconds, points(3, 3)),
    call('catmullRomBy', seconds, points(2, 5)),
    call('cardinalSplineBy', seconds, points(2, 5), between(0, 1)),
  );

export const otherBys = (seconds = anySeconds) =>
  fc.oneof(
    call('rotateBy', seconds, between(-400, 400)),
    call('scaleBy', seconds, between(0.8, 1.25), between(-1.25, -0.8)),
    call('skewBy', seconds, between(-5, 5), between(-5, 5)),
    call('tintBy', seconds, between(-1, 1), between(-1, 1), between(-1, 1)),
    call('delayTime', seconds),
  );

export const instants = fc.oneof(call('callFunc', fc.nat(99)), call('toggleVisibility'));

export const tos = fc.oneof(
  call('moveTo', anySeconds, anyPoint),
  call('rotateTo', anySeconds, between(-400, 400)),
  call('scaleTo', anySeconds, between(-2, 2)),
  call('fadeTo', anySeconds, between(0, 255)),
  call('blink', anySeconds, fc.nat(3)),
  call('place', anyPoint),
);

export const anyEasing = fc.constantFrom(...EASINGS);

/** Only moves add up, so a spawn holds moves and at most one thing besides. */
export function treesOf(leaf, depth = 3) {
  if (depth === 0) return leaf;
  const part = treesOf(leaf, depth - 1);
  return fc.oneof(
    leaf,
    fc.array(part, { maxLength: 3 }).map((parts) => ['sequence', ...parts]),
    call('spawn', part, moves()),
    call('repeat', part, fc.nat(3)),
    call('easing', part, anyEasing),
    call('speed', part, fc.constantFrom(0.7, 2, 3)),
  );
}
