import { decode } from 'fast-png';

/** RGBA with straight alpha. */
export function decodePng(file: Uint8Array): Uint8Array {
  const { width, height, depth, channels, data, palette, transparency } = decode(file);
  const most = (1 << depth) - 1;
  const rowBytes = Math.ceil((width * depth) / 8);
  const sampleAt = (x: number, y: number, channel: number): number =>
    depth >= 8
      ? data[(y * width + x) * channels + channel]
      : (data[y * rowBytes + ((x * depth) >> 3)] >> (8 - depth - ((x * depth) & 7))) & most;

  const rgba = new Uint8Array(width * height * 4);
  const samples = [0, 0, 0, 0];
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      for (let channel = 0; channel < channels; channel++) samples[channel] = sampleAt(x, y, channel);
      const color = palette && channels === 1 ? palette[samples[0]] : undefined;
      const isKeyed = transparency?.every((sample, channel) => sample === samples[channel]);
      const alpha = channels % 2 === 0 ? samples[channels - 1] : isKeyed ? 0 : most;
      for (let i = 0; i < 3; i++) rgba[at + i] = color ? color[i] : (samples[channels < 3 ? 0 : i] * 255) / most + 0.5;
      rgba[at + 3] = color ? (color[3] ?? 255) : (alpha * 255) / most + 0.5;
    }
  }
  return rgba;
}
