import { type DrawList, Op, Quad } from '../core/draw/draw-list.ts';
import { alphaOf } from '../core/draw/packed-color.ts';
import { PixelSpace } from '../core/draw/pixel-space.ts';
import type { Rect } from '../core/draw/renderer.ts';
import type { Batch } from './batcher.ts';
import type { FrameEncoder, Resources } from './frame-encoder.ts';
import type { Image } from './images.ts';
import { clipped, type Layer, layerOn } from './layer.ts';

/** Carries out one frame's batches. Those that open something play on to the one that closes it. */
export class ListPlayer {
  readonly #resources: Resources;
  readonly #encoder: FrameEncoder;
  readonly #list: DrawList;
  readonly #batches: readonly Batch[];
  #next = 0;
  #scratchInUse = 0;

  constructor(resources: Resources, encoder: FrameEncoder, list: DrawList, batches: readonly Batch[]) {
    this.#resources = resources;
    this.#encoder = encoder;
    this.#list = list;
    this.#batches = batches;
  }

  play(picture: Image, viewport: Rect): void {
    const { views } = this.#resources;
    const { view, background } = this.#list;
    // A mask adds two views and takes three batches. Nothing else adds more than one.
    views.begin(1 + this.#batches.reduce((count, { op }) => count + Number(op !== Op.quads && op !== Op.mesh), 0));
    const layer = layerOn(views, picture, new PixelSpace(view, viewport), alphaOf(background) === 255);
    this.#encoder.clear(layer, background);
    this.#playOn(layer);
  }

  /** Returns the op that stopped it. */
  #playOn(layer: Layer): number {
    const { views, images } = this.#resources;
    const { quads, textures } = this.#list;
    while (this.#next < this.#batches.length) {
      const batch = this.#batches[this.#next++];
      const { op } = batch;
      if (op === Op.quads || op === Op.mesh) {
        const sources = batch.textures.map((index) => images.sourceOf(textures[index]));
        this.#encoder.draw(layer, batch, sources);
      } else if (op === Op.clip) this.#playOn(clipped(views, layer, quads, batch.first * Quad.stride));
      else if (op === Op.mask) this.#mask(layer, batch.first);
      else if (op === Op.target) this.#target(images.targetOf(textures[batch.textures[0]]));
      else return op;
    }
    return Op.end;
  }

  /** The content is painted on a copy of the picture, so that it blends as usual. The mask then mixes the two. */
  #mask(layer: Layer, leastAlpha: number): void {
    const { views, images } = this.#resources;
    const { image, space, scissor } = layer;
    const mask = layerOn(views, images.scratch(image, this.#scratchInUse++), space, false, scissor);
    const content = layerOn(views, images.scratch(image, this.#scratchInUse++), space, layer.isOpaque, scissor);
    this.#encoder.clear(mask);
    const side = this.#playOn(mask);
    this.#encoder.copy(image, content.image.texture, scissor);
    this.#playOn(content);
    this.#encoder.mix(layer, content.image, mask.image, side === Op.outside, leastAlpha);
    this.#scratchInUse -= 2;
  }

  #target(image: Image): void {
    const layer = layerOn(this.#resources.views, image, PixelSpace.whole(image.width, image.height), false);
    this.#encoder.clear(layer);
    this.#playOn(layer);
  }
}
