import type { DrawTexture } from '../core/draw/draw-list.ts';
import { IdleCache } from '../core/draw/idle-cache.ts';
import { KinoraError, type Size } from '../core/draw/renderer.ts';
import { IDLE_FRAMES, TextureCopies } from '../core/draw/texture-copies.ts';
import { SLOTS } from './shaders.ts';

/** A texture on the GPU, premultiplied. */
export interface Image extends Size {
  readonly id: number;
  readonly texture: GPUTexture;
  readonly view: GPUTextureView;
}

/** Image files as the browser decoded them. They outlive a device, so a new one can be filled at once. */
export type Bitmaps = WeakMap<DrawTexture, ImageBitmap>;

/** Short, because dragging a window's edge asks for another size in every frame. */
const SCRATCH_IDLE_FRAMES = 8;

/** Every texture that a device holds, and the bind groups over them. */
export class Images {
  readonly #device: GPUDevice;
  readonly #format: GPUTextureFormat;
  readonly #layout: GPUBindGroupLayout;
  readonly #bitmaps: Bitmaps;
  readonly #copies = new TextureCopies<Image>(free);
  readonly #scratch = new IdleCache<string, Image>((_, idle) => idle >= SCRATCH_IDLE_FRAMES, free);
  readonly #groups = new IdleCache<string, GPUBindGroup>((_, idle) => idle >= IDLE_FRAMES);
  readonly #painted = new Set<DrawTexture>();
  readonly #transparent: Image;
  #lastId = 0;

  constructor(device: GPUDevice, format: GPUTextureFormat, layout: GPUBindGroupLayout, bitmaps: Bitmaps) {
    this.#device = device;
    this.#format = format;
    this.#layout = layout;
    this.#bitmaps = bitmaps;
    this.#transparent = this.create('a blank', { width: 1, height: 1 });
  }

  /** The caller destroys it. */
  create(label: string, { width, height }: Size, format = this.#format): Image {
    const most = this.#device.limits.maxTextureDimension2D;
    if (Math.max(width, height) > most) {
      throw new KinoraError(`${label} is ${width} × ${height} pixels, and on this GPU a side may be ${most} at most`);
    }
    const { TEXTURE_BINDING, RENDER_ATTACHMENT, COPY_SRC, COPY_DST } = GPUTextureUsage;
    const usage = TEXTURE_BINDING | RENDER_ATTACHMENT | COPY_SRC | COPY_DST;
    const texture = this.#device.createTexture({ label, size: [width, height], format, usage });
    return { id: ++this.#lastId, width, height, texture, view: texture.createView() };
  }

  /** What to sample for an entry of the list's table. */
  sourceOf(texture: DrawTexture): Image {
    if (texture.kind === 'target' && !this.#painted.has(texture)) return this.#transparent;
    return this.#copies.use(texture, this.#upload);
  }

  /** What to paint into for an entry of the list's table. */
  targetOf(texture: DrawTexture): Image {
    this.#painted.add(texture);
    return this.sourceOf(texture);
  }

  /** An image for passing use. Those that are needed at the same time must differ in `index`. */
  scratch(size: Size, index: number): Image {
    return this.#scratch.use(`${size.width} ${size.height} ${index}`, () => this.create('a mask', size));
  }

  groupOf(images: readonly Image[]): GPUBindGroup {
    return this.#groups.use(images.map(({ id }) => id).join(), () =>
      this.#device.createBindGroup({
        layout: this.#layout,
        entries: Array.from({ length: SLOTS }, (_, binding) => ({
          binding,
          resource: (images[binding] ?? this.#transparent).view,
        })),
      }),
    );
  }

  /** Call it once the frame is submitted. */
  endFrame(): void {
    this.#painted.clear();
    for (const cache of [this.#copies, this.#scratch, this.#groups]) cache.endFrame();
  }

  readonly #upload = (source: DrawTexture): Image => {
    const { name, kind, width, height } = source;
    const { queue } = this.#device;
    const image = this.create(name, source, kind === 'target' ? this.#format : 'rgba8unorm');
    const { texture } = image;
    const bitmap = this.#bitmaps.get(source);
    if (bitmap) {
      queue.copyExternalImageToTexture({ source: bitmap }, { texture, premultipliedAlpha: true }, [width, height]);
    } else if (kind === 'pixels') {
      queue.writeTexture({ texture }, premultiplied(source.data), { bytesPerRow: width * 4 }, [width, height]);
    }
    return image;
  };
}

function free({ texture }: Image): void {
  texture.destroy();
}

function premultiplied(straight: Uint8Array): Uint8ClampedArray<ArrayBuffer> {
  const bytes = new Uint8ClampedArray(straight);
  for (let at = 0; at < bytes.length; at += 4) {
    const alpha = bytes[at + 3] / 255;
    for (let channel = at; channel < at + 3; channel++) bytes[channel] *= alpha;
  }
  return bytes;
}
