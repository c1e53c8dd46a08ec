import type { TaskQueue } from './task-queue.ts';

/**
 * The parts of a tick in which scheduled work runs, in their order. `input` is for what carries a touch on, as inertia
 * does, and so goes on while the director is paused.
 */
export const PHASES = ['input', 'actions', 'updates', 'timers', 'physics'] as const;
export type Phase = (typeof PHASES)[number];

export interface TaskOwner {
  readonly isRunning: boolean;
  readonly paused: boolean;
  readonly path: string;
  /** The owner's tasks that have not ended, in the order scheduled. */
  tasks: Set<Task> | null;
}

/** Work that advances once a tick while its owner runs: an action, a frame update or a timer. */
export abstract class Task<Owner extends TaskOwner = TaskOwner> {
  readonly owner: Owner;
  readonly phase: Phase;
  /** Within a phase, tasks run by priority and then by order. */
  readonly priority: number;
  order = 0;
  queue: TaskQueue | null = null;
  /** Its index in the queue, or -1 while the queue has let go of it. */
  slot = -1;
  /** The ticks through which it has advanced. Time is derived from this, because summed floats drift. */
  ticks = 0;
  ended = false;

  constructor(owner: Owner, phase: Phase, priority = 0) {
    this.owner = owner;
    this.phase = phase;
    this.priority = priority;
  }

  /** True once a callback has stopped the task, or paused or removed its owner. */
  get halted(): boolean {
    return this.ended === true || this.owner.paused === true || !this.owner.isRunning;
  }

  /** `deltaTime` is one over `tickRate`. It is worked out once for all tasks, as each would make garbage of its own. */
  abstract advance(tickRate: number, deltaTime: number): void;

  /** Takes back whatever it gave to its queue's autopilot. */
  land(): void {}

  stop(): void {
    this.ended = true;
    this.owner.tasks?.delete(this);
    this.queue?.noteHalt(this);
  }
}
