import { BLEND_MODES, type BlendMode } from '../draw/draw-list.ts';
import type { ListPainter } from '../draw/list-painter.ts';
import { alphaOf } from '../draw/packed-color.ts';
import { Point } from '../math/point.ts';
import { Rect } from '../math/rect.ts';
import { Transform } from '../math/transform.ts';
import type { Content, NodeState } from '../scene/node-state.ts';
import { localTransform } from '../scene/pose.ts';
import { FIELDS, type FieldSink } from '../state/fields.ts';
import { Brush } from './brush.ts';
import type { LayerBasics } from './map-data.ts';
import type { MapState } from './map-state.ts';

/** What tile, object and image layers do alike when they paint: parallax, blending, and finding what is in view. */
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
    const { pen } = painter;
    const view = painter.visibleRect;
    // Under a scale of 0, or a clip that leaves nothing, there is no view.
    if (!Number.isFinite(view.x + view.y + view.width + view.height)) return;
    const shift = this.shiftFor(Rect.center(view), state);
    // The pen is left shifted, so that the layer's children keep their places on it.
    pen.tx += pen.a * shift.x + pen.c * shift.y;
    pen.ty += pen.b * shift.x + pen.d * shift.y;
    if (alphaOf(pen.color) === 0) return;

    const brush = new Brush(painter, BLEND_MODES.indexOf(this.blendMode), this.map.filterIndex, this.map.clock.seconds);
    this.paintWithin(Rect.translate(view, Point.negate(shift)), brush, state);
    if (brush.metAnimation) state.noteChangeBelow();
  }

  describe(sink: FieldSink): void {
    sink.text(FIELDS.blendMode, this.blendMode);
  }

  /** How far parallax moves the layer when the view is centred on `center`. Both are in the layer's space. */
  shiftFor(center: Point, state: NodeState): Point {
    const { parallax } = this.data;
    if (!this.map.parallaxEnabled || (parallax.x === 1 && parallax.y === 1)) return Point.ZERO;
    // It goes by where the view is on the map, so that a game can still move the layer itself.
    let toMap = Transform.IDENTITY;
    for (let node: NodeState | null = state; node && node !== this.map.node; node = node.parent) {
      toMap = Transform.multiply(localTransform(node), toMap);
    }
    const { x, y } = Point.subtract(Transform.apply(toMap, center), this.map.data.parallaxOrigin);
    const shift = { x: (1 - parallax.x) * x, y: (1 - parallax.y) * y };
    const local = Transform.apply(Transform.invert({ ...toMap, tx: 0, ty: 0 }), shift);
    return Number.isFinite(local.x + local.y) ? local : Point.ZERO;
  }
}
