import type { Node } from '../scene/node.ts';
import type { Chart } from './chart.ts';
import { bend, type Curve } from './curve.ts';
import { type Playhead, type Run, Wrapper } from './playhead.ts';

export class Eased extends Wrapper {
  /** Where the curve does its work. */
  t = 0;
  readonly #curve: Curve;

  constructor(inner: Playhead, curve: Curve) {
    super(inner.duration, inner);
    this.#curve = curve;
  }

  override addTo(chart: Chart): void {
    chart.add(this, this.inner, this.#curve);
  }

  protected play(node: Node, run: Run): boolean {
    const { duration, time } = this;
    const bends = !this.isLast && time > 0 && time < duration;
    if (bends) {
      this.t = time / duration;
      bend(this, this.#curve);
    }
    this.inner.time = bends ? duration * this.t : time;
    return this.playInner(node, run);
  }
}

export class Sped extends Wrapper {
  readonly #factor: number;

  constructor(duration: number, inner: Playhead, factor: number) {
    super(duration, inner);
    this.#factor = factor;
  }

  protected play(node: Node, run: Run): boolean {
    this.inner.time = this.time * this.#factor;
    return this.playInner(node, run);
  }
}
