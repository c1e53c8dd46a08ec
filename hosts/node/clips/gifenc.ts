// The library has no types, and Node cannot find its names for an `import`.

import { createRequire } from 'node:module';

export type Rgb = readonly [number, number, number];

interface FrameOptions {
  readonly first: boolean;
  readonly palette: readonly Rgb[];
  /** In milliseconds. */
  readonly delay: number;
  readonly transparent: boolean;
  readonly transparentIndex: number;
  readonly dispose: number;
}

interface Gifenc {
  GIFEncoder(options: { auto: false }): {
    writeHeader(): void;
    writeFrame(indices: Uint8Array, width: number, height: number, options: FrameOptions): void;
    finish(): void;
    bytes(): Uint8Array;
    reset(): void;
  };
  /** It reads the whole buffer under `rgba`. */
  quantize(rgba: Uint8Array, most: number, options: { format: 'rgb444' }): Rgb[];
}

export const gifenc = (): Gifenc => createRequire(import.meta.url)('gifenc');
