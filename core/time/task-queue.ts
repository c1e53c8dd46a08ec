import { blame } from '../errors/errors.ts';
import type { Task } from './task.ts';

/**
 * One phase's tasks, in running order. During a tick the list only grows at its end. Dropping and sorting wait for
 * the start of the next, which is what lets any callback start or stop anything.
 */
export class TaskQueue {
  #tasks: Task[] = [];
  /** How many tasks were here when the tick began. Later ones first run in the next. */
  #due = 0;
  #nextOrder = 0;
  #hasLeavers = false;
  #unsorted = false;

  /** A task that was here before gets its old place back. */
  add(task: Task): void {
    if (task.queue !== this) {
      task.queue = this;
      task.order = this.#nextOrder++;
    } else if (task.slot >= 0) {
      return;
    }
    const last = this.#tasks.at(-1);
    if (last && runningOrder(last, task) > 0) this.#unsorted = true;
    task.slot = this.#tasks.push(task) - 1;
  }

  /** Some task has ended, or its owner has left the scene. */
  noteLeaver(): void {
    this.#hasLeavers = true;
  }

  beginTick(): void {
    if (this.#hasLeavers || this.#unsorted) this.#tidy();
    this.#due = this.#tasks.length;
  }

  run(tick: number, tickRate: number, deltaTime: number): void {
    const tasks = this.#tasks;
    let slot = 0;
    try {
      for (; slot < this.#due; slot++) {
        const task = tasks[slot];
        if (task.halted || !this.#holds(task, slot)) continue;
        task.ticks++;
        task.advance(tickRate, deltaTime);
      }
    } catch (error) {
      throw blame(error, tick, tasks[slot].owner.path);
    }
  }

  /** False for the entry left behind by a task whose owner moved to another world. */
  #holds(task: Task, slot: number): boolean {
    return task.queue === this && task.slot === slot;
  }

  #tidy(): void {
    const tasks = this.#tasks;
    let kept = 0;
    for (let slot = 0; slot < tasks.length; slot++) {
      const task = tasks[slot];
      if (!this.#holds(task, slot)) continue;
      if (task.ended || !task.owner.isRunning) task.slot = -1;
      else tasks[kept++] = task;
    }
    tasks.length = kept;
    if (this.#unsorted) tasks.sort(runningOrder);
    for (let slot = 0; slot < kept; slot++) tasks[slot].slot = slot;
    this.#hasLeavers = false;
    this.#unsorted = false;
  }
}

function runningOrder(a: Task, b: Task): number {
  return a.priority - b.priority || a.order - b.order;
}
