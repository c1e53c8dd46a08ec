import { packColor } from '../draw/packed-color.ts';
import type { ColorWithAlpha } from '../math/color.ts';
import { type Point, subtract } from '../math/point.ts';
import { Rect } from '../math/rect.ts';
import { clamp } from '../math/scalar.ts';
import { type MutableTransform, Transform } from '../math/transform.ts';
import { rectText } from '../projection/fields.ts';
import { DEFAULT_CAMERA, type Drift, type NodeState } from '../scene/node-state.ts';
import { drawnTransform, type PoseBlender } from '../scene/pose.ts';
import { Scene } from '../scene/scene.ts';
import type { FieldSink } from '../state/fields.ts';
import type { World } from '../world/world.ts';
import { CAMERA_FIELDS } from './fields.ts';

/** The scene that a node is in, or else the top of its tree. */
export function sceneOf(state: NodeState): NodeState {
  return state.parent && !(state.node instanceof Scene) ? sceneOf(state.parent) : state;
}

/**
 * What a camera shows, and where. As its node's drift it keeps the camera within bounds, which therefore hold at every
 * moment, between ticks too, whatever moved it.
 */
export class View implements Drift {
  readonly state: NodeState;
  /** The last that the camera was in. A scene that has left it can still be drawn into a texture. */
  world: World | null = null;
  flag = DEFAULT_CAMERA;
  depth = 0;
  viewport: Rect | null = null;
  bounds: Rect | null = null;
  background: ColorWithAlpha | null = null;

  constructor(state: NodeState) {
    this.state = state;
  }

  /** The part of the screen that it fills. */
  get frame(): Rect {
    return this.viewport ?? this.world?.visibleRect ?? Rect.ZERO;
  }

  /** From the camera's own space, whose origin is in the middle of the frame, to the scene's. */
  pose(blender: PoseBlender | null): Transform {
    const scene = sceneOf(this.state);
    return drawnTransform(this.state, blender, scene === this.state ? undefined : scene);
  }

  /** From the screen to the scene. */
  toScene(blender: PoseBlender | null): Transform {
    const { x, y } = Rect.center(this.frame);
    return Transform.multiply(this.pose(blender), { ...Transform.IDENTITY, tx: -x, ty: -y });
  }

  /** From the space of the camera's parent to the scene's. */
  parentPose(blender: PoseBlender | null): Transform {
    return drawnTransform(this.state.parent, blender, sceneOf(this.state));
  }

  addTo(local: MutableTransform, _: NodeState, blender: PoseBlender | null): void {
    if (!this.bounds) return;
    const parent = this.parentPose(blender);
    const { width, height } = this.frame;
    const shown = Transform.applyToRect(Transform.multiply(parent, local), {
      x: -width / 2,
      y: -height / 2,
      width,
      height,
    });
    const shift = Transform.apply(Transform.invert({ ...parent, tx: 0, ty: 0 }), shiftInto(this.bounds, shown));
    if (!Number.isFinite(shift.x + shift.y)) return;
    local.tx += shift.x;
    local.ty += shift.y;
  }

  describe(sink: FieldSink): void {
    sink.number(CAMERA_FIELDS.cameraFlag, this.flag);
    sink.number(CAMERA_FIELDS.depth, this.depth);
    sink.text(CAMERA_FIELDS.viewport, rectText(this.viewport));
    sink.text(CAMERA_FIELDS.bounds, rectText(this.bounds));
    sink.number(CAMERA_FIELDS.background, this.background ? packColor(this.background) : 0);
  }
}

/** The least move that puts `box` inside `bounds`. Along an axis on which it is too large, it is centred. */
function shiftInto(bounds: Rect, box: Rect): Point {
  const apart = subtract(Rect.center(box), Rect.center(bounds));
  const back = (by: number, room: number): number => clamp(by, Math.min(-room / 2, 0), Math.max(room / 2, 0)) - by;
  return { x: back(apart.x, bounds.width - box.width), y: back(apart.y, bounds.height - box.height) };
}
