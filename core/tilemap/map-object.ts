import type { ColorWithAlpha } from '../math/color.ts';
import type { Point } from '../math/point.ts';
import type { Rect } from '../math/rect.ts';
import type { Size } from '../math/size.ts';
import type { MapProperties } from './properties.ts';
import type { Tile } from './tileset.ts';

export type MapObjectShape = 'rectangle' | 'ellipse' | 'capsule' | 'point' | 'polygon' | 'polyline' | 'text' | 'tile';

/**
 * An object as Tiled shows it, in the map's space: points, with y up. It cannot change. As a `Rect`, it is the upright
 * box around its `points`.
 */
export interface MapObject extends Rect {
  readonly id: number;
  readonly name: string;
  /** Its class in Tiled. */
  readonly type: string;
  readonly shape: MapObjectShape;
  /** Its outline, or a polyline's way points, with its rotation and the map's projection applied. */
  readonly points: readonly Point[];
  /** The point that Tiled places it by and turns it about. */
  readonly position: Point;
  /** Before rotation and projection. */
  readonly size: Size;
  /** Degrees, clockwise. */
  readonly rotation: number;
  readonly visible: boolean;
  /** From 0 to 255. */
  readonly opacity: number;
  /** 0 unless it is a tile object. */
  readonly gid: number;
  /** A sum of `TileFlags`. */
  readonly flags: number;
  readonly tile: Tile | null;
  readonly text: MapText | null;
  /** Its own, over its template's, over its tile's. */
  readonly properties: MapProperties;
}

/** What a text object says, and how. */
export interface MapText {
  readonly string: string;
  readonly fontFamily: string;
  /** In points. */
  readonly fontSize: number;
  readonly color: ColorWithAlpha;
  readonly wrap: boolean;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly underline: boolean;
  readonly strikeout: boolean;
  readonly kerning: boolean;
  readonly horizontalAlignment: 'left' | 'center' | 'right' | 'justify';
  readonly verticalAlignment: 'top' | 'center' | 'bottom';
}
