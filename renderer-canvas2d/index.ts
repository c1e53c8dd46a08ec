// The entry point `kinora/canvas2d`.

import { KinoraError, type Renderer } from '../core/draw/renderer.ts';
import { CanvasRenderer } from './canvas-renderer.ts';
import { type Context, drawPartDirectly, type ImageBytes, type Surface } from './platform.ts';

type Canvas = HTMLCanvasElement | OffscreenCanvas;

/** A renderer on a page's canvas, or on an `OffscreenCanvas` in a worker. */
export function createCanvas2dRenderer(canvas: Canvas): Renderer {
  let reader: Surface | undefined;
  return new CanvasRenderer(surfaceOf(canvas), {
    createSurface: (width, height) => surfaceOf(siblingOf(canvas, width, height)),
    decode: (file) => createImageBitmap(new Blob([file as BlobPart]), { colorSpaceConversion: 'none' }),
    pixelsOf(surface) {
      reader ??= surfaceOf(siblingOf(canvas, 1, 1), { willReadFrequently: true });
      return readThrough(reader, surface);
    },
    drawPart: drawPartDirectly,
  });
}

/** A browser warns of a canvas that is read often, and takes it off the GPU. So only one that is meant for it is read. */
function readThrough({ canvas, context }: Surface, source: Surface): ImageBytes {
  const { width, height } = source.canvas;
  if (canvas.width < width) canvas.width = width;
  if (canvas.height < height) canvas.height = height;
  context.clearRect(0, 0, width, height);
  context.drawImage(source.canvas, 0, 0);
  return context.getImageData(0, 0, width, height);
}

function surfaceOf(canvas: Canvas, settings?: CanvasRenderingContext2DSettings): Surface {
  const context = canvas?.getContext?.('2d', settings);
  if (!context) throw new KinoraError('Canvas2D needs a canvas that has no context of another kind');
  return { canvas, context: context as Context };
}

function siblingOf(canvas: Canvas, width: number, height: number): Canvas {
  if ('ownerDocument' in canvas) return Object.assign(canvas.ownerDocument.createElement('canvas'), { width, height });
  return new (canvas.constructor as typeof OffscreenCanvas)(width, height);
}
