import type { ListPainter } from '../draw/list-painter.ts';
import { checkOptions, positive, refuse } from '../errors/checks.ts';
import { checkPoint, type Point } from '../math/point.ts';
import type { NodeState } from '../scene/node-state.ts';
import type { FieldSink } from '../state/fields.ts';
import { PROJECTION_FIELDS } from './fields.ts';
import { paintOffscreen } from './offscreen.ts';
import type { PaintBehind } from './optics.ts';
import { Perspective, type Viewpoint } from './perspective.ts';
import { between, copyVector3, directionOf, lengthOf, minus, type Vector3, vector3 } from './vector3.ts';
import { Warp } from './warp.ts';

export interface NodeCameraOptions {
  /** (0, 0, `focalLength`) by default, from where the node looks as it does with no camera. */
  readonly eye?: Vector3;
  /** (0, 0, 0) by default. */
  readonly center?: Vector3;
  /** (0, 1, 0) by default. */
  readonly up?: Vector3;
  /** From this far, the node is seen at its own size. The shorter, the stronger the perspective. 500 by default. */
  readonly focalLength?: number;
}

/** In points, or as a share of a direction. */
const ROUNDING = 1e-9;

/**
 * Where a node is seen from, as by `gluLookAt`. The node lies in the plane z = 0. Places are in its points, measured
 * from its anchor, or for a layer that fills the world, from its middle.
 */
export class NodeCamera extends Warp {
  /** @internal */
  readonly slot = 'camera';
  readonly focalLength: number;
  #now: Viewpoint;
  #before: Viewpoint;

  constructor(options: NodeCameraOptions = {}) {
    super();
    checkOptions('NodeCamera', options, ['eye', 'center', 'up', 'focalLength']);
    this.focalLength = positive('focalLength', options.focalLength ?? 500);
    const front = frontView(this.focalLength);
    this.#now = this.#before = front;
    this.eye = options.eye ?? front.eye;
    this.center = options.center ?? front.center;
    this.up = options.up ?? front.up;
  }

  get eye(): Vector3 {
    return this.#now.eye;
  }
  set eye(value: Vector3) {
    this.#change({ eye: copyVector3('eye', value) });
  }

  /** The point looked at. It is shown where the anchor would be. */
  get center(): Vector3 {
    return this.#now.center;
  }
  set center(value: Vector3) {
    this.#change({ center: copyVector3('center', value) });
  }

  /** The direction that is shown as upwards. */
  get up(): Vector3 {
    return this.#now.up;
  }
  set up(value: Vector3) {
    const up = copyVector3('up', value);
    if (!directionOf(up)) refuse('up', 'a direction, such as { x: 0, y: 1, z: 0 }', value);
    this.#change({ up });
  }

  /** Looks from the front again. */
  restore(): void {
    this.#change(frontView(this.focalLength));
  }

  /** Where a point of the node is shown, in the node's space. */
  project(point: Point): Point {
    return new Perspective(this.#now, pivotOf(this.owner)).project(checkPoint('point', point));
  }

  /** @internal Goes there without being drawn on the way, unless it is there already. */
  jumpTo(eye: Vector3, up: Vector3): void {
    const to = { ...this.#now, eye, up };
    if (isAlike(to, this.#now)) return;
    this.#change(to);
    this.#before = to;
  }

  /** @internal */
  describe(sink: FieldSink): void {
    const text = ({ x, y, z }: Vector3): string => `${x},${y},${z}`;
    sink.text(PROJECTION_FIELDS.cameraEye, text(this.eye));
    sink.text(PROJECTION_FIELDS.cameraCenter, text(this.center));
    sink.text(PROJECTION_FIELDS.cameraUp, text(this.up));
    sink.number(PROJECTION_FIELDS.cameraFocalLength, this.focalLength);
  }

  /** @internal */
  protected sourcesOf(place: Point, owner: NodeState): Point[] {
    if (isAlike(this.#now, frontView(this.focalLength))) return [place];
    const source = new Perspective(this.#now, pivotOf(owner)).unproject(place);
    return source ? [source] : [];
  }

  /** @internal */
  protected paintAt(alpha: number, painter: ListPainter, owner: NodeState, paintBehind: PaintBehind): void {
    const [from, to] = [this.#before, this.#now];
    const viewpoint = {
      eye: between(from.eye, to.eye, alpha),
      center: between(from.center, to.center, alpha),
      up: between(from.up, to.up, alpha),
      focalLength: this.focalLength,
    };
    if (isAlike(viewpoint, frontView(this.focalLength))) {
      paintBehind(false);
      return;
    }
    const perspective = new Perspective(viewpoint, pivotOf(owner));
    const area = perspective.sourcesOf(painter.visibleRect);
    const shot =
      area && paintOffscreen(painter, area, () => paintBehind(true), magnificationAt(perspective.centerDepth));
    if (shot) perspective.paint(painter, shot);
  }

  #change(change: Partial<Viewpoint>): void {
    if (this.willChange()) this.#before = this.#now;
    this.#now = { ...this.#now, ...change };
  }
}

function frontView(focalLength: number): Viewpoint {
  return { eye: vector3(0, 0, focalLength), center: vector3(0, 0, 0), up: vector3(0, 1, 0), focalLength };
}

function isAlike(a: Viewpoint, b: Viewpoint): boolean {
  return lengthOf(minus(a.eye, b.eye)) + lengthOf(minus(a.center, b.center)) + lengthOf(minus(a.up, b.up)) < ROUNDING;
}

function pivotOf(state: NodeState | null): Point {
  if (!state) return { x: 0, y: 0 };
  const { fillsWorld, anchorX, anchorY, width, height } = state;
  const isUnanchored = fillsWorld && anchorX === 0 && anchorY === 0;
  return isUnanchored ? { x: width / 2, y: height / 2 } : { x: anchorX * width, y: anchorY * height };
}

/** A close-up gets more texels. It goes by doublings, so that text is not made anew in every frame of an approach. */
function magnificationAt(depth: number): number {
  let magnification = 1 / 4;
  while (magnification < 8 && magnification * depth < 0.8) magnification *= 2;
  return magnification;
}
