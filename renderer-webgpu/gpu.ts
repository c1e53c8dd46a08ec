import type { DrawList } from '../core/draw/draw-list.ts';
import { KinoraError, messageOf, type Pixels, type Rect, type Size } from '../core/draw/renderer.ts';
import { Batcher } from './batcher.ts';
import { FrameEncoder, type Resources } from './frame-encoder.ts';
import { Geometry } from './geometry.ts';
import { type Bitmaps, type Image, Images } from './images.ts';
import { ListPlayer } from './list-player.ts';
import { Pipelines } from './pipelines.ts';
import { readBack } from './read-back.ts';
import { Views } from './views.ts';

/** One device and all that was made on it. When the device goes, so does the rest, and a new `Gpu` starts from nothing. */
export class Gpu implements Resources {
  readonly device: GPUDevice;
  readonly format = navigator.gpu.getPreferredCanvasFormat();
  readonly pipelines: Pipelines;
  readonly geometry: Geometry;
  readonly images: Images;
  readonly views: Views;
  readonly #batcher = new Batcher();
  /** A canvas's own texture is gone once it is shown, so frames are painted here and copied there. */
  #picture: Image | null = null;

  private constructor(device: GPUDevice, bitmaps: Bitmaps) {
    this.device = device;
    this.pipelines = new Pipelines(device, this.format);
    this.geometry = new Geometry(device, this.pipelines.quadsLayout);
    this.images = new Images(device, this.format, this.pipelines.texturesLayout, bitmaps);
    this.views = new Views(device, this.pipelines.viewLayout);
  }

  /** Having a device does not mean that it works. This resolves only if buffers, textures and a pipeline were made. */
  static async open(bitmaps: Bitmaps): Promise<Gpu> {
    if (!globalThis.navigator?.gpu) throw new KinoraError('this browser has no WebGPU');
    let device: GPUDevice | undefined;
    try {
      const adapter = await navigator.gpu.requestAdapter();
      if (!adapter) throw new KinoraError('the browser offers no adapter');
      const { maxTextureDimension2D, maxBufferSize, maxStorageBufferBindingSize } = adapter.limits;
      const requiredLimits = { maxTextureDimension2D, maxBufferSize, maxStorageBufferBindingSize };
      device = await adapter.requestDevice({ requiredLimits });

      for (const filter of ERROR_FILTERS) device.pushErrorScope(filter);
      const gpu = new Gpu(device, bitmaps);
      gpu.pipelines.forShape('quad', 'normal');
      const error = (await Promise.all(ERROR_FILTERS.map(() => gpu.device.popErrorScope()))).find(Boolean);
      if (error) throw new KinoraError(error.message);
      return gpu;
    } catch (cause) {
      device?.destroy();
      throw new KinoraError(`WebGPU could not be started: ${messageOf(cause)}`, { cause });
    }
  }

  /** Returns the number of draw calls. */
  paint(list: DrawList, viewport: Rect, screen: GPUTexture): number {
    const picture = this.#pictureOf(screen);
    const { batches, materials } = this.#batcher.plan(list);
    this.geometry.upload(list, materials);
    const encoder = new FrameEncoder(this);
    try {
      new ListPlayer(this, encoder, list, batches).play(picture, viewport);
      encoder.copy(picture, screen, { x: 0, y: 0, width: picture.width, height: picture.height });
      encoder.submit();
    } finally {
      this.images.endFrame();
    }
    return encoder.drawCalls;
  }

  readPixels(size: Size): Promise<Pixels> {
    return readBack(this.device, this.#pictureOf(size));
  }

  #pictureOf(size: Size): Image {
    if (this.#picture?.width === size.width && this.#picture.height === size.height) return this.#picture;
    const picture = this.images.create('the canvas', size);
    this.#picture?.texture.destroy();
    this.#picture = picture;
    return picture;
  }
}

const ERROR_FILTERS: readonly GPUErrorFilter[] = ['validation', 'out-of-memory', 'internal'];
