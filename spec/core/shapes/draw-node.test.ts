import fc from 'fast-check';
import { Color, catmullRomTo, DrawNode, formatDrawList, KinoraError, Node, Point } from 'kinora';
import { describe, expect, it } from 'vitest';
import { easel, hashesThrough, points } from '../../support/easel.ts';

const CENTER = { x: 20, y: 20 };
const VEIL = { ...Color.WHITE, a: 128 };
const isPartial = (alpha) => alpha > 0 && alpha < 255;

function picture(draw, properties = {}, options = {}) {
  const { put, look } = easel();
  draw(put(new DrawNode(), properties));
  return look(options);
}

/** The distance from a point to a polygon's edge, positive inside. */
function depthIn(corners, point) {
  let [nearest, sign] = [Infinity, -1];
  for (const [i, from] of corners.entries()) {
    const to = corners[(i + 1) % corners.length];
    const [edge, offset] = [Point.subtract(to, from), Point.subtract(point, from)];
    const share = Math.min(Math.max(Point.dot(offset, edge) / Point.dot(edge, edge), 0), 1);
    nearest = Math.min(nearest, Point.distance(point, Point.lerp(from, to, share)));
    if (from.y > point.y !== to.y > point.y && offset.x < (offset.y * edge.x) / edge.y) sign = -sign;
  }
  return sign * nearest;
}

describe('a DrawNode', () => {
  it.for([
    ['a dot', (node) => node.drawDot(CENTER, 10), Math.PI * 100],
    ['a ring', (node) => node.drawCircle(CENTER, 12, null, 3), Math.PI * 24 * 3],
    ['a segment with round ends', (node) => node.drawSegment(...points(8, 8, 32, 26), 6), 30 * 6 + Math.PI * 9],
    ['a segment of no length', (node) => node.drawSegment(CENTER, CENTER, 16), Math.PI * 64],
    ['a hairline', (node) => node.drawSegment(...points(4, 4, 36, 28), 0.25), 10],
    ['a sliver', (node) => node.drawRect({ x: 2, y: 9.3, width: 36, height: 0.25 }), 9],
    ['a frame', (node) => node.drawRect({ x: 10.3, y: 10.6, width: 20, height: 20 }, null, 4), 24 * 24 - 16 * 16],
    ['a concave polygon', (node) => node.drawPolygon(points(5, 5, 35, 5, 35, 35, 20, 15, 5, 35)), 600],
    ['the same, clockwise', (node) => node.drawPolygon(points(5, 35, 20, 15, 35, 35, 35, 5, 5, 5)), 600],
    ['one with repeated points', (node) => node.drawPolygon(points(5, 5, 5, 5, 20, 5, 35, 5, 5, 35, 5, 5)), 450],
  ])('covers the area of %s', async ([, draw, area]) => {
    expect((await picture(draw)).ink / area).toBeCloseTo(1, 1);
  });

  it('leaves a rectangle on whole pixels crisp', async () => {
    const { alphas, ink } = await picture((node) => node.drawRect({ x: 5, y: 5, width: 20, height: 10 }, Color.RED, 2));
    expect([ink, alphas.filter(isPartial)]).toEqual([22 * 12, []]);
  });

  it.for([
    [0.01, 0.01],
    [300, 300],
    [100, 0.5],
  ])('has the same one-pixel fringe at a scale of %d by %d', async ([scaleX, scaleY]) => {
    const diamond = points(17, 0, 0, 13, -17, 0, 0, -13);
    const plain = await picture((node) => node.drawPolygon(diamond), CENTER);
    const shrunk = diamond.map(({ x, y }) => ({ x: x / scaleX, y: y / scaleY }));
    const scaled = await picture((node) => node.drawPolygon(shrunk), { ...CENTER, scaleX, scaleY });
    expect(plain.alphas.filter(isPartial).length).toBeGreaterThan(60);
    expect(Math.max(...plain.alphas.map((alpha, i) => Math.abs(alpha - scaled.alphas[i])))).toBeLessThan(20);
  });

  it('stays round and sharp in a picture of more pixels', async () => {
    const { alphas, ink } = await picture((node) => node.drawDot(CENTER, 15), {}, { scale: 8 });
    expect(ink / (Math.PI * 120 * 120)).toBeCloseTo(1, 3);
    expect(alphas.filter(isPartial).length).toBeLessThan(1.1 * Math.PI * 240);
  });

  it('paints a see-through stroke once everywhere, and leaves no gap, however it bends and crosses', async () => {
    const coordinate = fc.integer({ min: 4, max: 36 });
    const path = fc.array(fc.record({ x: coordinate, y: coordinate }), { minLength: 2, maxLength: 6 });
    const law = fc.asyncProperty(
      path,
      fc.integer({ min: 3, max: 9 }),
      fc.boolean(),
      fc.boolean(),
      async (corners, width, isClosed, byOpacity) => {
        const color = byOpacity ? Color.WHITE : VEIL;
        const draw = (node) =>
          isClosed ? node.drawPolygon(corners, null, width, color) : node.drawPolyline(corners, width, color);
        const { alphas, at } = await picture(draw, { opacity: byOpacity ? 128 : 255 });
        expect(Math.max(...alphas)).toBe(128);
        for (let i = 1; i < corners.length; i++) {
          for (const share of [0, 0.1, 0.5, 1]) {
            const { x, y } = Point.lerp(corners[i - 1], corners[i], share);
            expect(at(Math.floor(x), Math.floor(y))[3]).toBeGreaterThan(120);
          }
        }
      },
    );
    await fc.assert(law);
  });

  it('fills just the inside of a polygon that has spikes and necks thinner than a pixel', async () => {
    const spoke = fc.tuple(fc.constantFrom(1, 2, 5, 40, 90), fc.constantFrom(0.2, 0.6, 3, 10, 19));
    const law = fc.asyncProperty(fc.array(spoke, { minLength: 8, maxLength: 24 }), async (spokes) => {
      // Corners that go once round a centre cannot cross.
      const lap = spokes.reduce((sum, [turn]) => sum + turn, 0);
      fc.pre(spokes.every(([turn]) => turn < lap / 2));
      let turned = 0;
      const corners = spokes.map(([turn, reach]) => {
        turned += turn;
        return Point.add(CENTER, Point.fromAngle((360 * turned) / lap, reach));
      });
      const { alphas } = await picture((node) => node.drawPolygon(corners, VEIL));
      const wrong = alphas.filter((alpha, i) => {
        const depth = depthIn(corners, { x: (i % 40) + 0.5, y: 39.5 - Math.floor(i / 40) });
        return Math.abs(depth) > 2.1 && alpha !== (depth > 0 ? 128 : 0);
      });
      expect(wrong).toEqual([]);
    });
    await fc.assert(law);
  });

  it('keeps the corners of a frame that is thicker than it is wide', async () => {
    expect((await picture((node) => node.drawRect({ x: 18, y: 18, width: 4, height: 4 }, null, 12))).ink).toBe(256);
  });

  it('needs no mask for a see-through stroke that keeps clear of itself', () => {
    const { world, put } = easel(100);
    put(new DrawNode())
      .drawPolyline(points(5, 5, 30, 60, 50, 5, 90, 60), 6, VEIL)
      .drawCircle(CENTER, 15, VEIL, 4, VEIL);
    expect(formatDrawList(world.draw()).match(/^(mask|clip|mesh)/gm)).toEqual(['mesh']);
  });

  it('draws Bézier curves through their middles', async () => {
    const quadratic = await picture((node) => node.drawQuadBezier(...points(0, 0, 20, 60, 40, 0), 3));
    const cubic = await picture((node) => node.drawCubicBezier(...points(0, 0, 0, 40, 40, 40, 40, 0), 3));
    for (const { at } of [quadratic, cubic]) expect([26, 30, 33].map((y) => at(20, y)[3])).toEqual([0, 255, 0]);
  });

  it('draws the spline that the action follows, and with a tension of 1 straight lines', async () => {
    const corners = points(4, 4, 10, 34, 34, 30, 20, 8);
    const { put, look, world } = easel();
    put(new DrawNode()).drawCatmullRom(corners, 0.5);
    const { at } = await look({ scale: 8 });
    const walker = put(new Node());
    walker.runAction(catmullRomTo(1, corners));
    while (walker.hasRunningActions) {
      world.step();
      expect(at(Math.floor(walker.x * 8), Math.floor(walker.y * 8))[3]).toBe(255);
    }
    const taut = await picture((node) => node.drawCardinalSpline(points(4, 20, 20, 20, 20, 36), 1, 2));
    expect([taut.at(17, 19)[3], taut.at(17, 18)[3], taut.at(21, 23)[3]]).toEqual([255, 0, 0]);
  });

  it('paints later shapes over earlier ones, in its tint, until it is cleared', async () => {
    const { put, look } = easel();
    const node = put(new DrawNode(), { color: Color.YELLOW }).drawDot(CENTER, 9, Color.RED);
    expect((await look()).at(20, 20)).toEqual([255, 0, 0, 255]);
    node.drawDot(CENTER, 4, Color.CYAN);
    expect((await look()).at(20, 20)).toEqual([0, 255, 0, 255]);
    node.blendMode = 'add';
    expect((await look()).at(20, 20)).toEqual([255, 255, 0, 255]);
    node.clear();
    expect((await look()).ink).toBe(0);
  });

  it('leaves shapes that are out of view out of the list', () => {
    const { world, put } = easel();
    const node = put(new DrawNode()).drawDot(CENTER, 5);
    const { length } = world.draw().indices;
    node.drawDot({ x: 500, y: 0 }, 5).drawDot(CENTER, 5);
    expect(world.draw().indices.length).toBe(2 * length);
  });

  it('gives the same list whichever scales it was drawn at before', () => {
    const listAfter = (scales) => {
      const { world, put } = easel();
      const node = put(new DrawNode()).drawCircle(CENTER, 9, Color.RED, 2);
      return scales
        .map((scale) => formatDrawList(Object.assign(node, { scale }).world.draw()))
        .concat(world.hash())
        .slice(-2);
    };
    expect(listAfter([3, 1.001, 1.01])).toEqual(listAfter([1.01]));
  });

  it('puts no NaN in the list, and does not hang, at any size', async () => {
    const number = fc.oneof(fc.constantFrom(0, 1e-300, 1e-9, 1e9, -1e30, 1e300), fc.integer({ min: -50, max: 50 }));
    const corners = fc.array(fc.record({ x: number, y: number }), { maxLength: 5 });
    const law = fc.asyncProperty(corners, number, number, async (path, size, scale) => {
      const { world, put, look } = easel(8);
      const node = put(new DrawNode(), { scale, rotation: 10 });
      node
        .drawPolygon(path, VEIL, Math.abs(size))
        .drawCatmullRom(path, Math.abs(size), VEIL)
        .drawDot(CENTER, Math.abs(size));
      expect(world.draw().vertices.some(Number.isNaN)).toBe(false);
      await look();
    });
    await fc.assert(law, { numRuns: 100 });
  });

  it('hashes its shapes, keeps its own copy of them, and forgets them when cleared', () => {
    const { world, put } = easel();
    const node = put(new DrawNode());
    const corners = points(0, 0, 9, 9);
    const redrawn = (width, color) => () => node.clear().drawPolyline(corners, width, color);
    const hashes = hashesThrough(world, [redrawn(1), redrawn(2), redrawn(2, VEIL), () => node.drawDot(CENTER, 1)]);
    expect(new Set(hashes).size).toBe(5);
    const list = formatDrawList(world.draw({ scale: 2 }));
    corners[1].x = 30;
    world.draw();
    expect(formatDrawList(world.draw({ scale: 2 }))).toBe(list);
    node.clear();
    expect(world.hash()).toBe(hashes[0]);
  });

  it.for([
    [(node) => node.drawDot({ x: NaN, y: 0 }, 1), 'drawDot: center.x'],
    [(node) => node.drawCircle(CENTER, -1), 'drawCircle: radius'],
    [(node) => node.drawSegment(CENTER, CENTER, -1), 'drawSegment: lineWidth'],
    [(node) => node.drawPolygon([CENTER, null]), 'drawPolygon: points[1]'],
    [(node) => node.drawPolyline(CENTER), 'drawPolyline: points'],
    [(node) => node.drawRect(CENTER), 'drawRect: rect.width'],
    [(node) => node.drawQuadBezier(CENTER, CENTER, CENTER, 20, 1), "drawQuadBezier: the line's color"],
    [(node) => node.drawCubicBezier(CENTER, CENTER, CENTER), 'drawCubicBezier: to'],
  ])('refuses mistake %# at the call', ([call, message]) => {
    expect(() => call(new DrawNode())).toThrow(KinoraError);
    expect(() => call(new DrawNode())).toThrow(message);
  });
});
