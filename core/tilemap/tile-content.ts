import type { Point } from '../math/point.ts';
import { Rect } from '../math/rect.ts';
import type { NodeState } from '../scene/node-state.ts';
import type { FieldSink } from '../state/fields.ts';
import type { Brush } from './brush.ts';
import { CellStore } from './cell-store.ts';
import { MAP_FIELDS } from './fields.ts';
import { flagsOf, gidOf } from './flip-flags.ts';
import type { CellVisitor, Grid } from './grids/grid.ts';
import { LayerContent } from './layer-content.ts';
import { type Look, lookOf } from './look.ts';
import type { TileLayerData } from './map-data.ts';
import { StandIns } from './stand-ins.ts';
import { type Placement, placeInCell } from './tile-pose.ts';
import { findTile } from './tileset.ts';

/** Sorting a tile into drawing order costs about as much as looking into this many cells. */
const SORTING_COST = 16;

/** The cells of one node's tile layer, and how they are painted. */
export class TileContent extends LayerContent<TileLayerData> {
  /** Those that the layer paints. */
  readonly cells = new CellStore(this.data.cells);
  /** Those that sprites stand in for. */
  readonly taken = new CellStore();
  readonly standIns = new StandIns<Point>((a, b) => this.data.space.grid.compare(a, b));
  readonly #looks = new Map<number, Look | null>();
  #reach = this.data.reach;

  placementOf(word: number): Placement | null {
    const tile = findTile(this.map.data.tilesets, gidOf(word));
    return tile && placeInCell(tile, flagsOf(word), this.data.space);
  }

  lookOf(word: number): Look | null {
    let look = this.#looks.get(word);
    if (look === undefined) {
      const placement = this.placementOf(word);
      look = placement && lookOf(placement);
      this.#looks.set(word, look);
    }
    return look;
  }

  set(x: number, y: number, word: number): void {
    if (word === this.cells.get(x, y)) return;
    this.cells.set(x, y, word);
    this.#reach = Rect.union(this.#reach, this.lookOf(word)?.bounds ?? Rect.ZERO);
  }

  protected paintWithin(view: Rect, brush: Brush, state: NodeState): void {
    const { cells } = this;
    const { space } = this.data;
    const { grid } = space;
    if (!cells.bounds) return;
    const paintSpritesBefore = this.standIns.turns(brush.painter, state);
    const hasSprites = this.taken.count > 0;
    const paintCell = (x: number, y: number): void => {
      const word = cells.get(x, y);
      const look = word === 0 ? null : this.lookOf(word);
      if (!look) return;
      if (hasSprites) paintSpritesBefore({ x, y });
      brush.putTile(look, space.footX(x, y), space.footY(x, y));
    };

    // Where a tile's foot must be for its picture to come into view.
    const reach = this.#reach;
    const feet = space.rectToPixels({
      x: view.x - reach.x - reach.width,
      y: view.y - reach.y - reach.height,
      width: view.width + reach.width,
      height: view.height + reach.height,
    });
    const cellsInView = (feet.width / grid.cellWidth + 1) * (feet.height / grid.cellHeight + 1);
    // Islands far apart, seen from afar, have many more empty cells between them than could be walked.
    const isMostlyVoid =
      Math.min(cellsInView, cells.bounds.width * cells.bounds.height) > SORTING_COST * cells.capacity;
    if (isMostlyVoid) walkFilled(cells, grid, paintCell);
    else grid.walk(feet, cells.bounds, paintCell);
    paintSpritesBefore(null);
  }

  override describe(sink: FieldSink): void {
    super.describe(sink);
    sink.number(MAP_FIELDS.tiles, this.cells.digest);
    sink.number(MAP_FIELDS.takenTiles, this.taken.digest);
  }
}

function walkFilled(cells: CellStore, grid: Grid, visit: CellVisitor): void {
  const filled: Point[] = [];
  cells.forEach((x, y) => {
    filled.push({ x, y });
  });
  for (const { x, y } of filled.sort((a, b) => grid.compare(a, b))) visit(x, y);
}
