// The Canvas2D painter's own rasteriser, and what it keeps between frames.

import fc from 'fast-check';
import { Color, Node, Texture } from 'kinora';
import { createNodeCanvasRenderer } from 'kinora/node-canvas';
import { describe, expect, it } from 'vitest';
import { easel, points } from '../support/easel.ts';
import { allPixels, isNear } from '../support/pictures.ts';

const coordinate = fc.integer({ min: -4, max: 20 }).map((halves) => halves / 2);
const triangle = fc.array(fc.record({ x: coordinate, y: coordinate }), { minLength: 3, maxLength: 3 });
const color = fc.record({ r: fc.nat(255), g: fc.nat(255), b: fc.nat(255), a: fc.nat(255) });
const blendMode = fc.constantFrom('normal', 'add', 'multiply', 'screen');

function painted(draw) {
  const { put, look } = easel(8);
  put(new Node(), { draw });
  return look();
}

/** With y down, a centre on an edge goes to the triangle whose top or left edge that is. */
function holds(corners, x, y) {
  const side = (a, b, point) => (b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x);
  const flipped = corners.map((corner) => ({ x: corner.x, y: 8 - corner.y }));
  const area = side(...flipped);
  const ring = area > 0 ? flipped : flipped.toReversed();
  const owns = (from, i) => {
    const to = ring[(i + 1) % 3];
    const weight = side(from, to, { x: x + 0.5, y: y + 0.5 });
    return weight > 0 || (weight === 0 && (to.y < from.y || (to.y === from.y && to.x > from.x)));
  };
  return area !== 0 && ring.every(owns);
}

describe('a mesh on a 2D canvas', () => {
  it('covers just the pixels that the top-left rule gives it', () =>
    fc.assert(
      fc.asyncProperty(triangle, async (vertices) => {
        const { alphas } = await painted((painter) => painter.drawMesh({ vertices }));
        expect(alphas).toEqual(alphas.map((_, i) => (holds(vertices, i % 8, i >> 3) ? 255 : 0)));
      }),
    ));

  it('blends with itself as two meshes would with each other', () =>
    fc.assert(
      fc.asyncProperty(color, color, blendMode, async (first, second, blendMode) => {
        const layers = [first, second].map((color) => points(-9, -9, 40, 0, 0, 40).map((at) => ({ ...at, color })));
        const onGrey = (meshes) =>
          painted((painter) => {
            painter.fillRect(painter.visibleRect, Color.GRAY);
            for (const vertices of meshes) painter.drawMesh({ vertices, blendMode });
          });
        const [joined, apart] = [(await onGrey([layers.flat()])).at(1, 1), (await onGrey(layers)).at(1, 1)];
        expect(isNear(joined, apart, 3), `${joined} against ${apart}`).toBe(true);
      }),
    ));

  it('looks the same whatever the renderer painted before', () => {
    const frame = fc.array(fc.tuple(fc.nat(2), fc.nat(1), fc.boolean()), { maxLength: 3 });
    const law = fc.asyncProperty(fc.array(frame, { minLength: 2, maxLength: 4 }), async (frames) => {
      const target = Texture.target(1, 1);
      const drawing = (meshes) => (painter) => {
        for (const [x, shade, isTextured] of meshes) {
          const color = [Color.RED, Color.BLUE][shade];
          painter.drawInto(target, () => painter.fillRect({ x: 0, y: 0, width: 1, height: 1 }, color));
          const vertices = points(x, 0, x + 5, 0, x, 7).map((at) => ({
            ...at,
            color: isTextured ? Color.WHITE : color,
          }));
          painter.drawMesh({ vertices, texture: isTextured ? target : undefined });
        }
      };
      const { world, put } = easel(8);
      const node = put(new Node());
      const renderer = await createNodeCanvasRenderer(world.size);
      for (const meshes of frames) renderer.render(Object.assign(node, { draw: drawing(meshes) }).world.draw());
      expect(allPixels(await renderer.readPixels())).toEqual(allPixels(await painted(node.draw)));
    });
    return fc.assert(law, { numRuns: 100 });
  });
});

describe('a mask on a 2D canvas', () => {
  const unit = { x: 0, y: 0, width: 1, height: 1 };

  it('paints a target inside it even if it shows nothing', async () => {
    const target = Texture.target(1, 1);
    const { at } = await painted((painter) => {
      painter.mask(
        () => {},
        () => painter.drawInto(target, () => painter.fillRect(unit, Color.RED)),
      );
      painter.drawTexture(target, unit);
    });
    expect(at(0, 0)).toEqual([255, 0, 0, 255]);
  });

  it('keeps to the viewport', async () => {
    const { world, put } = easel(1);
    const wide = { x: -5, y: 0, width: 11, height: 1 };
    const draw = (painter) =>
      painter.mask(
        () => {},
        () => painter.fillRect(wide, Color.WHITE, { blendMode: 'add' }),
        { inverted: true },
      );
    put(new Node(), { draw });
    const renderer = await createNodeCanvasRenderer({ width: 3, height: 1 });
    renderer.render(world.draw(), { ...unit, x: 1 });
    expect(allPixels(await renderer.readPixels()).map((pixel) => pixel[3])).toEqual([0, 255, 0]);
  });
});
