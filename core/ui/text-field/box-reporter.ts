import { Point } from '../../math/point.ts';
import { Rect } from '../../math/rect.ts';
import { Transform } from '../../math/transform.ts';
import type { Node } from '../../scene/node.ts';
import type { NodeState } from '../../scene/node-state.ts';
import { Task } from '../../time/task.ts';
import type { FieldControl } from './field-control.ts';

/** Tells the host where the field is whenever that changes, so that an IME's window can open beside it. */
export class BoxReporter extends Task<NodeState> {
  readonly #field: FieldControl;
  #box: Rect | null = null;

  constructor(field: FieldControl) {
    super(field.state, 'updates', Number.MAX_VALUE);
    this.#field = field;
  }

  advance(): void {
    const { widget, bounds, value } = this.#field;
    const box = Transform.applyToRect(toView(widget), bounds);
    if (!this.#box || !Rect.equals(box, this.#box)) value.entry?.tell({ action: 'place', box });
    this.#box = box;
  }
}

/** The way back from where touches land, so that it holds through a camera too. In perspective it is only near. */
function toView(node: Node): Transform {
  const origin = node.locationOfTouch({ x: 0, y: 0 });
  const { x: a, y: b } = Point.subtract(node.locationOfTouch({ x: 1, y: 0 }), origin);
  const { x: c, y: d } = Point.subtract(node.locationOfTouch({ x: 0, y: 1 }), origin);
  const inverse = Transform.invert({ a, b, c, d, tx: origin.x, ty: origin.y });
  return Number.isFinite(inverse.tx + inverse.ty) ? inverse : node.worldTransform;
}
