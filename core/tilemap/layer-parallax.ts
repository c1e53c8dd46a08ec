import { outermostOf, Pen } from '../draw/pen.ts';
import { Point } from '../math/point.ts';
import { Rect } from '../math/rect.ts';
import { type MutableTransform, Transform } from '../math/transform.ts';
import type { Drift, NodeState } from '../scene/node-state.ts';
import { drawnTransform, localTransform, worldTransform } from '../scene/pose.ts';
import type { MapState } from './map-state.ts';

/** Tiled's parallax. It is part of the layer's transform, so touches and conversions agree with the picture. */
export class LayerParallax implements Drift {
  readonly #factor: Point;
  readonly #map: MapState;

  constructor(factor: Point, map: MapState) {
    this.#factor = factor;
    this.#map = map;
  }

  addTo(transform: MutableTransform, state: NodeState): void {
    const { parent } = state;
    if (!parent || !this.#map.parallaxEnabled) return;
    // A pen knows the picture that is being drawn, which may be a render texture's, or lie between ticks.
    const center = transform instanceof Pen ? centerOfPicture(transform) : centerOfWorld(state, parent);
    const shift = center && this.#shiftFor(center, parent);
    if (!shift || !Number.isFinite(shift.x + shift.y)) return;
    transform.tx += shift.x;
    transform.ty += shift.y;
  }

  /** It goes by where the view is on the map, so that a game can still move the layer and its groups. */
  #shiftFor(center: Point, parent: NodeState): Point {
    let toMap = Transform.IDENTITY;
    for (let group: NodeState | null = parent; group && group !== this.#map.node; group = group.parent) {
      toMap = Transform.multiply(localTransform(group), toMap);
    }
    const { x, y } = Point.subtract(Transform.apply(toMap, center), this.#map.data.parallaxOrigin);
    const shift = { x: (1 - this.#factor.x) * x, y: (1 - this.#factor.y) * y };
    return Transform.apply(Transform.invert({ ...toMap, tx: 0, ty: 0 }), shift);
  }
}

/** This and the next are in the space of the layer's parent. */
function centerOfPicture({ parent }: Pen): Point | null {
  return parent && Transform.apply(Transform.invert(parent), Rect.center(outermostOf(parent).bounds));
}

function centerOfWorld(layer: NodeState, parent: NodeState): Point | null {
  for (let above: NodeState | null = parent; above; above = above.parent) {
    const outlook = above.optics?.cameras?.outlookOn(layer, null);
    if (outlook) return Transform.apply(Transform.invert(drawnTransform(parent, null, above)), outlook.center);
  }
  const { world } = parent.node;
  return world && Transform.apply(Transform.invert(worldTransform(parent)), Rect.center(world.visibleRect));
}
