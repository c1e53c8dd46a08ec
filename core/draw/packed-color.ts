// Colours in a draw list are one 32-bit word: 0xAABBGGRR, with straight alpha.

import { HEX_DIGITS } from '../math/bits.ts';
import { type ColorWithAlpha, clampChannel } from '../math/color.ts';

export const OPAQUE_WHITE = -1;

/** Channels must already lie between 0 and 255. */
export function packChannels(r: number, g: number, b: number, a: number): number {
  return (r + 0.5) | ((g + 0.5) << 8) | ((b + 0.5) << 16) | ((a + 0.5) << 24);
}

export function packColor({ r, g, b, a = 255 }: ColorWithAlpha): number {
  return packChannels(clampChannel(r), clampChannel(g), clampChannel(b), clampChannel(a));
}

export function unpackColor(color: number): Required<ColorWithAlpha> {
  return Object.freeze({ r: redOf(color), g: greenOf(color), b: blueOf(color), a: alphaOf(color) });
}

export const redOf = (color: number): number => color & 255;
export const greenOf = (color: number): number => (color >> 8) & 255;
export const blueOf = (color: number): number => (color >> 16) & 255;
export const alphaOf = (color: number): number => color >>> 24;

/** The colour with its alpha multiplied by `share`, which runs from 0 to 1. */
export function faded(color: number, share: number): number {
  return (color & 0xffffff) | ((alphaOf(color) * share + 0.5) << 24);
}

/** `#rrggbb`, without the alpha. */
export function hexOf(color: number): string {
  return `#${hexByte(redOf(color))}${hexByte(greenOf(color))}${hexByte(blueOf(color))}`;
}

/** `#rrggbbaa` */
export function hexWithAlpha(color: number): string {
  return hexOf(color) + hexByte(alphaOf(color));
}

/** Many times as fast as `toString(16)`. */
function hexByte(byte: number): string {
  return HEX_DIGITS[byte >>> 4] + HEX_DIGITS[byte & 15];
}
