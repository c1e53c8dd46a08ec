// Between the start of a part and its end, playing an action only takes the same few tweens a little further. So a run
// charts those once, as legs, and glides through the ticks between: nothing looks at the run, its playheads or its node.
// The result has the same bits, and a test holds it to them.

import { blame } from '../errors/errors.ts';
import { small } from '../math/bits.ts';
import { lerp } from '../math/scalar.ts';
import { Position } from '../poses/columns.ts';
import type { PoseTable } from '../poses/pose-table.ts';
import type { Autopilot } from '../time/task-queue.ts';
import type { ActionRun } from './action-run.ts';
import { Chart } from './chart.ts';
import { bend } from './curve.ts';
import { Kind, Leg, Line, Word } from './legs.ts';
import type { Playhead } from './playhead.ts';

/** The runs of one call. A function that is called often is compiled whole, and not in the middle of a long loop. */
const BATCH = 2048;

/** Plays the legs of a world's runs. A run's track is its first leg. */
export class Glider implements Autopilot {
  readonly chart: Chart;
  /** Where curves do their work. */
  t = 0.5;
  readonly #poses: PoseTable;
  readonly #tickRate: number;
  /** The first leg of the run that is being played. */
  #playing = 0;

  constructor(poses: PoseTable, tickRate: number) {
    this.chart = new Chart(tickRate);
    this.#poses = poses;
    this.#tickRate = tickRate;
  }

  play(tracks: readonly number[], from: number, end: number): number {
    try {
      for (let slot = from; ; slot += BATCH) {
        const stop = this.#playBatch(tracks, slot, Math.min(slot + BATCH, end));
        if (stop < slot + BATCH) return stop;
      }
    } catch (error) {
      throw blame(error, this.#poses.tick, this.#run.owner.path);
    }
  }

  get #run(): ActionRun {
    return this.chart.legs.runs[this.#playing] as ActionRun;
  }

  /** It is one function, as a call for each leg would double its cost. */
  #playBatch(tracks: readonly number[], from: number, end: number): number {
    const { words, numbers, curves, playheads } = this.chart.legs;
    const poses = this.#poses;
    const { positions } = poses;
    const tickRate = this.#tickRate;
    for (let slot = from; slot < end; slot++) {
      const first = small(tracks[slot]);
      const ticks = words[first * Word.stride + Word.ticks] + 1;
      if (ticks > words[first * Word.stride + Word.lastTicks]) return slot;
      words[first * Word.stride + Word.ticks] = ticks;
      this.#playing = first;
      const seconds = ticks / tickRate;
      let row = small(words[first * Word.stride + Word.row]);

      for (let next = first; next !== 0; next = words[small(next) * Word.stride + Word.next]) {
        const leg = small(next);
        const kind = words[leg * Word.stride + Word.kind];
        const at = leg * Leg.stride;
        const time = seconds - numbers[at + Leg.outerStart] - numbers[at + Leg.innerStart];
        const duration = numbers[at + Leg.duration];
        const curve = curves[leg];
        let t = time / duration;
        if (kind === Kind.playhead || curve !== null) {
          const run = this.#run;
          if (kind === Kind.playhead) {
            const playhead = playheads[leg] as Playhead;
            playhead.time = time;
            playhead.seek(run.owner.node, run);
          } else if (curve !== null) {
            this.t = t;
            bend(this, curve);
            // Through seconds and back, as it is rounded between two playheads.
            t = (duration * this.t) / duration;
          }
          // The game's code has had its say. It may even have taken the node out and put it back, in another row.
          if (tracks[slot] === 0) {
            if (run.halted || run.owner.poses !== poses) break;
            row = small(run.owner.row);
          }
        }

        const own = at + Leg.own;
        if (kind === Kind.line) {
          const place = row * Position.stride;
          const oldX = positions[place + Position.x];
          const oldY = positions[place + Position.y];
          const shiftX = numbers[own + Line.shift] + (oldX - numbers[own + Line.leftAt]);
          const shiftY = numbers[own + Line.shift + 1] + (oldY - numbers[own + Line.leftAt + 1]);
          const back = numbers[own + Line.isBackwards];
          const progress = back === 1 ? 1 - t : t;
          const toX = numbers[own + Line.to];
          const toY = numbers[own + Line.to + 1];
          const x = lerp(numbers[own + Line.from], toX, progress) - back * toX + shiftX;
          const y = lerp(numbers[own + Line.from + 1], toY, progress) - back * toY + shiftY;
          if (poses.setPosition(row, Position.x, x)) this.#run.owner.notePose();
          if (poses.setPosition(row, Position.y, y)) this.#run.owner.notePose();
          numbers[own + Line.shift] = shiftX;
          numbers[own + Line.shift + 1] = shiftY;
          numbers[own + Line.leftAt] = x;
          numbers[own + Line.leftAt + 1] = y;
        } else if (kind !== Kind.playhead) {
          for (let column = kind; column < words[leg * Word.stride + Word.end]; column++) {
            const pair = own + 2 * (column - kind);
            if (poses.setValue(row, column, lerp(numbers[pair], numbers[pair + 1], t))) this.#run.owner.notePose();
          }
        }
      }
    }
    return end;
  }
}
