import { Color, ColorNode, moveBy, Node, ParallaxNode, Point } from 'kinora';
import { describe, expect, it } from 'vitest';
import { stage } from '../../support/stage.ts';

const HALF = { x: 0.5, y: 0.25 };
const whereIs = (node) => node.convertToWorldSpace(Point.ZERO);

function setUp(ratio = HALF) {
  const setting = stage();
  const layer = setting.add();
  const parallax = setting.add({}, layer, new ParallaxNode());
  const child = new ColorNode(Color.RED, { width: 10, height: 10 });
  parallax.addChild(child, 0, ratio, { x: 100, y: 50 });
  const drawnAt = (alpha = 1) => {
    const [x, y] = setting.world.draw({ alpha }).quads.subarray(4, 6);
    return { x, y };
  };
  return { ...setting, layer, parallax, child, drawnAt };
}

describe('a ParallaxNode', () => {
  it("puts a child at its offset plus its ratio of the node's and its ancestors' positions, at once", () => {
    const { layer, parallax, child, drawnAt } = setUp();
    expect(drawnAt()).toEqual({ x: 100, y: 50 });
    parallax.position = { x: 40, y: 40 };
    expect([whereIs(child), drawnAt()]).toEqual(Array(2).fill({ x: 120, y: 60 }));
    layer.x = -100;
    expect([whereIs(child), drawnAt()]).toEqual(Array(2).fill({ x: 70, y: 60 }));
    expect(child.position).toEqual({ x: 100, y: 50 });
  });

  it('is touched where it is drawn', () => {
    const { layer, child, touch } = setUp();
    const hits = [];
    Object.assign(child, {
      touchEnabled: true,
      ontouchstart: (event) => hits.push(child.locationOfTouch(event.touches[0])),
    });
    layer.x = 100;
    touch('start', 205, 55, 0);
    touch('end', 205, 55, 0);
    touch('start', 153, 55, 1);
    expect(hits).toEqual([{ x: 3, y: 5 }]);
  });

  it('follows between ticks, but not across a teleport', () => {
    const { layer, parallax, world, drawnAt } = setUp();
    layer.runAction(moveBy(0, { x: 40, y: 0 }));
    parallax.runAction(moveBy(0, { x: 0, y: 80 }));
    world.step();
    expect([0, 0.5, 1].map(drawnAt)).toEqual([100, 110, 120].map((x) => ({ x, y: x - 50 })));
    layer.resetInterpolation();
    expect(drawnAt(0)).toEqual({ x: 120, y: 50 });
  });

  it('holds a child of ratio 0 still under scaled and turned ancestors', () => {
    const { layer, parallax, child } = setUp(Point.ZERO);
    Object.assign(layer, { scale: 2, rotation: 30 });
    parallax.scaleX = 3;
    const before = whereIs(child);
    layer.position = { x: 17, y: -5 };
    parallax.position = { x: -9, y: 31 };
    expect(Point.distance(whereIs(child), before)).toBeLessThan(1e-9);
  });

  it('multiplies the ratios of nested ones', () => {
    const { layer, parallax } = setUp();
    const [inner, leaf] = [new ParallaxNode(), new Node()];
    parallax.addChild(inner.addChild(leaf, 0, HALF), 0, HALF);
    layer.x = 80;
    expect(whereIs(leaf).x).toBe(20);
  });

  it('lets a child move by itself, change its ratio and leave', () => {
    const { layer, parallax, child, world, drawnAt } = setUp();
    layer.x = 40;
    child.runAction(moveBy(0, { x: 5, y: 0 }));
    world.step();
    world.step();
    expect(drawnAt().x).toBe(125);
    const hash = world.hash();
    parallax.setRatio(child, { x: 2, y: 1 });
    expect([drawnAt().x, parallax.getRatio(child)]).toEqual([185, { x: 2, y: 1 }]);
    expect(world.hash()).not.toBe(hash);
    layer.addChild(child);
    expect(drawnAt().x).toBe(145);
    parallax.addChild(child, 0, 'plain');
    expect([drawnAt().x, child.name]).toEqual([145, 'plain']);
  });

  it('refuses mistakes, and then leaves the child as it was', () => {
    const { layer, parallax } = setUp();
    expect(() => parallax.addChild(new Node(), 0, { x: NaN, y: 0 })).toThrow('addChild: ratio.x');
    expect(() => parallax.getRatio(layer)).toThrow('is not a child of');
    expect(() => parallax.addChild(layer, 0, HALF, { x: 9, y: 9 })).toThrow('cycle');
    expect(layer.position).toEqual(Point.ZERO);
  });
});
