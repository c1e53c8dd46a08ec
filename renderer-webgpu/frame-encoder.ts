import { Op } from '../core/draw/draw-list.ts';
import { alphaOf, blueOf, greenOf, redOf } from '../core/draw/packed-color.ts';
import type { Rect } from '../core/draw/renderer.ts';
import type { Batch } from './batcher.ts';
import type { Geometry } from './geometry.ts';
import type { Image, Images } from './images.ts';
import type { Layer } from './layer.ts';
import type { Pipelines, Shape, Veil } from './pipelines.ts';
import { QUAD_VERTICES } from './shaders.ts';
import type { Views } from './views.ts';

/** All that one device holds from frame to frame. */
export interface Resources {
  readonly device: GPUDevice;
  readonly pipelines: Pipelines;
  readonly geometry: Geometry;
  readonly images: Images;
  readonly views: Views;
}

/** A render pass, and what it was last set up for. */
interface OpenPass {
  readonly pass: GPURenderPassEncoder;
  readonly image: Image;
  layer?: Layer;
  shape?: Shape;
}

/** Writes one frame's GPU commands. It keeps a render pass open for as long as the same image is painted. */
export class FrameEncoder {
  drawCalls = 0;
  readonly #resources: Resources;
  readonly #encoder: GPUCommandEncoder;
  #open: OpenPass | null = null;

  constructor(resources: Resources) {
    this.#resources = resources;
    this.#encoder = resources.device.createCommandEncoder();
  }

  /** Leaves the image transparent, but for the layer's part, which gets a packed colour. */
  clear(layer: Layer, color = 0): void {
    const { image, scissor } = layer;
    const a = alphaOf(color) / 255;
    const fill = { r: (redOf(color) / 255) * a, g: (greenOf(color) / 255) * a, b: (blueOf(color) / 255) * a, a };
    const isWhole = scissor.width === image.width && scissor.height === image.height;
    const { pass } = this.#beginPass(image, { loadOp: 'clear', clearValue: isWhole ? fill : [0, 0, 0, 0] });
    if (isWhole || a === 0) return;
    pass.setBlendConstant(fill);
    this.#veil(layer, 'fill');
  }

  /**
   * Multiplying over a see-through backdrop has three terms, one more than a GPU can blend. But laid on white, any
   * backdrop multiplies like an opaque one, and the white can be taken off again afterwards.
   */
  draw(layer: Layer, { op, blendMode, material, first, count }: Batch, textures: readonly Image[]): void {
    const { pipelines, geometry, images } = this.#resources;
    const needsWhite = blendMode === 'multiply' && !layer.isOpaque;
    if (needsWhite) this.#veil(layer, 'layOnWhite');

    const shape = op === Op.mesh ? 'mesh' : 'quad';
    const open = this.#passOn(layer);
    const { pass } = open;
    if (open.shape !== shape) geometry.bind(pass, shape);
    open.shape = shape;
    pass.setPipeline(pipelines.forShape(shape, blendMode));
    pass.setBindGroup(1, images.groupOf(textures));
    if (shape === 'mesh') pass.drawIndexed(count, 1, first, 0, material);
    else pass.draw(QUAD_VERTICES * count, 1, QUAD_VERTICES * first);
    this.drawCalls++;

    if (needsWhite) this.#veil(layer, 'liftOffWhite');
  }

  /** Replaces the layer's pixels with those of `content`, as far as `mask` covers, or does not. */
  mix(layer: Layer, content: Image, mask: Image, inverted: boolean, leastAlpha: number): void {
    const rule = Number(inverted) | (leastAlpha << 1);
    this.#veil(layer, 'eraseMasked', [mask, content], rule);
    this.#veil(layer, 'addMasked', [mask, content], rule);
  }

  /** Copies a box of pixels to the same place in another texture. */
  copy({ texture }: Image, to: GPUTexture, { x, y, width, height }: Rect): void {
    this.#endPass();
    this.#encoder.copyTextureToTexture({ texture, origin: [x, y] }, { texture: to, origin: [x, y] }, [width, height]);
  }

  submit(): void {
    const { device, views } = this.#resources;
    this.#endPass();
    views.upload();
    device.queue.submit([this.#encoder.finish()]);
  }

  #veil(layer: Layer, veil: Veil, textures: readonly Image[] = [], rule = 0): void {
    const { pipelines, images } = this.#resources;
    const { pass } = this.#passOn(layer);
    pass.setPipeline(pipelines.forVeil(veil));
    pass.setBindGroup(1, images.groupOf(textures));
    pass.draw(4, 1, 0, rule);
    this.drawCalls++;
  }

  #passOn(layer: Layer): OpenPass {
    const open = this.#open?.image === layer.image ? this.#open : this.#beginPass(layer.image, { loadOp: 'load' });
    if (open.layer !== layer) {
      const { x, y, width, height } = layer.scissor;
      open.pass.setScissorRect(x, y, width, height);
      this.#resources.views.bind(open.pass, layer.view);
      open.layer = layer;
    }
    return open;
  }

  #beginPass(image: Image, load: Pick<GPURenderPassColorAttachment, 'loadOp' | 'clearValue'>): OpenPass {
    this.#endPass();
    const pass = this.#encoder.beginRenderPass({ colorAttachments: [{ view: image.view, storeOp: 'store', ...load }] });
    this.#open = { pass, image };
    return this.#open;
  }

  #endPass(): void {
    this.#open?.pass.end();
    this.#open = null;
  }
}
