import type { ListPainter } from '../draw/list-painter.ts';
import { outermostOf } from '../draw/pen.ts';
import { Transform } from '../math/transform.ts';
import type { NodeState } from '../scene/node-state.ts';
import { drawnTransform } from '../scene/pose.ts';

/**
 * From the world, where free particles live, to the picture. A system that is painted out of its place, in a render
 * texture or as a borrowed stencil, takes its surroundings along, so that its particles still come from it.
 */
export function worldToPicture({ pen, tree }: ListPainter, { parent }: NodeState): Transform {
  if (!tree.isAside || !pen.parent) return outermostOf(pen);
  const carried = Transform.multiply(pen.parent, Transform.invert(drawnTransform(parent, tree.blender)));
  // Under a scale of 0, the parent has no place that could be carried.
  return Number.isFinite(carried.tx + carried.ty) ? carried : outermostOf(pen);
}
