import { type Action, checkAction } from '../actions/action.ts';
import { type ActionHandle, ActionRun } from '../actions/action-run.ts';
import type { ListPainter } from '../draw/list-painter.ts';
import type { Painter } from '../draw/painter.ts';
import { boolean, callable, finite, integer, refuse, string } from '../errors/checks.ts';
import type { Listener } from '../input/listener.ts';
import type { TouchHandler } from '../input/touch.ts';
import { type Color, checkColor, frozenColor } from '../math/color.ts';
import { add, checkPoint, copyPoint, frozenPoint, type Point, scaled, subtract } from '../math/point.ts';
import type { Rect } from '../math/rect.ts';
import { copySize, frozenSize, type Size } from '../math/size.ts';
import { Transform } from '../math/transform.ts';
import { Position, Value } from '../poses/columns.ts';
import type { PoseTable } from '../poses/pose-table.ts';
import type { Grid } from '../projection/grid.ts';
import type { NodeCamera } from '../projection/node-camera.ts';
import { POSES, ROW } from '../state/state-key.ts';
import type { World } from '../world/world.ts';
import { cameraMaskOf, setCameraMask } from './camera-mask.ts';
import { childrenOf } from './child-list.ts';
import { adoptClassFields } from './class-fields.ts';
import {
  addComponent,
  type ComponentKey,
  type ComponentLike,
  componentsOf,
  findComponent,
  removeComponent,
} from './components.ts';
import { type FrameUpdateCallback, scheduleUpdate, unscheduleUpdate } from './frame-update.ts';
import { locateTouch, setLens } from './lenses.ts';
import { addListener, removeListener } from './node-listeners.ts';
import { NO_TAG, NodeState, STATE } from './node-state.ts';
import { contentScaleOf, setInPixels } from './pixels.ts';
import { localTransform, resetInterpolation, worldTransform } from './pose.ts';
import { haltTasks, hasTasks, schedule, stopTasks } from './scheduling.ts';
import { Timer, type TimerCallback, UNLIMITED } from './timers.ts';
import { attach, checkAdoption, detach, detachChildren, isWithin, reorder, subtree } from './tree.ts';

const NO_NODES: readonly Node[] = /* @__PURE__ */ Object.freeze([]);

/**
 * A rectangle in the scene tree, with children, actions, timers and touch handlers. The origin is bottom left and y is
 * up. Setters copy what they are given, and getters return frozen values.
 */
export class Node {
  static readonly INVALID_TAG: number = NO_TAG;

  /** @internal */
  readonly [STATE]: NodeState = new NodeState(this);
  /** @internal The state's, at hand. A loop that moves a crowd then touches one object for each node, and not two. */
  [POSES]: PoseTable | null = this[STATE].poses;
  /** @internal */
  [ROW] = 0;

  /** Called while `touchEnabled` is true, for touches on this node and for those that bubble up to it. */
  declare ontouchstart: TouchHandler | null;
  declare ontouchmove: TouchHandler | null;
  declare ontouchend: TouchHandler | null;
  declare ontouchcancel: TouchHandler | null;

  static {
    // On the prototype, they cost a node no memory and do not hide a subclass's methods of the same names.
    Object.assign(Node.prototype, { ontouchstart: null, ontouchmove: null, ontouchend: null, ontouchcancel: null });

    holdDraw(Node.prototype, Node.prototype.draw);
  }

  // Identity

  /** Finds the node again, and stands for it in errors. */
  get name(): string {
    return this[STATE].name;
  }
  set name(value: string) {
    this[STATE].name = string('name', value);
  }

  get tag(): number {
    return this[STATE].tag;
  }
  set tag(value: number) {
    this[STATE].tag = integer('tag', value);
  }

  /** The world whose running scene holds this node, from `onEnter` to `onExit`. Otherwise null. */
  get world(): World | null {
    return this[STATE].stage?.world ?? null;
  }

  get isRunning(): boolean {
    return this[STATE].isRunning;
  }

  // Geometry

  get x(): number {
    return posesOf(this).positions[this[ROW] * Position.stride + Position.x];
  }
  set x(value: number) {
    if (posesOf(this).setPosition(this[ROW], Position.x, value)) this[STATE].notePose();
  }

  get y(): number {
    return posesOf(this).positions[this[ROW] * Position.stride + Position.y];
  }
  set y(value: number) {
    if (posesOf(this).setPosition(this[ROW], Position.y, value)) this[STATE].notePose();
  }

  /** Where the anchor lies, from the parent's bottom left corner. `x` and `y` are the same without an allocation. */
  get position(): Point {
    return frozenPoint(this.x, this.y);
  }
  set position(value: Point) {
    ({ x: this.x, y: this.y } = checkPoint('position', value));
  }

  /** Degrees, clockwise, about the anchor. */
  get rotation(): number {
    return posesOf(this).values[this[ROW] * Value.stride + Value.rotation];
  }
  set rotation(value: number) {
    if (posesOf(this).setShape(this[ROW], Value.rotation, value)) this[STATE].notePose();
  }

  get scaleX(): number {
    return posesOf(this).values[this[ROW] * Value.stride + Value.scaleX];
  }
  set scaleX(value: number) {
    if (posesOf(this).setShape(this[ROW], Value.scaleX, value)) this[STATE].notePose();
  }

  get scaleY(): number {
    return posesOf(this).values[this[ROW] * Value.stride + Value.scaleY];
  }
  set scaleY(value: number) {
    if (posesOf(this).setShape(this[ROW], Value.scaleY, value)) this[STATE].notePose();
  }

  /** A number sets both axes. */
  get scale(): Point {
    return frozenPoint(this.scaleX, this.scaleY);
  }
  set scale(value: Point | number) {
    if (typeof value === 'number') this.scaleX = this.scaleY = finite('scale', value);
    else ({ x: this.scaleX, y: this.scaleY } = checkPoint('scale', value));
  }

  get skewX(): number {
    return posesOf(this).values[this[ROW] * Value.stride + Value.skewX];
  }
  set skewX(value: number) {
    if (posesOf(this).setShape(this[ROW], Value.skewX, value)) this[STATE].notePose();
  }

  get skewY(): number {
    return posesOf(this).values[this[ROW] * Value.stride + Value.skewY];
  }
  set skewY(value: number) {
    if (posesOf(this).setShape(this[ROW], Value.skewY, value)) this[STATE].notePose();
  }

  /** In degrees. */
  get skew(): Point {
    return frozenPoint(this.skewX, this.skewY);
  }
  set skew(value: Point) {
    ({ x: this.skewX, y: this.skewY } = checkPoint('skew', value));
  }

  /** The point that the node is placed by and turns about, as a share of its size. */
  get anchor(): Point {
    return frozenPoint(this[STATE].anchorX, this[STATE].anchorY);
  }
  set anchor(value: Point) {
    const state = this[STATE];
    ({ x: state.anchorX, y: state.anchorY } = checkPoint('anchor', value));
    state.noteChange();
  }

  get anchorInPoints(): Point {
    const { anchorX, anchorY, width, height } = this[STATE];
    return frozenPoint(anchorX * width, anchorY * height);
  }

  /** If false, `position` places the bottom left corner, while the node still turns and scales about its anchor. */
  get isRelativeAnchor(): boolean {
    return this[STATE].isRelativeAnchor;
  }
  set isRelativeAnchor(value: boolean) {
    this[STATE].isRelativeAnchor = boolean('isRelativeAnchor', value);
    this[STATE].noteChange();
  }

  /** The size before scaling. */
  get contentSize(): Size {
    return frozenSize(this[STATE].width, this[STATE].height);
  }
  set contentSize(value: Size) {
    const { width, height } = copySize('contentSize', value);
    this[STATE].fillsWorld = false;
    this[STATE].resize(width, height);
  }

  /** The upright box around the node, in its parent's space. Children do not count. */
  get boundingBox(): Rect {
    return Object.freeze(Transform.applyToRect(this.localTransform, { x: 0, y: 0, ...this.contentSize }));
  }

  /** Draws the node at its new pose at once, and not on the way there. Call it in the tick of a teleport. */
  resetInterpolation(): void {
    resetInterpolation(this[STATE]);
  }

  // Pixels: points times the world's `contentScale`. Outside a world they read as points.

  get positionInPixels(): Point {
    return Object.freeze(scaled(this.position, contentScaleOf(this)));
  }
  set positionInPixels(value: Point) {
    setInPixels(this, { position: copyPoint('positionInPixels', value) });
  }

  get anchorInPixels(): Point {
    return Object.freeze(scaled(this.anchorInPoints, contentScaleOf(this)));
  }

  get contentSizeInPixels(): Size {
    const { width, height } = this.contentSize;
    return frozenSize(width * contentScaleOf(this), height * contentScaleOf(this));
  }
  set contentSizeInPixels(value: Size) {
    setInPixels(this, { size: copySize('contentSizeInPixels', value) });
  }

  get boundingBoxInPixels(): Rect {
    const box = this.boundingBox;
    const scale = contentScaleOf(this);
    return Object.freeze({ ...scaled(box, scale), width: box.width * scale, height: box.height * scale });
  }

  // Spaces. A node's own space starts at its bottom left corner, or for the `AR` methods at its anchor.

  /** From the node's space to its parent's. */
  get localTransform(): Transform {
    return Object.freeze(localTransform(this[STATE]));
  }

  /** From the node's space to the world's. */
  get worldTransform(): Transform {
    return Object.freeze(worldTransform(this[STATE]));
  }

  convertToWorldSpace(point: Point): Point {
    return Transform.apply(worldTransform(this[STATE]), checkPoint('point', point));
  }

  convertToWorldSpaceAR(point: Point): Point {
    return this.convertToWorldSpace(add(checkPoint('point', point), this.anchorInPoints));
  }

  /** Under a scale of 0 there is no answer, and both coordinates are NaN. */
  convertToNodeSpace(worldPoint: Point): Point {
    return Transform.apply(Transform.invert(worldTransform(this[STATE])), checkPoint('point', worldPoint));
  }

  convertToNodeSpaceAR(worldPoint: Point): Point {
    return subtract(this.convertToNodeSpace(worldPoint), this.anchorInPoints);
  }

  convertParentToNodeSpace(parentPoint: Point): Point {
    return Transform.apply(Transform.invert(localTransform(this[STATE])), checkPoint('point', parentPoint));
  }

  /** The point of the node's space that is seen at a touch, or at any point of the screen, through cameras and grids. */
  locationOfTouch(touch: Point): Point {
    return locateTouch(this[STATE], checkPoint('point', touch));
  }

  locationAROfTouch(touch: Point): Point {
    return subtract(this.locationOfTouch(touch), this.anchorInPoints);
  }

  // Looks

  /** Hiding a node hides its children too, and cancels their touches. */
  get visible(): boolean {
    return this[STATE].visible;
  }
  set visible(value: boolean) {
    const state = this[STATE];
    if (boolean('visible', value) === state.visible) return;
    state.visible = value;
    state.noteChange();
    if (!value) state.stage?.cancelLostTouches();
  }

  /** From 0 to 255. */
  get opacity(): number {
    return posesOf(this).values[this[ROW] * Value.stride + Value.opacity];
  }
  set opacity(value: number) {
    if (posesOf(this).setTint(this[ROW], Value.opacity, value)) this[STATE].notePose();
  }

  /** Multiplies what the node draws. */
  get color(): Color {
    const state = this[STATE];
    return frozenColor(state.value(Value.red), state.value(Value.green), state.value(Value.blue));
  }
  set color(value: Color) {
    const state = this[STATE];
    state.setValue(Value.red, checkColor('color', value).r);
    state.setValue(Value.green, value.g);
    state.setValue(Value.blue, value.b);
  }

  /** Set it to false to keep this node's own opacity from its children. */
  get cascadeOpacity(): boolean {
    return this[STATE].cascadeOpacity;
  }
  set cascadeOpacity(value: boolean) {
    this[STATE].cascadeOpacity = boolean('cascadeOpacity', value);
    this[STATE].noteChange();
  }

  /** Set it to false to keep this node's own colour from its children. */
  get cascadeColor(): boolean {
    return this[STATE].cascadeColor;
  }
  set cascadeColor(value: boolean) {
    this[STATE].cascadeColor = boolean('cascadeColor', value);
    this[STATE].noteChange();
  }

  /** Shows the node and its children only inside its own rectangle. */
  get clipToBounds(): boolean {
    return this[STATE].clipToBounds;
  }
  set clipToBounds(value: boolean) {
    this[STATE].clipToBounds = boolean('clipToBounds', value);
    this[STATE].noteChange();
  }

  /** Shows the node and its children in perspective. Null until one is assigned, or `orbitCamera` makes one. */
  get camera(): NodeCamera | null {
    return this[STATE].optics?.camera ?? null;
  }
  set camera(value: NodeCamera | null) {
    setLens(this[STATE], 'camera', value);
  }

  /** Bends the picture of the node and its children. Null until one is assigned, or a grid action makes one. */
  get grid(): Grid | null {
    return this[STATE].optics?.grid ?? null;
  }
  set grid(value: Grid | null) {
    setLens(this[STATE], 'grid', value);
  }

  /** The flags of the cameras that see the node. It is the parent's until it is set, and again once set to null. */
  get cameraMask(): number {
    return cameraMaskOf(this[STATE]);
  }
  set cameraMask(value: number | null) {
    setCameraMask(this[STATE], value);
  }

  /** Override it to draw in the node's own space. It may be called any number of times a tick, so it must only read. */
  draw(painter: Painter): void {
    this[STATE].content?.paint(painter as ListPainter, this[STATE]);
  }

  // The tree

  get parent(): Node | null {
    return this[STATE].parent?.node ?? null;
  }

  /** Back to front. The list is a snapshot, so the tree may be edited while looping over it. */
  get children(): readonly Node[] {
    return this[STATE].children?.nodes() ?? NO_NODES;
  }

  /** A larger z is in front. Children below 0 are behind their parent. */
  get zOrder(): number {
    return this[STATE].zOrder;
  }
  set zOrder(value: number) {
    const state = this[STATE];
    finite('zOrder', value);
    if (state.parent) reorder(state.parent, state, value);
    else state.zOrder = value;
  }

  /** Takes `child` from any other parent, with its actions and timers intact. Returns this node, for chaining. */
  addChild(child: Node, z?: number, tagOrName?: number | string): this {
    const state = stateOf('addChild: child', child);
    const zOrder = finite('addChild: z', z ?? state.zOrder);
    // `attach` checks too, but by then a child that it refuses would have been renamed.
    if (tagOrName !== undefined) checkAdoption(this[STATE], state);
    adoptClassFields(child);
    if (typeof tagOrName === 'string') child.name = tagOrName;
    else if (tagOrName !== undefined) child.tag = tagOrName;
    attach(this[STATE], state, zOrder);
    return this;
  }

  reorderChild(child: Node, z: number): void {
    reorder(this[STATE], stateOf('reorderChild: child', child), finite('reorderChild: z', z));
  }

  /** Does nothing if `child` is not a child of this node. */
  removeChild(child: Node, cleanup = true): void {
    if (stateOf('removeChild: child', child).parent === this[STATE]) detach(child[STATE], cleanup);
  }

  removeChildByTag(tag: number, cleanup = true): void {
    this.getChildByTag(tag)?.removeFromParent(cleanup);
  }

  removeChildByName(name: string, cleanup = true): void {
    this.getChildByName(name)?.removeFromParent(cleanup);
  }

  removeAllChildren(cleanup = true): void {
    detachChildren(this[STATE], cleanup);
  }

  removeFromParent(cleanup = true): void {
    this.parent?.removeChild(this, cleanup);
  }

  /** The backmost child with this tag. */
  getChildByTag(tag: number): Node | null {
    if (integer('tag', tag) === NO_TAG) return null;
    return childrenOf(this[STATE]).find((child) => child.tag === tag)?.node ?? null;
  }

  /** The backmost child with this name. */
  getChildByName(name: string): Node | null {
    if (string('name', name) === '') return null;
    return childrenOf(this[STATE]).find((child) => child.name === name)?.node ?? null;
  }

  /** The nearest node above this one that is an instance of `type`. */
  getAncestor<T extends Node>(type: abstract new (...args: never[]) => T): T | null {
    callable('getAncestor: type', type);
    for (let above = this.parent; above; above = above.parent) if (above instanceof type) return above;
    return null;
  }

  /** Whether `node` is this node or lies anywhere below it. */
  contains(node: Node): boolean {
    return isWithin(stateOf('contains: node', node), this[STATE]);
  }

  /** Calls `visit` on this node and all below it, parents first. Returns the results but for null and undefined. */
  walk<T>(visit: (node: Node) => T): NonNullable<T>[] {
    callable('walk: visit', visit);
    const root = this[STATE];
    const results = subtree(root).map((state) => (isWithin(state, root) ? visit(state.node) : null));
    return results.filter((result) => result !== undefined && result !== null);
  }

  /** Override it to act when the node joins the running scene. Parents enter before their children. */
  onEnter(): void {}

  /** Called after `onEnter`, once the scene's transition is over. With none, that is at once. */
  onEnterTransitionDidFinish(): void {}

  /** Called when a transition starts to take the scene away. With none, that is just before `onExit`. */
  onExitTransitionDidStart(): void {}

  /** Override it to act when the node leaves the running scene. Children exit before their parents. */
  onExit(): void {}

  // Scheduled work. It advances only while the node is running and not paused, and otherwise keeps its place.

  runAction(action: Action): ActionHandle {
    return schedule(new ActionRun(this[STATE], checkAction('runAction: action', action)));
  }

  /** Takes what `runAction` returned. Stopping an action that has ended does nothing. */
  stopAction(handle: ActionHandle | null | undefined): void {
    if (handle instanceof ActionRun && handle.owner === this[STATE]) handle.stop();
    else if (handle) refuse('stopAction: handle', "what this node's runAction returned", 'something else');
  }

  stopAllActions(): void {
    stopTasks(this[STATE], 'actions');
  }

  get hasRunningActions(): boolean {
    return hasTasks(this[STATE], 'actions');
  }

  /** Called every tick once `scheduleUpdate` has been. Setting it to null unschedules it. */
  get onframeupdate(): FrameUpdateCallback | null {
    return this[STATE].onframeupdate;
  }
  set onframeupdate(callback: FrameUpdateCallback | null) {
    this[STATE].onframeupdate = callback === null ? null : callable('onframeupdate', callback);
    if (callback === null) this.unscheduleUpdate();
  }

  /** Updates with a lower priority run first, and equal ones in the order scheduled. */
  scheduleUpdate(priority = 0): void {
    scheduleUpdate(this[STATE], priority);
  }

  unscheduleUpdate(): void {
    unscheduleUpdate(this[STATE]);
  }

  /**
   * Firing k comes on the first tick at or after `delay + k × interval` seconds, `repeatTimes` times at most, or with -1
   * without end. An interval of 0 means every tick. Scheduling the same callback again replaces its timer.
   */
  scheduleTimer(callback: TimerCallback<this>, interval: number, repeatTimes = UNLIMITED, delay = 0): void {
    new Timer(this[STATE], callback as TimerCallback, interval, repeatTimes, delay).start();
  }

  unscheduleTimer(callback: TimerCallback<this>): void {
    this[STATE].timers?.get(callback as TimerCallback)?.stop();
  }

  unscheduleAllTimers(): void {
    stopTasks(this[STATE], 'timers');
  }

  /** Holds this node's actions, update and timers. Its children and its input go on. */
  pause(): void {
    this[STATE].paused = true;
    haltTasks(this[STATE]);
  }

  resume(): void {
    this[STATE].paused = false;
  }

  get isPaused(): boolean {
    return this[STATE].paused;
  }

  /** Stops the actions, updates and timers of this node and all below it. Handlers and listeners stay. */
  cleanup(): void {
    this.stopAllActions();
    this.unscheduleUpdate();
    this.unscheduleAllTimers();
    for (const child of this.children) child.cleanup();
  }

  // Components. Like handlers and listeners, they stay through `cleanup`.

  /** Returns the component. */
  addComponent<T extends ComponentLike>(component: T & ThisType<T & Record<'owner', this>>): T {
    addComponent(this[STATE], component);
    return component;
  }

  /** The first that was added of this class or name. */
  getComponent<T extends ComponentLike = ComponentLike>(classOrName: ComponentKey<T>): T | null {
    return findComponent(this[STATE], classOrName) as T | null;
  }

  /** In the order added. */
  get components(): readonly ComponentLike[] {
    return Object.freeze(componentsOf(this[STATE]));
  }

  /** Takes the component, or its class or name. Does nothing if the node has no such one. */
  removeComponent(which: ComponentLike | ComponentKey<ComponentLike>): void {
    const component = typeof which === 'object' ? which : this.getComponent(which);
    if (component) removeComponent(this[STATE], component);
  }

  removeAllComponents(): void {
    for (const component of this.components) this.removeComponent(component);
  }

  // Input

  /** Whether the node's `ontouch…` handlers take touches. */
  get touchEnabled(): boolean {
    return this[STATE].touchEnabled;
  }
  set touchEnabled(value: boolean) {
    this[STATE].touchEnabled = boolean('touchEnabled', value);
    if (!value) this[STATE].stage?.cancelLostTouches();
  }

  /** Set it to false to keep all touches from this node and those below it. */
  get userInteractionEnabled(): boolean {
    return this[STATE].userInteractionEnabled;
  }
  set userInteractionEnabled(value: boolean) {
    this[STATE].userInteractionEnabled = boolean('userInteractionEnabled', value);
    if (!value) this[STATE].stage?.cancelLostTouches();
  }

  /** The listener hears events while the node is running, at the node's place in front-to-back order. */
  addListener(listener: Listener): void {
    addListener(this[STATE], listener);
  }

  removeListener(listener: Listener): void {
    removeListener(this[STATE], listener);
  }
}

/** Each time that a node is given a `draw`, it must not be kept from the last frame. */
function holdDraw(holder: Node, draw: unknown): void {
  Object.defineProperty(holder, 'draw', {
    configurable: true,
    get: () => draw,
    set(this: Node, value: unknown) {
      holdDraw(this, value);
      this[STATE]?.noteChange();
    },
  });
}

function posesOf(node: Node): PoseTable {
  return node[POSES] ?? node[STATE].poses;
}

export function stateOf(name: string, node: Node): NodeState {
  return node instanceof Node ? node[STATE] : refuse(name, 'a Node', node);
}
