// Where a tile's picture goes, by the rules of Tiled's renderer. Both the quads of a layer and its sprites follow this.

import { type Point, rotate } from '../math/point.ts';
import type { Rect } from '../math/rect.ts';
import { TileFlags } from './flip-flags.ts';
import type { MapSpace } from './map-space.ts';
import type { Tile } from './tileset.ts';

/** A tile as it is put down. Its pivot is a cell's foot, or an object's position. */
export interface Placement {
  readonly tile: Tile;
  readonly flags: number;
  /** What the tile is to fill, in points from the pivot. */
  readonly box: Rect;
  /** Of the box about the pivot. Degrees, clockwise. */
  readonly rotation: number;
  readonly isHexagonal: boolean;
}

/** As a sprite's members of the same names, with the position counted from the pivot. */
export interface TilePose {
  readonly position: Point;
  readonly scaleX: number;
  readonly scaleY: number;
  readonly rotation: number;
  readonly flippedX: boolean;
  readonly flippedY: boolean;
}

export function placeInCell(tile: Tile, flags: number, { grid, scale, orientation }: MapSpace): Placement {
  const { width, height } = tile.tileset.layout.fillsCell
    ? { width: grid.cellWidth / scale, height: grid.cellHeight / scale }
    : tile.rect;
  return { tile, flags, box: { x: 0, y: 0, width, height }, rotation: 0, isHexagonal: orientation === 'hexagonal' };
}

/** `shown` is the placed tile, or one of its frames, which is stretched to the same box. */
export function poseOf({ flags, box, rotation, isHexagonal }: Placement, shown: Tile): TilePose {
  const { offset, keepsAspect } = shown.tileset.layout;
  let [scaleX, scaleY] = [box.width / shown.rect.width, box.height / shown.rect.height];
  if (keepsAspect) scaleX = scaleY = Math.min(scaleX, scaleY);
  let x = box.x + box.width / 2 + offset.x * scaleX;
  let y = box.y + box.height / 2 + offset.y * scaleY;
  let flippedX = (flags & TileFlags.HORIZONTAL) !== 0;
  let flippedY = (flags & TileFlags.VERTICAL) !== 0;
  let turn = 0;

  if (isHexagonal) {
    turn = (flags & TileFlags.DIAGONAL ? 60 : 0) + (flags & TileFlags.HEXAGONAL_120 ? 120 : 0);
  } else if (flags & TileFlags.DIAGONAL) {
    turn = 90;
    [flippedX, flippedY] = [flippedY, !flippedX];
    // Lying on its side, the tile keeps to the box's bottom left corner.
    x += (box.height - box.width) / 2;
    y -= (box.height - box.width) / 2;
  }
  return { position: rotate({ x, y }, rotation), scaleX, scaleY, rotation: rotation + turn, flippedX, flippedY };
}
