import type { ActionRun } from './action-run.ts';
import type { Curve } from './curve.ts';
import type { Playhead } from './playhead.ts';

/** A leg's whole numbers. Only the first leg of a run has those from `row` on. */
export enum Word {
  next = 0,
  /** A `Kind`, or else the first `Value` that it writes, and then the one after its last. */
  kind = 1,
  end = 2,
  row = 3,
  ticks = 4,
  lastTicks = 5,
  stride = 6,
}

export enum Kind {
  /** Its playhead is played as usual. */
  playhead = -2,
  line = -1,
}

/** A leg's time is the run's less two starts, as in a repeated sequence. Series below those are legs themselves. */
export enum Leg {
  outerStart = 0,
  innerStart = 1,
  duration = 2,
  /** A `Line`, or each value's start and end. */
  own = 3,
  stride = 12,
}

/** The numbers of a straight move. Each x has its y after it. */
export enum Line {
  from = 0,
  to = 2,
  shift = 4,
  leftAt = 6,
  isBackwards = 8,
}

/** What a tween writes, if it is no more than arithmetic. */
export interface Target {
  readonly kind: number;
  readonly end: number;
}

/** A table of the tweens that are under way. Each run has a chain of legs. Leg 0 is nobody's, and ends every chain. */
export class Legs {
  readonly words = [0, 0, 0, 0, 0, 0];
  /** The fraction makes it an array of doubles from the first. */
  readonly numbers = [0, 0, 0.5, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  readonly curves: (Curve | null)[] = [null];
  readonly playheads: (Playhead | null)[] = [null];
  readonly runs: (ActionRun | null)[] = [null];
  readonly #free: number[] = [];

  /** Takes a leg, and makes it the end of a chain. Its curve and playhead are to be set at once. */
  addAfter(last: number): number {
    const leg = this.#free.pop() ?? this.#grow();
    this.words[leg * Word.stride + Word.next] = 0;
    this.words[last * Word.stride + Word.next] = leg;
    return leg;
  }

  /** Gives a run back its ticks and its numbers, and frees its legs. */
  land(run: ActionRun, first: number): void {
    const { words } = this;
    run.ticks += words[first * Word.stride + Word.ticks];
    for (let leg = first; leg !== 0; leg = words[leg * Word.stride + Word.next]) {
      const isFlat = words[leg * Word.stride + Word.kind] !== Kind.playhead;
      if (isFlat) this.playheads[leg]?.takeBack(this.numbers, leg * Leg.stride + Leg.own);
      this.curves[leg] = this.playheads[leg] = this.runs[leg] = null;
      this.#free.push(leg);
    }
  }

  #grow(): number {
    for (let i = 0; i < Word.stride; i++) this.words.push(0);
    for (let i = 0; i < Leg.stride; i++) this.numbers.push(0);
    return this.runs.push(null) - 1;
  }
}
