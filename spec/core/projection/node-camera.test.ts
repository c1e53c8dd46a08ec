import fc from 'fast-check';
import {
  ClippingNode,
  Color,
  ColorNode,
  DrawNode,
  easeSineInOut,
  Layer,
  Node,
  NodeCamera,
  orbitCamera,
  ParticleFire,
  Point,
  repeatForever,
  sequence,
  waves,
} from 'kinora';
import { describe, expect, it } from 'vitest';
import { easel, hashesThrough } from '../../support/easel.ts';
import { block, expectHitsWhatIsSeen, near } from '../../support/seeing.ts';
import { stage } from '../../support/stage.ts';

const turned = (angle, angleX = 0) => orbitCamera(0, 1, 0, angle, 0, angleX, 0);

describe('node.camera', () => {
  it('is null until it is given, and leaves no trace once it is taken away', () => {
    const { world, add } = stage();
    const node = add();
    const hash = world.hash();
    expect(node.camera).toBeNull();
    node.camera = new NodeCamera();
    expect(node.camera).toMatchObject({
      eye: { x: 0, y: 0, z: 500 },
      center: { x: 0, y: 0, z: 0 },
      up: { x: 0, y: 1, z: 0 },
    });
    node.camera = null;
    expect(world.hash()).toBe(hash);
  });

  it('needs no texture while it looks from the front', () => {
    const { world, scene } = stage();
    scene.addChild(Object.assign(block(Color.RED, 0, 0), { camera: new NodeCamera() }));
    expect(world.draw().textures).toEqual([]);
  });

  it('halves a node from twice as far, about its anchor, and puts the centre where the anchor was', async () => {
    const { put, look } = easel(80);
    const camera = new NodeCamera({ eye: { x: 0, y: 0, z: 200 }, focalLength: 100 });
    put(block(Color.RED, 40, 40, 40), { anchor: { x: 0.5, y: 0.5 }, camera });
    expect((await look()).ink).toBeCloseTo(400, -1);
    expect(camera.project({ x: 40, y: 20 })).toEqual(near(30, 20));
    Object.assign(camera, { eye: { x: 10, y: 0, z: 100 }, center: { x: 10, y: 0, z: 0 }, up: { x: 1, y: 0, z: 0 } });
    expect(camera.project({ x: 35, y: 20 })).toEqual(near(20, 25));
    camera.restore();
    expect((await look()).ink).toBe(1600);
  });

  it('turns a layer about its middle', () => {
    const { add, scene, steps } = stage();
    const layer = add({}, scene, new Layer());
    layer.runAction(turned(60));
    steps(1);
    expect(layer.camera.project({ x: 240, y: 160 })).toEqual(near(240, 160));
  });

  it('brings into view what lay off the screen, and frees particles with it', async () => {
    const { put, look, steps } = easel(80);
    const node = put(new Node(), { x: 40, y: 40, camera: new NodeCamera({ eye: { x: 0, y: 0, z: 2000 } }) });
    node.addChild(Object.assign(new ParticleFire(), { x: 100, y: -100 }));
    steps(30);
    const { at } = await look();
    expect([at(65, 17)[3] > 0, at(20, 60)[3]]).toEqual([true, 0]);
  });

  it.for([
    [0, 0],
    [50, 0],
    [140, 0],
    [60, 90],
    [70, 35],
  ])(
    'hits what is seen from %d degrees towards %d, through a grid and a stencil, below a turned parent',
    async ([angle, angleX]) => {
      const setting = easel(80);
      const parent = setting.put(new Node(), { x: 40, y: 40, rotation: 20, scaleX: 1.2 });
      const node = new ClippingNode(new DrawNode().drawDot(Point.ZERO, 60));
      const blocks = [block(Color.RED, -25, -20), block(Color.GREEN, 0, -5)];
      for (const each of blocks) node.addChild(each);
      parent.addChild(node);
      node.runAction(turned(angle, angleX));
      node.runAction(waves(0, { width: 8, height: 8 }, 0.2, 6));
      setting.steps(1);
      await expectHitsWhatIsSeen(setting, blocks);
    },
  );

  it('shows and hits nothing edge on, or from its own centre, and still gives a finite location', async () => {
    const { put, look, touch } = easel();
    const node = put(block(Color.RED, 0, 0, 40), { ontouchstart: () => expect.fail('it was hit') });
    for (const eye of [
      { x: 100, y: 0, z: 0 },
      { x: 0, y: 0, z: 0 },
    ]) {
      node.camera = new NodeCamera({ eye });
      touch('start', 10, 10);
      expect((await look()).ink).toBe(0);
      expect(node.locationOfTouch({ x: 10, y: 10 })).toEqual({ x: 10, y: 10 });
    }
  });

  it('locates a touch at the point that is shown there', () => {
    const { add, steps } = stage();
    const node = add({
      x: 200,
      y: 100,
      rotation: 30,
      contentSize: { width: 80, height: 60 },
      anchor: { x: 0.5, y: 0.5 },
    });
    const within = (most) => fc.integer({ min: 0, max: most });
    fc.assert(
      fc.property(within(80), within(360), within(80), within(60), (angleZ, angleX, x, y) => {
        node.runAction(turned(angleZ, angleX));
        steps(1);
        const touch = node.convertToWorldSpace(node.camera.project({ x, y }));
        expect(node.locationOfTouch(touch)).toEqual(near(x, y));
        expect(node.locationAROfTouch(touch)).toEqual(near(x - 40, y - 30));
      }),
    );
  });

  it('is in the hash', () => {
    const { world, add } = stage();
    const node = add();
    const away = { x: 1, y: 2, z: 3 };
    const changes = [
      () => Object.assign(node, { camera: new NodeCamera() }),
      ...['eye', 'center', 'up'].map((key) => () => Object.assign(node.camera, { [key]: away })),
    ];
    expect(new Set(hashesThrough(world, changes)).size).toBe(5);
  });

  it('refuses what is no camera, a second owner and bad numbers, and keeps what it had', () => {
    const camera = new NodeCamera();
    const node = Object.assign(new Node(), { camera, name: 'card' });
    expect(() => Object.assign(node, { camera: {} })).toThrow('camera must be a NodeCamera or null');
    expect(() => Object.assign(node, { grid: camera })).toThrow('grid must be a Grid or null');
    expect(() => Object.assign(new Node(), { camera })).toThrow('one of its own');
    expect(() => Object.assign(camera, { eye: { x: 0, y: 0 } })).toThrow('eye.z');
    expect(() => Object.assign(camera, { up: { x: 0, y: 0, z: 0 } })).toThrow('up must be a direction');
    expect(() => orbitCamera(1, 1, 0, 0, NaN, 0, 0)).toThrow('orbitCamera: deltaAngleZ');
    expect(node.camera).toBe(camera);
    node.camera = null;
    expect(Object.assign(new Node(), { camera }).camera).toBe(camera);
  });
});

describe('orbitCamera', () => {
  it('takes the eye round the centre, and its reverse brings it back', () => {
    const { add, steps } = stage();
    const node = add({ camera: new NodeCamera({ focalLength: 100 }) });
    const orbit = orbitCamera(0.5, 1, 1, 0, 90, 0, 0).easing(easeSineInOut());
    node.runAction(sequence(orbit, orbit.reverse()));
    steps(30);
    expect(node.camera.eye).toEqual({ x: 200, y: 0, z: 0 });
    steps(30);
    expect(node.camera.eye).toEqual({ x: 0, y: 0, z: 100 });
  });

  it('goes over the top without spinning the picture', () => {
    const { add, steps } = stage();
    const node = add();
    node.runAction(turned(180, 90));
    steps(1);
    expect(node.camera.project({ x: 10, y: 20 })).toEqual(near(10, -20));
  });

  it('is drawn between ticks, across laps too, but not on its way to where it starts', async () => {
    const { put, steps, look } = easel(80);
    const node = put(new ColorNode(Color.RED, { width: 40, height: 40 }), { x: 40, y: 40, anchor: { x: 0.5, y: 0.5 } });
    const inkAt = async (alpha) => (await look({ alpha })).ink;
    steps(1);
    node.runAction(repeatForever(orbitCamera(0.1, 2, 0, 0, 360, 0, 0)));
    steps(1);
    expect(await inkAt(0)).toBeCloseTo(400, -1);
    steps(5);
    const inks = [await inkAt(0), await inkAt(0.5), await inkAt(1)];
    expect(inks[0]).toBeLessThan(inks[1] - 20);
    expect(await inkAt(0)).toBe(inks[0]);
  });
});
