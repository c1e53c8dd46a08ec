import type { NodeState } from '../scene/node-state.ts';
import { hasReached } from '../time/moment.ts';
import { Task } from '../time/task.ts';
import type { Action } from './action.ts';
import type { Legs } from './legs.ts';
import type { Playhead, Run } from './playhead.ts';

declare const handle: unique symbol;

/** One run of an action on one node. Its only use is `node.stopAction(handle)`. */
export interface ActionHandle {
  readonly [handle]: true;
}

export class ActionRun extends Task<NodeState> implements Run, ActionHandle {
  declare readonly [handle]: true;
  readonly #playhead: Playhead;
  /** The table that carries the run on, and its first leg there. */
  #legs: Legs | null = null;
  #firstLeg = 0;

  constructor(owner: NodeState, action: Action) {
    super(owner, 'actions');
    this.#playhead = action.createPlayhead(false);
  }

  advance(tickRate: number): void {
    const playhead = this.#playhead;
    const { stage } = this.owner;
    this.land();
    playhead.time = this.ticks / tickRate;
    playhead.isLast = hasReached(playhead.time, playhead.duration);
    playhead.seek(this.owner.node, this);
    if (playhead.finished) super.stop();
    if (this.halted || stage === null || stage !== this.owner.stage) return;
    const { chart } = stage.glider;
    this.#legs = chart.legs;
    this.#firstLeg = chart.addRun(this, playhead);
    this.queue?.setTrack(this, this.#firstLeg);
  }

  override land(): void {
    if (this.#firstLeg !== 0) this.#legs?.land(this, this.#firstLeg);
    this.#firstLeg = 0;
  }

  override stop(): void {
    if (this.ended) return;
    super.stop();
    this.#playhead.abandon(this.owner.node);
  }
}
