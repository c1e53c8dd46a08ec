import type { ActionRun } from './action-run.ts';
import type { Curve } from './curve.ts';
import { Kind, Leg, Legs, Word } from './legs.ts';
import type { Playhead } from './playhead.ts';

const STARTS = 2;

/** In seconds. A glide stops this far short of any end, which leaves all judging of moments to the playheads. */
const MARGIN = 1e-6;

/** For what never ends. It is a small integer to every engine. */
const MOST_TICKS = 1e9;

/** Turns what a tree of playheads is playing into legs. The starts of the series that it is inside are kept in leg 0. */
export class Chart {
  readonly legs = new Legs();
  readonly #tickRate: number;
  #last = 0;
  #depth = 0;
  #ticksLeft = 0;

  constructor(tickRate: number) {
    this.#tickRate = tickRate;
  }

  /** For a run that has just been played, and has more to play. Returns its first leg, which keeps its ticks for it. */
  addRun(run: ActionRun, root: Playhead): number {
    const { words, numbers, runs } = this.legs;
    this.#last = this.#depth = words[Word.next] = numbers[Leg.outerStart] = numbers[Leg.innerStart] = 0;
    this.#ticksLeft = this.#tickRate < 1 / MARGIN ? MOST_TICKS - run.ticks : 0;
    root.addTo(this);
    const first = words[Word.next];
    if (first === 0) return 0;
    runs[first] = run;
    words[first * Word.stride + Word.row] = run.owner.row;
    words[first * Word.stride + Word.ticks] = run.ticks;
    words[first * Word.stride + Word.lastTicks] = run.ticks + this.#ticksLeft;
    run.ticks = 0;
    return first;
  }

  /** Charts the part of a series that began at `start`. */
  addPart(series: Playhead, part: Playhead, start: number): void {
    if (this.#depth === STARTS) {
      this.add(series);
      return;
    }
    this.legs.numbers[this.#depth++] = start;
    part.addTo(this);
    this.legs.numbers[--this.#depth] = 0;
  }

  /** Adds a leg that plays `playhead`, which is the same as `tween` bent by `curve`. */
  add(playhead: Playhead, tween = playhead, curve: Curve | null = null): void {
    const { words, numbers, curves, playheads } = this.legs;
    const leg = this.legs.addAfter(this.#last);
    const at = leg * Leg.stride;
    this.#last = leg;
    numbers[at + Leg.outerStart] = numbers[Leg.outerStart];
    numbers[at + Leg.innerStart] = numbers[Leg.innerStart];
    numbers[at + Leg.duration] = playhead.duration;
    const ticks = Math.floor((playhead.duration - playhead.time - MARGIN) * this.#tickRate);
    if (ticks < this.#ticksLeft) this.#ticksLeft = ticks | 0;

    const target = tween.flatten(numbers, at + Leg.own);
    words[leg * Word.stride + Word.kind] = target ? target.kind : Kind.playhead;
    words[leg * Word.stride + Word.end] = target ? target.end : 0;
    curves[leg] = curve;
    playheads[leg] = target ? tween : playhead;
  }
}
