// The entry point `kinora/node-canvas`.

import { checkSurfaceSize, KinoraError, type Renderer } from '../core/draw/renderer.ts';
import { CanvasRenderer } from '../renderer-canvas2d/canvas-renderer.ts';
import type { Surface } from '../renderer-canvas2d/platform.ts';
import { type Engine, type ImageFormat, loadEngine, type ServerPlatform } from './engines.ts';

export type { Engine, ImageFormat };

export interface NodeCanvasOptions {
  /** In pixels. */
  readonly width: number;
  readonly height: number;
  /** `skia` by default. If the one asked for cannot be loaded, that is an error: the other never stands in. */
  readonly engine?: Engine;
}

export interface NodeCanvasRenderer extends Renderer {
  readonly engine: Engine;
  /** The last render as an image file. `quality`, from 0 to 100, is for JPEG and WebP. */
  encode(format?: ImageFormat, options?: { readonly quality?: number }): Promise<Buffer>;
}

export async function createNodeCanvasRenderer(options: NodeCanvasOptions): Promise<NodeCanvasRenderer> {
  const { width, height, engine = 'skia' } = options;
  checkSurfaceSize(width, height);
  const platform = await loadEngine(engine);
  return new ServerRenderer(platform.createSurface(width, height), platform, engine);
}

const FORMATS: readonly ImageFormat[] = ['png', 'jpeg', 'webp'];

class ServerRenderer extends CanvasRenderer implements NodeCanvasRenderer {
  readonly engine: Engine;
  readonly #surface: Surface;
  readonly #platform: ServerPlatform;

  constructor(surface: Surface, platform: ServerPlatform, engine: Engine) {
    super(surface, platform);
    this.engine = engine;
    this.#surface = surface;
    this.#platform = platform;
  }

  async encode(format: ImageFormat = 'png', { quality = 90 } = {}): Promise<Buffer> {
    this.checkAlive();
    if (!FORMATS.includes(format)) throw new KinoraError(`format must be png, jpeg or webp, but is ${format}`);
    if (!(quality >= 0 && quality <= 100)) throw new KinoraError(`quality must be from 0 to 100, but is ${quality}`);
    return this.#platform.encode(this.#surface.canvas, format, Math.round(quality));
  }
}
