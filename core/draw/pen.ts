import type { Rect } from '../math/rect.ts';
import type { MutableTransform } from '../math/transform.ts';
import { OPAQUE_WHITE } from './packed-color.ts';

/** Where, and in what tint, a node's own drawing lands. Pens are reused, so that a frame allocates none. */
export class Pen implements MutableTransform {
  a = 1;
  b = 0;
  c = 0;
  d = 1;
  tx = 0;
  ty = 0;

  /** The tint and opacity, from 0 to 255, and the same four packed. */
  red = 255;
  green = 255;
  blue = 255;
  alpha = 255;
  color = OPAQUE_WHITE;

  /** What lies wholly outside this cannot be seen, and is left out of the list. */
  bounds: Rect;
  /** The pen for the level above. The topmost maps the world's space. */
  readonly parent: Pen | null;
  #next: Pen | null = null;

  constructor(bounds: Rect, parent: Pen | null = null) {
    this.bounds = bounds;
    this.parent = parent;
  }

  /** The pen for the next level down the tree. */
  get next(): Pen {
    this.#next ??= new Pen(this.bounds, this);
    return this.#next;
  }
}
