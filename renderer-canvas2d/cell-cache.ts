import { type DrawTexture, Quad } from '../core/draw/draw-list.ts';
import { TEXEL_SLACK } from '../core/draw/pixel-space.ts';
import type { Size } from '../core/draw/renderer.ts';
import { TextureCopies } from '../core/draw/texture-copies.ts';
import { BORDER, type Cut, copyCell, cutCell } from './cut-cell.ts';
import type { ImageBytes, Platform, Surface } from './platform.ts';
import type { TexelStore } from './texel-store.ts';

/**
 * A whole-texel rectangle of a texture, tinted, on a canvas of its own. Its edge texels are repeated once all round,
 * so filtering finds neither a neighbour in the atlas nor empty space. A canvas can neither tint nor clamp by itself.
 */
export interface Cell extends Cut {
  readonly image: Size;
  readonly surface: Surface;
  readonly key: number;
  readonly sheet: Sheet;
  usedInFrame: number;
  /** The same with no border, if a platform's `drawTurned` has made it. */
  inner?: Size;
}

/** The cells of one texture, by a hash of rectangle and tint. On a collision the newer one takes the place. */
export type Sheet = Map<number, Cell>;

/** 64 MB, and at most as much again in borderless copies. A fading tint makes a new cell every frame, so the oldest must go. */
const BUDGET_PIXELS = 16 * 1024 * 1024;
/** What a canvas costs beside its pixels, so that tiny cells are bounded too. */
const OVERHEAD_PIXELS = 1024;

export const UNTINTED = 0xffffff;
/** Once a texture has this many cells, a new tint takes over the canvas of one that the last frame did not use. */
const ALWAYS_KEPT = 512;
const MOST_LOOKS = 16;

class Sheets extends TextureCopies<Sheet> {
  frame = 0;

  override endFrame(): void {
    super.endFrame();
    this.frame++;
  }
}

export class CellCache {
  readonly #platform: Platform;
  readonly #store: TexelStore;
  readonly #oldestFirst = new Set<Cell>();
  #pixels = 0;
  /** What the last reused canvas was filled from. */
  #bytes: ImageBytes | null = null;
  readonly sheets = new Sheets((sheet) => {
    for (const cell of sheet.values()) this.#evict(cell);
  });

  constructor(platform: Platform, store: TexelStore) {
    this.#platform = platform;
    this.#store = store;
  }

  /** The cell for the quad at offset `at`. The alpha of `color` is left to the caller. */
  cellFor(sheet: Sheet, texture: DrawTexture, quads: Float32Array, at: number, color: number): Cell {
    const x = quads[at + Quad.sourceX];
    const y = quads[at + Quad.sourceY];
    const left = firstTexel(x, texture.width);
    const top = firstTexel(y, texture.height);
    const right = endTexel(x + quads[at + Quad.sourceWidth], left, texture.width);
    const bottom = endTexel(y + quads[at + Quad.sourceHeight], top, texture.height);
    const tint = color & 0xffffff;

    const key = mix(mix(mix(mix(tint, left), top), right), bottom) >> 2;
    const found = sheet.get(key);
    const usedInFrame = this.sheets.frame;
    if (found?.tint === tint && found.left === left && found.top === top) {
      found.usedInFrame = usedInFrame;
      if (found.right === right && found.bottom === bottom) return found;
    }
    if (found) this.#evict(found);
    const surface = this.#surfaceWith({ left, top, right, bottom, tint }, sheet, texture);
    return this.#admit({ image: surface.canvas, surface, left, top, right, bottom, tint, key, sheet, usedInFrame });
  }

  #surfaceWith(cut: Cut, sheet: Sheet, texture: DrawTexture): Surface {
    const width = cut.right - cut.left + 2 * BORDER;
    const height = cut.bottom - cut.top + 2 * BORDER;
    const spare = cut.tint !== UNTINTED && sheet.size >= ALWAYS_KEPT ? this.#takeIdle(sheet, width, height) : null;
    const surface = spare ?? this.#platform.createSurface(width, height);
    const picture = cut.tint === UNTINTED && this.#store.surfaceOf(texture);
    if (picture) {
      copyCell(surface, cut, picture);
      return surface;
    }
    const texels = this.#store.texelsOf(texture);
    if (!texels) return surface;
    const canReuse = this.#bytes?.width === width && this.#bytes.height === height;
    const bytes = (canReuse && this.#bytes) || surface.context.createImageData(width, height);
    if (spare) this.#bytes = bytes;
    cutCell(bytes, cut, texels, texture.width);
    surface.context.putImageData(bytes, 0, 0);
    return surface;
  }

  /** Particles want hundreds of new tints a frame, and making a canvas costs several times as much as filling one. */
  #takeIdle(sheet: Sheet, width: number, height: number): Surface | null {
    let looks = 0;
    for (const cell of sheet.values()) {
      const isIdle = cell.tint !== UNTINTED && cell.usedInFrame < this.sheets.frame - 1;
      if (isIdle && cell.image.width === width && cell.image.height === height) {
        this.#evict(cell);
        return cell.surface;
      }
      // To the back of the queue, so that the next search starts past it.
      sheet.delete(cell.key);
      sheet.set(cell.key, cell);
      if (++looks === MOST_LOOKS) break;
    }
    return null;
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
