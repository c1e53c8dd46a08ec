import type { DrawTexture } from '../../core/draw/draw-list.ts';
import type { Renderer } from '../../core/draw/renderer.ts';
import { KinoraError, messageOf } from '../../core/errors/errors.ts';
import type { World } from '../../core/world/world.ts';
import type { CanvasSlot } from './canvas-slot.ts';
import type { RendererChoice, RendererName } from './options.ts';
import type { Screen } from './screen.ts';

export interface DisplayEvents {
  /** Something that `show` had to wait for has come, and the slot may hold another canvas. */
  onReady(): void;
  onWarning(message: string): void;
  onError(error: unknown): void;
}

/** Holds a working renderer: downloads the chosen one, has it decode images, and replaces it if it fails. */
export class Display {
  name: RendererName | null = null;
  fallbackReason: string | null = null;
  readonly #slot: CanvasSlot;
  readonly #events: DisplayEvents;
  #choice: RendererChoice = 'auto';
  #renderer: Renderer | null = null;
  /** Aborted when its renderer is no longer wanted, so that what was begun for it comes to nothing. */
  #attempt = new AbortController();
  #preloaded: readonly DrawTexture[] = [];
  #decoded = new WeakSet<DrawTexture>();
  #isDecoding = false;

  constructor(slot: CanvasSlot, events: DisplayEvents) {
    this.#slot = slot;
    this.#events = events;
  }

  get drawCalls(): number {
    return this.#renderer?.drawCalls ?? 0;
  }

  use(choice: RendererChoice): Promise<void> {
    this.#choice = choice;
    this.fallbackReason = null;
    return choice === 'canvas2d'
      ? this.#open('canvas2d')
      : this.#open('webgpu').catch((error) => this.#fallBack(error));
  }

  /** Has this renderer, and any later one, decode these before they are needed. */
  preload(textures: readonly DrawTexture[]): Promise<void> {
    this.#preloaded = textures;
    return this.#decode(textures);
  }

  /** Decodes images that nothing shows yet, while the pictures go on. */
  async prepare(textures: readonly DrawTexture[]): Promise<void> {
    const renderer = this.#renderer;
    try {
      await renderer?.prepare({ textures });
      if (renderer === this.#renderer) for (const texture of textures) this.#decoded.add(texture);
    } catch (error) {
      if (renderer === this.#renderer) throw error;
    }
  }

  /** Keeps the last picture while there is no renderer, or while an image is being decoded. */
  show(world: World, alpha: number, screen: Screen): void {
    const renderer = this.#renderer;
    if (!renderer || this.#isDecoding) return;
    const viewport = screen.viewportOf(world);
    const { width, height } = world.visibleSize;
    const list = world.draw({ alpha, scale: Math.max(viewport.width / width, viewport.height / height) });
    if (list.textures.some((texture) => texture.kind === 'file' && !this.#decoded.has(texture))) {
      this.#decode([...list.textures]).then(this.#events.onReady, this.#events.onError);
      return;
    }
    try {
      renderer.resize(screen.pixels.width, screen.pixels.height);
      renderer.render(list, viewport);
    } catch (error) {
      if (this.name !== 'webgpu') throw error;
      this.#onWebGpuFailure(error);
    }
  }

  destroy(): void {
    this.#attempt.abort();
    this.#renderer?.destroy();
    this.#renderer = null;
  }

  async #open(name: RendererName): Promise<void> {
    this.destroy();
    this.name = null;
    this.#attempt = new AbortController();
    const { signal } = this.#attempt;
    try {
      const renderer = await (name === 'webgpu' ? this.#openWebGpu(signal) : this.#openCanvas2d(signal));
      if (signal.aborted) return renderer.destroy();
      this.#slot.markUsedBy(name);
      this.#renderer = renderer;
      this.name = name;
      this.#decoded = new WeakSet();
    } catch (error) {
      if (signal.aborted) return;
      throw error;
    }
    await this.#decode(this.#preloaded);
    if (!signal.aborted) this.#events.onReady();
  }

  async #openWebGpu(signal: AbortSignal): Promise<Renderer> {
    // Asked here too, so that a browser which cannot run the renderer does not download it.
    if (!navigator.gpu) {
      throw new KinoraError(isSecureContext ? 'this browser has no WebGPU' : 'WebGPU needs HTTPS or localhost');
    }
    if (!(await navigator.gpu.requestAdapter())) throw new KinoraError('the browser offers no WebGPU adapter');
    const { createWebGpuRenderer } = await import('../../renderer-webgpu/index.ts');
    signal.throwIfAborted();
    const onFailure = (error: Error): void => this.#onWebGpuFailure(error);
    return createWebGpuRenderer(this.#slot.canvasFor('webgpu'), { signal, onFailure });
  }

  async #openCanvas2d(signal: AbortSignal): Promise<Renderer> {
    const { createCanvas2dRenderer } = await import('../../renderer-canvas2d/index.ts');
    signal.throwIfAborted();
    return createCanvas2dRenderer(this.#slot.canvasFor('canvas2d'));
  }

  #onWebGpuFailure(error: unknown): void {
    this.#fallBack(error).catch(this.#events.onError);
  }

  async #fallBack(error: unknown): Promise<void> {
    if (this.#choice !== 'auto') throw error;
    this.fallbackReason = messageOf(error);
    const opening = this.#open('canvas2d');
    this.#events.onWarning(`Drawing with Canvas2D: ${this.fallbackReason}`);
    await opening;
  }

  async #decode(textures: readonly DrawTexture[]): Promise<void> {
    this.#isDecoding = true;
    try {
      await this.prepare(textures);
    } finally {
      this.#isDecoding = false;
    }
  }
}
