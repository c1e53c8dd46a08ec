import { Command, type DrawList, type DrawTexture, FILTERS, NO_TEXTURE, Op, Quad } from '../core/draw/draw-list.ts';
import { IdleCache } from '../core/draw/idle-cache.ts';
import { alphaOf } from '../core/draw/packed-color.ts';
import { PixelSpace } from '../core/draw/pixel-space.ts';
import type { Rect } from '../core/draw/renderer.ts';
import { type Box, scratchSide } from './box.ts';
import { CellCache } from './cell-cache.ts';
import { Layer } from './layer.ts';
import { MeshPainter } from './mesh-painter.ts';
import type { Platform, Surface } from './platform.ts';
import { drawQuad, fillQuad } from './quads.ts';
import { SurfacePool } from './surface-pool.ts';
import { closerOf, survey } from './survey.ts';
import { TargetPicture } from './target-picture.ts';
import type { TexelStore } from './texel-store.ts';
import { harden, invert, lay } from './whole-layers.ts';

/** In pixels: how far past its corners a quad may paint, by snapping or smoothing. */
const SMOOTHING = 2;

/** Carries out a list's commands. Those that open something return the offset of the command that closes it. */
export class ListPlayer {
  drawCalls = 0;
  readonly #platform: Platform;
  readonly #store: TexelStore;
  readonly #cells: CellCache;
  readonly #pool: SurfacePool;
  readonly #meshes: MeshPainter;
  readonly #pictures = new IdleCache<DrawTexture, TargetPicture>(
    (target, idleFrames) => target.disposed || idleFrames > 0,
  );

  constructor(platform: Platform, store: TexelStore) {
    this.#platform = platform;
    this.#store = store;
    this.#cells = new CellCache(platform, store);
    this.#pool = new SurfacePool(platform);
    this.#meshes = new MeshPainter(platform, store);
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
      this.#meshes.endFrame();
      this.#pictures.endFrame();
    }
  }

  clear(): void {
    this.#cells.sheets.clear();
    this.#pool.clear();
    this.#meshes.clear();
    this.#pictures.clear();
  }

  #playFrom(list: DrawList, from: number, layer: Layer): number {
    const { commands } = list;
    let at = from;
    for (; at < commands.length; at += Command.stride) {
      const op = commands[at + Command.op];
      if (op === Op.quads) this.#quads(list, at, layer);
      else if (op === Op.mesh) this.drawCalls += Number(this.#meshes.paint(list, at, layer));
      else if (op === Op.clip) at = this.#clip(list, at, layer);
      else if (op === Op.mask) at = this.#mask(list, at, layer);
      else if (op === Op.target) at = this.#target(list, at);
      else break;
    }
    return at;
  }

  #quads({ commands, quads, quadColors, textures }: DrawList, at: number, layer: Layer, skipped = 0): void {
    const first = commands[at + Command.first] + skipped;
    const end = first + commands[at + Command.count] - skipped;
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
    if (texture.kind === 'target' && !this.#store.surfaceOf(texture)) return;
    const sheet = this.#cells.sheets.use(texture, () => new Map());
    const isNearest = FILTERS[commands[at + Command.filter]] === 'nearest';
    for (let quad = first; quad < end; quad++) {
      const cell = this.#cells.cellFor(sheet, texture, quads, quad * Quad.stride, quadColors[quad]);
      layer.setAlpha(alphaOf(quadColors[quad]));
      drawQuad(this.#platform, layer, cell, quads, quad * Quad.stride, isNearest);
    }
  }

  #clip(list: DrawList, at: number, layer: Layer): number {
    layer.beginClip(list.quads, list.commands[at + Command.first] * Quad.stride);
    try {
      return this.#playFrom(list, at + Command.stride, layer);
    } finally {
      layer.endClip();
    }
  }

  /** The mask and its content each get a layer that is only as large as the part of the picture that can change. */
  #mask(list: DrawList, at: number, layer: Layer): number {
    const { commands } = list;
    const { box: covered, end: middle } = survey(list, at + Command.stride, layer.space);
    const { box, blends, end } = survey(list, middle + Command.stride, layer.space);
    const isInside = commands[middle + Command.op] === Op.inside;
    box.fitTo(layer, SMOOTHING);
    covered.fitTo(layer, SMOOTHING);
    if (isInside) box.cutTo(covered.left, covered.top, covered.right, covered.bottom);
    if (box.isEmpty) {
      this.#playTargets(list, at, end);
      return end;
    }

    const mask = this.#layerOver(box, layer);
    const content = this.#layerOver(box, layer);
    this.#playFrom(list, at + Command.stride, mask);
    if (commands[at + Command.first] > 0) harden(this.#platform, mask, commands[at + Command.first]);
    // Plain painting can be laid on the picture afterwards. Any other blend needs a copy of the picture to work on.
    if (blends) lay(content, layer.surface, 'source-over', -box.left, -box.top);
    this.#playFrom(list, middle + Command.stride, content);

    lay(content, mask.surface, isInside ? 'destination-in' : 'destination-out');
    if (blends) {
      if (!isInside) invert(mask);
      lay(layer, mask.surface, 'destination-out', box.left, box.top);
    }
    lay(layer, content.surface, blends ? 'lighter' : 'source-over', box.left, box.top);
    this.#release(mask);
    this.#release(content);
    return end;
  }

  #layerOver(box: Box, { space }: Layer): Layer {
    const surface = this.#pool.take(scratchSide(box.width), scratchSide(box.height));
    return new Layer(surface, space.seenFrom(box.left, box.top));
  }

  /** Of commands that show nothing, the targets are still needed, as later ones may show them. */
  #playTargets(list: DrawList, from: number, end: number): void {
    for (let at = from; at < end; at += Command.stride) {
      if (list.commands[at + Command.op] === Op.target) at = this.#target(list, at);
    }
  }

  /** A target that carries on from a picture that is still at hand gets only what has been added to it. */
  #target(list: DrawList, at: number): number {
    const { commands } = list;
    const target = list.textures[commands[at + Command.texture]];
    const end = closerOf(commands, at + Command.stride);
    const picture = this.#pictures.use(target, () => new TargetPicture());
    const rest = picture.restOf(commands, at, end);
    if (!rest || rest.quads > 0 || rest.last + Command.stride < end) {
      const { width, height } = target;
      const layer = new Layer(this.#pool.take(width, height), PixelSpace.whole(width, height));
      if (rest) lay(layer, rest.surface, 'source-over');
      if (rest?.quads) this.#quads(list, rest.last, layer, commands[rest.last + Command.count] - rest.quads);
      this.#playFrom(list, (rest?.last ?? at) + Command.stride, layer);
      layer.close();
      if (picture.surface) this.#pool.give(picture.surface);
      picture.become(layer.surface, commands, at, end);
      this.#cells.sheets.drop(target);
    }
    this.#store.setPainted(target, picture);
    return end;
  }

  #release(layer: Layer): void {
    layer.close();
    this.#pool.give(layer.surface);
  }
}
