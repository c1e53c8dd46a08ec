import { BLEND_MODES, Command, type DrawList, FILTERS, NO_TEXTURE, Op, Quad } from '../core/draw/draw-list.ts';
import { alphaOf } from '../core/draw/packed-color.ts';
import { PixelSpace } from '../core/draw/pixel-space.ts';
import type { Rect } from '../core/draw/renderer.ts';
import { CellCache } from './cell-cache.ts';
import { Layer } from './layer.ts';
import { MeshRaster } from './mesh-raster.ts';
import { type Platform, pixelsOf, type Surface } from './platform.ts';
import { drawQuad, fillQuad } from './quads.ts';
import { SurfacePool } from './surface-pool.ts';
import type { TexelStore } from './texel-store.ts';

/** Carries out a list's commands. Those that open something return the offset of the command that closes it. */
export class ListPlayer {
  drawCalls = 0;
  readonly #platform: Platform;
  readonly #store: TexelStore;
  readonly #cells: CellCache;
  readonly #pool: SurfacePool;

  constructor(platform: Platform, store: TexelStore) {
    this.#platform = platform;
    this.#store = store;
    this.#cells = new CellCache(platform);
    this.#pool = new SurfacePool(platform);
  }

  play(list: DrawList, surface: Surface, viewport: Rect): void {
    const layer = new Layer(surface, new PixelSpace(list.view, viewport));
    this.drawCalls = 0;
    try {
      layer.setMaterial(0, 0);
      layer.setFill(list.background);
      layer.fillBox(viewport);
      this.#playFrom(list, 0, layer);
    } finally {
      layer.close();
      this.#cells.sheets.endFrame();
      this.#store.endFrame();
      this.#pool.endFrame();
    }
  }

  clear(): void {
    this.#cells.sheets.clear();
    this.#pool.clear();
  }

  #playFrom(list: DrawList, from: number, layer: Layer): number {
    const { commands } = list;
    let at = from;
    for (; at < commands.length; at += Command.stride) {
      const op = commands[at + Command.op];
      if (op === Op.quads) this.#quads(list, at, layer);
      else if (op === Op.mesh) this.#mesh(list, at, layer);
      else if (op === Op.clip) at = this.#clip(list, at, layer);
      else if (op === Op.mask) at = this.#mask(list, at, layer);
      else if (op === Op.target) at = this.#target(list, at);
      else break;
    }
    return at;
  }

  #quads({ commands, quads, quadColors, textures }: DrawList, at: number, layer: Layer): void {
    const first = commands[at + Command.first];
    const end = first + commands[at + Command.count];
    this.drawCalls += end - first;
    layer.setMaterial(commands[at + Command.blend], commands[at + Command.filter]);
    if (commands[at + Command.texture] === NO_TEXTURE) {
      for (let quad = first; quad < end; quad++) {
        layer.setFill(quadColors[quad]);
        fillQuad(layer, quads, quad * Quad.stride);
      }
      return;
    }

    const texture = textures[commands[at + Command.texture]];
    const texels = this.#store.texelsOf(texture);
    if (!texels) return;
    const sheet = this.#cells.sheets.use(texture, () => new Map());
    const isNearest = FILTERS[commands[at + Command.filter]] === 'nearest';
    for (let quad = first; quad < end; quad++) {
      const cell = this.#cells.cellFor(sheet, texture, texels, quads, quad * Quad.stride, quadColors[quad]);
      layer.setAlpha(alphaOf(quadColors[quad]));
      drawQuad(this.#platform, layer, cell, quads, quad * Quad.stride, isNearest);
    }
  }

  #mesh(list: DrawList, at: number, layer: Layer): void {
    const [, textureIndex, blend, filter, first, count] = list.commands.subarray(at, at + Command.stride);
    const texture = list.textures[textureIndex];
    const raster = new MeshRaster(list, first, count, layer.space, {
      blendMode: BLEND_MODES[blend],
      texture,
      texels: texture ? this.#store.texelsOf(texture) : null,
      isNearest: FILTERS[filter] === 'nearest',
    });
    const { x, y, width, height } = raster.box;
    if (width === 0) return;

    const scratch = this.#pool.take(width, height);
    const image = scratch.context.createImageData(width, height);
    raster.copyTo(image.data);
    scratch.context.putImageData(image, 0, 0);
    layer.setMaterial(blend, filter);
    layer.setAlpha(255);
    layer.resetTransform();
    layer.context.drawImage(scratch.canvas, x, y);
    this.drawCalls++;
    this.#pool.give(scratch);
  }

  #clip(list: DrawList, at: number, layer: Layer): number {
    layer.beginClip(list.quads, list.commands[at + Command.first] * Quad.stride);
    try {
      return this.#playFrom(list, at + Command.stride, layer);
    } finally {
      layer.endClip();
    }
  }

  /** The content is painted on a copy of the picture, so that it blends as usual. The mask then mixes the two. */
  #mask(list: DrawList, at: number, layer: Layer): number {
    const { width, height } = layer.surface.canvas;
    const mask = new Layer(this.#pool.take(width, height), layer.space);
    const content = new Layer(this.#pool.take(width, height), layer.space);
    const middle = this.#playFrom(list, at + Command.stride, mask);
    content.composite(layer, 'source-over');
    const end = this.#playFrom(list, middle + Command.stride, content);

    const isInside = list.commands[middle + Command.op] === Op.inside;
    content.composite(mask, isInside ? 'destination-in' : 'destination-out');
    layer.composite(mask, isInside ? 'destination-out' : 'destination-in');
    layer.composite(content, 'lighter');
    this.#release(mask);
    this.#release(content);
    return end;
  }

  #target(list: DrawList, at: number): number {
    const target = list.textures[list.commands[at + Command.texture]];
    const { width, height } = target;
    const layer = new Layer(this.#pool.take(width, height), PixelSpace.whole(width, height));
    const end = this.#playFrom(list, at + Command.stride, layer);
    this.#store.setPainted(target, pixelsOf(layer.surface).data);
    this.#cells.sheets.drop(target);
    this.#release(layer);
    return end;
  }

  #release(layer: Layer): void {
    layer.close();
    this.#pool.give(layer.surface);
  }
}
