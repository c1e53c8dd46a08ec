// Between the start of a part and its end, playing an action only takes the same few tweens a little further. So a run
// charts those once, as a flat list of numbers, and for the ticks between leaves its tree of playheads alone. The result
// has the same bits, and comes from a few cache lines and not from a few dozen.

import type { NodeState } from '../scene/node-state.ts';
import { bend, type Curve } from './curve.ts';
import type { Playhead, Run } from './playhead.ts';

export interface Gliding {
  readonly state: NodeState;
  readonly numbers: number[];
  /** The progress to go to. */
  readonly t: number;
}

/** Plays a tween from the numbers that it wrote at `at`. */
export type Stride = (glide: Gliding, at: number) => void;

interface Leg {
  /** Where the numbers of its `Timing` are. The stride's own follow them. */
  at: number;
  playhead: Playhead;
  /** With none, the playhead is played as usual. */
  stride: Stride | null;
  curve: Curve | null;
  next: Leg | null;
}

/** A leg's time is the run's less two starts, as in a repeated sequence. Series below those are legs themselves. */
enum Timing {
  outerStart = 0,
  innerStart = 1,
  duration = 2,
  size = 3,
}
const STARTS = 2;

/** In seconds. A glide stops this far short of any end, which leaves all judging of moments to the playheads. */
const MARGIN = 1e-6;

/** For what never ends. It is a small integer to every engine. */
const MOST_TICKS = 1e9;

export class Glide implements Gliding {
  readonly state: NodeState;
  /** It begins with the starts of the series that are being charted. The fractions keep it an array of doubles. */
  readonly numbers = [0.5, 0.5];
  t = 0.5;
  /** Legs are used again by the next chart, so there may be more after the last. */
  #first: Leg | null = null;
  #last: Leg | null = null;
  #numberCount = 0;
  #depth = 0;
  #tickRate = 0;
  #ticksLeft = 0;

  constructor(state: NodeState) {
    this.state = state;
  }

  /** For a playhead that has just been played, and has more to play. */
  chart(root: Playhead, tickRate: number): void {
    this.#last = null;
    this.#numberCount = STARTS;
    this.numbers.fill(0, 0, STARTS);
    this.#tickRate = tickRate;
    this.#ticksLeft = tickRate < 1 / MARGIN ? MOST_TICKS : 0;
    root.chart(this);
  }

  /** Charts the part of a series that began at `start`. */
  addPart(series: Playhead, part: Playhead, start: number): void {
    if (this.#depth === STARTS) {
      this.add(series);
      return;
    }
    this.numbers[this.#depth++] = start;
    part.chart(this);
    this.numbers[--this.#depth] = 0;
  }

  /** Adds a leg that plays `playhead`, which is the same as `tween` bent by `curve`. */
  add(playhead: Playhead, tween = playhead, curve: Curve | null = null): void {
    const { numbers } = this;
    const at = this.claim(Timing.size);
    numbers[at + Timing.outerStart] = numbers[Timing.outerStart];
    numbers[at + Timing.innerStart] = numbers[Timing.innerStart];
    numbers[at + Timing.duration] = playhead.duration;
    const ticks = Math.floor((playhead.duration - playhead.time - MARGIN) * this.#tickRate);
    if (ticks < this.#ticksLeft) this.#ticksLeft = ticks | 0;

    const last = this.#last;
    const leg = (last ? last.next : this.#first) ?? { at, playhead, stride: null, curve, next: null };
    if (last) last.next = leg;
    else this.#first = leg;
    this.#last = leg;
    leg.at = at;
    leg.playhead = playhead;
    leg.stride = tween.flatten(this);
    leg.curve = curve;
  }

  /** Takes `count` more numbers, and returns the index of the first. */
  claim(count: number): number {
    this.#numberCount += count;
    while (this.numbers.length < this.#numberCount) this.numbers.push(0.5);
    return this.#numberCount - count;
  }

  /** Returns false, having done nothing, if this tick is for the playheads. */
  play(run: Run, ticks: number, tickRate: number): boolean {
    if (this.#ticksLeft <= 0 || tickRate !== this.#tickRate) {
      this.#ticksLeft = 0;
      return false;
    }
    this.#ticksLeft--;
    const { numbers } = this;
    for (let leg = this.#first; leg !== null; leg = leg === this.#last ? null : leg.next) {
      const { at, playhead, stride, curve } = leg;
      const time = ticks / tickRate - numbers[at + Timing.outerStart] - numbers[at + Timing.innerStart];
      if (stride === null) {
        playhead.time = time;
        playhead.seek(this.state.node, run);
        if (run.halted) break;
        continue;
      }
      const duration = numbers[at + Timing.duration];
      this.t = time / duration;
      if (curve !== null) {
        bend(this, curve);
        // Through seconds and back, as it is rounded between two playheads.
        this.t = (duration * this.t) / duration;
      }
      stride(this, at + Timing.size);
      if (curve !== null && run.halted) break;
    }
    return true;
  }
}
