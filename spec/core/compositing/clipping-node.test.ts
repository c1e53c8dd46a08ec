import { ClippingNode, Color, ColorNode, moveBy, Node, Sprite } from 'kinora';
import { describe, expect, it } from 'vitest';
import { BACKENDS } from '../../support/backends.ts';
import { easel, hashesThrough } from '../../support/easel.ts';
import { textureOf } from '../../support/stage.ts';

const bar = (x, width) => Object.assign(new ColorNode(Color.RED, { width, height: 1 }), { x });

function setUp(stencil = bar(1, 2)) {
  const setting = easel(4, 1);
  const clip = setting.put(new ClippingNode(stencil)).addChild(bar(0, 4));
  return { ...setting, clip, stencil, alphas: async (options) => (await setting.look(options)).alphas };
}

describe('a ClippingNode', () => {
  it('shows its children inside its stencil, outside it if inverted, and everywhere with none', async () => {
    const { clip, alphas } = setUp();
    expect(await alphas()).toEqual([0, 255, 255, 0]);
    clip.inverted = true;
    expect(await alphas()).toEqual([255, 0, 0, 255]);
    clip.stencil = null;
    expect(await alphas()).toEqual([255, 255, 255, 255]);
  });

  it('counts a hidden stencil as covering nothing', async () => {
    const { clip, stencil, alphas } = setUp();
    stencil.visible = false;
    expect(await alphas()).toEqual([0, 0, 0, 0]);
    clip.inverted = true;
    expect(await alphas()).toEqual([255, 255, 255, 255]);
  });

  it('takes a subtree as a stencil, moves it along, and fades only once', async () => {
    const { clip, alphas } = setUp(new Node().addChild(bar(0, 1)).addChild(bar(2, 1)));
    Object.assign(clip, { x: 1, opacity: 128 });
    expect(await alphas()).toEqual([0, 128, 0, 128]);
  });

  it('nests, in its children and in its stencil', async () => {
    const hole = () => Object.assign(new ClippingNode(bar(1, 1)), { inverted: true }).addChild(bar(0, 3));
    expect(await setUp(hole()).alphas()).toEqual([255, 0, 255, 0]);
    const { clip, alphas } = setUp();
    clip.removeAllChildren();
    clip.addChild(hole());
    expect(await alphas()).toEqual([0, 0, 255, 0]);
  });

  it.for(Object.keys(BACKENDS))('cuts at its alpha threshold on %s', async (backend, context) => {
    const paint = await BACKENDS[backend](context);
    const ramp = new Sprite(textureOf([[0, 1, 127, 128].map((alpha) => [0, 0, 0, alpha])]));
    const { clip, world } = setUp(Object.assign(ramp, { anchor: { x: 0, y: 0 } }));
    const alphasWith = async (settings) => {
      Object.assign(clip, settings);
      return [...(await paint(world.draw(), world.size)).data.filter((_, i) => i % 4 === 3)];
    };
    expect(await alphasWith({})).toEqual([0, 1, 127, 128]);
    expect(await alphasWith({ alphaThreshold: 0 })).toEqual([0, 255, 255, 255]);
    expect(await alphasWith({ alphaThreshold: 0.5 })).toEqual([0, 0, 0, 255]);
    expect(await alphasWith({ inverted: true })).toEqual([255, 255, 255, 0]);
  });

  it("runs its stencil's actions, and draws it between ticks", async () => {
    const { stencil, world, alphas } = setUp(bar(0, 1));
    await alphas();
    stencil.runAction(moveBy(0, { x: 2, y: 0 }));
    world.step();
    expect(await alphas({ alpha: 0.5 })).toEqual([0, 255, 0, 0]);
    expect(await alphas()).toEqual([0, 0, 255, 0]);
  });

  it('takes its stencil in and out of the scene, and cleans it up, though it is no child', () => {
    const { clip, stencil, scene } = setUp();
    stencil.runAction(moveBy(1, { x: 2, y: 0 }));
    clip.removeAllChildren();
    expect([clip.children, stencil.isRunning]).toEqual([[], true]);
    clip.removeFromParent(false);
    expect([stencil.isRunning, stencil.hasRunningActions]).toEqual([false, true]);
    scene.addChild(clip);
    expect(stencil.isRunning).toBe(true);
    clip.removeFromParent();
    expect(stencil.hasRunningActions).toBe(false);
    scene.addChild(clip);
    clip.stencil = new Node();
    expect([stencil.isRunning, stencil.parent, clip.stencil.isRunning]).toEqual([false, null, true]);
  });

  it('borrows a stencil that has a parent, which goes on showing it', async () => {
    const { put, scene, look } = easel(4, 1);
    const shared = put(bar(0, 1));
    put(new ClippingNode(shared), { x: 2 }).addChild(bar(0, 2));
    for (let frame = 0; frame < 2; frame++) expect((await look()).alphas).toEqual([255, 0, 255, 0]);
    shared.x = 1;
    expect((await look()).alphas).toEqual([0, 255, 0, 255]);
    expect(shared.parent).toBe(scene);
  });

  it("keeps its children's quads from frame to frame", () => {
    const { world } = setUp();
    world.step();
    world.draw();
    expect([...world.draw().changedQuads]).toEqual([0, 1]);
  });

  it('hashes its settings and its stencil', () => {
    const { clip, stencil, world } = setUp();
    const changes = [
      () => stencil.x++,
      () => stencil.addChild(new Node()),
      () => Object.assign(clip, { inverted: true }),
      () => Object.assign(clip, { alphaThreshold: 0.5 }),
    ];
    expect(new Set(hashesThrough(world, changes)).size).toBe(5);
  });

  it('refuses what is no node, a threshold out of range, and every kind of cycle', () => {
    const { clip, scene, put, world } = setUp();
    expect(() => new ClippingNode({})).toThrow('stencil must be a Node or null');
    expect(() => Object.assign(clip, { alphaThreshold: 128 })).toThrow('from 0 to 1');
    expect(() => Object.assign(clip, { stencil: scene })).toThrow('must not contain');
    const childless = new ClippingNode(new Node());
    expect(() => childless.stencil.addChild(childless)).toThrow('cycle');
    clip.stencil = put(new Node());
    clip.stencil.addChild(clip);
    expect(() => world.draw()).toThrow('must not contain');
    expect(() => world.hash()).toThrow('must not contain');
  });
});
