// Parts played one after another, in continuous time: what is left of a tick flows into the next part.

import { sumError } from '../math/wide.ts';
import type { Node } from '../scene/node.ts';
import { hasReached, NANOSECOND } from '../time/moment.ts';
import type { Action } from './action.ts';
import type { Chart } from './chart.ts';
import { Playhead, type Run } from './playhead.ts';

abstract class Series extends Playhead {
  #index = 0;
  /** When the part of index `#measured` starts and ends. They are kept, as a call that returns a fraction makes garbage. */
  #start = 0;
  #end = 0;
  #measured = -1;
  readonly #count: number;
  /** The last part that takes time. It alone may be played past its end, and only the end of the pass finishes it. */
  readonly #lastTimed: number;

  constructor(duration: number, count: number, lastTimed: number) {
    super(duration);
    this.#count = count;
    this.#lastTimed = lastTimed;
  }

  protected abstract startOf(index: number): number;
  protected abstract partAt(index: number): Playhead;

  override restart(): void {
    super.restart();
    this.#index = 0;
  }

  override reopen(): void {
    this.finished = false;
    this.#index = 0;
  }

  override abandon(node: Node): void {
    if (this.#count > 0) this.partAt(this.#index).abandon(node);
  }

  override addTo(chart: Chart): void {
    chart.addPart(this, this.partAt(this.#index), this.#start);
  }

  protected play(node: Node, run: Run): boolean {
    if (this.#count === 0) return true;
    this.#measure();
    const mayBeAhead = this.#index > this.#lastTimed || this.time < this.#start;
    if (!this.isLast && mayBeAhead && !this.#rewind(node, run)) return false;
    for (;;) {
      const index = this.#index;
      const part = this.partAt(index);
      this.#measure();
      const end = this.#end;
      const elapsed = this.time - this.#start;
      part.isLast = this.isLast || end === 0 || (index < this.#lastTimed && hasReached(this.time, end));
      part.time = Math.abs(elapsed) <= NANOSECOND ? 0 : elapsed;
      part.seek(node, run);

      if (!part.finished) return !part.isLast;
      if (index === this.#count - 1) return true;
      if (run.halted) return false;
      this.#index++;
    }
  }

  /** Takes the parts that lie after `time` back to their starts. */
  #rewind(node: Node, run: Run): boolean {
    for (; this.#isAhead(); this.#index--) {
      const part = this.partAt(this.#index);
      if (part.duration > 0) {
        part.time = 0;
        part.isLast = false;
        part.seek(node, run);
        if (run.halted) return false;
      }
      part.reopen();
    }
    return true;
  }

  #measure(): void {
    if (this.#measured === this.#index) return;
    this.#measured = this.#index;
    this.#start = this.startOf(this.#index);
    this.#end = this.startOf(this.#index + 1);
  }

  #isAhead(): boolean {
    this.#measure();
    const start = this.#start;
    return this.#index > this.#lastTimed || (start > 0 && !hasReached(this.time, start));
  }
}

/**
 * When each part starts, and last, when all end. Each sum is rounded once and not once a part, so that n copies of an
 * action have the very times of n laps.
 */
export function startTimes(parts: readonly Action[]): number[] {
  const starts = [0];
  let sum = 0;
  let lost = 0;
  for (const { duration } of parts) {
    if (duration !== Infinity) lost += sumError(sum, duration, sum + duration);
    sum += duration;
    starts.push(sum + lost);
  }
  return starts;
}

export class Sequence extends Series {
  readonly #parts: readonly Playhead[];
  readonly #starts: readonly number[];

  constructor(duration: number, parts: readonly Playhead[], starts: readonly number[]) {
    super(duration, parts.length, parts.map((part) => part.duration > 0).lastIndexOf(true));
    this.#parts = parts;
    this.#starts = starts;
  }

  override restart(): void {
    super.restart();
    for (const part of this.#parts) part.restart();
  }

  override reopen(): void {
    super.reopen();
    for (const part of this.#parts) part.reopen();
  }

  protected startOf(index: number): number {
    return this.#starts[index];
  }

  protected partAt(index: number): Playhead {
    return this.#parts[index];
  }
}

/** Laps of an action while time only goes forwards: one playhead serves them all. */
export class Laps extends Series {
  readonly #playhead: Playhead;
  #lap = 0;

  constructor(duration: number, playhead: Playhead, count: number) {
    super(duration, count, count - 1);
    this.#playhead = playhead;
  }

  override restart(): void {
    super.restart();
    this.#lap = -1;
  }

  protected startOf(lap: number): number {
    return lap * this.#playhead.duration;
  }

  protected partAt(lap: number): Playhead {
    if (lap !== this.#lap) this.#playhead.restart();
    this.#lap = lap;
    return this.#playhead;
  }
}

/** Laps under an easing, which may return to any of them. */
export class RememberedLaps extends Series {
  readonly #action: Action;
  readonly #laps: Playhead[] = [];

  constructor(duration: number, action: Action, count: number) {
    super(duration, count, count - 1);
    this.#action = action;
  }

  override restart(): void {
    super.restart();
    for (const lap of this.#laps) lap.restart();
  }

  override reopen(): void {
    super.reopen();
    for (const lap of this.#laps) lap.reopen();
  }

  protected startOf(lap: number): number {
    return lap * this.#action.duration;
  }

  protected partAt(lap: number): Playhead {
    this.#laps[lap] ??= this.#action.createPlayhead(true);
    return this.#laps[lap];
  }
}
