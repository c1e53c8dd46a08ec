import { Color, Point, Sprite } from 'kinora';
import { describe, expect, it } from 'vitest';
import { textureFromBytes } from '../../core/images/texture-loader.ts';
import { BACKENDS } from '../support/backends.ts';
import { distance, IMAGE_FILES } from '../support/image-files.ts';
import { stage } from '../support/stage.ts';

/** Each canvas rounds in its own way on the way to premultiplied alpha and back. */
const ROUNDING = 2;
/** What JPEG and lossy WebP lose of a pattern. */
const LOSS = 10;

async function drawn(paint, { name, file }) {
  const texture = await textureFromBytes(name, file);
  const { world, add } = stage({ size: texture.size, background: { ...Color.BLACK, a: 0 } });
  add({ anchor: Point.ZERO }, undefined, new Sprite(texture));
  return paint(world.draw(), texture.size);
}

describe.for(Object.keys(BACKENDS))('on %s', (backend) => {
  it.for(IMAGE_FILES)('$name shows its picture, as it does on Skia', async (image, context) => {
    const { width, height, data } = await drawn(await BACKENDS[backend](context), image);
    expect([width, height]).toEqual([image.expected.width, image.expected.height]);
    expect(distance(data, image.expected.data)).toBeLessThanOrEqual(image.isLossy ? LOSS : ROUNDING);
    expect(distance(data, (await drawn(await BACKENDS.skia(), image)).data)).toBeLessThanOrEqual(ROUNDING);
  });
});
