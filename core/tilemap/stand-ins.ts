import type { ListPainter } from '../draw/list-painter.ts';
import type { Rect } from '../math/rect.ts';
import { Value } from '../poses/columns.ts';
import { type NodeState, STATE, type Wrapper } from '../scene/node-state.ts';
import type { Sprite } from '../sprites/sprite.ts';

/** In points. The frames of an animated tile are stretched to one size, but for rounding. */
const SLACK = 1e-6;

interface Footprint extends Rect {
  readonly rotation: number;
}

function footprintOf(state: NodeState): Footprint {
  const width = state.width * state.value(Value.scaleX);
  const height = state.height * state.value(Value.scaleY);
  return { x: state.x, y: state.y, width, height, rotation: state.value(Value.rotation) };
}

/** A sprite that is drawn in a tile's stead. It wraps the sprite, so as to skip it once the layer has painted it. */
class StandIn<Place> implements Wrapper {
  readonly place: Place;
  readonly #state: NodeState;
  readonly #home: Footprint;
  #isPainted = false;

  constructor(sprite: Sprite, place: Place) {
    const state = sprite[STATE];
    this.place = place;
    this.#state = state;
    this.#home = footprintOf(state);
    state.wrapper = this;
  }

  paintIfAtHome(painter: ListPainter, layer: NodeState): void {
    // Its tint is taken from the layer's pen, which has the layer's own in it.
    const isTintedAlike = layer.cascadeColor && layer.cascadeOpacity;
    if (this.#state.parent !== layer || !this.#state.visible || !isTintedAlike || !this.#isAtHome()) return;
    this.#isPainted = false;
    painter.tree.paintSubtree(this.#state);
    this.#isPainted = true;
  }

  paint(_: ListPainter, state: NodeState, paintInside: () => void): void {
    if (this.#isPainted) state.noteChange();
    else paintInside();
    this.#isPainted = false;
  }

  #isAtHome(): boolean {
    const { x, y, rotation, width, height } = footprintOf(this.#state);
    const home = this.#home;
    const isSameSize = Math.abs(width - home.width) + Math.abs(height - home.height) < SLACK;
    return this.#state.zOrder === 0 && x === home.x && y === home.y && rotation === home.rotation && isSameSize;
  }
}

/**
 * The sprites that a layer has given out. Each is painted in its tile's turn for as long as it lies just where the tile
 * did, so taking one leaves the picture alone. Otherwise it is an ordinary child.
 */
export class StandIns<Place> {
  readonly #compare: (a: Place, b: Place) => number;
  /** In drawing order. */
  readonly #all: StandIn<Place>[] = [];

  constructor(compare: (a: Place, b: Place) => number) {
    this.#compare = compare;
  }

  /** Call it when the sprite has just been posed as the tile. It replaces any other for the same place. */
  set(place: Place, sprite: Sprite): void {
    const all = this.#all;
    let [low, high] = [0, all.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#compare(all[middle].place, place) < 0) low = middle + 1;
      else high = middle;
    }
    const isReplacing = low < all.length && this.#compare(all[low].place, place) === 0;
    all.splice(low, isReplacing ? 1 : 0, new StandIn(sprite, place));
  }

  /** For one painting of the layer: a function that paints those before a place, or with null, all that are left. */
  turns(painter: ListPainter, layer: NodeState): (place: Place | null) => void {
    const all = this.#all;
    let next = 0;
    return (place) => {
      while (next < all.length && (place === null || this.#compare(all[next].place, place) < 0)) {
        all[next++].paintIfAtHome(painter, layer);
      }
    };
  }
}
