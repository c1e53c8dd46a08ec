import { callable, integer, notNegative } from '../errors/checks.ts';
import { hasReached, NANOSECOND } from '../time/moment.ts';
import { Task } from '../time/task.ts';
import type { Node } from './node.ts';
import type { NodeState } from './node-state.ts';
import { schedule } from './scheduling.ts';

/** `deltaTime` is the timer's interval in seconds. Returning `false` stops the timer. */
export type TimerCallback<Target extends Node = Node> = (
  target: Target,
  callback: TimerCallback,
  deltaTime: number,
) => unknown;

export const UNLIMITED = -1;

export class Timer extends Task<NodeState> {
  readonly #callback: TimerCallback;
  readonly #interval: number;
  readonly #repeatTimes: number;
  readonly #delay: number;
  #firings = 0;

  constructor(owner: NodeState, callback: TimerCallback, interval: number, repeatTimes: number, delay: number) {
    super(owner, 'timers');
    this.#callback = callable('scheduleTimer: callback', callback);
    this.#interval = notNegative('scheduleTimer: interval', interval);
    this.#repeatTimes =
      repeatTimes === Infinity ? UNLIMITED : integer('scheduleTimer: repeatTimes', repeatTimes, UNLIMITED);
    this.#delay = notNegative('scheduleTimer: delay', delay);
  }

  /** Takes the place of any timer that has the same callback. */
  start(): void {
    const { owner } = this;
    owner.timers?.get(this.#callback)?.stop();
    if (this.#repeatTimes === 0) return;
    owner.timers ??= new Map();
    owner.timers.set(this.#callback, schedule(this));
  }

  advance(tickRate: number, deltaTime: number): void {
    const time = this.ticks / tickRate;
    if (this.#interval <= NANOSECOND) {
      if (hasReached(time, this.#delay)) this.#fire(deltaTime);
      return;
    }
    while (!this.halted && hasReached(time, this.#delay + (this.#firings + 1) * this.#interval)) {
      this.#fire(this.#interval);
    }
  }

  override stop(): void {
    if (!this.ended) this.owner.timers?.delete(this.#callback);
    super.stop();
  }

  #fire(deltaTime: number): void {
    const callback = this.#callback;
    const { node } = this.owner;
    if (++this.#firings === this.#repeatTimes) this.stop();
    if (callback.call(node, node, callback, deltaTime) === false) this.stop();
  }
}
