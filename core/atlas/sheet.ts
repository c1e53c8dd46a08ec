// What an atlas file says, in terms that no format owns. Measures are in pixels, and otherwise as in a SpriteFrame.

import type { Point } from '../math/point.ts';
import type { Rect } from '../math/rect.ts';
import type { Size } from '../math/size.ts';

export interface Sheet {
  /** Such as `plist-2` or `json-hash`. */
  readonly format: string;
  readonly pages: readonly Page[];
  /** Other files of the same multi-pack. */
  readonly relatedFiles: readonly string[];
  /** The names of each animation's frames. */
  readonly sequences: readonly Sequence[];
  readonly tags: readonly Tag[];
  readonly slices: readonly Slice[];
}

/** One image, and the frames in it. */
export interface Page {
  /** What the file calls the image, the likeliest name first. It may give none. */
  readonly imageNames: readonly string[];
  readonly size?: Size;
  /** Pixels per point, or 1 if the file does not say. */
  readonly scale: number;
  readonly isPremultiplied: boolean;
  readonly frames: readonly PackedFrame[];
}

export interface PackedFrame {
  readonly name: string;
  /** For errors. */
  readonly place: string;
  readonly rect: Rect;
  readonly rotated: boolean;
  readonly offset: Point;
  readonly originalSize: Size;
  readonly aliases?: readonly string[];
  readonly anchor?: Point;
  readonly capInsets?: Rect;
  readonly polygon?: PackedPolygon;
  /** In seconds. */
  readonly delay?: number;
}

/** Both lists hold x and y in turn, with y down. */
export interface PackedPolygon {
  readonly inPicture: readonly number[];
  readonly inTexture: readonly number[];
  readonly indices: readonly number[];
}

export interface Sequence {
  readonly name: string;
  readonly place: string;
  readonly frameNames: readonly string[];
}

/** An animation over frames that are known by their position in the file. */
export interface Tag {
  readonly name: string;
  /** Worked out when it is wanted, as a few bytes of a file can ask for a long one. */
  positions(): number[];
  readonly loops: number;
}

/** A named rectangle, which may move from frame to frame. */
export interface Slice {
  readonly name: string;
  /** In order. Each holds from its frame until the next. */
  readonly keys: readonly SliceKey[];
}

export interface SliceKey {
  readonly position: number;
  /** From the top left of the untrimmed frame. With no area, the slice is hidden. */
  readonly bounds: Rect;
  /** These two are from the top left of the bounds. */
  readonly center?: Rect;
  readonly pivot?: Point;
}
