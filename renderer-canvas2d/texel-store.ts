import type { DrawTexture } from '../core/draw/draw-list.ts';
import { decodeChecked, notPrepared, type Size } from '../core/draw/renderer.ts';
import type { ImageBytes, Platform, Surface } from './platform.ts';
import type { TargetPicture } from './target-picture.ts';

/** RGBA with straight alpha. */
export type Texels = Uint8Array | Uint8ClampedArray;

/** The pixels of what a platform decoded, which is either something that it can draw or the pixels themselves. */
export function bytesOf(image: Size | ImageBytes, platform: Platform): ImageBytes {
  if ('data' in image) return image;
  const surface = platform.createSurface(image.width, image.height);
  surface.context.drawImage(image, 0, 0);
  return platform.pixelsOf(surface);
}

/** The pixels of textures, whatever their kind. Decoded files are kept for as long as their textures live. */
export class TexelStore {
  readonly #platform: Platform;
  readonly #decoded = new WeakMap<DrawTexture, Texels>();
  readonly #painted = new Map<DrawTexture, TargetPicture>();

  constructor(platform: Platform) {
    this.#platform = platform;
  }

  async prepare(texture: DrawTexture): Promise<void> {
    if (texture.kind !== 'file' || this.#decoded.has(texture)) return;
    const image = await decodeChecked(texture, this.#platform.decode);
    this.#decoded.set(texture, bytesOf(image, this.#platform).data);
  }

  checkPrepared(texture: DrawTexture): void {
    if (texture.kind === 'file' && !this.#decoded.has(texture)) throw notPrepared(texture);
  }

  /** Null for a target that this frame has not painted, which is transparent. */
  texelsOf(texture: DrawTexture): Texels | null {
    if (texture.kind === 'pixels') return texture.data;
    return this.#decoded.get(texture) ?? this.#painted.get(texture)?.texelsOn(this.#platform) ?? null;
  }

  /** Null for all but a target that this frame has painted. */
  surfaceOf(texture: DrawTexture): Surface | null {
    return this.#painted.get(texture)?.surface ?? null;
  }

  setPainted(target: DrawTexture, picture: TargetPicture): void {
    this.#painted.set(target, picture);
  }

  endFrame(): void {
    this.#painted.clear();
  }
}
