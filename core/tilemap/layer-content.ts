import { BLEND_MODES, type BlendMode } from '../draw/draw-list.ts';
import type { ListPainter } from '../draw/list-painter.ts';
import { alphaOf } from '../draw/packed-color.ts';
import type { Rect } from '../math/rect.ts';
import type { Content, NodeState } from '../scene/node-state.ts';
import { FIELDS, type FieldSink } from '../state/fields.ts';
import { Brush } from './brush.ts';
import type { LayerBasics } from './map-data.ts';
import type { MapState } from './map-state.ts';

/** What tile, object and image layers do alike when they paint: blending, and finding what is in view. */
export abstract class LayerContent<Data extends LayerBasics = LayerBasics> implements Content {
  readonly data: Data;
  readonly map: MapState;
  blendMode: BlendMode;

  constructor(data: Data, map: MapState) {
    this.data = data;
    this.map = map;
    this.blendMode = data.blendMode;
  }

  /** `view` is in the layer's space. */
  protected abstract paintWithin(view: Rect, brush: Brush, state: NodeState): void;

  paint(painter: ListPainter, state: NodeState): void {
    const view = painter.visibleRect;
    // Under a scale of 0, or a clip that leaves nothing, there is no view.
    if (!Number.isFinite(view.x + view.y + view.width + view.height)) return;
    if (alphaOf(painter.pen.color) === 0) return;

    const brush = new Brush(painter, BLEND_MODES.indexOf(this.blendMode), this.map.filterIndex, this.map.clock.seconds);
    this.paintWithin(view, brush, state);
    if (brush.metAnimation) state.noteChangeBelow();
  }

  describe(sink: FieldSink): void {
    sink.text(FIELDS.blendMode, this.blendMode);
  }
}
