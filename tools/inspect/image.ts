import { formatOf } from '../../core/images/image.ts';
import { pixelsOf } from '../../core/images/pixels-of.ts';
import { Point, Sprite, type Texture, texture } from '../../core/index.ts';
import { createNodeCanvasRenderer } from '../../renderer-node-canvas/index.ts';
import type { Inspection, Subject } from './inspection.ts';

export async function inspect({ path, bytes, load }: Subject): Promise<Inspection> {
  const image = await load(texture(path));
  const format = formatOf(bytes);
  // Loading checks a file's structure, and only decoding finds a fault in its pixels.
  await (format === 'jpeg' || format === 'webp' ? decodeAsRenderer(image) : pixelsOf(image));
  const { width, height, scale, size } = image;
  const inPoints = scale === 1 ? '' : `, or ${size.width} × ${size.height} points`;
  return {
    facts: { format, width, height, scale },
    summary: [`${format?.toUpperCase()} image of ${width} × ${height} pixels${inPoints}`],
    exhibit: () => ({ size: { width, height }, node: Object.assign(new Sprite(image), { anchor: Point.ZERO, scale }) }),
  };
}

async function decodeAsRenderer({ entry }: Texture): Promise<void> {
  const renderer = await createNodeCanvasRenderer({ width: 1, height: 1 });
  await renderer.prepare({ textures: [entry] }).finally(() => renderer.destroy());
}
