import fc from 'fast-check';
import { Quadtree, Rect } from 'kinora';
import { expect, it } from 'vitest';

const BOUNDS = { x: 0, y: 0, width: 64, height: 64 };
const dot = (x, y) => ({ x, y, width: 0, height: 0 });

// Multiples of 4 land on the edges of cells, and some of every kind lie outside the bounds.
const coordinate = fc.oneof(
  fc.integer({ min: -4, max: 20 }).map((n) => 4 * n),
  fc.integer({ min: -99, max: 799 }).map((n) => n / 10),
);
const length = fc.oneof({ weight: 4, arbitrary: fc.constantFrom(0, 0.1, 1, 4) }, fc.nat(90));
const rect = fc.record({ x: coordinate, y: coordinate, width: length, height: length });
const options = fc.record({ maxItems: fc.integer({ min: 1, max: 6 }), maxDepth: fc.nat(8) });
const verb = fc.oneof({ weight: 40, arbitrary: fc.constantFrom('put', 'put', 'remove') }, fc.constant('clear'));
const edits = fc.array(fc.tuple(verb, fc.nat(24), rect, rect), { maxLength: 120, size: 'max' });

it('answers as a plain list does, in the same order, through any edits and with any bounds and options', () =>
  fc.assert(
    fc.property(fc.oneof(fc.constant(BOUNDS), rect), options, edits, (bounds, options, edits) => {
      const tree = new Quadtree(bounds, options);
      const list = new Map();
      for (const [verb, item, place, area] of edits) {
        if (verb === 'put') {
          tree[list.has(item) ? 'update' : 'insert'](item, place);
          list.set(item, place);
        } else if (verb === 'remove') {
          expect(tree.remove(item)).toBe(list.delete(item));
        } else {
          tree.clear();
          list.clear();
        }
        const areas = [area, place, Rect.inset(BOUNDS, -200)];
        const touching = (area) => [...list.keys()].filter((key) => Rect.intersects(list.get(key), area));
        expect([tree.size, tree.has(item), ...areas.map((area) => tree.query(area))].join('|')).toBe(
          [list.size, list.has(item), ...areas.map(touching)].join('|'),
        );
      }
    }),
  ));

it('holds any number of items at one point', () => {
  const tree = new Quadtree(BOUNDS, { maxItems: 1, maxDepth: 32 });
  const items = Array.from({ length: 2000 }, (_, i) => i);
  for (const item of items) tree.insert(item, dot(1 / 3, 1 / 3));
  expect([tree.query(dot(1 / 3, 1 / 3)), tree.query(dot(0.3, 0.3))]).toEqual([items, []]);
});

it('copies rectangles, and may be edited in a loop over a result', () => {
  const tree = new Quadtree(BOUNDS, { maxItems: 1 });
  const place = dot(0, 5);
  for (const item of 'abc') tree.insert(item, Object.assign(place, { x: place.x + 20 }));
  expect(tree.query(dot(20, 5))).toEqual(['a']);
  expect([tree.query(BOUNDS).map((item) => tree.remove(item)), tree.size]).toEqual([[true, true, true], 0]);
});

it('refuses bad input by name, and loses nothing', () => {
  const tree = new Quadtree(BOUNDS);
  tree.insert('a', dot(1, 1));
  expect(() => tree.insert('a', dot(2, 2))).toThrow('in the tree already');
  expect(() => tree.update('b', dot(2, 2))).toThrow('not in the tree');
  expect(() => tree.insert('b', dot(Number.NaN, 2))).toThrow('Quadtree.insert: rect.x must be a finite number');
  expect(() => tree.update('a', { ...BOUNDS, width: -1 })).toThrow('Quadtree.update: rect.width');
  expect(() => tree.query({ x: 1, y: 1 })).toThrow('Quadtree.query: area.width');
  expect([tree.size, tree.query(dot(1, 1))]).toEqual([1, ['a']]);
  expect(() => new Quadtree()).toThrow('Quadtree: bounds');
  expect(() => new Quadtree(BOUNDS, { maxItems: 0 })).toThrow('maxItems must be 1 or more');
  expect(() => new Quadtree(BOUNDS, { maxDepth: 33 })).toThrow('maxDepth must be 32 or less');
});
