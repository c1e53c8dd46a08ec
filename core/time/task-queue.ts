import { blame } from '../errors/errors.ts';
import type { Task } from './task.ts';

/** Advances tasks from a table of its own, in which each is known by its track. That spares a look at the task. */
export interface Autopilot {
  /** Returns the first slot whose tick is for the task itself. A task's track turns 0 if a callback halts it. */
  play(tracks: readonly number[], from: number, end: number): number;
}

/**
 * One phase's tasks, in running order. During a tick the list only grows at its end. Dropping and sorting wait for
 * the start of the next, which is what lets any callback start or stop anything.
 */
export class TaskQueue {
  readonly #autopilot: Autopilot | undefined;
  /** A dropped task leaves a gap, so that a tick in which a few end does not pay for all the others. */
  #tasks: (Task | null)[] = [];
  /** By slot. 0 for a task that advances itself. */
  #tracks: number[] = [];
  readonly #haltedSlots: number[] = [];
  #gaps = 0;
  /** How many tasks were here when the tick began. Later ones first run in the next. */
  #due = 0;
  #nextOrder = 0;
  #unsorted = false;

  constructor(autopilot?: Autopilot) {
    this.#autopilot = autopilot;
  }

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
    this.#tracks.push(0);
  }

  /** The autopilot has the task's next ticks. */
  setTrack(task: Task, track: number): void {
    this.#tracks[task.slot] = track;
  }

  /** The task has ended, or its owner has paused or left the scene. */
  noteHalt({ slot }: Task): void {
    if (slot < 0) return;
    this.#tracks[slot] = 0;
    this.#haltedSlots.push(slot);
  }

  beginTick(): void {
    if (this.#haltedSlots.length > 0 || this.#unsorted) this.#tidy();
    this.#due = this.#tasks.length;
  }

  run(tick: number, tickRate: number, deltaTime: number): void {
    const tasks = this.#tasks;
    const tracks = this.#tracks;
    let slot = 0;
    try {
      for (; slot < this.#due; slot++) {
        if (tracks[slot] !== 0) slot = (this.#autopilot as Autopilot).play(tracks, slot, this.#due);
        if (slot === this.#due) break;
        const task = tasks[slot];
        tracks[slot] = 0;
        if (task === null || task.halted || !this.#holds(task, slot)) continue;
        task.ticks++;
        task.advance(tickRate, deltaTime);
      }
    } catch (error) {
      throw blame(error, tick, (tasks[slot] as Task).owner.path);
    }
  }

  /** False for the entry left behind by a task whose owner moved to another world. */
  #holds(task: Task, slot: number): boolean {
    return task.queue === this && task.slot === slot;
  }

  #tidy(): void {
    for (const slot of this.#haltedSlots.splice(0)) this.#dropIfGone(slot);
    // `add` goes by the last entry, so that may not be a gap.
    for (; this.#tasks.at(-1) === null; this.#gaps--) this.#tracks.length = --this.#tasks.length;
    if (!this.#unsorted && 4 * this.#gaps <= this.#tasks.length) return;
    const tasks = this.#tasks.filter((task) => task !== null);
    if (this.#unsorted) tasks.sort(runningOrder);
    this.#tracks = tasks.map((task) => this.#tracks[task.slot]);
    for (let slot = 0; slot < tasks.length; slot++) tasks[slot].slot = slot;
    this.#tasks = tasks;
    this.#gaps = 0;
    this.#unsorted = false;
  }

  #dropIfGone(slot: number): void {
    const task = this.#tasks[slot];
    if (task === null) return;
    if (this.#holds(task, slot)) {
      if (!task.ended && task.owner.isRunning) return;
      task.slot = -1;
      task.land();
    }
    this.#tasks[slot] = null;
    this.#gaps++;
  }
}

function runningOrder(a: Task, b: Task): number {
  return a.priority - b.priority || a.order - b.order;
}
