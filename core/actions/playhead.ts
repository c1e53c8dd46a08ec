import type { Node } from '../scene/node.ts';
import type { Chart } from './chart.ts';
import type { Target } from './legs.ts';

export interface Run {
  /** A callback has stopped the action, or paused or removed its node. Nothing more may happen in this tick. */
  readonly halted: boolean;
}

/**
 * Where one run of an action has got to. An action is an immutable value, and all that a run remembers is in the fields
 * of its tree of playheads. Times are passed in fields too, as engines box the floats that go through a virtual call.
 */
export abstract class Playhead {
  declare readonly duration: number;
  /** The moment to go to, in the action's own seconds. An easing may take it backwards, or past either end. */
  declare time: number;
  /** Whether that moment ends the pass. Time alone cannot tell, as an easing may pass the end and come back. */
  declare isLast: boolean;
  /** The last moment has been played in full. */
  declare finished: boolean;

  constructor(duration: number) {
    // Not as class fields, which V8 defines slowly in a class that has many subclasses.
    this.duration = duration;
    this.time = 0;
    this.isLast = this.finished = false;
  }

  seek(node: Node, run: Run): void {
    if (this.finished && this.isLast) return;
    this.finished = this.play(node, run) && this.isLast;
  }

  /** Readies the playhead for another lap. */
  restart(): void {
    this.finished = false;
  }

  /**
   * Time has gone back to before its start, where earlier parts may undo what it set. Whatever only sets a value gets
   * ready to set it again. Whatever calls the game stays done.
   */
  reopen(): void {}

  /** The run was stopped before its end. */
  abandon(_node: Node): void {}

  /** Adds legs for what is playing now. It must have been played in full up to `time`, and not be at its end. */
  addTo(chart: Chart): void {
    chart.add(this);
  }

  /** If its playing is no more than arithmetic, writes the numbers for that, and returns what they are for. */
  flatten(_numbers: number[], _at: number): Target | null {
    return null;
  }

  /** The glide is over, and has left the numbers like this. */
  takeBack(_numbers: readonly number[], _at: number): void {}

  /** Returns false if the run was halted before all that was due had been done. */
  protected abstract play(node: Node, run: Run): boolean;
}

/** The playhead of an action that has no parts. */
export abstract class Tween extends Playhead {
  /** From 0 to 1, or beyond under an easing. It is exactly 1 at the end. */
  progress = 0;
  protected started = false;

  override restart(): void {
    super.restart();
    this.started = false;
  }

  protected play(node: Node): boolean {
    if (!this.started) {
      this.started = true;
      this.start(node);
    }
    this.progress = this.isLast ? 1 : this.time / this.duration;
    this.update(node);
    return true;
  }

  protected abstract start(node: Node): void;
  protected abstract update(node: Node): void;
}

/** The playhead of an action that plays another in its own way. */
export abstract class Wrapper extends Playhead {
  protected readonly inner: Playhead;

  constructor(duration: number, inner: Playhead) {
    super(duration);
    this.inner = inner;
  }

  override restart(): void {
    super.restart();
    this.inner.restart();
  }

  override reopen(): void {
    this.finished = false;
    this.inner.reopen();
  }

  override abandon(node: Node): void {
    this.inner.abandon(node);
  }

  /** Call it with `inner.time` set. */
  protected playInner(node: Node, run: Run): boolean {
    const { inner, isLast } = this;
    inner.isLast = isLast;
    inner.seek(node, run);
    return inner.finished || !isLast;
  }
}
