import type { ListPainter } from '../draw/list-painter.ts';
import type { Stamp } from '../draw/stamp.ts';
import type { Finger } from '../input/finger.ts';
import type { TouchType } from '../input/input-event.ts';
import type { Registration } from '../input/listener.ts';
import type { MutableTransform } from '../math/transform.ts';
import { Flag, Mark, Position, Value } from '../poses/columns.ts';
import { PoseTable } from '../poses/pose-table.ts';
import type { Optics } from '../projection/optics.ts';
import type { FieldSink } from '../state/fields.ts';
import { POSES, ROW } from '../state/state-key.ts';
import type { Task, TaskOwner } from '../time/task.ts';
import type { ChildList } from './child-list.ts';
import type { Attachment, ComponentLike } from './components.ts';
import type { FrameUpdate, FrameUpdateCallback } from './frame-update.ts';
import type { Node } from './node.ts';
import type { NodeMemo } from './node-memo.ts';
import type { PoseBlender } from './pose.ts';
import type { Stage } from './stage.ts';
import type { Timer, TimerCallback } from './timers.ts';

export { STATE } from '../state/state-key.ts';

export const NO_TAG = -1;
/** The camera mask of a node that has none of its own. It has every bit, so at the top of a walk it hides nothing. */
export const INHERITED = -1;
/** The flag of a scene's plain view, and the mask of a node that inherits none. */
export const DEFAULT_CAMERA = 1;

/** What a built-in kind of node shows. It must call `noteChange` on its node's state whenever that changes. */
export interface Content {
  /** Set if all that `paint` does is to put this stamp down once. */
  readonly soleStamp?: Stamp | null;
  /** If that is not over the node's rectangle, writes the map from a unit square. It may turn only by a quarter. */
  fitStamp?(out: MutableTransform, state: NodeState): void;
  paint(painter: ListPainter, state: NodeState): void;
  describe(sink: FieldSink): void;
}

/** Takes charge of how a node and all below it are painted, as a mask does. */
export interface Wrapper {
  /**
   * The pen is in the node's space, and untinted. `paintInside` paints the node and its children in the space of the
   * pen as it then is, so inside `drawInto` they go to the texture. Their quads are kept as usual, so a wrapper that
   * does anything but call it once with the pen it was given must call `state.noteChange()`.
   */
  paint(painter: ListPainter, state: NodeState, paintInside: () => void): void;
}

/** Shifts a node by an amount that follows from its ancestors' poses. */
export interface Drift {
  /** Adds the shift to the node's local transform. With no blender, it is for the poses of the present tick. */
  addTo(transform: MutableTransform, state: NodeState, blender: PoseBlender | null): void;
}

/** A feature's share in a node. A subclass's `onEnter`, or a game's own handlers, cannot leave it out. */
export interface Facet {
  /** Called just before the node's `onEnter`. */
  enter?(stage: Stage): void;
  /** Called just after its `onExit`. */
  exit?(stage: Stage): void;
  /** The node has a new size. */
  resized?(): void;
  /** The node has a new parent, or its parent a new size. */
  fitToParent?(): void;
  /** Called just after the node's `ontouch…` handler. Of these methods, it alone is meant to run the game's code. */
  touch?(type: TouchType, finger: Finger): void;
  describe?(sink: FieldSink): void;
}

/**
 * Everything the engine knows about a node. Games subclass `Node` freely, which gives nodes many hidden classes. The
 * engine's loops walk these records instead, which have one.
 */
export class NodeState implements TaskOwner {
  #poses: PoseTable | null = new PoseTable();
  row = 0;
  /**
   * Stands in for the table from an exit on. Most such nodes are never looked at again, and this is a quarter the size.
   * It is kept, so that a node from a pool makes no garbage as it comes and goes.
   */
  #packed: number[] | undefined;
  /** Set from just before `onEnter` until just after `onExit`. */
  stage: Stage | null = null;
  paused = false;

  width = 0;
  height = 0;
  anchorX = 0;
  anchorY = 0;
  isRelativeAnchor = true;

  readonly node: Node;
  name = '';
  tag = NO_TAG;

  parent: NodeState | null = null;
  children: ChildList | null = null;
  zOrder = 0;
  /** Its index in the parent's child list. Among equal z, the larger arrived later. */
  slot = 0;
  /** Enters and exits with the node, but is not among its children. It holds such things as a stencil. */
  annex: NodeState | null = null;
  /** Never changed in place, so that it is safe to loop over. */
  facets: readonly Facet[] | null = null;
  components: Map<ComponentLike, Attachment> | null = null;

  /** A removal has begun, and no callback has put the node elsewhere since. */
  leaving = false;
  exiting = false;
  /** Set from `onEnterTransitionDidFinish` until `onExitTransitionDidStart`. */
  isSettled = false;

  /** The size follows the world's, until the game sets one. */
  fillsWorld = false;
  drift: Drift | null = null;

  visible = true;
  cascadeOpacity = true;
  cascadeColor = true;
  clipToBounds = false;
  content: Content | null = null;
  wrapper: Wrapper | null = null;
  /** Its camera and grid, and a scene's cameras. */
  optics: Optics | null = null;
  cameraMask = INHERITED;
  /** It or a node below it has, or once had, a mask of its own. If not, a camera sees all of the subtree or none. */
  holdsMasks = false;

  tasks: Set<Task> | null = null;
  timers: Map<TimerCallback, Timer> | null = null;
  frameUpdate: FrameUpdate | null = null;
  onframeupdate: FrameUpdateCallback | null = null;

  touchEnabled = false;
  userInteractionEnabled = true;
  listeners: Map<object, Registration> | null = null;

  /** Null unless a `MemoHasher` has come by. */
  memo: NodeMemo | null = null;

  constructor(node: Node) {
    this.node = node;
  }

  /** At `row`, it has the node's pose and tint, and what the painter remembers of it. Both change as it enters and exits. */
  get poses(): PoseTable {
    return this.#poses ?? this.unpack();
  }

  unpack(): PoseTable {
    this.moveTo(new PoseTable(), 0);
    return this.poses;
  }

  moveTo(poses: PoseTable | null, row: number): void {
    const packed = this.#poses?.pack(this.row, this.#packed) ?? (this.#packed as number[]);
    if (poses) poses.unpack(row, packed);
    else this.#packed = packed;
    this.#poses = this.node[POSES] = poses;
    this.row = this.node[ROW] = row;
    this.parent?.children?.noteRow(this);
    this.parent?.noteChangeBelow();
  }

  get isRunning(): boolean {
    return this.stage !== null;
  }

  /** Such as `scene/hud/#7/[2]`: each node by its name, or else its tag, or else its place among its siblings. */
  get path(): string {
    const { parent, name, tag } = this;
    if (!parent) return name || (this.stage ? 'scene' : 'a node outside the scene');
    return `${parent.path}/${name || (tag === NO_TAG ? `[${parent.children?.ordered().indexOf(this)}]` : `#${tag}`)}`;
  }

  get x(): number {
    return this.poses.positions[this.row * Position.stride + Position.x];
  }

  get y(): number {
    return this.poses.positions[this.row * Position.stride + Position.y];
  }

  value(column: number): number {
    return this.poses.values[this.row * Value.stride + column];
  }

  mark(column: Mark): number {
    return this.poses.marks[this.row * Mark.stride + column];
  }

  setPosition(column: Position, value: number): void {
    if (this.poses.setPosition(this.row, column, value)) this.notePose();
  }

  setValue(column: Value, value: number): void {
    if (this.poses.setValue(this.row, column, value)) this.notePose();
  }

  /** The one way to change the size, because other nodes may follow it. */
  resize(width: number, height: number): void {
    this.noteChange();
    if (width === this.width && height === this.height) return;
    this.width = width;
    this.height = height;
    if (this.facets) for (const facet of this.facets) facet.resized?.();
    if (this.children) for (const child of this.children.ordered()) child.fitToParent();
  }

  fitToParent(): void {
    if (this.facets) for (const facet of this.facets) facet.fitToParent?.();
  }

  /** The node and all below it must be drawn again. */
  noteChange(): void {
    this.#poses?.lower(this.row, Flag.leaf);
    this.notePose();
  }

  /** The same, when nothing has changed but its pose or tint. */
  notePose(): void {
    if (this.#poses?.raise(this.row, Flag.changed)) this.parent?.noteChangeBelow();
  }

  noteChangeBelow(): void {
    for (let state: NodeState | null = this; state !== null; state = state.parent) {
      if (!state.#poses?.raise(state.row, Flag.changedBelow)) return;
    }
  }
}
