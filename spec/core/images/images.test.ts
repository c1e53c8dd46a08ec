import { Texture, texture } from 'kinora';
import { describe, expect, it } from 'vitest';
import { loadAssets } from '../../../core/assets/load-assets.ts';
import { pixelsOf } from '../../../core/images/pixels-of.ts';
import { textureFromBytes } from '../../../core/images/texture-loader.ts';
import { bmpFile, distance, fixture, IMAGE_FILES, pngFile, tiffFile } from '../../support/image-files.ts';

const load = (file) => textureFromBytes('art/hero', file);
const read = async (file) => pixelsOf(await load(file));
const fileOf = (name) => IMAGE_FILES.find((image) => image.name === name).file;
const READABLE = IMAGE_FILES.filter(({ name }) => !name.endsWith('.webp'));

function patched(name, at, ...values) {
  const file = Buffer.from(fixture(name));
  file.set(values, typeof at === 'number' ? at : at(file));
  return file;
}
const inJpegFrame = (offset) => (file) => file.indexOf(Buffer.from([0xff, 0xc0])) + offset;

describe('pixelsOf', () => {
  it.for(READABLE)('reads $name', async ({ name, file, expected, isLossy }) => {
    const loss = isLossy ? 10 : name.includes('cmyk') ? 1 : 0;
    expect(await load(file)).toMatchObject({ width: expected.width, height: expected.height });
    expect(distance(await read(file), expected.data)).toBeLessThanOrEqual(loss);
  });

  it('says what it cannot read', async () => {
    await expect(read(fixture('glass-lossless.webp'))).rejects.toThrow(/art\/hero: a WebP .* Export it as PNG/);
    await expect(pixelsOf(Texture.target(1, 1))).rejects.toThrow('only a renderer has the pixels');
  });
});

describe('loading', () => {
  it.for(IMAGE_FILES.filter(({ name }) => !/trailer|two-pages|orientation/.test(name)))(
    'refuses $name wherever it is cut',
    async ({ file }) => {
      const end = file.length - 1;
      for (let length = end; length >= 18; length -= length > end - 20 ? 1 : Math.ceil(end / 40)) {
        await expect(load(file.subarray(0, length)), `at ${length}`).rejects.toThrow(/^art\/hero: .*cut short/);
      }
    },
  );

  it.for([
    ['30000 × 1 pixels', pngFile({ width: 30000, height: 1 }, [])],
    ['width must be 1 or more', pngFile({ width: 0, height: 1 }, [])],
    ['65535 × 65535 pixels', patched('smooth-baseline.jpg', inJpegFrame(5), 255, 255, 255, 255)],
    ['16384 × 16384 pixels', patched('glass-lossless.webp', 21, 255, 255, 255, 15)],
    ['65535 × 65535 pixels', patched('colors-87a.gif', 6, 255, 255, 255, 255)],
    ['2000000000 × 9 pixels', bmpFile({ width: 2e9, height: 9, depth: 24 }, [], [])],
    ['60000 × 60000 pixels', tiffFile({ 256: 60000, 257: 60000 })],
    ['cut short', pngFile({ width: 8000, height: 8000 }, [0])],
    ['IDAT chunk is damaged', patched('glass-8-bit.png', 60, 1, 2, 3)],
    ['line endings', patched('glass-8-bit.png', 4, 10)],
    ['no palette', pngFile({ width: 1, height: 1, type: 3 }, [0, 0])],
    ['arithmetic-coded', patched('smooth-baseline.jpg', inJpegFrame(1), 0xc9)],
    ['12-bit', patched('smooth-baseline.jpg', inJpegFrame(4), 12)],
    ['BMP compression 4', bmpFile({ width: 1, height: 1, depth: 24, compression: 4 }, [], [0, 0, 0, 0])],
    ['CCITT compression', tiffFile({ 256: 1, 257: 1, 259: 4, 273: 8 }, [0, 0])],
    ['JPEG compression', tiffFile({ 256: 1, 257: 1, 259: 7, 273: 8 }, [0, 0])],
    ['sample format 3', tiffFile({ 256: 1, 257: 1, 339: 3 })],
    ['colour model 8', tiffFile({ 256: 1, 257: 1, 262: 8, 273: 8 }, [0, 0])],
    ['BigTIFF', patched('glass-plain.tiff', 2, 43)],
  ])('names the file and the fault: %s', async ([fault, file]) => {
    await expect(load(file)).rejects.toThrow(new RegExp(`^art/hero: .*${fault}.*Export it again`));
  });

  it.for(['exif.png', 'exif.webp'])('warns that it ignores the orientation of %s', async (name) => {
    const warnings = [];
    await loadAssets({ it: texture(name) }, 1, { read: fileOf, onWarning: (message) => warnings.push(message) });
    expect(warnings).toEqual([`${name}: its EXIF orientation is ignored. Export it upright.`]);
  });

  it('gives a decoded image the name that was asked for, and the scale of the file that was found', async () => {
    const files = { 'a-hd.bmp': fixture('glass-32-bit.bmp') };
    const { assets } = await loadAssets({ it: texture('a.bmp') }, 2, { read: (path) => files[path] });
    expect(assets.it).toMatchObject({ name: 'a.bmp', scale: 2, size: { width: 9.5, height: 9 } });
  });
});
