import { KinoraError, messageOf } from '../errors/errors.ts';
import type { Rect } from '../math/rect.ts';
import type { Size } from '../math/size.ts';
import { DRAW_LIST_VERSION, type DrawList, type DrawTexture } from './draw-list.ts';

// A renderer imports nothing of the core but this folder.
export { checkSize as checkSurfaceSize } from './limits.ts';
export { KinoraError, messageOf, type Rect, type Size };

/** Four bytes a pixel, row by row from the top left, with straight alpha. */
export interface Pixels extends Size {
  readonly data: Uint8ClampedArray;
}

/** Paints draw lists. Every renderer gives the same picture for the same list. */
export interface Renderer extends Size {
  /** How many the last render made: on a GPU one for each batch, and on a 2D canvas one for each quad or mesh. */
  readonly drawCalls: number;
  /** Decodes the image files among the list's textures. `render` needs that done once for each. */
  prepare(list: Pick<DrawList, 'textures'>): Promise<void>;
  /**
   * Stretches the list's view over `viewport`, which is in whole pixels from the top left and is by default the whole
   * surface. Outside the viewport the surface is left transparent.
   */
  render(list: DrawList, viewport?: Rect): void;
  /** The last render. */
  readPixels(): Promise<Pixels>;
  resize(width: number, height: number): void;
  /** Frees everything. The renderer cannot be used again. */
  destroy(): void;
}

export function checkVersion(version: number): void {
  if (version !== DRAW_LIST_VERSION) {
    throw new KinoraError(`the draw list has version ${version}, and this release reads version ${DRAW_LIST_VERSION}`);
  }
}

export function notPrepared({ name }: DrawTexture): KinoraError {
  return new KinoraError(`${name} is not decoded yet. Await renderer.prepare(list) before renderer.render(list).`);
}

export function destroyed(): KinoraError {
  return new KinoraError('this renderer was destroyed');
}

/** Runs a platform's decoder, and holds its result to the size that the game was told. */
export async function decodeChecked<Image extends Size>(
  texture: DrawTexture,
  decode: (file: Uint8Array) => Promise<Image>,
): Promise<Image> {
  let image: Image;
  try {
    image = await decode(texture.data);
  } catch (cause) {
    throw new KinoraError(`${texture.name}: the image cannot be decoded (${messageOf(cause)}). Export it again.`, {
      cause,
    });
  }
  if (image.width !== texture.width || image.height !== texture.height) {
    throw new KinoraError(
      `${texture.name}: the image decodes to ${image.width} × ${image.height} pixels, but its header says ` +
        `${texture.width} × ${texture.height}. Export it again.`,
    );
  }
  return image;
}
