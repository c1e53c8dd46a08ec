import type { Platform, Surface } from './platform.ts';

/** Scratch surfaces for masks and targets. One is kept for as long as each frame has a use for it. */
export class SurfacePool {
  readonly #platform: Platform;
  #fromLastFrame: Surface[] = [];
  #fromThisFrame: Surface[] = [];

  constructor(platform: Platform) {
    this.#platform = platform;
  }

  take(width: number, height: number): Surface {
    for (const free of [this.#fromThisFrame, this.#fromLastFrame]) {
      const index = free.findIndex(({ canvas }) => canvas.width === width && canvas.height === height);
      if (index >= 0) return free.splice(index, 1)[0];
    }
    return this.#platform.createSurface(width, height);
  }

  give(surface: Surface): void {
    this.#fromThisFrame.push(surface);
  }

  endFrame(): void {
    this.#fromLastFrame = this.#fromThisFrame;
    this.#fromThisFrame = [];
  }

  clear(): void {
    this.#fromLastFrame = [];
    this.#fromThisFrame = [];
  }
}
