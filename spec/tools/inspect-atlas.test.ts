import { describe, expect, it } from 'vitest';
import { jsonSheet, PICTURE, pngOf, rowsOf, SHEET } from '../support/atlases.ts';
import { decode, pixelAt } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';

const project = async (sheet) => scratch({ 'sheet.json': JSON.stringify(sheet), 'sheet.png': await pngOf(SHEET) });

describe('kinora inspect, on an atlas', () => {
  it("says what it holds, in the file's pixels", async () => {
    const { kinora } = await project({ ...jsonSheet({ scale: 0.3 }), animations: { spin: ['plain', 'both'] } });
    expect(JSON.parse((await kinora('inspect', 'sheet.json', '--json')).stdout)).toMatchObject({
      kind: 'atlas',
      format: 'json-hash',
      frameCount: 4,
      frames: {
        both: { x: 34, y: 1, width: 7, height: 5, rotated: true, offsetX: -1.5, offsetY: 0.5, sourceWidth: 12 },
      },
      animations: { spin: { frames: ['plain', 'both'] } },
    });
    const { stdout } = await kinora('inspect', 'sheet.json');
    expect(stdout).toMatch('frame both: 12 × 10, trimmed to 7 × 5, rotated\nanimation spin: 2 frames in 0.2 s');
  });

  it('draws each frame upright, a texel to a pixel', async () => {
    const { kinora, at } = await project(jsonSheet({ scale: 2 }));
    await kinora('inspect', 'sheet.json', '--png', 'out.png');
    const image = await decode(at('out.png'));
    const showsPicture = (left, top) =>
      PICTURE.every((row, y) =>
        row.every((it, x) => it[3] === 0 || `${it}` === `${pixelAt(image, left + x, top + y)}`),
      );
    expect(rowsOf(image.width, image.height, showsPicture).flat().filter(Boolean)).toHaveLength(4);
  });

  it('keeps the contact sheet of a vast frame small', async () => {
    const sheet = jsonSheet();
    sheet.frames.both.sourceSize = { w: 1e6, h: 1e4 };
    const { kinora, at } = await project(sheet);
    await kinora('inspect', 'sheet.json', '--png', 'out.png');
    expect((await decode(at('out.png'))).width).toBe(4096);
  });

  it('says why it cannot be loaded', async () => {
    const { status, stderr } = await (await project(jsonSheet({ image: 'gone.png' }))).kinora('inspect', 'sheet.json');
    expect([status, stderr]).toEqual([2, expect.stringMatching(/sheet.json: its image cannot be read.*gone.png/)]);
  });
});
