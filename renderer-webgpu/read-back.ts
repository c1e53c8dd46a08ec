import type { Pixels } from '../core/draw/renderer.ts';
import type { Image } from './images.ts';

const ROW_ALIGNMENT = 256;

/** An image's pixels as they are at the call, in RGBA order and with straight alpha. */
export async function readBack(device: GPUDevice, { texture, width, height }: Image): Promise<Pixels> {
  const bytesPerRow = Math.ceil((width * 4) / ROW_ALIGNMENT) * ROW_ALIGNMENT;
  const usage = GPUBufferUsage.COPY_DST | GPUBufferUsage.MAP_READ;
  const buffer = device.createBuffer({ size: bytesPerRow * height, usage });
  try {
    const encoder = device.createCommandEncoder();
    encoder.copyTextureToBuffer({ texture }, { buffer, bytesPerRow }, [width, height]);
    device.queue.submit([encoder.finish()]);
    await buffer.mapAsync(GPUMapMode.READ);

    const rows = new Uint8Array(buffer.getMappedRange());
    const [red, blue] = texture.format === 'bgra8unorm' ? [2, 0] : [0, 2];
    const data = new Uint8ClampedArray(width * height * 4);
    for (let y = 0, to = 0; y < height; y++) {
      for (let x = 0, from = y * bytesPerRow; x < width; x++, from += 4, to += 4) {
        const alpha = rows[from + 3];
        if (alpha === 0) continue;
        data[to] = (rows[from + red] * 255) / alpha;
        data[to + 1] = (rows[from + 1] * 255) / alpha;
        data[to + 2] = (rows[from + blue] * 255) / alpha;
        data[to + 3] = alpha;
      }
    }
    return { width, height, data };
  } finally {
    buffer.destroy();
  }
}
