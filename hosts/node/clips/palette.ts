import { gifenc, type Rgb } from './gifenc.ts';

/** A GIF has 256, and one is kept for pixels that are not drawn. */
const MOST_COLORS = 255;
/** How many of them the quantizer may choose. */
const ROUGH_COLORS = 160;

const rgbOf = (pixel: number): Rgb => [pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255];

/** Colours for RGBA pixels, and which of them each pixel gets. Up to 255 different ones are kept exactly. */
export function paletteOf(pixels: Uint32Array): { colors: Rgb[]; indices: Uint8Array } {
  const numbers = new Map<number, number>();
  const counts: number[] = [];
  const numbered = new Uint32Array(pixels.length);
  // Plain loops here and below, as they run for every pixel or colour of every frame.
  for (let i = 0, number = 0; i < pixels.length; i++) {
    if (pixels[i] !== pixels[i - 1]) {
      number = numbers.get(pixels[i]) ?? counts.length;
      if (number === counts.length) numbers.set(pixels[i], counts.push(0) - 1);
    }
    counts[number]++;
    numbered[i] = number;
  }
  const distinct = Array.from(numbers.keys(), rgbOf);
  if (distinct.length <= MOST_COLORS) return { colors: distinct, indices: new Uint8Array(numbered) };
  const rough = gifenc().quantize(new Uint8Array(pixels.slice().buffer), ROUGH_COLORS, { format: 'rgb444' });
  const { colors, nearest } = refined(rough, distinct, counts);
  return { colors, indices: new Uint8Array(numbered.map((number) => nearest[number])) };
}

/**
 * The quantizer sees only four bits of a channel, which would tint flat areas and band gradients. So the places that
 * are left go, one by one, to the colour whose pixels are served worst.
 */
function refined(rough: Rgb[], distinct: Rgb[], counts: number[]): { colors: Rgb[]; nearest: Uint8Array } {
  const colors = [...rough];
  const channels = Uint8Array.from(distinct.flat());
  const nearest = new Uint8Array(distinct.length);
  const errors = new Float64Array(distinct.length).fill(Infinity);
  for (let index = 0; index < colors.length; index++) {
    const [r, g, b] = colors[index];
    let worst = 0;
    for (let i = 0; i < errors.length; i++) {
      const distance = (channels[3 * i] - r) ** 2 + (channels[3 * i + 1] - g) ** 2 + (channels[3 * i + 2] - b) ** 2;
      if (distance * counts[i] < errors[i]) {
        errors[i] = distance * counts[i];
        nearest[i] = index;
      }
      if (errors[i] > errors[worst]) worst = i;
    }
    if (index === colors.length - 1 && colors.length < MOST_COLORS) colors.push(distinct[worst]);
  }
  return { colors, nearest };
}
