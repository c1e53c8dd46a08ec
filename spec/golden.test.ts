import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Quad } from '../core/draw/draw-list.ts';
import { BACKENDS } from './support/backends.ts';
import { baselineOf, SCENES, worldOf } from './support/golden.ts';
import { ACCELERATED_TOLERANCE, decode, difference, save, TOLERANCE, toleranceOf } from './support/pictures.ts';

describe.for(Object.keys(BACKENDS))('on %s', (backend) => {
  it.for(SCENES)('the scene %s matches its one baseline', async (name, context) => {
    const paint = await BACKENDS[backend](context);
    const world = await worldOf(name);
    const actual = await paint(world.draw(), world.size);
    const baseline = baselineOf(name);
    if (process.env.KINORA_UPDATE === name && backend === 'skia') await save(baseline, actual);
    const beside = (suffix) => baseline.replace(/\.png$/, `-${backend}-${suffix}.png`);

    if (!existsSync(baseline)) {
      await save(beside('actual'), actual);
      expect.fail(`There is no baseline. Look at ${beside('actual')}, then run: KINORA_UPDATE=${name} npm test`);
    }
    const expected = await decode(baseline);
    const diff = { ...expected, data: new Uint8ClampedArray(expected.data.length) };
    const fault = difference(actual, expected, toleranceOf(backend), diff.data);
    if (fault) await Promise.all(Object.entries({ expected, actual, diff }).map(([to, it]) => save(beside(to), it)));
    expect(fault, `see ${beside('diff')}`).toBeNull();
  });
});

describe.for([TOLERANCE, ACCELERATED_TOLERANCE])('a tolerance of $flat and $edge', (tolerance) => {
  /** Paints a scene after `spoil` has changed its draw list, and compares it with the baseline. */
  async function verdict(name, spoil) {
    const world = await worldOf(name);
    const list = world.draw();
    spoil(list, list.quadColors.length - 1);
    const paint = await BACKENDS.skia();
    return difference(await paint(list, world.size), await decode(baselineOf(name)), tolerance);
  }

  it.for(['sprites', 'transforms', 'color', 'files'])('catches one quad of %s that is one pixel off', async (name) => {
    const shift = ({ quads }, last) => {
      for (const x of [Quad.topLeftX, Quad.topRightX, Quad.bottomLeftX]) quads[last * Quad.stride + x] += 1;
    };
    expect(await verdict(name, () => {})).toBeNull();
    expect(await verdict(name, shift)).toMatch('pixels differ');
  });

  it.for(['sprites', 'tiles', 'color', 'files'])(
    'catches a tint in %s whose green is a tenth too dark',
    async (name) => {
      const darken = ({ quadColors }) => {
        quadColors.set(quadColors.map((color) => color - (Math.round(((color >> 8) & 255) / 10) << 8)));
      };
      expect(await verdict(name, darken)).toMatch('pixels differ');
    },
  );

  it('catches two cards that are drawn in the wrong order', async () => {
    const swap = ({ quads, quadColors }, last) => {
      const both = quads.slice((last - 1) * Quad.stride);
      quads.set([...both.subarray(Quad.stride), ...both.subarray(0, Quad.stride)], (last - 1) * Quad.stride);
      quadColors.subarray(last - 1).reverse();
    };
    expect(await verdict('color', swap)).toMatch('pixels differ');
  });
});
