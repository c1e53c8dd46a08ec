import { outermostOf, Pen, penPlacedBy } from '../draw/pen.ts';
import type { Rect } from '../math/rect.ts';
import { Transform } from '../math/transform.ts';

/**
 * An untinted pen that draws what `pen` would, moved by `map`. The pens of its parent's space and of the world come
 * along, because trails and free particles are drawn with those. Nothing outside `bounds` is drawn, and a map's
 * parallax goes by the centre of `view`.
 */
export function carriedPen(pen: Pen, map: Transform, bounds: Rect, view: Rect): Pen {
  const world = new Pen(view);
  world.setTransform(Transform.multiply(map, outermostOf(pen)));
  const parent = penPlacedBy(world, Transform.multiply(map, pen.parent ?? pen));
  parent.bounds = bounds;
  return penPlacedBy(parent, Transform.multiply(map, pen));
}
