import type { Size } from '../../core/math/size.ts';
import { viewportOn } from '../../core/world/resolution.ts';
import type { World } from '../../core/world/world.ts';
import {
  createNodeCanvasRenderer,
  type Engine,
  type ImageFormat,
  type NodeCanvasRenderer,
} from '../../renderer-node-canvas/index.ts';

export interface Framing {
  /** Pixels per point. 1 by default. */
  readonly scale?: number;
  /** In place of `scale`: a screen of this many pixels, which the game meets by its resolution policy. */
  readonly size?: Size;
}

/** Paints worlds on a server canvas, which is loaded only if it is needed. */
export class Easel {
  readonly #engine: Engine | undefined;
  #renderer: NodeCanvasRenderer | null = null;

  constructor(engine?: Engine) {
    this.#engine = engine;
  }

  /** The picture as an image file's bytes. */
  async encode(world: World, framing: Framing = {}, format: ImageFormat = 'png', quality?: number): Promise<Buffer> {
    return (await this.paint(world, framing)).renderer.encode(format, { quality });
  }

  /** Resolves to the picture's size, and the renderer, which holds it until the next call. */
  async paint(world: World, { scale = 1, size }: Framing, alpha = 1): Promise<Size & { renderer: NodeCanvasRenderer }> {
    this.#renderer ??= await createNodeCanvasRenderer({ width: 1, height: 1, engine: this.#engine });
    const renderer = this.#renderer;
    const surface = size ?? scaled(world.visibleSize, scale);
    renderer.resize(surface.width, surface.height);
    const viewport = viewportOn(surface, world.visibleSize, size ? world.resolutionPolicy : 'EXACT_FIT');
    const list = world.draw({ alpha, scale: viewport.height / world.visibleSize.height });
    await renderer.prepare(list);
    renderer.render(list, viewport);
    return { renderer, ...surface };
  }

  destroy(): void {
    this.#renderer?.destroy();
    this.#renderer = null;
  }
}

export function scaled({ width, height }: Size, scale: number): Size {
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}
