import * as kinora from 'kinora';
import { describe, expect, it } from 'vitest';
import { BACKENDS } from '../../support/backends.ts';
import { worldOf } from '../../support/golden.ts';
import { allPixels, difference, isNear, pixelAt } from '../../support/pictures.ts';

const { Color, ColorNode, Rect, Scene, World, easeBackInOut } = kinora;
const NAMES = Object.keys(kinora).filter((name) => name.startsWith('transition'));
const [RED, BLUE, GREEN, BLACK] = [Color.RED, Color.BLUE, Color.GREEN, Color.BLACK].map(({ r, g, b }) => [
  r,
  g,
  b,
  255,
]);
const CLEAR = { r: 0, g: 0, b: 0, a: 0 };
const SIZE = { width: 48, height: 36 };

/** It reaches far outside any view. */
const flood = (color) => new Scene().addChild(box(color, -500, -500, 1000, 1000));
const box = (color, x, y, width, height) => Object.assign(new ColorNode(color, { width, height }), { x, y });

/** Runs a transition of one second at 10 ticks a second. `look(tick)` steps to that tick of it and paints. */
function screening(transition, { from = flood(Color.RED), to = flood(Color.BLUE), ...options } = {}) {
  const world = new World({ size: SIZE, tickRate: 10, ...options });
  world.director.runWithScene(from);
  world.director.replaceScene(to, transition);
  const look = async (tick, { scale = 1, alpha = 1 } = {}) => {
    while (world.tick <= tick) world.step();
    const { width, height } = world.visibleSize;
    const paint = await BACKENDS.skia();
    const picture = await paint(world.draw({ scale, alpha }), { width: width * scale, height: height * scale });
    // By shares of the view, from its bottom left.
    const at = (x, y) => pixelAt(picture, Math.floor(x * picture.width), Math.floor((1 - y) * picture.height));
    return { at, pixels: allPixels(picture) };
  };
  return { world, look };
}

const furthest = (a, b) =>
  Math.max(...a.pixels.flatMap((pixel, i) => pixel.map((v, c) => Math.abs(v - b.pixels[i][c]))));

describe.for(NAMES)('%s', (name) => {
  const make = kinora[name];
  const layered = (color, shift = { x: 0, y: 0 }) => {
    const glow = Object.assign(box({ r: 60, g: 60, b: 60 }, 2, 2, 12, 30), { blendMode: 'add' });
    const scene = new Scene().addChild(box({ ...color, a: 128 }, 8, 6, 60, 20)).addChild(box(color, 20, -9, 8, 30));
    return Object.assign(scene.addChild(glow), shift);
  };
  const scenes = (shift) => ({ from: layered(Color.RED, shift), to: layered(Color.BLUE, shift) });

  it.for([{ r: 20, g: 90, b: 40 }, CLEAR])(
    'starts as the old picture and ends as the new, on %j',
    async (background) => {
      const still = (key) => screening(null, { background, to: scenes()[key] }).look(0, { scale: 2 });
      // Just inside each end, where the transition's own painting is at work.
      const { look } = screening(
        make(1).easing((t) => (t < 0.5 ? 1e-7 : 1 - 1e-7)),
        { background, ...scenes() },
      );
      for (const tick of [0, 1, 9, 10]) {
        const expected = await still(tick < 5 ? 'from' : 'to');
        expect(furthest(await look(tick, { scale: 2 }), expected), `tick ${tick}`).toBeLessThanOrEqual(2);
      }
    },
  );

  it('goes by the view, wherever the policy puts that', async () => {
    const cropped = { size: { width: 68, height: 36 }, resolutionPolicy: 'NO_BORDER', visibleSize: SIZE };
    const widened = { size: { width: 20, height: 36 }, resolutionPolicy: 'FIXED_HEIGHT', visibleSize: SIZE };
    const all = [scenes(), { ...cropped, ...scenes({ x: 10 }) }, { ...widened, ...scenes() }];
    const [plain, ...others] = all.map((options) => screening(make(1), options));
    for (const tick of [3, 7]) {
      for (const { look } of others) expect(furthest(await look(tick), await plain.look(tick))).toBeLessThanOrEqual(2);
    }
  });

  it('is stretched as a whole under EXACT_FIT', async () => {
    const stretched = { width: 3 * SIZE.width, height: SIZE.height };
    const { world, look } = screening(make(1), { resolutionPolicy: 'EXACT_FIT' });
    const paint = await BACKENDS.skia();
    for (const tick of [3, 7]) {
      const { pixels } = await look(tick);
      const picture = await paint(world.draw({ scale: 3 }), stretched);
      // The middle one of each three pixels has the centre of the plain one. Only some along a shape's edge may differ.
      const isAmiss = (pixel, i) =>
        !isNear(pixelAt(picture, 3 * (i % SIZE.width) + 1, Math.floor(i / SIZE.width)), pixel, 3);
      expect(pixels.filter(isAmiss).length / pixels.length).toBeLessThan(0.1);
    }
  });

  it('draws between ticks what twice the tick rate draws on one, whatever was drawn before', async () => {
    const { look } = screening(make(1), scenes());
    await look(3, { scale: 3 });
    const between = await look(4, { alpha: 0.5 });
    expect(furthest(between, await screening(make(1), { ...scenes(), tickRate: 20 }).look(7))).toBe(0);
    expect(furthest(between, await look(4))).toBeGreaterThan(9);
  });

  it('changes nothing in the scenes, and gives sound lists under an easing that overshoots', () => {
    const { world } = screening(make(1).easing(easeBackInOut()), { ...scenes(), background: CLEAR });
    world.step();
    const { scenes: before, outgoingScene, transition } = world.describe();
    expect(transition.name).toBe(name);
    for (let tick = 1; tick < 10; tick++) {
      world.step();
      const hash = world.hash();
      const list = kinora.deserializeDrawList(kinora.serializeDrawList(world.draw()));
      expect([...list.quads, ...list.vertices].every(Number.isFinite)).toBe(true);
      expect(world.hash()).toBe(hash);
      expect(world.describe()).toMatchObject({ scenes: before, outgoingScene });
    }
  });

  it('leads to the background when the last scene is popped', async () => {
    const { world, look } = screening(null);
    world.director.popScene(make(1));
    expect((await look(1)).at(0.45, 0.55)[0]).toBeGreaterThan(150);
    expect((await look(9)).at(0.55, 0.45)[0]).toBeLessThan(100);
  });
});

it.for([
  ['SlideInL', [0.1, 0.5], [0.9, 0.5]],
  ['SlideInR', [0.9, 0.5], [0.1, 0.5]],
  ['SlideInT', [0.5, 0.9], [0.5, 0.1]],
  ['SlideInB', [0.5, 0.1], [0.5, 0.9]],
  ['MoveInL', [0.1, 0.5], [0.9, 0.5]],
  ['MoveInR', [0.9, 0.5], [0.1, 0.5]],
  ['MoveInT', [0.5, 0.9], [0.5, 0.1]],
  ['MoveInB', [0.5, 0.1], [0.5, 0.9]],
  ['ProgressRadialCW', [0.9, 0.5], [0.1, 0.5]],
  ['ProgressRadialCCW', [0.1, 0.5], [0.9, 0.5]],
  ['FadeTR', [0.03, 0.03], [0.97, 0.97]],
  ['FadeBL', [0.97, 0.97], [0.03, 0.03]],
  ['FadeUp', [0.5, 0.03], [0.5, 0.97]],
  ['FadeDown', [0.5, 0.97], [0.5, 0.03]],
])('%s shows the new scene first at %j, and gives each pixel to one scene', async ([name, first, last]) => {
  const glassy = { from: flood({ ...Color.RED, a: 128 }), to: flood({ ...Color.BLUE, a: 128 }), background: CLEAR };
  const { at, pixels } = await screening(kinora[`transition${name}`](1), glassy).look(5, { scale: 1.75, alpha: 0.83 });
  expect([at(...first), at(...last)].map(String)).toEqual(['0,0,255,128', '255,0,0,128']);
  expect(new Set(pixels.map(String)).size).toBe(2);
});

it('a slide pushes the old scene, and a move leaves it', async () => {
  const marked = () => ({ from: flood(Color.RED).addChild(box(Color.GREEN, 0, 0, 6, 36)) });
  const slid = await screening(kinora.transitionSlideInL(1), marked()).look(5);
  const moved = await screening(kinora.transitionMoveInR(1), marked()).look(5);
  expect([slid.at(0.55, 0.5), moved.at(0.05, 0.5)]).toEqual([GREEN, GREEN]);
});

it('a fade is all its colour halfway, which is black unless given', async () => {
  const { look } = screening(kinora.transitionFade(1, Color.GREEN), { background: CLEAR, from: new Scene() });
  expect((await look(2)).at(0.5, 0.5)).toEqual([0, 255, 0, 102]);
  expect((await look(5)).at(0.5, 0.5)).toEqual(GREEN);
  expect((await screening(kinora.transitionFade(1)).look(5)).at(0.5, 0.5)).toEqual(BLACK);
});

it.for([Color.BLACK, CLEAR])('a cross-fade mixes whole pictures, on %j', async (background) => {
  const to = flood(Color.GREEN).addChild(box(Color.BLUE, 0, 0, 48, 36));
  const { pixels } = await screening(kinora.transitionCrossFade(1), { background, to }).look(4);
  expect(pixels.filter((pixel) => !isNear(pixel, [153, 0, 102, 255]))).toEqual([]);
});

it('a zoom shows no more of a scene than the view did', async () => {
  const { at } = await screening(kinora.transitionZoom(1)).look(8);
  expect([at(0.25, 0.25), at(0.15, 0.5), at(0.5, 0.85)]).toEqual([BLUE, BLACK, BLACK]);
});

it.for([
  ['transitionFlipX', undefined, [0.72, 0.95]],
  ['transitionFlipX', 'leftOver', [0.28, 0.95]],
  ['transitionFlipY', undefined, [0.05, 0.72]],
  ['transitionFlipY', 'downOver', [0.05, 0.28]],
])('%s %s brings the edge at %j nearer, and shows the new scene unmirrored', async ([name, orientation, [x, y]]) => {
  const to = flood(Color.BLUE).addChild(new ColorNode(Color.GREEN, Rect.inset({ x: 0, y: 0, ...SIZE }, 12, 9)));
  const { look } = screening(kinora[name](1, orientation), { to });
  const early = await look(3);
  expect([early.at(x, y), early.at(1 - x, 1 - y)]).toEqual([RED, BLACK]);
  const late = await look(8);
  expect([late.at(0.35, 0.35), late.at(0.65, 0.35), late.at(0.35, 0.65)]).toEqual([GREEN, BLUE, BLUE]);
  expect(() => kinora[name](1, 'over')).toThrow(`${name}: orientation must be one of`);
});

it('draws the new scene afresh afterwards, with what changed meanwhile', async () => {
  const to = flood(Color.BLUE);
  const { world, look } = screening(null, { to });
  await look(0);
  world.director.pushScene(flood(Color.RED));
  await look(1);
  world.director.popScene(kinora.transitionSlideInL(1));
  await look(5);
  to.children[0].color = Color.GREEN;
  await look(11);
  expect(world.director.isTransitioning).toBe(true);
  expect((await look(12)).at(0.5, 0.5)).toEqual(GREEN);
});

// Trails, free particles and parallax are drawn by way of the world's space, which a transition must carry along.
describe.for(['particles', 'motion-streak', 'tile-map', 'render-texture', 'clipping-node', 'label'])('%s', (name) => {
  async function leaving(transition) {
    const world = await worldOf(name);
    world.director.pause();
    world.director.pushScene(new Scene(), transition);
    world.step();
    const paint = await BACKENDS.skia();
    const before = await paint(world.draw(), world.size);
    world.step();
    return [before, await paint(world.draw(), world.size)];
  }
  const columns = (picture, first, count) => ({
    pixels: allPixels(picture).filter((_, i) => i % picture.width >= first && i % picture.width < first + count),
  });

  it('slides away in one piece', async () => {
    const [before, after] = await leaving(kinora.transitionSlideInL(1).easing(() => 40 / 161));
    expect(furthest(columns(before, 1, 119), columns(after, 41, 119))).toBeLessThanOrEqual(16);
  });

  it('is the same picture in a texture', async () => {
    const [before, after] = await leaving(kinora.transitionZoom(1).easing(() => 1e-9));
    expect(difference(after, before)).toBeNull();
  });
});
