// The entry point `kinora/webgpu`.

import type { Renderer } from '../core/draw/renderer.ts';
import { Gpu } from './gpu.ts';
import { WebGpuRenderer } from './webgpu-renderer.ts';

export interface WebGpuOptions {
  /** A lost device is replaced unnoticed. This is told if that, or anything else, fails for good between two calls. */
  readonly onFailure?: (error: Error) => void;
  /** Calls the start off, and leaves the canvas untouched. */
  readonly signal?: AbortSignal;
}

/** A renderer on a page's canvas or an `OffscreenCanvas`. If no working device is had, the canvas is left untouched. */
export async function createWebGpuRenderer(
  canvas: HTMLCanvasElement | OffscreenCanvas,
  { onFailure, signal }: WebGpuOptions = {},
): Promise<Renderer> {
  const bitmaps = new WeakMap();
  const gpu = await Gpu.open(bitmaps);
  try {
    signal?.throwIfAborted();
    return new WebGpuRenderer(canvas, gpu, bitmaps, onFailure);
  } catch (error) {
    gpu.device.destroy();
    throw error;
  }
}
