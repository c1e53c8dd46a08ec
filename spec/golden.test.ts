import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { BACKENDS } from './support/backends.ts';
import { baselineOf, SCENES, worldOf } from './support/golden.ts';
import { decode, difference, save } from './support/pictures.ts';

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
    const fault = difference(actual, expected, diff.data);
    if (fault) await Promise.all(Object.entries({ expected, actual, diff }).map(([to, it]) => save(beside(to), it)));
    expect(fault, `see ${beside('diff')}`).toBeNull();
  });
});
