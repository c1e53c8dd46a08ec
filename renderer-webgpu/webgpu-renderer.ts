import type { DrawList, DrawTexture } from '../core/draw/draw-list.ts';
import {
  checkSurfaceSize,
  checkVersion,
  decodeChecked,
  destroyed,
  KinoraError,
  messageOf,
  notPrepared,
  type Pixels,
  type Rect,
  type Renderer,
} from '../core/draw/renderer.ts';
import { Gpu } from './gpu.ts';
import type { Bitmaps } from './images.ts';

type Canvas = HTMLCanvasElement | OffscreenCanvas;

/** A GPU that keeps losing its device soon after giving it is not worth asking again. */
const MOST_QUICK_LOSSES = 5;
const QUICK_LOSS_MILLISECONDS = 5000;

/** Ties a canvas to a device, and to a new one whenever that is lost. */
export class WebGpuRenderer implements Renderer {
  drawCalls = 0;
  readonly #canvas: Canvas;
  readonly #context: GPUCanvasContext;
  readonly #bitmaps: Bitmaps;
  readonly #onFailure: ((error: Error) => void) | undefined;
  /** Null while a lost device is being replaced. */
  #gpu: Gpu | null = null;
  #recovery: Promise<void> | undefined;
  #quickLosses = 0;
  /** Why the renderer can no longer be used. */
  #end: Error | null = null;
  #last: { readonly list: DrawList; readonly viewport: Rect } | null = null;

  constructor(canvas: Canvas, gpu: Gpu, bitmaps: Bitmaps, onFailure?: (error: Error) => void) {
    const context = canvas?.getContext?.('webgpu') as GPUCanvasContext | null;
    if (!context) throw new KinoraError('WebGPU needs a canvas that has no context of another kind');
    this.#canvas = canvas;
    this.#context = context;
    this.#bitmaps = bitmaps;
    this.#onFailure = onFailure;
    this.#adopt(gpu);
  }

  get width(): number {
    return this.#canvas.width;
  }

  get height(): number {
    return this.#canvas.height;
  }

  async prepare({ textures }: Pick<DrawList, 'textures'>): Promise<void> {
    this.#checkAlive();
    const undecoded = textures.filter((texture) => !this.#isPrepared(texture));
    await Promise.all(
      undecoded.map(async (texture) => this.#bitmaps.set(texture, await decodeChecked(texture, decode))),
    );
  }

  render(list: DrawList, viewport: Rect = { x: 0, y: 0, width: this.width, height: this.height }): void {
    this.#checkAlive();
    checkVersion(list.version);
    for (const texture of list.textures) if (!this.#isPrepared(texture)) throw notPrepared(texture);
    this.#last = { list, viewport };
    if (!this.#gpu || this.width * this.height === 0) return;
    this.drawCalls = this.#gpu.paint(list, viewport, this.#context.getCurrentTexture());
  }

  async readPixels(): Promise<Pixels> {
    for (;;) {
      this.#checkAlive();
      const gpu = this.#gpu;
      try {
        if (gpu) return await gpu.readPixels(this);
      } catch (error) {
        // A read can fail before the news of the loss has come.
        await gpu?.device.queue.onSubmittedWorkDone().catch(() => {});
        if (this.#gpu === gpu) throw error;
      }
      await this.#recovery;
    }
  }

  resize(width: number, height: number): void {
    this.#checkAlive();
    checkSurfaceSize(width, height);
    if (width === this.width && height === this.height) return;
    Object.assign(this.#canvas, { width, height });
    this.#last = null;
  }

  destroy(): void {
    this.#finish(destroyed());
  }

  #adopt(gpu: Gpu): void {
    const { device, format } = gpu;
    const adoptedAt = performance.now();
    this.#gpu = gpu;
    const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.COPY_DST;
    this.#context.configure({ device, format, usage, alphaMode: 'premultiplied' });
    device.onuncapturederror = ({ error }) => {
      if (this.#gpu === gpu) this.#fail(error.message);
    };
    void device.lost.then(({ message }) => {
      if (this.#gpu !== gpu) return;
      this.#quickLosses = performance.now() - adoptedAt < QUICK_LOSS_MILLISECONDS ? this.#quickLosses + 1 : 0;
      this.#dropGpu();
      if (this.#quickLosses > MOST_QUICK_LOSSES) this.#fail(`the device keeps being lost (${message})`);
      else this.#recovery = this.#recover();
    });
  }

  async #recover(): Promise<void> {
    try {
      const gpu = await Gpu.open(this.#bitmaps);
      if (this.#end) return gpu.device.destroy();
      this.#adopt(gpu);
      // The world may have rewritten the list since, with textures that its owner is still preparing.
      const last = this.#last;
      if (last?.list.textures.every((texture) => this.#isPrepared(texture))) this.render(last.list, last.viewport);
    } catch (error) {
      this.#fail(`the device was lost, and then ${messageOf(error)}`);
    }
  }

  #fail(reason: string): void {
    if (this.#end) return;
    const error = new KinoraError(`WebGPU has failed: ${reason}`);
    this.#finish(error);
    this.#onFailure?.(error);
  }

  #finish(end: Error): void {
    // Another renderer may have taken the canvas since.
    if (this.#gpu && this.#context.getConfiguration?.()?.device === this.#gpu.device) this.#context.unconfigure();
    this.#end = end;
    this.#last = null;
    this.#dropGpu();
  }

  /** Destroying a device frees every buffer and texture that was made on it. */
  #dropGpu(): void {
    if (!this.#gpu) return;
    this.#gpu.device.onuncapturederror = null;
    this.#gpu.device.destroy();
    this.#gpu = null;
  }

  #isPrepared(texture: DrawTexture): boolean {
    return texture.kind !== 'file' || this.#bitmaps.has(texture);
  }

  #checkAlive(): void {
    if (this.#end) throw this.#end;
  }
}

function decode(file: Uint8Array): Promise<ImageBitmap> {
  const options = { colorSpaceConversion: 'none', premultiplyAlpha: 'premultiply' } as const;
  return createImageBitmap(new Blob([file as BlobPart]), options);
}
