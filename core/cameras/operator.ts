import { ORIGIN } from '../math/point.ts';
import { Rect } from '../math/rect.ts';
import { Transform } from '../math/transform.ts';
import { Position } from '../poses/columns.ts';
import type { Facet, NodeState } from '../scene/node-state.ts';
import { localTransform, resetInterpolation, writeLocalTransform } from '../scene/pose.ts';
import type { Stage } from '../scene/stage.ts';
import type { FieldSink } from '../state/fields.ts';
import { Task } from '../time/task.ts';
import type { Pursuit } from './pursuit.ts';
import { SceneCameras } from './scene-cameras.ts';
import { sceneOf, type View } from './view.ts';

/** After every timer, so that the camera never trails what has moved in the tick. */
const LAST = Number.MAX_SAFE_INTEGER;
/** In points. */
const ROUNDING = 1e-9;

/** It is not among the node's own tasks, so `unscheduleAllTimers` and `cleanup` leave it alone. */
class Turn extends Task<NodeState> {
  readonly #operator: Operator;

  constructor(operator: Operator) {
    super(operator.view.state, 'timers', LAST);
    this.#operator = operator;
  }

  advance(tickRate: number): void {
    this.#operator.aim(1 / tickRate);
  }
}

/** Puts a running camera to work in its scene, and aims it. */
export class Operator implements Facet {
  readonly view: View;
  pursuit: Pursuit | null = null;
  /** The game has given it a position. Until then it stays where it shows the scene unmoved. */
  isPlaced = false;
  #turn: Turn | null = null;

  constructor(view: View) {
    this.view = view;
  }

  enter(stage: Stage): void {
    this.view.world = stage.world;
    this.view.state.drift = this.view;
    SceneCameras.join(this.view);
    this.#turn = new Turn(this);
    stage.queues.timers.add(this.#turn);
    this.aim(0);
  }

  exit(): void {
    this.#turn?.stop();
    SceneCameras.leave(this.view);
  }

  aim(seconds: number): void {
    this.recenter();
    this.pursuit?.advance(this.view, seconds);
    this.#takeUpSlack();
  }

  /** One that another node carries stays on that node's origin. */
  recenter(): void {
    const { state, frame } = this.view;
    const { x, y } = state.parent === sceneOf(state) ? Rect.center(frame) : ORIGIN;
    if (this.isPlaced || (x === state.x && y === state.y)) return;
    state.setPosition(Position.x, x);
    state.setPosition(Position.y, y);
    resetInterpolation(state);
  }

  describe(sink: FieldSink): void {
    this.view.describe(sink);
    this.pursuit?.describe(sink);
  }

  /** Moves it to where its bounds hold it, so that a push against them need not be undone before it comes away. */
  #takeUpSlack(): void {
    const { state, bounds } = this.view;
    if (!bounds || !this.isPlaced || state.parent !== sceneOf(state)) return;
    const free = { ...Transform.IDENTITY };
    writeLocalTransform(free, state, null);
    const held = localTransform(state);
    const [x, y] = [held.tx - free.tx, held.ty - free.ty];
    if (Math.abs(x) + Math.abs(y) > ROUNDING) state.node.position = { x: state.x + x, y: state.y + y };
  }
}
