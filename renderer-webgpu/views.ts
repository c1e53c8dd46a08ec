import { mat4 } from 'wgpu-matrix';
import { Quad } from '../core/draw/draw-list.ts';
import { GrowingArray } from '../core/draw/growing-array.ts';
import type { PixelSpace } from '../core/draw/pixel-space.ts';
import type { Size } from '../core/draw/renderer.ts';
import { WordBuffer } from './word-buffer.ts';

/** The layout of the shader's `View`, in words. Dynamic offsets must be 256 bytes apart. */
enum View {
  toClipSpace = 0,
  scale = 16,
  size = 24,
  stride = 64,
}
const CLIP_WORDS = 8;

export const NO_CLIP = -1;

/**
 * How a frame's points become pixels: a view for each layer and each slanted clip. A clip names the one around it, and
 * every pixel follows that chain, so clips nest to any depth with no pass of their own.
 */
export class Views {
  readonly #device: GPUDevice;
  readonly #layout: GPUBindGroupLayout;
  readonly #sampler: GPUSampler;
  readonly #views = new GrowingArray(Float32Array);
  readonly #clips = new GrowingArray(Float32Array);
  readonly #viewBuffer: WordBuffer;
  readonly #clipBuffer: WordBuffer;
  #group: GPUBindGroup;

  constructor(device: GPUDevice, layout: GPUBindGroupLayout) {
    this.#device = device;
    this.#layout = layout;
    this.#sampler = device.createSampler({ magFilter: 'linear', minFilter: 'linear' });
    this.#viewBuffer = new WordBuffer(device, GPUBufferUsage.UNIFORM);
    this.#clipBuffer = new WordBuffer(device, GPUBufferUsage.STORAGE);
    this.#group = this.#createGroup();
  }

  /** The buffers cannot grow once commands refer to them, so the frame says first how many views it may add. */
  begin(most: number): void {
    this.#views.length = this.#clips.length = 0;
    const lostViews = this.#viewBuffer.reserve(most * View.stride);
    const lostClips = this.#clipBuffer.reserve(most * CLIP_WORDS);
    if (lostViews || lostClips) this.#group = this.#createGroup();
  }

  addView({ width, height }: Size, space: PixelSpace, clip: number): number {
    const at = this.#views.claim(View.stride);
    const words = this.#views.data;
    mat4.ortho(0, width, height, 0, -1, 1, words.subarray(at + View.toClipSpace));
    words.set([space.scaleX, space.scaleY, space.offsetX, space.offsetY, clip], at + View.scale);
    return at / View.stride;
  }

  /** For the slanted quad at offset `at`. */
  addClip(quads: Float32Array, at: number, space: PixelSpace, outer: number): number {
    const [x0, y0, x1, y1, x2, y2] = quads.subarray(at + Quad.topLeftX, at + Quad.sourceX);
    const { scaleX, scaleY } = space;
    const edges = [(x1 - x0) * scaleX, (y1 - y0) * scaleY, (x2 - x0) * scaleX, (y2 - y0) * scaleY];
    const to = this.#clips.claim(CLIP_WORDS);
    this.#clips.data.set([space.x(x0), space.y(y0), ...edges, outer], to);
    return to / CLIP_WORDS;
  }

  bind(pass: GPURenderPassEncoder, view: number): void {
    pass.setBindGroup(0, this.#group, [view * View.stride * 4]);
  }

  upload(): void {
    this.#viewBuffer.sync(this.#views.view());
    this.#clipBuffer.sync(this.#clips.view());
  }

  #createGroup(): GPUBindGroup {
    return this.#device.createBindGroup({
      layout: this.#layout,
      entries: [
        { binding: 0, resource: { buffer: this.#viewBuffer.buffer, size: View.size * 4 } },
        { binding: 1, resource: { buffer: this.#clipBuffer.buffer } },
        { binding: 2, resource: this.#sampler },
      ],
    });
  }
}
