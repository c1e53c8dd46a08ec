// A loaded map. Nodes and worlds share it, so nothing changes it once the loader is done.

import type { BlendMode } from '../draw/draw-list.ts';
import type { Texture } from '../draw/texture.ts';
import type { Color, ColorWithAlpha } from '../math/color.ts';
import type { Point } from '../math/point.ts';
import type { Rect } from '../math/rect.ts';
import type { Size } from '../math/size.ts';
import type { CellStore } from './cell-store.ts';
import type { MapOrientation } from './grids/grid.ts';
import type { MapObject } from './map-object.ts';
import type { MapSpace } from './map-space.ts';
import type { ObjectIndex } from './object-index.ts';
import type { MapProperties } from './properties.ts';
import type { TilesetEntry } from './tileset.ts';

/** What `tileMap` loads, and `new TileMap` shows. */
export interface TileMapData {
  /** Its path. */
  readonly name: string;
  /** Its class in Tiled. */
  readonly className: string;
  readonly orientation: MapOrientation;
  readonly isInfinite: boolean;
  /** In cells. For an infinite map, around the blocks of 16 × 16 that the file uses. */
  readonly tileBounds: Rect;
  /** Of a cell, in points. */
  readonly tileSize: Size;
  /** Of the whole map, in points. */
  readonly size: Size;
  readonly backgroundColor: ColorWithAlpha | null;
  readonly properties: MapProperties;
  readonly tilesets: readonly TilesetEntry[];
  /** @internal */
  readonly space: MapSpace;
  /** @internal With the view centred on this point, no layer is shifted. */
  readonly parallaxOrigin: Point;
  /** @internal */
  readonly layers: readonly LayerData[];
}

export interface LayerBasics {
  readonly id: number;
  readonly name: string;
  readonly className: string;
  readonly visible: boolean;
  readonly opacity: number;
  readonly color: Color;
  readonly blendMode: BlendMode;
  /** Its own times those of its groups. */
  readonly parallax: Point;
  readonly properties: MapProperties;
  /** The map's, with the offsets of the layer and its groups. */
  readonly space: MapSpace;
}

export interface TileLayerData extends LayerBasics {
  readonly kind: 'tiles';
  readonly cells: CellStore;
  /** The cells that there are. Null on an infinite map. */
  readonly limits: Rect | null;
  /** Around the pictures of all its tiles, from their feet. */
  readonly reach: Rect;
}

export interface ObjectGroupData extends LayerBasics {
  readonly kind: 'objects';
  readonly objects: readonly MapObject[];
  readonly tileObjects: ObjectIndex;
}

export interface ImageLayerData extends LayerBasics {
  readonly kind: 'image';
  readonly texture: Texture | null;
  readonly repeatX: boolean;
  readonly repeatY: boolean;
}

export interface GroupLayerData extends LayerBasics {
  readonly kind: 'group';
  readonly layers: readonly LayerData[];
}

export type LayerData = TileLayerData | ObjectGroupData | ImageLayerData | GroupLayerData;
