import { expect, it } from 'vitest';
import { patternOf } from '../../tools/art/image-patterns.ts';
import { distance, fixture, pngFile } from '../support/image-files.ts';
import { decode } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';

it('inspect knows an image by its content, and draws every pixel of an @2x one', async () => {
  const { kinora, at } = await scratch({ 'a@2x.png': fixture('colors-packbits.tiff') });
  const { stdout } = await kinora('inspect', 'a@2x.png', '--json', '--png', 'out.png');
  expect(JSON.parse(stdout)).toMatchObject({ kind: 'image', format: 'tiff', width: 19, height: 18, scale: 2 });
  expect(distance((await decode(at('out.png'))).data, patternOf('colors').data)).toBe(0);
});

it('inspect finds that a PNG with sound chunks has too few rows', async () => {
  const { kinora } = await scratch({ 'a.png': pngFile({ width: 1, height: 2 }, [0, 1, 2, 3]) });
  expect(await kinora('inspect', 'a.png')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/a.png: .*cut short/),
  });
});
