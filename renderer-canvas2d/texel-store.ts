import type { DrawTexture } from '../core/draw/draw-list.ts';
import { decodeChecked, notPrepared } from '../core/draw/renderer.ts';
import { type Platform, pixelsOf } from './platform.ts';

/** RGBA with straight alpha. */
export type Texels = Uint8Array | Uint8ClampedArray;

/** The pixels of textures, whatever their kind. Decoded files are kept for as long as their textures live. */
export class TexelStore {
  readonly #platform: Platform;
  readonly #decoded = new WeakMap<DrawTexture, Texels>();
  readonly #painted = new Map<DrawTexture, Texels>();

  constructor(platform: Platform) {
    this.#platform = platform;
  }

  async prepare(texture: DrawTexture): Promise<void> {
    if (texture.kind !== 'file' || this.#decoded.has(texture)) return;
    const image = await decodeChecked(texture, this.#platform.decode);
    const surface = this.#platform.createSurface(texture.width, texture.height);
    surface.context.drawImage(image, 0, 0);
    this.#decoded.set(texture, pixelsOf(surface).data);
  }

  checkPrepared(texture: DrawTexture): void {
    if (texture.kind === 'file' && !this.#decoded.has(texture)) throw notPrepared(texture);
  }

  /** Null for a target that this frame has not painted, which is transparent. */
  texelsOf(texture: DrawTexture): Texels | null {
    if (texture.kind === 'pixels') return texture.data;
    return this.#decoded.get(texture) ?? this.#painted.get(texture) ?? null;
  }

  setPainted(target: DrawTexture, texels: Texels): void {
    this.#painted.set(target, texels);
  }

  endFrame(): void {
    this.#painted.clear();
  }
}
