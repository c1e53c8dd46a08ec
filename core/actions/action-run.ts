import type { NodeState } from '../scene/node-state.ts';
import { hasReached } from '../time/moment.ts';
import { Task } from '../time/task.ts';
import type { Action } from './action.ts';
import { Glide } from './glide.ts';
import type { Playhead, Run } from './playhead.ts';

declare const handle: unique symbol;

/** One run of an action on one node. Its only use is `node.stopAction(handle)`. */
export interface ActionHandle {
  readonly [handle]: true;
}

export class ActionRun extends Task<NodeState> implements Run, ActionHandle {
  declare readonly [handle]: true;
  readonly #playhead: Playhead;
  #glide: Glide | null = null;

  constructor(owner: NodeState, action: Action) {
    super(owner, 'actions');
    this.#playhead = action.createPlayhead(false);
  }

  advance(tickRate: number): void {
    if (this.#glide === null || !this.#glide.play(this, this.ticks, tickRate)) this.#seek(tickRate);
  }

  #seek(tickRate: number): void {
    const playhead = this.#playhead;
    playhead.time = this.ticks / tickRate;
    playhead.isLast = hasReached(playhead.time, playhead.duration);
    playhead.seek(this.owner.node, this);
    if (playhead.finished) super.stop();
    if (this.halted) return;
    this.#glide ??= new Glide(this.owner);
    this.#glide.chart(playhead, tickRate);
  }

  override stop(): void {
    if (this.ended) return;
    super.stop();
    this.#playhead.abandon(this.owner.node);
  }
}
