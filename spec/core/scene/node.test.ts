import fc from 'fast-check';
import { ColorNode, KinoraError, Layer, Node, Point, Scene, Transform } from 'kinora';
import { describe, expect, it } from 'vitest';
import { anyPoint, between } from '../../support/expressions.ts';
import { SIZE, stage } from '../../support/stage.ts';

describe('a node', () => {
  it('starts plain', () => {
    expect(new Node()).toMatchObject({
      position: { x: 0, y: 0 },
      anchor: { x: 0, y: 0 },
      scale: { x: 1, y: 1 },
      skew: { x: 0, y: 0 },
      contentSize: { width: 0, height: 0 },
      color: { r: 255, g: 255, b: 255 },
      opacity: 255,
      tag: Node.INVALID_TAG,
      zOrder: 0,
      parent: null,
      world: null,
      children: [],
      isRunning: false,
      isRelativeAnchor: true,
      touchEnabled: false,
      userInteractionEnabled: true,
      ontouchstart: null,
      onframeupdate: null,
    });
  });

  it('copies what it is given, and returns frozen values', () => {
    const node = new Node();
    const point = { x: 1, y: 2 };
    node.position = point;
    point.x = 9;
    expect(node.position).toEqual({ x: 1, y: 2 });
    const getters =
      'position scale skew anchor anchorInPoints contentSize color boundingBox children localTransform worldTransform positionInPixels anchorInPixels contentSizeInPixels boundingBoxInPixels';
    expect(getters.split(' ').filter((key) => !Object.isFrozen(node[key]))).toEqual([]);
  });

  it('takes a number or a pair as its scale', () => {
    expect(Object.assign(new Node(), { scale: 2 }).scale).toEqual({ x: 2, y: 2 });
    expect(Object.assign(new Node(), { scale: { x: 2, y: 3 }, skew: { x: 4, y: 5 } })).toMatchObject({
      scaleY: 3,
      skewX: 4,
    });
  });

  it('clamps opacity and colour', () => {
    const node = Object.assign(new Node(), { opacity: 300, color: { r: -5, g: 12.5, b: 999 } });
    expect([node.opacity, node.color]).toEqual([255, { r: 0, g: 12.5, b: 255 }]);
  });

  it.for([
    ...'x y rotation scale scaleX scaleY skewX skewY opacity tag'.split(' ').map((key) => [key, NaN, `${key} must`]),
    ['x', Infinity, 'x must be a finite number, but is Infinity'],
    ['x', '5', 'but is "5"'],
    ['position', { x: 1, y: NaN }, 'position.y must be a finite number, but is NaN'],
    ['position', null, 'position must be { x, y }, but is null'],
    ['anchor', { x: 1 }, 'anchor.y'],
    ['contentSize', { width: 1, height: -1 }, 'contentSize.height must be 0 or more, but is -1'],
    ['color', { r: 1, g: 2 }, 'color.b'],
    ['visible', 0, 'visible must be true or false'],
    ['name', 7, 'name must be a string'],
  ])('refuses %s = %o, and stays as it was', ([key, value, message]) => {
    const node = new Node();
    const assign = () => Object.assign(node, { [key]: value });
    expect(assign).toThrow(message);
    expect(assign).toThrow(KinoraError);
    expect(node[key]).toEqual(new Node()[key]);
  });

  it('leaves every name to its subclasses but the public ones', () => {
    expect(Object.getOwnPropertyNames(new ColorNode())).toEqual([]);
  });

  it("measures pixels by the world's content scale, whatever is drawn", () => {
    const { world, add } = stage({ contentScale: 2 });
    const node = add({ anchor: { x: 0.5, y: 1 } });
    node.positionInPixels = { x: 20, y: 40 };
    node.contentSizeInPixels = { width: 8, height: 12 };
    world.draw({ scale: 3 });
    expect(node).toMatchObject({
      position: { x: 10, y: 20 },
      positionInPixels: { x: 20, y: 40 },
      contentSize: { width: 4, height: 6 },
      contentSizeInPixels: { width: 8, height: 12 },
      anchorInPixels: { x: 4, y: 12 },
      boundingBoxInPixels: { x: 16, y: 28, width: 8, height: 12 },
    });
  });
});

describe('spaces', () => {
  const anyScale = fc.oneof(between(0.3, 3), between(-3, -0.3));
  const anyPose = fc.record({
    position: anyPoint,
    rotation: between(-720, 720),
    scaleX: anyScale,
    scaleY: anyScale,
    skewX: between(-30, 30),
    skewY: between(-30, 30),
    anchor: fc.record({ x: between(-1, 2), y: between(-1, 2) }),
    contentSize: fc.record({ width: between(0, 100), height: between(0, 100) }),
    isRelativeAnchor: fc.boolean(),
  });

  it('convert there and back', () =>
    fc.assert(
      fc.property(fc.array(anyPose, { minLength: 1, maxLength: 4 }), anyPoint, (chain, point) => {
        const { scene, add } = stage();
        const node = chain.reduce((parent, pose) => add(pose, parent), scene);
        const returned = [
          node.convertToNodeSpace(node.convertToWorldSpace(point)),
          node.convertToWorldSpace(node.locationOfTouch(point)),
          node.locationAROfTouch(node.convertToWorldSpaceAR(point)),
          node.convertParentToNodeSpace(Transform.apply(node.localTransform, point)),
          node.convertToNodeSpace(Transform.apply(node.worldTransform, point)),
        ];
        for (const back of returned) expect(Point.distance(back, point)).toBeLessThan(1e-7);
      }),
    ));

  it('are exact at right angles', () => {
    const node = Object.assign(new Node(), { rotation: 450, contentSize: { width: 10, height: 4 } });
    expect(node.boundingBox).toEqual({ x: 0, y: -10, width: 4, height: 10 });
  });

  it('give NaN, and do not throw, under a scale of 0', () => {
    expect(Object.assign(new Node(), { scaleX: 0 }).convertToNodeSpace({ x: 1, y: 1 })).toEqual({ x: NaN, y: NaN });
  });
});

describe('a layer', () => {
  it("takes the world's size on entering, unless it has its own", () => {
    const { scene, add } = stage();
    const own = { width: 5, height: 6 };
    const layers = [
      scene,
      add({}, scene, new Layer()),
      add({}, scene, new ColorNode()),
      add({ contentSize: own }, scene, new Layer()),
    ];
    expect(layers.map((layer) => layer.contentSize)).toEqual([SIZE, SIZE, SIZE, own]);
    expect(new Scene().contentSize).toEqual({ width: 0, height: 0 });
  });
});
