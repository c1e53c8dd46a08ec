import { integer, positive, refuse } from '../errors/checks.ts';
import { KinoraError } from '../errors/errors.ts';
import { digestOf } from '../math/hasher.ts';
import { checkRect, fitsIn, frozenRect, type Rect } from '../math/rect.ts';
import { frozenSize, type Size } from '../math/size.ts';
import type { DrawTexture } from './draw-list.ts';
import { checkSize } from './limits.ts';
import { Stamp } from './stamp.ts';

export interface TextureOptions {
  /** Pixels per point. 1 by default. */
  readonly scale?: number;
  /** Stands for the texture in hashes, listings and errors. By default, its size and a digest of its pixels. */
  readonly name?: string;
}

/** An image that cannot change. It belongs to no world and no renderer, so any number of them may share it. */
export class Texture {
  /** Pixels per point: 2 for an @2x file. */
  readonly scale: number;
  /** In points. */
  readonly size: Size;
  /** @internal All of it, in points. */
  readonly whole: Rect;
  /** @internal For all sprites that show the whole of it as it is. */
  readonly stamp = new Stamp();
  /** @internal */
  readonly entry: Omit<DrawTexture, 'disposed'> & { disposed: boolean };

  private constructor(entry: Omit<DrawTexture, 'disposed'>, scale = 1) {
    // With the spread first, V8 would give every entry a hidden class of its own.
    this.entry = { disposed: false, ...entry };
    this.scale = positive('texture scale', scale);
    this.size = frozenSize(entry.width / scale, entry.height / scale);
    this.whole = frozenRect(0, 0, this.size.width, this.size.height);
    this.stamp.setSource(this, this.whole);
  }

  /** `rgba` holds four bytes a pixel, row by row from the top left, with straight alpha. It is copied. */
  static fromPixels(width: number, height: number, rgba: ArrayLike<number>, options: TextureOptions = {}): Texture {
    const length = integer('texture width', width, 1) * integer('texture height', height, 1) * 4;
    if (rgba?.length !== length) refuse(`the length of ${width} × ${height} RGBA pixels`, `${length}`, rgba?.length);
    const data = new Uint8Array(new Uint8ClampedArray(rgba).buffer);
    const name = options.name ?? `${width}x${height}:${digestOf(data)}`;
    return new Texture({ name, width, height, kind: 'pixels', data }, options.scale);
  }

  /** A texture for `painter.drawInto` to paint. It holds its picture until the end of that frame. */
  static target(width: number, height: number, options: TextureOptions = {}): Texture {
    checkSize(width, height);
    const name = options.name ?? `${width}x${height}:target`;
    return new Texture({ name, width, height, kind: 'target', data: new Uint8Array(0) }, options.scale);
  }

  /** @internal */
  static fromFile(name: string, { width, height }: Size, data: Uint8Array, scale: number): Texture {
    return new Texture({ name, width, height, kind: 'file', data }, scale);
  }

  /** In pixels. */
  get width(): number {
    return this.entry.width;
  }

  /** In pixels. */
  get height(): number {
    return this.entry.height;
  }

  get name(): string {
    return this.entry.name;
  }

  /** Lets renderers free their copies. Drawing it again is allowed, and costs a new upload in each frame. */
  dispose(): void {
    this.entry.disposed = true;
  }
}

export function checkTexture(name: string, value: Texture): Texture {
  return value instanceof Texture ? value : refuse(name, 'a Texture', value);
}

/** A checked copy of `rect`, which is in points from the top left. With no `rect`, the whole texture. */
export function rectWithin(texture: Texture, name: string, rect?: Rect): Rect {
  const { width, height } = texture.size;
  if (rect === undefined) return texture.whole;
  const { x, y } = checkRect(name, rect);
  if (!fitsIn(rect, texture.size)) {
    throw new KinoraError(
      `${name} (${x}, ${y}, ${rect.width} × ${rect.height}) reaches outside the texture "${texture.name}", ` +
        `which is ${width} × ${height} points`,
    );
  }
  return frozenRect(x, y, rect.width, rect.height);
}
