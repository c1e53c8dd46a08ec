import fc from 'fast-check';
import { Color, Texture } from 'kinora';
import { describe, expect, it } from 'vitest';
import { BACKENDS } from '../support/backends.ts';
import { openPage } from '../support/chromium.ts';
import { between } from '../support/expressions.ts';
import { spyOnGpu } from '../support/gpu-spy.ts';
import { allPixels, isNear } from '../support/pictures.ts';
import { stage, textureOf } from '../support/stage.ts';

/** A page with `renderer`, a `world` of 64 × 64, and `dot(x, y, texture)` to put a sprite in it. */
async function rig(context) {
  const page = await openPage(context, { before: [spyOnGpu] });
  await page.evaluate(async () => {
    const world = new kinora.World({ size: { width: 64, height: 64 } });
    const scene = new kinora.Scene();
    world.director.runWithScene(scene);
    const failures = [];
    const onFailure = ({ message }) => failures.push(message);
    const renderer = await createRenderer('webgpu', new OffscreenCanvas(64, 64), { onFailure });
    const texel = (red) => kinora.Texture.fromPixels(1, 1, [red, 0, 0, 255]);
    const dot = (x, y, texture) => {
      const sprite = Object.assign(new kinora.Sprite(texture), { x: x + 0.5, y: y + 0.5 });
      scene.addChild(sprite);
      return sprite;
    };
    const frame = () => {
      world.step();
      renderer.render(world.draw());
    };
    const redAt = async (x, y) => (await renderer.readPixels()).data[((63 - y) * 64 + x) * 4];
    Object.assign(window, { world, scene, renderer, failures, texel, dot, frame, redAt });
  });
  return page;
}

describe('the WebGPU renderer', () => {
  it('paints sixteen textures, in any order and with either filter, in one draw call', async (context) => {
    const page = await rig(context);
    const results = await page.evaluate(async () => {
      const results = [];
      for (const count of [16, 17]) {
        const textures = Array.from({ length: count }, (_, i) => texel(10 + i));
        scene.removeAllChildren();
        for (let x = 0; x < 20; x++) dot(x, 63, textures[x % count]).filter = x % 3 ? 'linear' : 'nearest';
        frame();
        const { data } = await renderer.readPixels();
        results.push([renderer.drawCalls, Array.from({ length: 20 }, (_, x) => data[4 * x])]);
      }
      return results;
    });
    const reds = (count) => Array.from({ length: 20 }, (_, x) => 10 + (x % count));
    expect(results).toEqual([
      [1, reds(16)],
      [2, reds(17)],
    ]);
  });

  it('uploads only the quads that changed, and all of them after a list that it missed', async (context) => {
    const page = await rig(context);
    const result = await page.evaluate(async () => {
      const red = texel(255);
      const dots = Array.from({ length: 1000 }, (_, i) => dot(i % 50, Math.floor(i / 50), red));
      const bytesFor = (change) => {
        for (let i = 0; i < 2; i++) frame();
        gpu.uploadedBytes = 0;
        change();
        frame();
        return gpu.uploadedBytes;
      };
      const bytes = [
        bytesFor(() => {}),
        bytesFor(() => [dots[3], dots[900]].map((sprite) => (sprite.y += 30))),
        bytesFor(() => Object.assign(dots[5], { y: 60.5 }) && world.draw()),
      ];
      return { bytes, reds: [await redAt(3, 0), await redAt(3, 30), await redAt(0, 48), await redAt(5, 60)] };
    });
    expect(result).toEqual({ bytes: [0, 2 * 44, 1000 * 44], reds: [0, 255, 255, 255] });
  });

  it('gives the picture of a fresh renderer after any edits', async (context) => {
    const page = await rig(context);
    const stale = await page.evaluate(async () => {
      const random = new kinora.Random(1);
      const textures = Array.from({ length: 20 }, (_, i) => texel(12 * i + 20));
      const fresh = await createRenderer('webgpu', new OffscreenCanvas(64, 64));
      const any = () => random.pick(scene.children);
      const edits = [
        () => dot(random.integer(0, 63), random.integer(0, 63), random.pick(textures)),
        () => any().removeFromParent(),
        () => Object.assign(any(), { x: random.range(-9, 70), scale: 5 }),
        () => Object.assign(any(), { texture: random.pick(textures) }),
        () => Object.assign(any(), { blendMode: random.pick(kinora.DrawFormat.blendModes) }),
        () => Object.assign(any(), { clipToBounds: random.chance(0.5), rotation: random.pick([0, 20]) }),
        () => scene.reorderChild(any(), random.integer(-2, 2)),
        () => world.draw(),
      ];
      const stale = [];
      for (let round = 0; round < 80; round++) {
        for (let i = 0; i < (round % 20 === 0 ? 60 : 0); i++) edits[0]();
        for (let i = 0; i < 2; i++) random.pick(edits)();
        const list = world.draw();
        renderer.render(list);
        fresh.render({ ...list, changedSince: -1 });
        const [a, b] = await Promise.all([renderer.readPixels(), fresh.readPixels()]);
        if (a.data.some((byte, at) => byte !== b.data[at])) stale.push(round);
      }
      return [...stale, ...failures];
    });
    expect(stale).toEqual([]);
  });

  it('allocates nothing in a steady frame, whatever the commands', async (context) => {
    const page = await rig(context);
    const calls = await page.evaluate(() => {
      const [red, target] = [texel(255), kinora.Texture.target(8, 8)];
      const box = { x: 0, y: 0, width: 8, height: 8 };
      const node = Object.assign(new kinora.Node(), {
        contentSize: box,
        clipToBounds: true,
        x: 20,
        y: 20,
        rotation: 5,
      });
      node.draw = (painter) => {
        painter.drawInto(target, () => painter.fillRect(box, kinora.Color.RED, { blendMode: 'multiply' }));
        painter.mask(
          () => painter.drawTexture(target, box),
          () => painter.drawTexture(red, box),
        );
        painter.drawMesh({ vertices: [box, { x: 8, y: 0 }, { x: 0, y: world.tick }] });
      };
      scene.addChild(node);
      for (const each of [node, dot(1, 1, red)]) each.runAction(kinora.rotateBy(9, 80));
      frame();
      gpu.calls = {};
      for (let i = 0; i < 50; i++) frame();
      return gpu.calls;
    });
    expect(calls).toEqual({});
    expect(await page.evaluate(() => redAt(0, 0).then(() => failures))).toEqual([]);
  });

  it('frees a texture when it is disposed of, and everything when it is destroyed', async (context) => {
    const page = await rig(context);
    const live = await page.evaluate(() => {
      frame();
      const before = gpu.live.size;
      const sprite = dot(0, 0, texel(255));
      const steps = [() => {}, () => sprite.removeFromParent(), () => sprite.texture.dispose()];
      const counts = steps.map((step) => [step(), frame(), gpu.live.size - before].at(-1));
      renderer.destroy();
      return [...counts, gpu.live.size];
    });
    expect(live).toEqual([1, 1, 0, 0]);
    await expect(page.evaluate(() => frame())).rejects.toThrow('destroyed');
  });

  it('gets a new device when it loses one, and paints the last picture again by itself', async (context) => {
    const page = await rig(context);
    const result = await page.evaluate(async () => {
      const sheet = await kinora.texture('sheet@2x.png').load({
        contentScale: 1,
        once: (_, make) => make(),
        read: async (path) => (await fetch(`examples/fireflies/${path}`)).bytes(),
      });
      dot(20, 20, sheet);
      dot(5, 5, texel(200));
      await renderer.prepare(world.draw());
      frame();
      const before = (await renderer.readPixels()).data.join();
      const same = [];
      for (const rendersMeanwhile of [false, true]) {
        gpu.devices.at(-1).destroy();
        if (rendersMeanwhile) frame();
        same.push((await renderer.readPixels()).data.join() === before);
      }
      return { same, red: await redAt(5, 5), devices: gpu.devices.length, failures };
    });
    expect(result).toEqual({ same: [true, true], red: 200, devices: 3, failures: [] });
  });

  it('gives up, and says why, when no new device is to be had or each is lost at once', async (context) => {
    const sabotages = [
      ['the browser offers no adapter', () => Object.assign(navigator.gpu, { requestAdapter: async () => null })],
      [
        'keeps being lost',
        () =>
          setInterval(
            () =>
              renderer.readPixels().then(
                () => gpu.devices.at(-1).destroy(),
                () => {},
              ),
            50,
          ),
      ],
    ];
    for (const [reason, sabotage] of sabotages) {
      const page = await rig(context);
      await page.evaluate(sabotage);
      await page.evaluate(() => gpu.devices[0].destroy());
      await page.waitForFunction(() => failures.length > 0);
      expect(await page.evaluate(() => failures)).toEqual([expect.stringMatching(/^WebGPU has failed/)]);
      await expect(page.evaluate(() => frame())).rejects.toThrow(reason);
    }
  });

  it('names an image that is not prepared or is too large, and a canvas that is taken', async (context) => {
    const page = await rig(context);
    const tooLarge = () => {
      dot(0, 0, kinora.Texture.fromPixels(70000, 1, new Uint8Array(280000), { name: 'road' }));
      frame();
    };
    await expect(page.evaluate(tooLarge)).rejects.toThrow('road is 70000 × 1 pixels, and on this GPU a side may be');
    const unprepared = () => renderer.render({ ...world.draw(), textures: [{ name: 'hero.png', kind: 'file' }] });
    await expect(page.evaluate(unprepared)).rejects.toThrow('hero.png is not decoded yet');
    const taken = () => createRenderer('webgpu', document.createElement('canvas').getContext('2d').canvas);
    await expect(page.evaluate(taken)).rejects.toThrow('no context of another kind');
  });

  it('agrees with Skia on any nesting of clips, masks, targets and blends, over any background', async (context) => {
    const whole = (min, max) => fc.integer({ min, max });
    const rect = fc.record({ x: between(-2, 6, 4), y: between(-2, 6, 4), width: whole(1, 9), height: whole(1, 9) });
    const color = fc.record({ r: whole(0, 255), g: whole(0, 255), b: whole(0, 255), a: fc.constantFrom(0, 130, 255) });
    const leaf = fc.tuple(
      fc.constantFrom('fill', 'texture', 'mesh'),
      rect,
      color,
      fc.constantFrom('normal', 'add', 'multiply', 'screen'),
    );
    const parts = (depth) =>
      fc.array(
        depth === 0
          ? leaf
          : fc.oneof(
              leaf,
              fc.tuple(fc.constantFrom('clip', 'mask', 'unmask', 'target'), rect, parts(depth - 1), parts(0)),
            ),
        { maxLength: 3 },
      );
    const texture = textureOf([
      [
        [255, 0, 90, 255],
        [0, 200, 90, 100],
      ],
    ]);

    function play(painter, list) {
      for (const [kind, rect, first, second] of list) {
        const corners = [0, 1, 2, 1, 2, 3].map((i) => ({
          x: rect.x + (i & 1) * rect.width,
          y: rect.y + (i >> 1) * rect.height,
        }));
        if (kind === 'fill') painter.fillRect(rect, first, { blendMode: second });
        else if (kind === 'texture')
          painter.drawTexture(texture, rect, { color: first, blendMode: second, filter: 'nearest' });
        else if (kind === 'mesh')
          painter.drawMesh({ vertices: corners.map((p) => ({ ...p, color: first })), blendMode: second });
        else if (kind === 'clip') painter.clip(rect, () => play(painter, first));
        else if (kind === 'target') {
          const target = Texture.target(rect.width, rect.height);
          painter.drawInto(target, () => play(painter, first));
          painter.drawTexture(target, rect, { filter: 'nearest' });
        } else
          painter.mask(
            () => play(painter, second),
            () => play(painter, first),
            { inverted: kind === 'unmask' },
          );
      }
    }

    const [onGpu, onSkia] = [await BACKENDS.webgpu(context), await BACKENDS.skia()];
    const premultiplied = (pixels) => allPixels(pixels).map(([r, g, b, a]) => [r, g, b, 255].map((c) => (c * a) / 255));
    await fc.assert(
      fc.asyncProperty(parts(3), fc.constantFrom(0, 130, 255), async (list, a) => {
        const { world, add } = stage({ size: { width: 8, height: 8 }, background: { ...Color.GRAY, a } });
        add({ draw: (painter) => play(painter, list) });
        const [actual, expected] = [await onGpu(world.draw(), world.size), await onSkia(world.draw(), world.size)].map(
          premultiplied,
        );
        expect(actual.filter((pixel, at) => !isNear(pixel, expected[at], 4))).toEqual([]);
      }),
    );
  });

  // A GPU cuts a triangle that leaves the view and rounds the new corners, so its edges may then be a pixel out.
  it('gives the same pixels as Skia to any triangle inside the view', async (context) => {
    const coordinate = fc.oneof(between(0, 16), between(0, 16, 2));
    const corner = fc.record({ x: coordinate, y: coordinate });
    const [onGpu, onSkia] = [await BACKENDS.webgpu(context), await BACKENDS.skia()];
    await fc.assert(
      fc.asyncProperty(fc.tuple(corner, corner, corner), async (vertices) => {
        const { world, add } = stage({ size: { width: 16, height: 16 } });
        add({ draw: (painter) => painter.drawMesh({ vertices }) });
        expect(allPixels(await onGpu(world.draw(), world.size))).toEqual(
          allPixels(await onSkia(world.draw(), world.size)),
        );
      }),
    );
  });
});
