// A canvas cannot blend colours across a triangle, and leaves seams between textured ones. So meshes are rasterised
// here, by a GPU's rules: a pixel belongs to the triangle that holds its centre. This runs for every pixel, so it is
// written on plain numbers, and allocates nothing.

import type { BlendMode, DrawTexture } from '../core/draw/draw-list.ts';
import { alphaOf, blueOf, greenOf, OPAQUE_WHITE, packChannels, redOf } from '../core/draw/packed-color.ts';
import { TEXEL_SLACK } from '../core/draw/pixel-space.ts';
import { blendPixel } from './blend-pixel.ts';
import type { Box } from './box.ts';
import { Corner, type MeshCorners } from './mesh-corners.ts';
import { SOLID_ONE, sampleSolid, sampleTexels } from './sample-texels.ts';
import type { Texels } from './texel-store.ts';

export interface MeshMaterial {
  readonly blendMode: BlendMode;
  readonly texture: DrawTexture | null;
  readonly texels: Texels | null;
  readonly isNearest: boolean;
}

/** What varies across a triangle. Colour is premultiplied and out of 255, and `u` and `v` are in texels. */
enum Varying {
  red = 0,
  green = 1,
  blue = 2,
  alpha = 3,
  u = 4,
  v = 5,
  count = 6,
}

const RGB = 0xffffff;

/** Paints triangles into packed pixels with straight alpha, which is what a canvas takes. */
export class MeshRaster {
  /** Each varying at the triangle's first corner, and how it grows with x and with y. */
  readonly #atCorner = new Float64Array(Varying.count);
  readonly #perX = new Float64Array(Varying.count);
  readonly #perY = new Float64Array(Varying.count);
  /** Each varying at the first pixel of the span. */
  readonly #atStart = new Float64Array(Varying.count);
  readonly #sample = new Float64Array(4);
  #pixels: Int32Array = new Int32Array(0);
  #words: DataView = new DataView(new ArrayBuffer(0));
  #material: MeshMaterial = { blendMode: 'normal', texture: null, texels: null, isNearest: false };

  /** `pixels` starts at the top left of the corners' box, and has `stride` to a row. */
  paint({ numbers, box }: MeshCorners, material: MeshMaterial, pixels: Int32Array, stride: number): void {
    this.#pixels = pixels;
    this.#material = material;
    const { texels } = material;
    if (texels) this.#words = new DataView(texels.buffer, texels.byteOffset, texels.length);
    for (let at = 0; at < numbers.length; at += 3 * Corner.stride) this.#triangle(numbers.data, at, box, stride);
  }

  #triangle(corners: Float64Array, at: number, box: Box, stride: number): void {
    let top = at;
    let middle = at + Corner.stride;
    let bottom = middle + Corner.stride;
    if (corners[middle + Corner.y] < corners[top + Corner.y]) {
      top = middle;
      middle = at;
    }
    if (corners[bottom + Corner.y] < corners[middle + Corner.y]) {
      const highest = bottom;
      bottom = middle;
      middle = corners[highest + Corner.y] < corners[top + Corner.y] ? top : highest;
      if (middle === top) top = highest;
    }
    const topX = corners[top + Corner.x];
    const topY = corners[top + Corner.y];
    const middleX = corners[middle + Corner.x];
    const middleY = corners[middle + Corner.y];
    const bottomX = corners[bottom + Corner.x];
    const bottomY = corners[bottom + Corner.y];
    const firstRow = Math.max(Math.ceil(topY - 0.5), box.top);
    const endRow = Math.min(Math.ceil(bottomY - 0.5), box.bottom);
    const area = (middleX - topX) * (bottomY - topY) - (middleY - topY) * (bottomX - topX);
    if (!(firstRow < endRow) || area === 0 || !Number.isFinite(area)) return;

    const color = corners[top + Corner.color] | 0;
    const differences = (color ^ corners[middle + Corner.color]) | (color ^ corners[bottom + Corner.color]);
    const isTextured = this.#material.texture !== null;
    const isFlat = differences === 0 && !isTextured;
    if (!isFlat) this.#findSlopes(corners, top, middle, bottom);

    for (let row = firstRow; row < endRow; row++) {
      // An edge is always taken from its top, so two triangles never disagree about the one that they share.
      const y = row + 0.5;
      const long = topX + ((y - topY) * (bottomX - topX)) / (bottomY - topY);
      const short =
        y < middleY
          ? topX + ((y - topY) * (middleX - topX)) / (middleY - topY)
          : middleX + ((y - middleY) * (bottomX - middleX)) / (bottomY - middleY);
      const left = Math.max(Math.ceil((area > 0 ? long : short) - 0.5), box.left);
      const right = Math.min(Math.ceil((area > 0 ? short : long) - 0.5), box.right);
      if (left >= right) continue;
      const from = ((row - box.top) * stride + left - box.left) | 0;
      const to = (from + right - left) | 0;
      if (isFlat) {
        this.#flatSpan(from, to, color);
        continue;
      }
      for (let i = 0; i < Varying.count; i++) {
        this.#atStart[i] = this.#atCorner[i] + this.#perX[i] * (left + 0.5 - topX) + this.#perY[i] * (y - topY);
      }
      if (isTextured) this.#texturedSpan(from, to, differences === 0 && color === OPAQUE_WHITE);
      else if ((differences & RGB) === 0) this.#fadingSpan(from, to, color & RGB);
      else this.#shadedSpan(from, to);
    }
  }

  #findSlopes(corners: Float64Array, a: number, b: number, c: number): void {
    const toBX = corners[b + Corner.x] - corners[a + Corner.x];
    const toBY = corners[b + Corner.y] - corners[a + Corner.y];
    const toCX = corners[c + Corner.x] - corners[a + Corner.x];
    const toCY = corners[c + Corner.y] - corners[a + Corner.y];
    const perArea = 1 / (toBX * toCY - toBY * toCX);
    // The slopes' arrays hold the other two corners until the slopes take their place.
    const atA = this.#atCorner;
    const atB = this.#perX;
    const atC = this.#perY;
    this.#readVaryings(corners, a, atA);
    this.#readVaryings(corners, b, atB);
    this.#readVaryings(corners, c, atC);
    for (let i = 0; i < Varying.count; i++) {
      const riseToB = atB[i] - atA[i];
      const riseToC = atC[i] - atA[i];
      this.#perX[i] = (riseToB * toCY - riseToC * toBY) * perArea;
      this.#perY[i] = (riseToC * toBX - riseToB * toCX) * perArea;
    }
  }

  #readVaryings(corners: Float64Array, at: number, out: Float64Array): void {
    const { texture } = this.#material;
    const color = corners[at + Corner.color] | 0;
    const opacity = alphaOf(color) / 255;
    out[Varying.red] = redOf(color) * opacity;
    out[Varying.green] = greenOf(color) * opacity;
    out[Varying.blue] = blueOf(color) * opacity;
    out[Varying.alpha] = alphaOf(color);
    out[Varying.u] = texture ? corners[at + Corner.u] * texture.width : 0;
    out[Varying.v] = texture ? corners[at + Corner.v] * texture.height : 0;
  }

  #flatSpan(from: number, to: number, color: number): void {
    const pixels = this.#pixels;
    const { blendMode } = this.#material;
    if (alphaOf(color) === 255 && blendMode === 'normal') {
      for (let at = from; at < to; at++) pixels[at] = color;
      return;
    }
    // What lies behind is mostly in runs of one colour too.
    let behind = 0;
    let result = color;
    for (let at = from; at < to; at++) {
      if (pixels[at] !== behind) {
        behind = pixels[at];
        result = blendPixel(blendMode, color, behind);
      }
      pixels[at] = result;
    }
  }

  /** Of one colour, in which only the alpha varies, as in a shape's fringe. */
  #fadingSpan(from: number, to: number, rgb: number): void {
    const step = this.#perX[Varying.alpha];
    let alpha = this.#atStart[Varying.alpha] + 0.5;
    for (let at = from; at < to; at++, alpha += step) this.#put(at, rgb | (alpha << 24));
  }

  #shadedSpan(from: number, to: number): void {
    const start = this.#atStart;
    const perX = this.#perX;
    let red = start[Varying.red];
    let green = start[Varying.green];
    let blue = start[Varying.blue];
    let alpha = start[Varying.alpha];
    for (let at = from; at < to; at++) {
      this.#put(at, straight(red, green, blue, alpha));
      red += perX[Varying.red];
      green += perX[Varying.green];
      blue += perX[Varying.blue];
      alpha += perX[Varying.alpha];
    }
  }

  #texturedSpan(from: number, to: number, isUntinted: boolean): void {
    const { texture, texels, isNearest } = this.#material;
    if (!texture || !texels) return;
    const start = this.#atStart;
    const perX = this.#perX;
    const sample = this.#sample;
    const words = this.#words;
    const { width, height } = texture;
    const mayBeSolid = isUntinted && !isNearest;
    for (let at = from, x = 0; at < to; at++, x++) {
      const u = start[Varying.u] + perX[Varying.u] * x;
      const v = start[Varying.v] + perX[Varying.v] * x;
      if (mayBeSolid && u > 0 && v > 0 && u < width && v < height) {
        const solid = sampleSolid(words, width, height, ((u - 0.5) * SOLID_ONE) | 0, ((v - 0.5) * SOLID_ONE) | 0);
        if (solid !== 0) {
          this.#put(at, solid);
          continue;
        }
      }
      sample[0] = isNearest ? Math.floor(u + TEXEL_SLACK) : u - 0.5;
      sample[1] = isNearest ? Math.floor(v + TEXEL_SLACK) : v - 0.5;
      sampleTexels(sample, texture, texels);
      const color = straight(
        sample[0] * (start[Varying.red] + perX[Varying.red] * x),
        sample[1] * (start[Varying.green] + perX[Varying.green] * x),
        sample[2] * (start[Varying.blue] + perX[Varying.blue] * x),
        sample[3] * (start[Varying.alpha] + perX[Varying.alpha] * x),
      );
      this.#put(at, color);
    }
  }

  #put(at: number, color: number): void {
    const behind = this.#pixels[at];
    this.#pixels[at] = behind === 0 ? color : blendPixel(this.#material.blendMode, color, behind);
  }
}

/** Packs premultiplied channels with straight alpha. */
function straight(red: number, green: number, blue: number, alpha: number): number {
  if (!(alpha >= 0.5)) return 0;
  const boost = 255 / alpha;
  return packChannels(red * boost, green * boost, blue * boost, alpha);
}
