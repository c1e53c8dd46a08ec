import { Color, Node, Point, Rect, Transform } from 'kinora';
import { describe, expect, it } from 'vitest';

const rect = (x, y, width, height) => ({ x, y, width, height });

describe('Point', () => {
  const [a, b] = [
    { x: 3, y: 4 },
    { x: -1, y: 2 },
  ];

  it('does vector arithmetic', () => {
    expect([Point.add(a, b), Point.subtract(a, b)]).toEqual([
      { x: 2, y: 6 },
      { x: 4, y: 2 },
    ]);
    expect([Point.scale(a, 2), Point.negate(a), Point.lerp(a, b, 0.5)]).toEqual([
      { x: 6, y: 8 },
      { x: -3, y: -4 },
      { x: 1, y: 3 },
    ]);
    expect([Point.dot(a, b), Point.cross(a, b), Point.length(a), Point.distance(a, { x: 0, y: 8 })]).toEqual([
      5, 10, 5, 5,
    ]);
    expect([Point.normalize(a), Point.normalize(Point.ZERO)]).toEqual([{ x: 0.6, y: 0.8 }, Point.ZERO]);
    expect([Point.equals(a, { ...a }), Point.equals(a, b)]).toEqual([true, false]);
  });

  it('turns clockwise, as nodes do', () => {
    expect(Point.rotate(a, 90)).toEqual({ x: 4, y: -3 });
    const node = Object.assign(new Node(), { rotation: Point.angle(a) });
    for (const tip of [node.convertToWorldSpace({ x: 5, y: 0 }), Point.fromAngle(Point.angle(a), 5)]) {
      expect(Point.distance(tip, a)).toBeLessThan(1e-14);
    }
  });
});

describe('Rect', () => {
  const a = rect(0, 0, 10, 6);

  it('includes its edges', () => {
    expect([10, 10.1, NaN].map((x) => Rect.containsPoint(a, { x, y: 6 }))).toEqual([true, false, false]);
    expect([10, 11].map((x) => Rect.intersects(a, rect(x, 0, 1, 1)))).toEqual([true, false]);
    expect([a, rect(1, 1, 10, 1)].map((inner) => Rect.containsRect(a, inner))).toEqual([true, false]);
  });

  it('combines, moves and shrinks', () => {
    expect(Rect.intersection(a, rect(8, 4, 5, 5))).toEqual(rect(8, 4, 2, 2));
    expect(Rect.intersection(a, rect(20, 0, 1, 1))).toBeNull();
    expect(Rect.union(a, rect(8, -4, 5, 5))).toEqual(rect(0, -4, 13, 10));
    expect([Rect.inset(a, 1), Rect.inset(a, -1, 9)]).toEqual([rect(1, 1, 8, 4), rect(-1, 3, 12, 0)]);
    expect(Rect.translate(a, Rect.center(a))).toEqual(rect(5, 3, 10, 6));
    expect([
      Rect.around([
        { x: 4, y: 1 },
        { x: 2, y: 5 },
      ]),
      Rect.around([]),
    ]).toEqual([rect(2, 1, 2, 4), Rect.ZERO]);
  });
});

describe('Transform', () => {
  it('applies the inner map first, and inverts', () => {
    const both = Transform.multiply({ ...Transform.IDENTITY, tx: 10 }, { ...Transform.IDENTITY, a: 2, c: 1 });
    expect(Transform.apply(both, { x: 1, y: 3 })).toEqual({ x: 15, y: 3 });
    expect(Transform.apply(Transform.invert(both), { x: 15, y: 3 })).toEqual({ x: 1, y: 3 });
  });
});

describe('Color', () => {
  it('reads and writes hex', () => {
    expect([Color.fromHex('#f80'), Color.fromHex('0A0b0C')]).toEqual([
      { r: 255, g: 136, b: 0 },
      { r: 10, g: 11, b: 12 },
    ]);
    expect(Color.toHex({ r: 300, g: 9.6, b: -4 })).toBe('#ff0a00');
    expect(() => Color.fromHex('#ff88')).toThrow('"#ff88"');
  });

  it('blends and multiplies', () => {
    expect(Color.lerp(Color.BLACK, Color.RED, 0.2)).toEqual({ r: 51, g: 0, b: 0 });
    expect(Color.equals(Color.multiply(Color.YELLOW, Color.CYAN), Color.GREEN)).toBe(true);
  });
});
