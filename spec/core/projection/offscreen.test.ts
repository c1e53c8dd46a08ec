import { ColorNode, Node, RenderTexture, Sprite } from 'kinora';
import { createNodeCanvasRenderer } from 'kinora/node-canvas';
import { describe, expect, it } from 'vitest';
import { findFault } from '../../../core/draw/soundness.ts';
import { paintOffscreen } from '../../../core/projection/offscreen.ts';
import { Perspective } from '../../../core/projection/perspective.ts';
import { STATE } from '../../../core/scene/node-state.ts';
import { letterF } from '../../../golden/kit.ts';
import { difference } from '../../support/pictures.ts';
import { stage } from '../../support/stage.ts';

const EVERYWHERE = { x: -1e5, y: -1e5, width: 2e5, height: 2e5 };
const FRONT = { eye: { x: 0, y: 0, z: 200 }, center: { x: 0, y: 0, z: 0 }, up: { x: 0, y: 1, z: 0 }, focalLength: 200 };

/** A node that shows another by way of a texture. */
function relay(inner, viewpoint = FRONT) {
  const node = new Node();
  node.draw = (painter) => {
    const shot = paintOffscreen(painter, EVERYWHERE, () => painter.tree.paintSubtree(inner[STATE]));
    if (shot) new Perspective(viewpoint, { x: 240, y: 160 }).paint(painter, shot);
  };
  return node;
}

const letter = () => Object.assign(new Sprite(letterF()), { x: 70.3, y: 50, scale: 3, rotation: 20 });

function listOf(node, scale = 1) {
  const { world, scene } = stage();
  scene.addChild(node);
  return world.draw({ scale });
}

async function pictureOf(list) {
  const renderer = await createNodeCanvasRenderer({ width: 480 * list.scale, height: 320 * list.scale });
  renderer.render(list);
  return renderer.readPixels();
}

const targetsOf = (list) => list.textures.filter(({ kind }) => kind === 'target');

describe('painting offscreen', () => {
  it.for([1, 2])('changes no pixel at a scale of %d, however deeply it is nested', async (scale) => {
    const list = listOf(relay(relay(relay(letter()))), scale);
    expect(findFault(list)).toBeNull();
    expect(difference(await pictureOf(list), await pictureOf(listOf(letter(), scale)))).toBeNull();
  });

  it('works inside a RenderTexture', async () => {
    const canvas = Object.assign(new RenderTexture(480, 320), { x: 240, y: 160 }).drawNode(relay(letter()));
    expect(difference(await pictureOf(listOf(canvas)), await pictureOf(listOf(letter())))).toBeNull();
  });

  it('takes a texture no larger than what was drawn, and keeps it from frame to frame', () => {
    const { world, scene } = stage();
    scene.addChild(relay(letter())).addChild(relay(letter()));
    const first = targetsOf(world.draw());
    expect(first.map(({ width }) => width)).toEqual([96, 96]);
    expect(targetsOf(world.draw()).every((texture, i) => texture === first[i])).toBe(true);
  });

  it('draws a huge picture smaller', () => {
    const [{ width, height }] = targetsOf(
      listOf(relay(new ColorNode({ r: 9, g: 9, b: 9 }, { width: 9e4, height: 3e4 }))),
    );
    expect([width, height]).toEqual([4096, 1376]);
  });
});

describe('a plane in perspective', () => {
  it.for([
    { x: 150, y: 0, z: 130 },
    { x: 40, y: -90, z: 25 },
    { x: -100, y: 60, z: -150 },
  ])('seen from %j has every texel within half a pixel of its place', (eye) => {
    const viewpoint = { ...FRONT, eye };
    const perspective = new Perspective(viewpoint, { x: 240, y: 160 });
    const { vertices, indices } = listOf(
      relay(new ColorNode({ r: 9, g: 9, b: 9 }, { width: 480, height: 320 }), viewpoint),
    );
    const mean = (points) => ({ x: (points[0].x + points[1].x) / 2, y: (points[0].y + points[1].y) / 2 });
    let worst = 0;
    for (let at = 0; at < indices.length; at += 3) {
      const ends = [indices[at], indices[at + 2]].map((i) => ({ x: vertices[i * 4], y: vertices[i * 4 + 1] }));
      const truly = perspective.project(mean(ends.map((end) => perspective.unproject(end))));
      worst = Math.max(worst, Math.hypot(truly.x - mean(ends).x, truly.y - mean(ends).y));
    }
    expect(indices.length).toBeGreaterThan(100);
    expect(worst).toBeLessThan(0.5);
  });
});
