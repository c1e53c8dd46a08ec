import { BLEND_MODES, type BlendMode } from '../draw/draw-list.ts';
import type { ListPainter } from '../draw/list-painter.ts';
import { blendIndex } from '../draw/modes.ts';
import { Stamp } from '../draw/stamp.ts';
import { Color, type ColorWithAlpha } from '../math/color.ts';
import type { Size } from '../math/size.ts';
import { Layer } from '../scene/layer.ts';
import { type Content, type NodeState, STATE } from '../scene/node-state.ts';
import { FIELDS, type FieldSink } from '../state/fields.ts';

class Fill extends Stamp implements Content {
  readonly soleStamp: Stamp = this;

  paint({ writer, pen }: ListPainter, state: NodeState): void {
    this.put(writer, pen, state);
  }

  describe(sink: FieldSink): void {
    sink.flag(FIELDS.filled, true);
    sink.text(FIELDS.blendMode, BLEND_MODES[this.blend]);
  }
}

/** A rectangle filled with the node's `color`. Like any node's, that tints its children unless `cascadeColor` is false. */
export class ColorNode extends Layer {
  readonly #fill = new Fill();

  /** The colour's `a` becomes the opacity. With no size, it fills the world, like any layer. */
  constructor(color: ColorWithAlpha = Color.WHITE, size?: Size) {
    super();
    this[STATE].content = this.#fill;
    this.color = color;
    this.opacity = color.a ?? 255;
    if (size !== undefined) this.contentSize = size;
  }

  get blendMode(): BlendMode {
    return BLEND_MODES[this.#fill.blend];
  }
  set blendMode(value: BlendMode) {
    this.#fill.blend = blendIndex(value);
    this[STATE].noteChange();
  }
}
