import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sort } from '../../../core/math/sort.ts';

it('sorts any list in place as Array.prototype.sort does, equals keeping their order', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -3, max: 3 }), { maxLength: 40, size: 'max' }), (keys) => {
      const list = keys.map((key, index) => ({ key, index }));
      const byKey = (a, b) => a.key - b.key;
      const expected = [...list].sort(byKey);
      expect(sort(list, byKey)).toBe(list);
      expect(list).toEqual(expected);
    }),
  );
});
