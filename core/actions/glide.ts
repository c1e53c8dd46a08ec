// Between the start of a part and its end, playing an action only takes the same few tweens a little further. So a run
// charts those once, as legs in a table that all of a world's runs share, and for the ticks between nothing looks at the
// run, its playheads or its node. The result has the same bits.

import type { NodeState } from '../scene/node-state.ts';
import type { PoseTable } from '../scene/pose-table.ts';
import type { Autopilot } from '../time/task-queue.ts';
import type { ActionRun } from './action-run.ts';
import { bend, type Curve } from './curve.ts';
import type { Playhead } from './playhead.ts';

export interface Gliding {
  readonly numbers: number[];
  /** The progress to go to. */
  readonly t: number;
  readonly poses: PoseTable;
  readonly row: number;
  /** It lies elsewhere in memory, so a stride that can do without it is the faster. */
  readonly state: NodeState;
}

/** Plays a tween from the numbers that it wrote at `at`. */
export type Stride = (glide: Gliding, at: number) => void;

/** A leg's whole numbers. Only the first leg of a run has those after `next`. */
enum Word {
  next = 0,
  row = 1,
  ticks = 2,
  ticksLeft = 3,
  stride = 4,
}

/** A leg's time is the run's less two starts, as in a repeated sequence. Series below those are legs themselves. */
enum Leg {
  outerStart = 0,
  innerStart = 1,
  duration = 2,
  /** Up to nine that are the stride's own. */
  own = 3,
  stride = 12,
}
const STARTS = 2;

/** In seconds. A glide stops this far short of any end, which leaves all judging of moments to the playheads. */
const MARGIN = 1e-6;

/** For what never ends. It is a small integer to every engine. */
const MOST_TICKS = 1e9;

/** A run is known here by its first leg. Leg 0 is nobody's: it holds the starts of the series that are being charted. */
export class Glides implements Gliding, Autopilot {
  /** The fraction makes it an array of doubles from the first. */
  readonly numbers = [0, 0, 0.5, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  t = 0.5;
  poses: PoseTable;
  row = 0;
  readonly #stagePoses: PoseTable;
  readonly #tickRate: number;
  readonly #words = [0, 0, 0, 0];
  /** A leg with no stride has its playhead played as usual. */
  readonly #strides: (Stride | null)[] = [null];
  readonly #curves: (Curve | null)[] = [null];
  readonly #playheads: (Playhead | null)[] = [null];
  readonly #runs: (ActionRun | null)[] = [null];
  readonly #freeLegs: number[] = [];
  /** The first leg of the run that is being played. */
  #playing = 0;
  #lastCharted = 0;
  #depth = 0;
  #ticksLeft = 0;

  constructor(poses: PoseTable, tickRate: number) {
    this.poses = this.#stagePoses = poses;
    this.#tickRate = tickRate;
  }

  get state(): NodeState {
    return (this.#runs[this.#playing] as ActionRun).owner;
  }

  /** For a run whose playhead has just been played, and has more to play. Its ticks are counted here until it lands. */
  chart(run: ActionRun, root: Playhead): number {
    const words = this.#words;
    this.#lastCharted = this.#depth = words[Word.next] = 0;
    this.numbers.fill(0, 0, STARTS);
    this.#ticksLeft = this.#tickRate < 1 / MARGIN ? MOST_TICKS : 0;
    root.chart(this);
    const first = words[Word.next];
    if (first === 0) return 0;
    this.#runs[first] = run;
    words[first * Word.stride + Word.row] = run.owner.row;
    words[first * Word.stride + Word.ticks] = run.ticks;
    words[first * Word.stride + Word.ticksLeft] = this.#ticksLeft;
    run.ticks = 0;
    return first;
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
    const leg = this.#freeLegs.pop() ?? this.#newLeg();
    const at = leg * Leg.stride;
    numbers[at + Leg.outerStart] = numbers[Leg.outerStart];
    numbers[at + Leg.innerStart] = numbers[Leg.innerStart];
    numbers[at + Leg.duration] = playhead.duration;
    const ticks = Math.floor((playhead.duration - playhead.time - MARGIN) * this.#tickRate);
    if (ticks < this.#ticksLeft) this.#ticksLeft = ticks | 0;

    const stride = tween.flatten(numbers, at + Leg.own);
    this.#strides[leg] = stride;
    this.#curves[leg] = curve;
    this.#playheads[leg] = stride ? tween : playhead;
    this.#words[leg * Word.stride + Word.next] = 0;
    this.#words[this.#lastCharted * Word.stride + Word.next] = leg;
    this.#lastCharted = leg;
  }

  /** Gives a run back its ticks and its numbers, and frees its legs. */
  land(run: ActionRun, first: number): void {
    const words = this.#words;
    run.ticks += words[first * Word.stride + Word.ticks];
    for (let leg = first; leg !== 0; leg = words[leg * Word.stride + Word.next]) {
      if (this.#strides[leg]) this.#playheads[leg]?.takeBack(this.numbers, leg * Leg.stride + Leg.own);
      this.#curves[leg] = this.#playheads[leg] = this.#runs[leg] = null;
      this.#freeLegs.push(leg);
    }
  }

  play(tracks: readonly number[], slot: number): boolean {
    const { numbers } = this;
    const words = this.#words;
    const first = tracks[slot];
    const word = first * Word.stride;
    if (words[word + Word.ticksLeft] <= 0) return false;
    words[word + Word.ticksLeft]--;
    const seconds = ++words[word + Word.ticks] / this.#tickRate;
    const run = this.#runs[first] as ActionRun;
    this.#playing = first;
    this.poses = this.#stagePoses;
    this.row = words[word + Word.row];
    for (let leg = first; leg !== 0; leg = words[leg * Word.stride + Word.next]) {
      const at = leg * Leg.stride;
      const time = seconds - numbers[at + Leg.outerStart] - numbers[at + Leg.innerStart];
      const stride = this.#strides[leg];
      if (stride === null) {
        const playhead = this.#playheads[leg] as Playhead;
        playhead.time = time;
        playhead.seek(run.owner.node, run);
      } else {
        const duration = numbers[at + Leg.duration];
        const curve = this.#curves[leg];
        this.t = time / duration;
        if (curve !== null) {
          bend(this, curve);
          // Through seconds and back, as it is rounded between two playheads.
          this.t = (duration * this.t) / duration;
        }
        // The game's code has run in this tick, and may have taken the node out and put it back in another row.
        if (tracks[slot] === 0) ({ poses: this.poses, row: this.row } = run.owner);
        stride(this, at + Leg.own);
      }
      if (tracks[slot] === 0 && (run.halted || run !== this.#runs[first])) break;
    }
    return true;
  }

  #newLeg(): number {
    for (let i = 0; i < Leg.stride; i++) this.numbers.push(0);
    for (let i = 0; i < Word.stride; i++) this.#words.push(0);
    return this.#runs.push(null) - 1;
  }
}
