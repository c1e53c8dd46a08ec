import { Point, Rect, TileMap } from 'kinora';
import type { Kit } from './kit.ts';
import type { TowerKind } from './rules.ts';

/** Nothing can be built where one of these layers has a tile. */
const OBSTACLES = ['road', 'stream', 'scenery'];
/** A tower's foot is this far below the middle of its cell, so that it seems to stand in it. */
export const FOOTING = 10;

/** The Tiled map, and what its layers and objects mean to the game. */
export class Field extends TileMap {
  /** The way points from the cave to the gate. */
  readonly way: readonly Point[];
  /** Every place where a tower can stand. */
  readonly plots: Point[] = [];

  constructor(kit: Kit) {
    super(kit.assets.level);
    this.name = 'field';
    this.filter = 'linear';
    this.way = this.getObjectGroup('marks').getObject('way').points;
    for (let y = 0; y < this.mapSize.height; y++) {
      for (let x = 0; x < this.mapSize.width; x++) if (this.#isOpen({ x, y })) this.plots.push(this.#footOf({ x, y }));
    }
  }

  startOf(kind: TowerKind): Point {
    return this.#footOf(this.getTileCoordinateAt(this.getObjectGroup('marks').getObject(kind).position));
  }

  /** The plot that a tower with its foot at `point` is over, if any. */
  plotAt({ x, y }: Point): Point | undefined {
    const foot = this.#footOf(this.getTileCoordinateAt({ x, y: y + FOOTING }));
    return this.plots.find((plot) => Point.equals(plot, foot));
  }

  #footOf(cell: Point): Point {
    return Point.add(this.getCenterAt(cell), { x: 0, y: -FOOTING });
  }

  #isOpen(cell: Point): boolean {
    const reserved = this.getObjectGroup('marks').objects.filter(({ type }) => type === 'reserved');
    return (
      OBSTACLES.every((name) => this.getLayer(name).getTileGIDAt(cell) === 0) &&
      !reserved.some((area) => Rect.containsPoint(area, this.getCenterAt(cell)))
    );
  }
}
