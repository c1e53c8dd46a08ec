import { Hasher } from '../math/hasher.ts';
import { hypot } from '../math/scalar.ts';
import type { NodeState } from '../scene/node-state.ts';
import { hasReached } from '../time/moment.ts';
import { Task } from '../time/task.ts';

/** A place where the node was, in its parent's space. */
export interface TrailPoint {
  readonly x: number;
  readonly y: number;
  /** The trail's `ticks` when it was laid. */
  readonly laid: number;
}

/** Lays a point at its owner's position each tick, after every other update, and lets the old ones go. */
export class Trail extends Task<NodeState> {
  /** Oldest first. */
  readonly points: TrailPoint[] = [];
  fadeTime = 0;
  minSegment = 0;
  digest = '';
  readonly #hasher = new Hasher();
  #tickRate = 1;

  constructor(owner: NodeState) {
    super(owner, 'updates', Number.MAX_VALUE);
  }

  advance(tickRate: number): void {
    const { points, ticks } = this;
    const { x, y } = this.owner;
    this.#tickRate = tickRate;
    while (points.length > 0 && hasReached((ticks - points[0].laid) / tickRate, this.fadeTime)) points.shift();
    const last = points.at(-1);
    const distance = last ? hypot(x - last.x, y - last.y) : Infinity;
    if (distance === 0 || distance < this.minSegment) return;
    points.push({ x, y, laid: ticks });
    this.digest = this.#hasher.number(x).number(y).number(ticks).hex();
  }

  /** From 1 when a point is laid to 0 when it goes. */
  strengthOf({ laid }: TrailPoint): number {
    return Math.max(1 - (this.ticks - laid) / this.#tickRate / this.fadeTime, 0);
  }

  reset(): void {
    this.points.length = 0;
    this.digest = '';
    this.#hasher.reset();
  }
}
