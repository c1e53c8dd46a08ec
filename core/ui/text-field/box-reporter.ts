import { Rect } from '../../math/rect.ts';
import { Transform } from '../../math/transform.ts';
import type { NodeState } from '../../scene/node-state.ts';
import { Task } from '../../time/task.ts';
import type { FieldControl } from './field-control.ts';

/** Tells the host where the field is whenever that changes, so that an IME's window can open beside it. */
export class BoxReporter extends Task<NodeState> {
  readonly #field: FieldControl;
  #box: Rect | null = null;

  constructor(field: FieldControl) {
    // The one phase that runs while the director is paused, when a list can still scroll.
    super(field.state, 'input', Number.MAX_VALUE);
    this.#field = field;
  }

  advance(): void {
    const { screenTransform, bounds, value } = this.#field;
    const box = Transform.applyToRect(screenTransform, bounds);
    // A camera with a scale of 0 shows it nowhere.
    if (!Number.isFinite(box.x + box.y + box.width + box.height)) return;
    if (!this.#box || !Rect.equals(box, this.#box)) value.entry?.tell({ action: 'place', box });
    this.#box = box;
  }
}
