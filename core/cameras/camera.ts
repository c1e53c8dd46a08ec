import { checkOptions, finite, positive, refuse } from '../errors/checks.ts';
import { type ColorWithAlpha, checkColor } from '../math/color.ts';
import { checkPoint, type Point } from '../math/point.ts';
import { copyPositiveRect, type Rect } from '../math/rect.ts';
import { Transform } from '../math/transform.ts';
import { checkCameraBits } from '../scene/camera-mask.ts';
import { addFacet } from '../scene/lifecycle.ts';
import { Node } from '../scene/node.ts';
import { STATE } from '../scene/node-state.ts';
import { worldTransform } from '../scene/pose.ts';
import { Operator } from './operator.ts';
import { type FollowOptions, Pursuit } from './pursuit.ts';
import { sceneOf, View } from './view.ts';

/** Names for the first bits of `camera.cameraFlag` and `node.cameraMask`. Join them with `|`. */
export const CameraFlag = /* @__PURE__ */ Object.freeze({
  DEFAULT: 1,
  USER1: 2,
  USER2: 4,
  USER3: 8,
  USER4: 16,
  USER5: 32,
  USER6: 64,
  USER7: 128,
  USER8: 256,
} as const);

const OPTIONS = ['position', 'rotation', 'zoom', 'cameraFlag', 'depth', 'viewport', 'bounds', 'background'] as const;

/** Each sets the property of its name. */
export type CameraOptions = Readonly<Partial<Pick<Camera, (typeof OPTIONS)[number]>>>;

/**
 * Shows the scene that it is added to, with its own position in the middle. It is a node, so actions move, turn and
 * scale it, and its children stay still in its picture. While it is hidden it shows nothing.
 */
export class Camera extends Node {
  readonly #view = new View(this[STATE]);
  readonly #operator = new Operator(this.#view);
  #zoom = 1;

  constructor(options: CameraOptions = {}) {
    super();
    checkOptions('Camera', options, OPTIONS);
    addFacet(this[STATE], this.#operator);
    this.addListener({ onResize: () => this.#operator.recenter() });
    for (const [key, value] of Object.entries(options)) {
      if (value !== undefined) Reflect.set(this, key, value);
    }
  }

  override get x(): number {
    return super.x;
  }
  override set x(value: number) {
    super.x = value;
    this.#operator.isPlaced = true;
  }

  override get y(): number {
    return super.y;
  }
  override set y(value: number) {
    super.y = value;
    this.#operator.isPlaced = true;
  }

  /** 2 shows things twice as large. It is the inverse of `scale`, as a larger camera takes in more. */
  get zoom(): number {
    // The inverse of an inverse may be a hair off.
    return this.scaleX === 1 / this.#zoom ? this.#zoom : 1 / this.scaleX;
  }
  set zoom(value: number) {
    this.scale = 1 / positive('zoom', value);
    this.#zoom = value;
  }

  /** It sees the nodes whose `cameraMask` shares a bit with this. With `DEFAULT`, it replaces the scene's plain view. */
  get cameraFlag(): number {
    return this.#view.flag;
  }
  set cameraFlag(value: number) {
    this.#set({ flag: positive('cameraFlag', checkCameraBits('cameraFlag', value)) });
  }

  /** A camera of greater depth paints over the others. Ties go by arrival, after the plain view, whose depth is 0. */
  get depth(): number {
    return this.#view.depth;
  }
  set depth(value: number) {
    this.#set({ depth: finite('depth', value) });
  }

  /** The part of the screen that it fills, in points. With null, all of it. */
  get viewport(): Rect | null {
    return this.#view.viewport;
  }
  set viewport(value: Rect | null) {
    this.#set({ viewport: value === null ? null : copyPositiveRect('viewport', value) });
    this.#operator.recenter();
  }

  /** It shows nothing of the scene outside these. Bounds that are smaller than the view are centred in it. */
  get bounds(): Rect | null {
    return this.#view.bounds;
  }
  set bounds(value: Rect | null) {
    this.#set({ bounds: value === null ? null : copyPositiveRect('bounds', value) });
  }

  /** Fills the viewport first. An opaque one also keeps touches from the nodes that it hides. */
  get background(): ColorWithAlpha | null {
    return this.#view.background;
  }
  set background(value: ColorWithAlpha | null) {
    this.#set({ background: value === null ? null : Object.freeze({ ...checkColor('background', value) }) });
  }

  /** The node that it follows. */
  get target(): Node | null {
    return this.#operator.pursuit?.target.node ?? null;
  }

  /** Jumps to a node, and from then on goes after it at the end of each tick. With null, it stops. Returns this camera. */
  follow(target: Node | null, options: FollowOptions = {}): this {
    if (target !== null && !(target instanceof Node)) refuse('follow: target', 'a Node or null', target);
    this.#operator.pursuit = target && new Pursuit(target[STATE], options);
    if (this.isRunning) this.#operator.aim(0);
    return this;
  }

  /** The upright box around what it shows, in world space. */
  get visibleRect(): Rect {
    return Object.freeze(
      Transform.applyToRect(this.#toWorld(), Transform.applyToRect(this.#sceneTransform(), this.#view.frame)),
    );
  }

  /** The point of the world that it shows at a point of the screen, such as a touch. */
  screenToWorld(point: Point): Point {
    return Transform.apply(this.#toWorld(), checkPoint('point', point));
  }

  /** Where it shows a point of the world, such as one from `convertToWorldSpace`. That may be outside its viewport. */
  worldToScreen(point: Point): Point {
    return Transform.apply(Transform.invert(this.#toWorld()), checkPoint('point', point));
  }

  /** A scene that is moved takes its cameras' finished picture along. */
  #toWorld(): Transform {
    const scene = this.#sceneTransform();
    return Transform.multiply(Transform.multiply(scene, this.#view.toScene(null)), Transform.invert(scene));
  }

  #sceneTransform(): Transform {
    return this.parent ? worldTransform(sceneOf(this[STATE])) : Transform.IDENTITY;
  }

  #set(change: Partial<View>): void {
    Object.assign(this.#view, change);
    this[STATE].noteChange();
  }
}
