import type { ColorWithAlpha } from '../math/color.ts';
import type { Point } from '../math/point.ts';
import type { Rect } from '../math/rect.ts';
import type { BlendMode, Filter } from './draw-list.ts';
import type { Texture } from './texture.ts';

export interface PaintOptions {
  /** `normal` by default. */
  readonly blendMode?: BlendMode;
}

export interface TexturePaintOptions extends PaintOptions {
  /** The part of the texture to draw, in points from its top left. All of it by default. */
  readonly source?: Rect;
  readonly color?: ColorWithAlpha;
  readonly flipX?: boolean;
  readonly flipY?: boolean;
  /** `linear` by default. */
  readonly filter?: Filter;
}

export interface MeshVertex extends Point {
  /** From 0 to 1, from the texture's top left. */
  readonly u?: number;
  readonly v?: number;
  /** White by default. */
  readonly color?: ColorWithAlpha;
}

export interface Mesh extends PaintOptions {
  readonly vertices: readonly MeshVertex[];
  /** Three for each triangle. By default the vertices are taken in threes. */
  readonly indices?: ArrayLike<number>;
  readonly texture?: Texture;
  readonly filter?: Filter;
}

/**
 * What a node's `draw` is given. Positions are in the node's own space, and everything is tinted by the node's colour
 * and opacity. It is good only until `draw` returns.
 */
export interface Painter {
  /** Pixels per point in the picture being made, before the node's own scale. */
  readonly scale: number;
  /** An upright box, in the node's space, around all that can be seen. Skip what lies outside it. */
  readonly visibleRect: Rect;

  fillRect(rect: Rect, color?: ColorWithAlpha, options?: PaintOptions): void;
  /** Stretches the texture, or a part of it, over `rect`. */
  drawTexture(texture: Texture, rect: Rect, options?: TexturePaintOptions): void;
  drawMesh(mesh: Mesh): void;

  /** Shows what `draw` draws only inside `rect`. */
  clip(rect: Rect, draw: () => void): void;
  /** Shows what `draw` draws only where `drawMask` covers, or with `inverted`, where it does not. */
  mask(drawMask: () => void, draw: () => void, options?: { readonly inverted?: boolean }): void;
  /** Clears a `Texture.target` and draws into it, untinted, in points from its bottom left corner. */
  drawInto(target: Texture, draw: () => void): void;
}
