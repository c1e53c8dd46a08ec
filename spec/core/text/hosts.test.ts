// Text outside the core's own tests: in a browser, in a user's bundle and in the command.

import * as engine from 'kinora';
import { describe, expect, it } from 'vitest';
import { openPage } from '../../support/chromium.ts';
import { description, FORMS, fontsource, page, sfntOf, tablesOf, withDiscs } from '../../support/fonts.ts';
import { spyOnGpu } from '../../support/gpu-spy.ts';
import { allPixels, decode } from '../../support/pictures.ts';
import { scratch } from '../../support/scratch.ts';

/** Runs in Node and in the page, so it uses nothing from outside. */
async function measure({ defineGame, font, Label, Scene, startGame, systemFont }, files) {
  const hits = [];
  let label = null;
  const game = defineGame({
    name: 'text',
    size: { width: 300, height: 200 },
    assets: { inter: font('inter'), arabic: font('arabic') },
    start(world, { inter, arabic }) {
      const text = 'AVATAR, “well-known” cafe\u0301 -> Привет 12.5% مرحبًا بالعالم (٣) 👩‍👩‍👧 the end';
      label = new Label(text, [inter, arabic, systemFont()], { fontSize: 13.7, maxLineWidth: 111, glow: {} });
      Object.assign(label, { x: 150, y: 100, rotation: 10, touchEnabled: true });
      label.ontouchstart = () => hits.push(world.tick);
      world.director.runWithScene(new Scene().addChild(label));
    },
  });
  const world = await startGame(game, { read: (path) => Uint8Array.from(files[path]) });
  for (let x = 80; x < 220; x++) world.step(['touchstart', 'touchend'].map((type) => ({ type, id: 0, x, y: 110 })));
  const { quads, textures } = world.draw({ scale: 1.5 });
  const texels = textures.map(({ data }) => data.reduce((digest, byte) => (Math.imul(digest, 31) + byte) | 0, 0));
  const { contentSize, lines, boundingBox } = label;
  return { contentSize, lines, boundingBox, hits, hash: world.hash(), quads: [...quads], texels };
}

describe('in Chromium', () => {
  it('a label has the same size, line breaks, hit box and texels as in Node', async (context) => {
    const files = { inter: [...fontsource('inter', 'latin')], arabic: [...fontsource('noto-sans-arabic', 'arabic')] };
    const inNode = await measure(engine, files);
    expect(inNode.lines.length).toBeGreaterThan(3);
    expect(inNode.hits.length).toBeGreaterThan(80);
    expect(inNode.hits.length).toBeLessThan(120);
    const tab = await openPage(context);
    expect(await tab.evaluate(`(${measure})(kinora, ${JSON.stringify(files)})`)).toEqual(inNode);
  });

  it('text returns after the GPU device is lost', async (context) => {
    const tab = await openPage(context, { before: [spyOnGpu] });
    const result = await tab.evaluate(async () => {
      const world = new kinora.World({ size: { width: 64, height: 32 } });
      const label = Object.assign(new kinora.Label('Lost 1', null, { outline: {} }), { x: 32, y: 16 });
      world.director.runWithScene(new kinora.Scene().addChild(label));
      const renderer = await createRenderer('webgpu', new OffscreenCanvas(64, 32));
      const frame = async () => {
        world.step();
        renderer.render(world.draw());
        return (await renderer.readPixels()).data;
      };
      const before = await frame();
      gpu.devices.at(-1).destroy();
      const after = [(await renderer.readPixels()).data, await frame()];
      const isLit = before.some((byte, i) => i % 4 === 0 && byte > 200);
      return { isLit, same: after.map((data) => data.join() === before.join()), devices: gpu.devices.length };
    });
    expect(result).toEqual({ isLit: true, same: [true, true], devices: 2 });
  });
});

describe("a game's bundle", () => {
  it('leaves fontkit until a font file is loaded', async (context) => {
    const tab = await openPage(context);
    const fetched = [];
    tab.on('request', (request) => fetched.push(request.url()));
    await tab.evaluate(() => new kinora.Label('Hello').contentSize);
    expect(fetched).toEqual([]);
    await tab.evaluate(
      async (bytes) => {
        const game = buttonGame({ assets: { face: kinora.font('face') } });
        await kinora.startGame(game, { read: () => Uint8Array.from(bytes) });
      },
      [...fontsource('inter', 'greek')],
    );
    expect(fetched).toContainEqual(expect.stringMatching('font-libraries'));
  });
});

describe('kinora inspect', () => {
  const tables = tablesOf(fontsource('inter', 'latin', 'woff'));
  const bitmap = { lineHeight: 20, base: 16, glyphCount: 4, kerningCount: 0, pageCount: 1, pages: ['a.png'] };

  it.for([
    ['a.fnt', FORMS.xml(description()), { format: 'xml', ...bitmap }],
    ['a.bin', FORMS.binary(description()), { format: 'binary', ...bitmap }],
    ['a.ttf', sfntOf(tables), { format: 'ttf', unitsPerEm: 2048, features: expect.arrayContaining(['kern']) }],
    ['a.otf', withDiscs(tables), { format: 'otf' }],
    ['a.woff2', fontsource('noto-sans-arabic', 'arabic'), { format: 'woff2', face: 'Noto Sans Arabic Regular' }],
  ])('describes and draws %s', async ([file, content, facts]) => {
    const { kinora: run, at } = await scratch({ [file]: content, 'a.png': page() });
    const { status, stdout, stderr } = await run('inspect', file, '--json', '--png', 'sample.png');
    expect([status, stderr]).toEqual([0, '']);
    expect(JSON.parse(stdout)).toMatchObject({ kind: 'font', ...facts });
    expect(allPixels(await decode(at('sample.png'))).filter(([red]) => red === 255).length).toBeGreaterThan(100);
  });

  it('says why a font cannot be loaded', async () => {
    const { kinora: run } = await scratch({ 'a.ttf': sfntOf(tables).subarray(0, 5000) });
    expect(await run('inspect', 'a.ttf')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching('a.ttf: the font is damaged'),
    });
  });
});
