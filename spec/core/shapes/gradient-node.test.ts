import fc from 'fast-check';
import { Color, GradientNode } from 'kinora';
import { describe, expect, it } from 'vitest';
import { easel, hashesThrough } from '../../support/easel.ts';

const RIGHT = { x: 1, y: 0 };

describe('a GradientNode', () => {
  it('fills the world from the top down by default', async () => {
    const { put, look } = easel(4, 2);
    put(new GradientNode(Color.RED, Color.BLUE));
    const { at } = await look();
    expect([at(0, 1), at(3, 0)]).toEqual([
      [191, 0, 64, 255],
      [64, 0, 191, 255],
    ]);
  });

  it("has Cocos2d's colour at every pixel, for any direction", async () => {
    const part = fc.integer({ min: -9, max: 9 });
    const direction = fc.record({ x: part, y: part }).filter(({ x, y }) => x !== 0 || y !== 0);
    const law = fc.asyncProperty(direction, fc.boolean(), async (vector, compressedInterpolation) => {
      const { put, look } = easel(12, 6);
      put(new GradientNode(Color.BLACK, Color.WHITE, vector), { compressedInterpolation });
      const { at } = await look();
      const span = compressedInterpolation
        ? Math.abs(vector.x) + Math.abs(vector.y)
        : Math.SQRT2 * Math.hypot(vector.x, vector.y);
      for (let i = 0; i < 72; i++) {
        const [x, y] = [i % 12, Math.floor(i / 12)];
        const share = 0.5 + (((x + 0.5) / 12 - 0.5) * vector.x + ((y + 0.5) / 6 - 0.5) * vector.y) / span;
        expect(Math.abs(at(x, y)[0] - 255 * share)).toBeLessThan(1.1);
      }
    });
    await fc.assert(law, { numRuns: 40 });
  });

  it('takes stops in any order, holds the end colours, and steps where two meet', async () => {
    const { put, look } = easel(8, 1);
    const stops = [
      [0.75, 200],
      [0.25, 0],
      [0.5, 100],
      [0.5, 40],
    ].map(([offset, r]) => ({ offset, color: { r, g: 0, b: 0 } }));
    put(new GradientNode(stops, RIGHT));
    const { at } = await look();
    expect(Array.from({ length: 8 }, (_, x) => at(x, 0)[0])).toEqual([0, 0, 25, 75, 80, 160, 200, 200]);
  });

  it('leaves no gap or overlap between bands', async () => {
    const offsets = fc.array(fc.double({ min: 0, max: 1, noNaN: true }), { minLength: 2, maxLength: 6 });
    const law = fc.asyncProperty(offsets, fc.integer({ min: -5, max: 5 }), async (all, y) => {
      const { put, look } = easel(23, 17);
      put(
        new GradientNode(
          all.map((offset) => ({ offset, color: { ...Color.RED, a: 100 } })),
          { x: 2, y },
        ),
      );
      expect(new Set((await look()).alphas)).toEqual(new Set([100]));
    });
    await fc.assert(law, { numRuns: 60 });
  });

  it('fades out without taking on the colour of a transparent end', async () => {
    const { put, look } = easel(1, 1);
    put(new GradientNode(Color.RED, { ...Color.BLUE, a: 0 }));
    expect((await look()).at(0, 0)).toEqual([255, 0, 0, 128]);
  });

  it('shows and hashes each change', async () => {
    const { put, look, world } = easel(2, 1);
    const node = put(new GradientNode());
    await look();
    const changes = [{ startColor: Color.RED }, { endColor: Color.GREEN }, { vector: RIGHT }, { blendMode: 'add' }];
    const hashes = hashesThrough(
      world,
      changes.map((change) => () => Object.assign(node, change)),
    );
    expect(new Set(hashes).size).toBe(5);
    expect((await look()).at(0, 0)).toEqual([191, 64, 0, 255]);
    expect(node.startColor).toEqual({ ...Color.RED, a: 255 });
  });

  it('refuses no direction, too few stops and an offset out of range', () => {
    const stop = { offset: 0, color: Color.RED };
    expect(() => new GradientNode(Color.RED, Color.BLUE, { x: 0, y: 0 })).toThrow('vector must be a direction');
    expect(() => new GradientNode([stop])).toThrow('two or more');
    expect(() => new GradientNode([stop, { ...stop, offset: 50 }])).toThrow('colorStops[1].offset must be from 0 to 1');
    expect(() => new GradientNode('red')).toThrow('startColor');
  });
});
