import type { DrawList } from '../core/draw/draw-list.ts';
import {
  checkSurfaceSize,
  checkVersion,
  destroyed,
  type Pixels,
  type Rect,
  type Renderer,
} from '../core/draw/renderer.ts';
import { ListPlayer } from './list-player.ts';
import type { Platform, Surface } from './platform.ts';
import { TexelStore } from './texel-store.ts';

/** The one Canvas2D painter, on whichever canvas the platform gives it. */
export class CanvasRenderer implements Renderer {
  readonly #surface: Surface;
  readonly #platform: Platform;
  readonly #store: TexelStore;
  #player: ListPlayer | null;

  constructor(surface: Surface, platform: Platform) {
    this.#surface = surface;
    this.#platform = platform;
    this.#store = new TexelStore(platform);
    this.#player = new ListPlayer(platform, this.#store);
  }

  get width(): number {
    return this.#surface.canvas.width;
  }

  get height(): number {
    return this.#surface.canvas.height;
  }

  get drawCalls(): number {
    return this.#player?.drawCalls ?? 0;
  }

  async prepare({ textures }: Pick<DrawList, 'textures'>): Promise<void> {
    this.checkAlive();
    await Promise.all(textures.map((texture) => this.#store.prepare(texture)));
  }

  render(list: DrawList, viewport: Rect = { x: 0, y: 0, width: this.width, height: this.height }): void {
    this.checkAlive();
    checkVersion(list.version);
    for (const texture of list.textures) this.#store.checkPrepared(texture);
    this.#player?.play(list, this.#surface, viewport);
  }

  async readPixels(): Promise<Pixels> {
    this.checkAlive();
    const { width, height, data } = this.#platform.pixelsOf(this.#surface);
    return { width, height, data };
  }

  resize(width: number, height: number): void {
    this.checkAlive();
    checkSurfaceSize(width, height);
    // Setting a canvas's size clears it, even to the same size.
    if (width !== this.width || height !== this.height) Object.assign(this.#surface.canvas, { width, height });
  }

  destroy(): void {
    this.#player?.clear();
    this.#player = null;
  }

  protected checkAlive(): void {
    if (!this.#player) throw destroyed();
  }
}
