import type { Rect } from '../math/rect.ts';
import { type MutableTransform, Transform } from '../math/transform.ts';
import { OPAQUE_WHITE } from './packed-color.ts';

/** Where, and in what tint, a node's own drawing lands. Pens are reused, so that a frame allocates none. */
export class Pen implements MutableTransform {
  // NaN makes these doubles from the first. Arithmetic that V8 has seen only whole numbers in is checked at every step.
  a = NaN;
  b = NaN;
  c = NaN;
  d = NaN;
  tx = NaN;
  ty = NaN;

  /** The tint and opacity, from 0 to 255, and the same four packed. */
  red = 255;
  green = 255;
  blue = 255;
  alpha = 255;
  color = OPAQUE_WHITE;

  /** What lies wholly outside this cannot be seen, and is left out of the list. */
  bounds: Rect;
  /** The pen of the level above, whose space is that of the node's parent. */
  readonly parent: Pen | null;
  #next: Pen | null = null;

  constructor(bounds: Rect, parent: Pen | null = null) {
    this.bounds = bounds;
    this.parent = parent;
    this.setTransform(Transform.IDENTITY);
  }

  setTransform({ a, b, c, d, tx, ty }: Transform): void {
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
    this.tx = tx;
    this.ty = ty;
  }

  /** The pen for the next level down the tree. */
  get next(): Pen {
    this.#next ??= new Pen(this.bounds, this);
    return this.#next;
  }

  /** The next pen, as a copy of this one with its origin moved to (x, y). Of the tint, only `color` is copied. */
  movedTo(x: number, y: number): Pen {
    const moved = this.next;
    moved.a = this.a;
    moved.b = this.b;
    moved.c = this.c;
    moved.d = this.d;
    moved.tx = this.a * x + this.c * y + this.tx;
    moved.ty = this.b * x + this.d * y + this.ty;
    moved.color = this.color;
    moved.bounds = this.bounds;
    return moved;
  }
}

/** A pen of the same tint in another space. It is `pen.next`, so it is good only until that is used again. */
export function penPlacedBy(pen: Pen, transform: Transform): Pen {
  const placed = pen.next;
  placed.setTransform(transform);
  placed.red = pen.red;
  placed.green = pen.green;
  placed.blue = pen.blue;
  placed.alpha = pen.alpha;
  placed.color = pen.color;
  placed.bounds = pen.bounds;
  return placed;
}

/** The pen of the whole picture or target that `pen` draws in. */
export function outermostOf(pen: Pen): Pen {
  return pen.parent ? outermostOf(pen.parent) : pen;
}

/** Whether the upright box around a rectangle in the pen's space overlaps its bounds. */
export function sees(pen: Pen, { x, y, width, height }: Rect): boolean {
  const { a, b, c, d, bounds } = pen;
  const centerX = a * (x + width / 2) + c * (y + height / 2) + pen.tx;
  const centerY = b * (x + width / 2) + d * (y + height / 2) + pen.ty;
  return (
    Math.abs(2 * (centerX - bounds.x) - bounds.width) < Math.abs(a) * width + Math.abs(c) * height + bounds.width &&
    Math.abs(2 * (centerY - bounds.y) - bounds.height) < Math.abs(b) * width + Math.abs(d) * height + bounds.height
  );
}
