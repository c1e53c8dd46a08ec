// The entry point `kinora/canvas2d`.

import { KinoraError, type Renderer } from '../core/draw/renderer.ts';
import { CanvasRenderer } from './canvas-renderer.ts';
import { type Context, drawPartDirectly, type Surface } from './platform.ts';

type Canvas = HTMLCanvasElement | OffscreenCanvas;

/** A renderer on a page's canvas, or on an `OffscreenCanvas` in a worker. */
export function createCanvas2dRenderer(canvas: Canvas): Renderer {
  return new CanvasRenderer(surfaceOf(canvas), {
    createSurface: (width, height) => surfaceOf(siblingOf(canvas, width, height)),
    decode: (file) => createImageBitmap(new Blob([file as BlobPart]), { colorSpaceConversion: 'none' }),
    drawPart: drawPartDirectly,
  });
}

function surfaceOf(canvas: Canvas): Surface {
  const context = canvas?.getContext?.('2d');
  if (!context) throw new KinoraError('Canvas2D needs a canvas that has no context of another kind');
  return { canvas, context: context as Context };
}

function siblingOf(canvas: Canvas, width: number, height: number): Canvas {
  if ('ownerDocument' in canvas) return Object.assign(canvas.ownerDocument.createElement('canvas'), { width, height });
  return new (canvas.constructor as typeof OffscreenCanvas)(width, height);
}
