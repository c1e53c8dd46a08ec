import { type DrawTexture, Quad } from '../core/draw/draw-list.ts';
import { blueOf, greenOf, redOf } from '../core/draw/packed-color.ts';
import { TEXEL_SLACK } from '../core/draw/pixel-space.ts';
import type { Size } from '../core/draw/renderer.ts';
import { TextureCopies } from '../core/draw/texture-copies.ts';
import type { Platform } from './platform.ts';
import type { Texels } from './texel-store.ts';

/**
 * A whole-texel rectangle of a texture, tinted, on a canvas of its own. Its edge texels are repeated once all round,
 * so filtering finds neither a neighbour in the atlas nor empty space. A canvas can neither tint nor clamp by itself.
 */
export interface Cell {
  readonly image: Size;
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly tint: number;
  readonly key: number;
  readonly sheet: Sheet;
}

export const BORDER = 1;

/** The cells of one texture, by a hash of rectangle and tint. On a collision the newer one takes the place. */
export type Sheet = Map<number, Cell>;

/** 64 MB. A fading tint makes a new cell every frame, so the oldest must go. */
const BUDGET_PIXELS = 16 * 1024 * 1024;
/** What a canvas costs beside its pixels, so that tiny cells are bounded too. */
const OVERHEAD_PIXELS = 1024;

export class CellCache {
  readonly #platform: Platform;
  readonly #oldestFirst = new Set<Cell>();
  #pixels = 0;
  readonly sheets = new TextureCopies<Sheet>((sheet) => {
    for (const cell of sheet.values()) this.#evict(cell);
  });

  constructor(platform: Platform) {
    this.#platform = platform;
  }

  /** The cell for the quad at offset `at`. The alpha of `color` is left to the caller. */
  cellFor(sheet: Sheet, texture: DrawTexture, texels: Texels, quads: Float32Array, at: number, color: number): Cell {
    const x = quads[at + Quad.sourceX];
    const y = quads[at + Quad.sourceY];
    const left = firstTexel(x, texture.width);
    const top = firstTexel(y, texture.height);
    const right = endTexel(x + quads[at + Quad.sourceWidth], left, texture.width);
    const bottom = endTexel(y + quads[at + Quad.sourceHeight], top, texture.height);
    const tint = color & 0xffffff;

    const key = mix(mix(mix(mix(tint, left), top), right), bottom) >> 2;
    const found = sheet.get(key);
    if (found?.tint === tint && found.left === left && found.top === top) {
      if (found.right === right && found.bottom === bottom) return found;
    }
    if (found) this.#evict(found);
    const place = { left, top, right, bottom, tint, key, sheet };
    return this.#admit({ image: this.#cut(place, texels, texture.width), ...place });
  }

  #cut({ left, top, right, bottom, tint }: Omit<Cell, 'image'>, texels: Texels, stride: number): Size {
    const { canvas, context } = this.#platform.createSurface(right - left + 2 * BORDER, bottom - top + 2 * BORDER);
    const image = context.createImageData(canvas.width, canvas.height);
    const { data } = image;
    const [red, green, blue] = [redOf(tint) / 255, greenOf(tint) / 255, blueOf(tint) / 255];
    for (let y = top - BORDER, to = 0; y < bottom + BORDER; y++) {
      const row = Math.min(Math.max(y, top), bottom - 1) * stride;
      for (let x = left - BORDER; x < right + BORDER; x++, to += 4) {
        const from = (row + Math.min(Math.max(x, left), right - 1)) * 4;
        data[to] = texels[from] * red;
        data[to + 1] = texels[from + 1] * green;
        data[to + 2] = texels[from + 2] * blue;
        data[to + 3] = texels[from + 3];
      }
    }
    context.putImageData(image, 0, 0);
    return canvas;
  }

  #admit(cell: Cell): Cell {
    this.#pixels += costOf(cell);
    for (const oldest of this.#oldestFirst) {
      if (this.#pixels <= BUDGET_PIXELS) break;
      this.#evict(oldest);
    }
    this.#oldestFirst.add(cell);
    cell.sheet.set(cell.key, cell);
    return cell;
  }

  #evict(cell: Cell): void {
    this.#pixels -= costOf(cell);
    this.#oldestFirst.delete(cell);
    cell.sheet.delete(cell.key);
  }
}

function costOf({ left, top, right, bottom }: Cell): number {
  return (right - left) * (bottom - top) + OVERHEAD_PIXELS;
}

function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return product ^ (product >>> 15);
}

function firstTexel(from: number, size: number): number {
  return Math.min(Math.max(Math.floor(from + TEXEL_SLACK), 0), size - 1);
}

function endTexel(to: number, first: number, size: number): number {
  return Math.min(Math.max(Math.ceil(to - TEXEL_SLACK), first + 1), size);
}
