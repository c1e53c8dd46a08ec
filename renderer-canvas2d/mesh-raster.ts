// A canvas cannot blend colours across a triangle, and leaves seams between textured ones. So meshes are rasterised
// here, by a GPU's rules: a pixel belongs to the triangle that holds its centre.

import { type BlendMode, type DrawList, type DrawTexture, Vertex } from '../core/draw/draw-list.ts';
import { alphaOf, blueOf, greenOf, redOf } from '../core/draw/packed-color.ts';
import { MESH_GRID, type PixelSpace, TEXEL_SLACK, TIE_BREAK } from '../core/draw/pixel-space.ts';
import type { Rect } from '../core/draw/renderer.ts';
import type { Texels } from './texel-store.ts';

export interface MeshMaterial {
  readonly blendMode: BlendMode;
  readonly texture: DrawTexture | undefined;
  readonly texels: Texels | null;
  readonly isNearest: boolean;
}

/** In pixels, with its colour premultiplied and from 0 to 1. */
interface Corner {
  readonly x: number;
  readonly y: number;
  readonly u: number;
  readonly v: number;
  readonly color: readonly number[];
}

type Blend = (source: number, sourceAlpha: number, backdrop: number, backdropAlpha: number) => number;

/** All four are associative, so a mesh can be blended with itself first, and with the picture afterwards. */
const BLENDS: Readonly<Record<BlendMode, Blend>> = {
  normal: (source, sourceAlpha, backdrop) => source + backdrop * (1 - sourceAlpha),
  add: (source, _, backdrop) => Math.min(source + backdrop, 1),
  multiply: (source, sourceAlpha, backdrop, backdropAlpha) =>
    source * backdrop + source * (1 - backdropAlpha) + backdrop * (1 - sourceAlpha),
  screen: (source, _, backdrop) => source + backdrop - source * backdrop,
};

export class MeshRaster {
  /** The pixels that the mesh may touch. */
  readonly box: Rect;
  readonly #material: MeshMaterial;
  readonly #pixels: Float32Array;
  readonly #source = [0, 0, 0, 0];

  constructor(list: DrawList, first: number, count: number, space: PixelSpace, material: MeshMaterial) {
    const corners = Array.from(list.indices.subarray(first, first + count), (vertex) => cornerOf(list, vertex, space));
    this.box = boxAround(corners, space.viewport);
    this.#material = material;
    this.#pixels = new Float32Array(this.box.width * this.box.height * 4);
    for (let i = 0; i + 2 < count; i += 3) this.#fillTriangle(corners[i], corners[i + 1], corners[i + 2]);
  }

  /** Writes the box as RGBA with straight alpha. */
  copyTo(bytes: Uint8ClampedArray): void {
    const pixels = this.#pixels;
    for (let at = 0; at < pixels.length; at += 4) {
      const alpha = pixels[at + 3];
      if (alpha === 0) continue;
      for (let channel = 0; channel < 3; channel++) bytes[at + channel] = (pixels[at + channel] / alpha) * 255;
      bytes[at + 3] = alpha * 255;
    }
  }

  #fillTriangle(a: Corner, second: Corner, third: Corner): void {
    const area = side(a, second, third.x, third.y);
    if (!(Math.abs(area) > 0)) return;
    const [b, c] = area > 0 ? [second, third] : [third, second];
    const { box } = this;
    const { x: left, y: top, width, height } = boxAround([a, b, c], box);
    for (let y = top; y < top + height; y++) {
      for (let x = left; x < left + width; x++) {
        const weightA = side(b, c, x + 0.5, y + 0.5);
        const weightB = side(c, a, x + 0.5, y + 0.5);
        const weightC = side(a, b, x + 0.5, y + 0.5);
        if (!owns(weightA, b, c) || !owns(weightB, c, a) || !owns(weightC, a, b)) continue;
        this.#shade(a, b, c, weightB / Math.abs(area), weightC / Math.abs(area));
        this.#blendInto(((y - box.y) * box.width + x - box.x) * 4);
      }
    }
  }

  #shade(a: Corner, b: Corner, c: Corner, towardsB: number, towardsC: number): void {
    const source = this.#source;
    const towardsA = 1 - towardsB - towardsC;
    const { texture, texels, isNearest } = this.#material;
    source.fill(texture ? 0 : 1);
    if (texture && texels) {
      const u = (a.u * towardsA + b.u * towardsB + c.u * towardsC) * texture.width;
      const v = (a.v * towardsA + b.v * towardsB + c.v * towardsC) * texture.height;
      if (isNearest) addTexel(source, texture, texels, Math.floor(u + TEXEL_SLACK), Math.floor(v + TEXEL_SLACK), 1);
      else addFourTexels(source, texture, texels, u - 0.5, v - 0.5);
    }
    for (let i = 0; i < 4; i++) source[i] *= a.color[i] * towardsA + b.color[i] * towardsB + c.color[i] * towardsC;
  }

  #blendInto(at: number): void {
    const blend = BLENDS[this.#material.blendMode];
    const source = this.#source;
    const pixels = this.#pixels;
    for (let i = 0; i < 4; i++) pixels[at + i] = blend(source[i], source[3], pixels[at + i], pixels[at + 3]);
  }
}

function cornerOf({ vertices, vertexColors }: DrawList, vertex: number, space: PixelSpace): Corner {
  const at = vertex * Vertex.stride;
  const color = vertexColors[vertex];
  const alpha = alphaOf(color) / 255;
  return {
    x: onGrid(space.x(vertices[at + Vertex.x]) - TIE_BREAK),
    y: onGrid(space.y(vertices[at + Vertex.y]) - TIE_BREAK),
    u: vertices[at + Vertex.u],
    v: vertices[at + Vertex.v],
    color: [redOf(color), greenOf(color), blueOf(color), 255].map((channel) => (channel / 255) * alpha),
  };
}

/** On a grid, `side` is exact, so two triangles never disagree about their shared edge. */
function onGrid(pixels: number): number {
  return Math.round(pixels * MESH_GRID) / MESH_GRID;
}

/** Twice the signed area between an edge and a point. */
function side(from: Corner, to: Corner, x: number, y: number): number {
  return (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x);
}

/** A centre that is exactly on an edge goes to the triangle whose top or left edge that is. */
function owns(weight: number, from: Corner, to: Corner): boolean {
  return weight > 0 || (weight === 0 && (to.y < from.y || (to.y === from.y && to.x > from.x)));
}

function boxAround(corners: readonly Corner[], within: Rect): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of corners) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  const x = Math.max(Math.floor(left), within.x);
  const y = Math.max(Math.floor(top), within.y);
  const width = Math.min(Math.ceil(right), within.x + within.width) - x;
  const height = Math.min(Math.ceil(bottom), within.y + within.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : { x: 0, y: 0, width: 0, height: 0 };
}

function addFourTexels(sum: number[], texture: DrawTexture, texels: Texels, u: number, v: number): void {
  const x = Math.floor(u);
  const y = Math.floor(v);
  addTexel(sum, texture, texels, x, y, (x + 1 - u) * (y + 1 - v));
  addTexel(sum, texture, texels, x + 1, y, (u - x) * (y + 1 - v));
  addTexel(sum, texture, texels, x, y + 1, (x + 1 - u) * (v - y));
  addTexel(sum, texture, texels, x + 1, y + 1, (u - x) * (v - y));
}

function addTexel(
  sum: number[],
  { width, height }: DrawTexture,
  texels: Texels,
  x: number,
  y: number,
  share: number,
): void {
  const at = (Math.min(Math.max(y, 0), height - 1) * width + Math.min(Math.max(x, 0), width - 1)) * 4;
  const alpha = (texels[at + 3] / 255) * share;
  for (let i = 0; i < 3; i++) sum[i] += (texels[at + i] / 255) * alpha;
  sum[3] += alpha;
}
