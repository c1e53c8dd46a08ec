import fc from 'fast-check';
import { between } from './expressions.ts';

const event = (types, fields = {}) =>
  fc.record({ type: fc.constantFrom(...types.split(' ')), ...fields }, { noNullPrototype: true });
const place = { x: between(0, 240), y: between(0, 160) };

export const anyInput = fc.oneof(
  { weight: 8, arbitrary: event('touchstart touchmove touchend touchcancel', { id: fc.nat(1), ...place }) },
  { weight: 2, arbitrary: event('keydown keyup', { key: fc.constantFrom('p', 'r', 'ArrowUp', 'ArrowDown') }) },
  event('mousedown mouseup mousemove', { ...place, button: fc.nat(2) }),
  event('wheel', { ...place, deltaX: between(-9, 9), deltaY: between(-9, 9) }),
  event('text', { text: fc.string({ unit: 'binary' }) }),
  event('acceleration', { x: between(-1, 1), y: between(-1, 1), z: fc.constant(-0) }),
  event('resize', { width: between(100, 400), height: fc.constant(160) }),
  event('background foreground'),
  event('custom', { name: fc.constant('gift'), data: fc.jsonValue({ maxDepth: 2 }) }),
);
