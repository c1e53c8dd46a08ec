import { Glider } from '../actions/glider.ts';
import type { Size } from '../math/size.ts';
import type { Phase } from '../time/task.ts';
import { TaskQueue } from '../time/task-queue.ts';
import type { World } from '../world/world.ts';
import type { NodeState } from './node-state.ts';
import { Roster } from './roster.ts';

/** All that a running node needs of its world. */
export class Stage {
  readonly world: World;
  /** The size taken by a layer that was given none. */
  layerSize: Size;
  readonly roster = new Roster();
  readonly glider: Glider;
  readonly queues: Readonly<Record<Phase, TaskQueue>>;
  /** The running nodes that have listeners. */
  readonly listening: Set<NodeState>;
  /** Cancels the touches of whoever can no longer be touched. */
  readonly cancelLostTouches: () => void;

  constructor(world: World, listening: Set<NodeState>, cancelLostTouches: () => void) {
    this.world = world;
    this.layerSize = world.size;
    this.listening = listening;
    this.cancelLostTouches = cancelLostTouches;
    this.roster.poses.tick = 0;
    this.glider = new Glider(this.roster.poses, world.tickRate);
    this.queues = {
      input: new TaskQueue(),
      actions: new TaskQueue(this.glider),
      updates: new TaskQueue(),
      timers: new TaskQueue(),
      physics: new TaskQueue(),
    };
  }

  get tick(): number {
    return this.roster.poses.tick;
  }
}
