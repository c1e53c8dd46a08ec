import { callable, finite } from '../errors/checks.ts';
import { KinoraError } from '../errors/errors.ts';
import type { Node } from '../scene/node.ts';
import { type Playhead, type Run, Wrapper } from './playhead.ts';

/** Bends progress. It is asked only for values strictly between 0 and 1, and may answer with any number. */
export type Easing = (progress: number) => number;

export function checkEasing(easing: Easing): void {
  if (typeof callable('easing', easing)(0.5) === 'function') {
    throw new KinoraError('easing was given the maker of an easing. Call it, as in easing(easeSineIn()).');
  }
}

export class Eased extends Wrapper {
  readonly #easing: Easing;

  constructor(inner: Playhead, easing: Easing) {
    super(inner.duration, inner);
    this.#easing = easing;
  }

  protected play(node: Node, run: Run): boolean {
    const { duration, time } = this;
    const easing = this.#easing;
    const bends = !this.isLast && time > 0 && time < duration;
    this.inner.time = bends ? duration * finite('the result of an easing', easing(time / duration)) : time;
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
