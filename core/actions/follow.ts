import { Point } from '../math/point.ts';
import { checkRect, Rect } from '../math/rect.ts';
import { clamp } from '../math/scalar.ts';
import { Transform } from '../math/transform.ts';
import type { Node } from '../scene/node.ts';
import type { Action } from './action.ts';
import { repeatForever } from './composites.ts';
import { callFunc } from './instants.ts';
import { checkTarget } from './targeted.ts';

/**
 * Moves the node that runs it, usually a layer, to keep `target` at the centre of the view, without end. With `bounds`,
 * in that node's space, the view never shows what lies outside them.
 */
export function follow(target: Node, bounds?: Rect): Action {
  checkTarget('follow: target', target);
  const limits = bounds && { ...checkRect('follow: bounds', bounds) };
  return repeatForever(callFunc((layer) => centerOn(layer, target, limits)));
}

function centerOn(layer: Node, target: Node, bounds: Rect | undefined): void {
  const { world, parent, worldTransform } = layer;
  if (!world) return;
  const view = world.visibleRect;
  // A target outside the layer does not move with it, so its position is read as if it were inside.
  const focus = (layer.contains(target) && target.parent ? target.parent : layer).convertToWorldSpace(target.position);
  let shift = Point.subtract(Rect.center(view), focus);
  if (bounds) {
    const box = Transform.applyToRect(worldTransform, bounds);
    shift = {
      x: keepCovering(shift.x, view.x - box.x, box.width - view.width),
      y: keepCovering(shift.y, view.y - box.y, box.height - view.height),
    };
  }
  const fromWorld = Transform.invert(parent?.worldTransform ?? Transform.IDENTITY);
  const step = Transform.apply({ ...fromWorld, tx: 0, ty: 0 }, shift);
  if (!Number.isNaN(step.x)) layer.position = Point.add(layer.position, step);
}

/** `flush` is the shift that lines up the low edges. Bounds smaller than the view are centred in it. */
function keepCovering(shift: number, flush: number, spare: number): number {
  return spare < 0 ? flush - spare / 2 : clamp(shift, flush - spare, flush);
}
