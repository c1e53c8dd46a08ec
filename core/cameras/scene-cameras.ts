import type { ListPainter } from '../draw/list-painter.ts';
import { outermostOf } from '../draw/pen.ts';
import { type Point, subtract } from '../math/point.ts';
import { Rect } from '../math/rect.ts';
import { Transform } from '../math/transform.ts';
import { carriedPen } from '../projection/carried-pen.ts';
import { type Lens, Optics, type PaintBehind, type Ray, type Search } from '../projection/optics.ts';
import { cameraMaskOf } from '../scene/camera-mask.ts';
import { DEFAULT_CAMERA, type NodeState } from '../scene/node-state.ts';
import { drawnTransform, type PoseBlender, worldTransform } from '../scene/pose.ts';
import { isZooming } from '../text/pixel-fit.ts';
import { sceneOf, type View } from './view.ts';

/** Null stands for the plain view, which a scene has while no camera has the default flag. */
type Viewer = View | null;

/** What parallax needs to know of a camera, in the scene's space. */
interface Outlook {
  readonly center: Point;
  /** How far it has gone from where it shows the scene's origin at its own bottom left. */
  readonly pan: Point;
}

const flagOf = (viewer: Viewer): number => viewer?.flag ?? DEFAULT_CAMERA;
const covers = (viewer: Viewer, point: Point): boolean =>
  !viewer?.viewport || Rect.containsPoint(viewer.viewport, point);
const startOf = (touch: Point & { start?: Point }): Point => touch.start ?? touch;

/** Paints a scene once for each of its cameras, and takes touches back through them. */
export class SceneCameras implements Lens {
  /** Whether the camera that is being painted was rescaled in this tick. */
  isZooming = false;
  readonly #scene: NodeState;
  /** In order of arrival. */
  readonly #views = new Set<View>();
  /** The camera through which each touch found its target, by the touch's `start`. */
  readonly #landings = new WeakMap<Point, Viewer>();
  /** The one that is being painted or searched through, if any is. */
  #looking: Viewer | undefined;
  /** All on which the quads that the nodes remember depend. */
  #keptFor: readonly unknown[] = [];

  private constructor(scene: NodeState) {
    this.#scene = scene;
  }

  static join(view: View): void {
    const scene = sceneOf(view.state);
    const optics = Optics.of(scene);
    const cameras = optics.cameras ?? new SceneCameras(scene);
    cameras.#views.add(view);
    optics.fit('cameras', cameras);
  }

  /** A scene that exits as a whole keeps its cameras, so that it looks the same if it is drawn into a texture. */
  static leave(view: View): void {
    const { optics, exiting } = sceneOf(view.state);
    if (!optics?.cameras || exiting) return;
    optics.cameras.#views.delete(view);
    optics.fit('cameras', optics.cameras.#views.size > 0 ? optics.cameras : null);
  }

  paint(painter: ListPainter, paintBehind: PaintBehind): void {
    const { tree, pen } = painter;
    const { isAside, cameraFlag, cameraMask } = tree;
    // Only runs of quads can be kept, and a camera may have moved.
    this.#scene.noteChangeBelow();
    try {
      for (const [index, viewer] of this.#viewers().entries()) {
        // A node remembers one place in the list, so only the first camera can keep quads.
        tree.isAside = isAside || index > 0;
        tree.cameraFlag = flagOf(viewer);
        tree.cameraMask = cameraMaskOf(this.#scene);
        painter.pen = pen;
        if (viewer?.viewport) painter.clip(viewer.viewport, () => this.#paintThrough(viewer, painter, paintBehind));
        else this.#paintThrough(viewer, painter, paintBehind);
      }
    } finally {
      Object.assign(tree, { isAside, cameraFlag, cameraMask });
      painter.pen = pen;
      this.isZooming = false;
    }
  }

  hit({ point }: Ray, touch: Point, search: Search): NodeState | null {
    const mask = cameraMaskOf(this.#scene);
    for (const viewer of this.#viewers().reverse()) {
      if (!covers(viewer, point)) continue;
      const hit = this.#lookThrough(viewer, point, (seen) => search({ point: seen, flag: flagOf(viewer), mask }));
      if (hit && startOf(touch) !== touch) this.#landings.set(startOf(touch), viewer);
      const isOpaque = viewer?.background && (viewer.background.a ?? 255) >= 255;
      if (hit || isOpaque) return hit;
    }
    return null;
  }

  locate(point: Point, touch: Point, target: NodeState, goOn: (point: Point) => Point): Point {
    const start = startOf(touch);
    const seeing = this.#viewersOf(target);
    const landing = this.#landings.get(start);
    const startInScene = this.#scene.node.convertToNodeSpace(start);
    const ranked = [
      ...seeing.filter((viewer) => viewer === landing),
      ...seeing.filter((viewer) => covers(viewer, startInScene)).reverse(),
      ...seeing,
    ];
    return this.#lookThrough(ranked[0] ?? null, point, goOn);
  }

  /** That of the camera that is looking, or else of the first that sees the node. Null for the plain view. */
  outlookOn(state: NodeState, blender: PoseBlender | null): Outlook | null {
    const view = this.#looking === undefined ? this.#viewersOf(state)[0] : this.#looking;
    if (!view) return null;
    const { tx: x, ty: y } = this.#poseOf(() => view.pose(blender));
    const home = Rect.center(view.viewport ? { ...view.viewport, x: 0, y: 0 } : view.frame);
    return { center: { x, y }, pan: subtract({ x, y }, home) };
  }

  /** Whether any camera's flag is in the node's mask, wherever it is looking. */
  sees(state: NodeState): boolean {
    return this.#viewersOf(state).length > 0;
  }

  /** From a node's space to the screen's, through the first camera that sees it. Null for the plain view. */
  toScreen(state: NodeState): Transform | null {
    const [view] = this.#viewersOf(state);
    if (!view) return null;
    const fromScene = Transform.multiply(
      worldTransform(this.#scene),
      Transform.invert(this.#poseOf(() => view.toScene(null))),
    );
    return Transform.multiply(fromScene, drawnTransform(state, null, this.#scene));
  }

  /** Back to front. */
  #viewers(): Viewer[] {
    const views = [...this.#views].filter(({ state }) => state.visible && sceneOf(state) === this.#scene);
    const plain = views.some(({ flag }) => flag & DEFAULT_CAMERA) ? [] : [null];
    return [...plain, ...views].sort((a, b) => (a?.depth ?? 0) - (b?.depth ?? 0));
  }

  #viewersOf(state: NodeState): Viewer[] {
    const mask = cameraMaskOf(state);
    return this.#viewers().filter((viewer) => flagOf(viewer) & mask);
  }

  #paintThrough(viewer: Viewer, painter: ListPainter, paintBehind: PaintBehind): void {
    const { pen, tree } = painter;
    if (viewer?.background) painter.fillRect(viewer.frame, viewer.background);
    // `isZooming` asks this object too, which must not answer for the camera before.
    this.isZooming = false;
    this.isZooming = viewer !== null && isZooming(viewer.state);

    const toScreen = viewer ? Transform.invert(this.#poseOf(() => viewer.toScene(tree.blender))) : Transform.IDENTITY;
    const map = Transform.multiply(Transform.multiply(pen, toScreen), Transform.invert(pen));
    const frame = viewer ? Transform.applyToRect(pen, viewer.frame) : outermostOf(pen).bounds;
    painter.pen = carriedPen(pen, map, pen.bounds, frame);

    const looksNew =
      tree.isAside ||
      this.#isNew([viewer, flagOf(viewer), this.isZooming, ...Object.values(map), ...Object.values(frame)]);
    // Under a scale of 0 there is nothing to see.
    if (Number.isFinite(map.tx + map.ty)) this.#as(viewer, () => paintBehind(looksNew));
  }

  #isNew(keptFor: readonly unknown[]): boolean {
    const isNew = keptFor.some((value, i) => value !== this.#keptFor[i]);
    this.#keptFor = keptFor;
    return isNew;
  }

  #lookThrough<T>(viewer: Viewer, point: Point, work: (point: Point) => T): T {
    const seen = viewer
      ? Transform.apply(
          this.#poseOf(() => viewer.toScene(null)),
          point,
        )
      : point;
    return this.#as(viewer, () => work(seen));
  }

  /** A camera below a parallax layer must not be moved by its own move. */
  #poseOf(read: () => Transform): Transform {
    return this.#as(null, read);
  }

  #as<T>(viewer: Viewer, work: () => T): T {
    const before = this.#looking;
    this.#looking = viewer;
    try {
      return work();
    } finally {
      this.#looking = before;
    }
  }
}
