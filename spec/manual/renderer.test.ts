// The renderer that docs/renderers.md lists, run as it stands there.

import { transform } from 'esbuild';
import * as kinora from 'kinora';
import { describe, expect, it } from 'vitest';
import { BACKENDS } from '../support/backends.ts';
import { baselineOf, SCENES, worldOf } from '../support/golden.ts';
import { listing } from '../support/manual.ts';
import { decode, difference } from '../support/pictures.ts';

const { code } = await transform(listing('docs/renderers.md', 'soft-renderer.ts'), { loader: 'ts', format: 'cjs' });
const module = {};
new Function('module', 'require', code)(module, (name) => ({ kinora })[name]);

const rendererOf = ({ width, height }) =>
  new module.exports.SoftRenderer(width, height, (file) => decode(Buffer.from(file)));

async function paint(list, size, viewport) {
  const renderer = rendererOf(size);
  await renderer.prepare(list);
  renderer.render(list, viewport);
  return renderer.readPixels();
}

describe("the manual's renderer", () => {
  it.for(SCENES)('matches the baseline of %s', async (name) => {
    const world = await worldOf(name);
    expect(difference(await paint(world.draw(), world.size), await decode(baselineOf(name)))).toBeNull();
  });

  it('stretches a list that came as bytes over a viewport, as Skia does', async () => {
    const list = kinora.deserializeDrawList(kinora.serializeDrawList((await worldOf('tiles')).draw()));
    const args = [list, { width: 260, height: 170 }, { x: 9, y: 5, width: 240, height: 150 }];
    expect(difference(await paint(...args), await (await BACKENDS.skia())(...args))).toBeNull();
  });

  it('refuses a file that was not prepared, and a list of another version', async () => {
    const world = await worldOf('files');
    expect(() => rendererOf(world.size).render(world.draw())).toThrow('is not decoded');
    expect(() => rendererOf(world.size).render({ ...world.draw(), version: 2 })).toThrow('version 2');
  });
});
