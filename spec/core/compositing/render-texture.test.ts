import fc from 'fast-check';
import {
  ClippingNode,
  Color,
  ColorNode,
  DrawNode,
  deserializeDrawList,
  formatDrawList,
  Node,
  RenderTexture,
  Sprite,
  serializeDrawList,
  Texture,
} from 'kinora';
import { createNodeCanvasRenderer } from 'kinora/node-canvas';
import { describe, expect, it } from 'vitest';
import { easel, hashesThrough } from '../../support/easel.ts';
import { allPixels } from '../../support/pictures.ts';

const [RED, BLUE, CLEAR] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 0],
];
const CORNER = { anchor: { x: 0, y: 0 } };
const block = (x, color = Color.RED) => Object.assign(new ColorNode(color, { width: 1, height: 1 }), { x });

function setUp() {
  const setting = easel(3, 1);
  return { ...setting, canvas: new RenderTexture(3, 1), row: async () => allPixels(await setting.look()) };
}

describe('a RenderTexture', () => {
  it('keeps each node as it was when drawn, until it is cleared', async () => {
    const { canvas, put, row } = setUp();
    put(canvas, CORNER);
    expect(await row()).toEqual([CLEAR, CLEAR, CLEAR]);
    const brush = block(0);
    canvas.drawNode(brush).drawNode(Object.assign(brush, { x: 2, color: Color.BLUE }));
    brush.x = 1;
    expect(await row()).toEqual([RED, CLEAR, BLUE]);
    canvas.clear(Color.BLUE).drawNode(block(1));
    expect(await row()).toEqual([BLUE, RED, BLUE]);
    canvas.clear();
    expect(await row()).toEqual([CLEAR, CLEAR, CLEAR]);
  });

  it('shows through a sprite that is never visited again, while it is in no scene itself', async () => {
    const { canvas, put, row, world } = setUp();
    put(new Sprite(canvas.texture), CORNER);
    world.step();
    await row();
    canvas.drawNode(block(1));
    expect(await row()).toEqual([CLEAR, RED, CLEAR]);
  });

  it('disturbs no kept quad, and misses no change, when it draws nodes of the scene', () => {
    const { canvas, put, world } = setUp();
    put(new Sprite(canvas.texture), CORNER);
    const group = put(new Node().addChild(block(0)).addChild(block(1)));
    world.step();
    world.draw();
    canvas.drawNode(group);
    expect([...world.draw().changedQuads]).toEqual([3, 2]);
    group.children[1].x = 2;
    canvas.drawNode(group);
    const list = world.draw();
    expect([[...list.changedQuads], list.quads[20]]).toEqual([[2, 5], 2]);
  });

  it('holds another render texture, or itself, as it was at the time', async () => {
    const { canvas, put, row } = setUp();
    const source = Object.assign(new RenderTexture(3, 1), CORNER).drawNode(block(0));
    put(canvas, CORNER).drawNode(source);
    source.clear(Color.BLUE);
    canvas.drawNode(Object.assign(new Sprite(canvas.texture), { ...CORNER, x: 2 }));
    expect(await row()).toEqual([RED, CLEAR, RED]);
  });

  it("leaves a node's own target to the frame", async () => {
    const { canvas, put, row } = setUp();
    const target = Texture.target(1, 1);
    const unit = { x: 0, y: 0, width: 1, height: 1 };
    const draw = (painter) => {
      painter.drawInto(target, () => painter.fillRect(unit, Color.RED));
      painter.drawTexture(target, unit);
    };
    put(canvas, CORNER).drawNode(Object.assign(new Node(), { draw }));
    put(new Sprite(target), { ...CORNER, x: 1 });
    expect(await row()).toEqual([RED, CLEAR, CLEAR]);
  });

  it('has more pixels at a larger scale', async () => {
    const { put, look } = easel(3, 1);
    const canvas = put(new RenderTexture(3, 1, { scale: 2 }), CORNER).drawNode(block(0.5));
    expect([canvas.texture.width, canvas.contentSize.width]).toEqual([6, 3]);
    expect((await look({ scale: 2 })).alphas.slice(0, 6)).toEqual([0, 255, 255, 0, 0, 0]);
  });

  it('smooths a shape for its own pixels, as the screen would', async () => {
    const dot = new DrawNode().drawDot({ x: 5, y: 5 }, 4);
    const [direct, through] = [easel(10), easel(10)];
    through.put(new RenderTexture(10, 10, { scale: 4 }), CORNER).drawNode(dot);
    direct.put(dot);
    expect((await through.look({ scale: 4 })).alphas).toEqual((await direct.look({ scale: 4 })).alphas);
  });

  it('gives the same picture whichever frames a renderer saw, and from a serialised list', async () => {
    const size = { width: 12, height: 12 };
    const veil = (x) => ({ r: 20 * x, g: 200, b: 90, a: 150 });
    const edits = {
      quad: (canvas, x) => canvas.drawNode(Object.assign(block(x, veil(x)), { scale: 5 })),
      mesh: (canvas, x) => canvas.drawNode(new DrawNode().drawDot({ x, y: 6 }, 4, veil(x))),
      mask: (canvas, x) => canvas.drawNode(new ClippingNode(block(x)).addChild(block(x, veil(x)))),
      clip: (canvas, x) => canvas.drawNode(Object.assign(block(x), { y: 3, clipToBounds: true })),
      self: (canvas, x) => canvas.drawNode(Object.assign(new Sprite(canvas.texture), { x, y: x })),
      clear: (canvas, x) => canvas.clear(x % 2 ? veil(x) : undefined),
    };
    const turn = fc.tuple(fc.constantFrom(...Object.keys(edits)), fc.integer({ min: 0, max: 11 }), fc.boolean());
    const law = fc.asyncProperty(fc.array(turn, { maxLength: 10 }), async (turns) => {
      const [watched, fresh] = [easel(12), easel(12)];
      const canvases = [watched, fresh].map(({ put }) => {
        put(block(11));
        return put(new RenderTexture(12, 12), CORNER);
      });
      const [renderer, other] = await Promise.all([size, size].map(createNodeCanvasRenderer));
      for (const [edit, x, isSeen] of turns) {
        for (const canvas of canvases) edits[edit](canvas, x);
        if (isSeen) renderer.render(watched.world.draw());
      }
      renderer.render(watched.world.draw());
      other.render(deserializeDrawList(serializeDrawList(fresh.world.draw())));
      expect(formatDrawList(watched.world.draw())).toBe(formatDrawList(fresh.world.draw()));
      expect(await renderer.readPixels()).toEqual(await other.readPixels());
    });
    await fc.assert(law, { numRuns: 100 });
  });

  it('costs a 2D canvas only what was added since the last frame', async () => {
    const { canvas, put, world } = setUp();
    const renderer = await createNodeCanvasRenderer(world.size);
    put(canvas, CORNER);
    const callsAfter = (added) => {
      for (let i = 0; i < added; i++) canvas.drawNode(block(0));
      renderer.render(world.draw());
      return renderer.drawCalls;
    };
    expect([50, 0, 2].map(callsAfter)).toEqual([51, 1, 3]);
  });

  it('leaves its list plain enough to send to a worker', () => {
    const { canvas, put, world } = setUp();
    put(canvas).drawNode(block(0));
    expect(formatDrawList(structuredClone(world.draw()))).toBe(formatDrawList(world.draw()));
  });

  it('hashes what was drawn since the last clear', () => {
    const { canvas, put, world } = setUp();
    put(canvas);
    const changes = [
      () => canvas.drawNode(block(0)),
      () => canvas.clear().drawNode(block(1)),
      () => canvas.clear(Color.RED),
    ];
    const hashes = hashesThrough(world, [...changes, () => canvas.clear()]);
    expect([new Set(hashes).size, hashes[4]]).toEqual([4, hashes[0]]);
  });

  it('refuses to go past its limits, adds nothing then, and has room again once cleared', () => {
    const { canvas, put, world } = setUp();
    const crowd = new Node();
    for (let i = 0; i < 1000; i++) crowd.addChild(block(0));
    for (let i = 0; i < 250; i++) canvas.drawNode(crowd);
    put(canvas, CORNER);
    const hash = world.hash();
    expect(() => canvas.drawNode(block(0))).toThrow(/250000 quads and triangles. Call clear/);
    expect([world.hash(), world.draw().quadColors.length]).toEqual([hash, 250_001]);
    canvas.clear();
    for (let i = 0; i < 32; i++) canvas.drawNode(canvas);
    expect(() => canvas.drawNode(canvas)).toThrow('32 earlier pictures');
  });

  it('refuses mistakes at the call', () => {
    const { canvas, put, world } = setUp();
    expect(() => new RenderTexture(0, 1)).toThrow('RenderTexture: width');
    expect(() => new RenderTexture(1, 1e5)).toThrow('too large');
    expect(() => canvas.drawNode(canvas.texture)).toThrow('drawNode: node must be a Node');
    put(new Node(), { draw: (painter) => painter.drawInto(canvas.texture, () => {}) });
    expect(() => world.draw()).toThrow('needs a texture made by Texture.target');
  });
});
