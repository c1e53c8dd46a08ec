import type { Glider } from '../actions/glider.ts';
import type { Size } from '../math/size.ts';
import type { Phase } from '../time/task.ts';
import type { TaskQueue } from '../time/task-queue.ts';
import type { World } from '../world/world.ts';
import type { NodeState } from './node-state.ts';
import type { Roster } from './roster.ts';

/** All that a running node needs of its world. */
export interface Stage {
  readonly world: World;
  tick: number;
  /** The size taken by a layer that was given none. */
  layerSize: Size;
  readonly queues: Readonly<Record<Phase, TaskQueue>>;
  readonly roster: Roster;
  readonly glider: Glider;
  /** The running nodes that have listeners. */
  readonly listening: Set<NodeState>;
  /** Cancels the touches of whoever can no longer be touched. */
  cancelLostTouches(): void;
}
