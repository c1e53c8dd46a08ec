// The package `canvas` rounds down as it premultiplies, where every other backend rounds to the nearest. That is half a
// level for one sprite, but under a hundred additive particles it dims a glow for all to see.

import type { Context } from '../renderer-canvas2d/platform.ts';

/** Gives what mends a context's `putImageData`. That then changes the bytes that it is given. */
export function roundingMender(): (context: Context) => void {
  const table = raisedChannels();
  return (context) => {
    const put = context.putImageData;
    context.putImageData = (image, x, y) => {
      const bytes = new Uint8Array(image.data.buffer, image.data.byteOffset, image.data.length);
      for (let at = 0; at < bytes.length; at += 4) {
        const row = bytes[at + 3] << 8;
        bytes[at] = table[row | bytes[at]];
        bytes[at + 1] = table[row | bytes[at + 1]];
        bytes[at + 2] = table[row | bytes[at + 2]];
      }
      put.call(context, image, x, y);
    };
  };
}

/** By alpha and then channel: the value that, rounded down in single precision, gives the nearest product. */
function raisedChannels(): Uint8Array {
  return new Uint8Array(256 * 256).map((_, index) => {
    const [alpha, channel] = [index >> 8, index & 255];
    const nearest = Math.round((channel * alpha) / 255);
    let raised = channel;
    while (raised < 255 && Math.fround(raised * Math.fround(alpha / 255)) < nearest) raised++;
    return raised;
  });
}
