import type { Phase, Task } from '../time/task.ts';
import type { NodeState } from './node-state.ts';

/** The task starts with the next tick in which its node is running. */
export function schedule<T extends Task<NodeState>>(task: T): T {
  const state = task.owner;
  state.tasks ??= new Set();
  state.tasks.add(task);
  state.stage?.queues[task.phase].add(task);
  return task;
}

export function stopTasks(state: NodeState, phase: Phase): void {
  if (state.tasks) for (const task of [...state.tasks]) if (task.phase === phase && !task.ended) task.stop();
}

/** Call when the node pauses or leaves the scene. */
export function haltTasks(state: NodeState): void {
  if (state.tasks) for (const task of state.tasks) task.queue?.noteHalt(task);
}

export function hasTasks(state: NodeState, phase: Phase): boolean {
  if (state.tasks) for (const task of state.tasks) if (task.phase === phase) return true;
  return false;
}
