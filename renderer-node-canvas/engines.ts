import { KinoraError, messageOf } from '../core/draw/renderer.ts';
import {
  type Context,
  drawPartDirectly,
  type ImageBytes,
  type Platform,
  readDirectly,
  type Surface,
} from '../renderer-canvas2d/platform.ts';
import { bytesOf } from '../renderer-canvas2d/texel-store.ts';
import { roundingMender } from './cairo-rounding.ts';
import { turnedDrawer } from './cairo-turns.ts';

/** `skia` is the package `@napi-rs/canvas`, and `cairo` the package `canvas`. */
export type Engine = 'skia' | 'cairo';
export type ImageFormat = 'png' | 'jpeg' | 'webp';

export interface ServerPlatform extends Platform {
  /** `quality` runs from 0 to 100. */
  encode(canvas: Surface['canvas'], format: ImageFormat, quality: number): Promise<Buffer>;
}

/** Loads the native module only now, so that a process which never paints needs none. */
export async function loadEngine(engine: Engine): Promise<ServerPlatform> {
  if (engine === 'skia') return loadSkia();
  if (engine === 'cairo') return loadCairo();
  throw new KinoraError(`engine must be skia or cairo, but is ${JSON.stringify(engine)}`);
}

async function loadSkia(): Promise<ServerPlatform> {
  const skia = await import('@napi-rs/canvas').catch(unavailable('skia', 'Run: npm install @napi-rs/canvas'));
  type Canvas = InstanceType<typeof skia.Canvas>;
  return {
    createSurface(width, height) {
      const canvas = skia.createCanvas(width, height);
      return { canvas, context: canvas.getContext('2d') as Context };
    },
    decode: (file) => skia.loadImage(Buffer.from(file)),
    pixelsOf: readDirectly,
    drawPart: drawPartDirectly,
    encode: (canvas, format, quality) =>
      format === 'png' ? (canvas as Canvas).encode(format) : (canvas as Canvas).encode(format, quality),
  };
}

/** The part of `canvas` that is used. Its own types cannot be, as the package may not be installed. */
interface CairoModule {
  createCanvas(width: number, height: number): CairoCanvas;
  loadImage(file: Buffer): Promise<{ width: number; height: number }>;
}

interface CairoCanvas {
  width: number;
  height: number;
  getContext(kind: '2d'): Context & { patternQuality: string };
  toBuffer(type: string, options: { quality: number }): Buffer | undefined;
}

const CAIRO_PACKAGE: string = 'canvas';
const CAIRO_REMEDY =
  'Run: npm install canvas. Where that has no prebuilt binary, on Debian or Ubuntu first run: ' +
  'apt-get install libcairo2-dev libpango1.0-dev libjpeg-dev libgif-dev librsvg2-dev';

async function loadCairo(): Promise<ServerPlatform> {
  const cairo: CairoModule = await import(CAIRO_PACKAGE).catch(unavailable('cairo', CAIRO_REMEDY));
  const mendRounding = roundingMender();
  const createSurface: ServerPlatform['createSurface'] = (width, height) => {
    const canvas = cairo.createCanvas(width, height);
    const context = canvas.getContext('2d');
    mendRounding(context);
    return { canvas, context };
  };
  return {
    createSurface,
    async decode(file) {
      const bytes = Buffer.from(file);
      return bytes.toString('latin1', 8, 12) === 'WEBP' ? decodeWithSkia(file) : cairo.loadImage(bytes);
    },
    pixelsOf: readDirectly,
    // Given a source rectangle, this package first scales it to a whole number of pixels, which shifts and blurs it.
    // And its default filter is a box when shrinking, where every other backend's is bilinear.
    drawPart(context, image, x, y, width, height) {
      context.save();
      Object.assign(context, { patternQuality: 'bilinear' });
      context.beginPath();
      context.rect(x, y, width, height);
      context.clip();
      context.drawImage(image, 0, 0);
      context.restore();
    },
    drawTurned: turnedDrawer(createSurface),
    async encode(canvas, format, quality) {
      const bytes =
        format !== 'webp' && (canvas as CairoCanvas).toBuffer(`image/${format}`, { quality: quality / 100 });
      if (!bytes) throw new KinoraError(`the cairo engine cannot write ${format} here. Use PNG, or the skia engine.`);
      return bytes;
    },
  };
}

/** Cairo cannot read WebP, so it borrows Skia's decoder. It still does all of the painting. */
async function decodeWithSkia(file: Uint8Array): Promise<ImageBytes> {
  const skia = await loadSkia();
  return bytesOf(await skia.decode(file), skia);
}

function unavailable(engine: Engine, remedy: string): (cause: unknown) => never {
  return (cause) => {
    const reason = messageOf(cause).split('\n')[0];
    throw new KinoraError(`the ${engine} engine is not available (${reason}). ${remedy}`, { cause });
  };
}
