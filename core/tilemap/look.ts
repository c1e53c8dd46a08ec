import type { Texture } from '../draw/texture.ts';
import { Point, rotate } from '../math/point.ts';
import { Rect } from '../math/rect.ts';
import { picturesOf } from './tile-clock.ts';
import { type Placement, poseOf } from './tile-pose.ts';
import type { Tile } from './tileset.ts';

/** A part of a texture, and where three of its corners go, in points from a pivot. */
export interface Imprint {
  readonly texture: Texture;
  readonly rect: Rect;
  readonly topLeft: Point;
  readonly topRight: Point;
  readonly bottomLeft: Point;
}

/** A placed tile, worked out once so that it can be painted any number of times. */
export interface Look {
  readonly tile: Tile;
  /** One for each of its pictures. */
  readonly imprints: readonly Imprint[];
  /** Around them all, from the pivot. */
  readonly bounds: Rect;
}

export function lookOf(placement: Placement): Look {
  const imprints = picturesOf(placement.tile).map((shown) => imprintOf(placement, shown));
  const corners = imprints.flatMap(({ topLeft, topRight, bottomLeft }) => [
    topLeft,
    topRight,
    bottomLeft,
    Point.add(topRight, Point.subtract(bottomLeft, topLeft)),
  ]);
  return { tile: placement.tile, imprints, bounds: Rect.around(corners) };
}

function imprintOf(placement: Placement, shown: Tile): Imprint {
  const { texture, rect } = shown;
  const { position, scaleX, scaleY, rotation, flippedX, flippedY } = poseOf(placement, shown);
  const right = (rect.width * scaleX) / (flippedX ? -2 : 2);
  const top = (rect.height * scaleY) / (flippedY ? -2 : 2);
  const corner = (x: number, y: number): Point => Point.add(position, rotate({ x, y }, rotation));
  return {
    texture,
    rect,
    topLeft: corner(-right, top),
    topRight: corner(right, top),
    bottomLeft: corner(-right, -top),
  };
}
