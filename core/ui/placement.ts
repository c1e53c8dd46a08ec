import { refuse } from '../errors/checks.ts';
import type { Size } from '../math/size.ts';
import { Position } from '../poses/columns.ts';
import type { NodeState } from '../scene/node-state.ts';
import type { FieldSink } from '../state/fields.ts';
import { WIDGET_FIELDS } from './fields.ts';

/** Each measure of a widget, and the side of the parent that it may be a share of. */
const SIDES = { x: 'width', y: 'height', width: 'width', height: 'height' } as const;

export type Measure = keyof typeof SIDES;

/** A measure that is left out stays as it is, and one that is null stops following the parent. */
export type Shares<Key extends Measure> = { readonly [Each in Key]?: number | null };

/** Where a widget's size and position come from: a share of its parent's size, the game, or what it shows. */
export class Placement {
  readonly #state: NodeState;
  readonly #shares: Record<Measure, number | null> = { x: null, y: null, width: null, height: null };
  /** The sides that no longer follow what the widget shows. */
  readonly #fixed: Partial<Record<Measure, number>> = {};

  constructor(state: NodeState) {
    this.#state = state;
  }

  /** The share that is followed, or else the one that the measure happens to be. */
  shareOf(measure: Measure): number {
    const whole = this.#state.parent?.[SIDES[measure]];
    return this.#shares[measure] ?? (whole ? this.#state[measure] / whole : 0);
  }

  follow<Key extends Measure>(
    name: string,
    shares: Shares<Key>,
    measures: readonly Key[],
    check: (name: string, share: number) => number,
  ): void {
    const given = measures.filter((measure) => shares?.[measure] !== undefined);
    if (given.length === 0) refuse(name, `{ ${measures.join(', ')} }, or one of the two`, shares);
    for (const measure of given) check(`${name}.${measure}`, shares[measure] ?? 0);
    for (const measure of given) {
      if (this.#shares[measure] !== null) this.#fixed[measure] = this.#state[measure];
      this.#shares[measure] = shares[measure] ?? null;
    }
  }

  stopFollowing(measure: 'x' | 'y'): void {
    this.#shares[measure] = null;
  }

  fixSize({ width, height }: Size): void {
    Object.assign(this.#fixed, { width, height });
    this.#shares.width = this.#shares.height = null;
  }

  apply(natural: Size): void {
    const state = this.#state;
    state.setPosition(Position.x, this.#followed('x') ?? state.x);
    state.setPosition(Position.y, this.#followed('y') ?? state.y);
    state.resize(
      this.#followed('width') ?? this.#fixed.width ?? natural.width,
      this.#followed('height') ?? this.#fixed.height ?? natural.height,
    );
  }

  describe(sink: FieldSink): void {
    const { x, y, width, height } = this.#shares;
    if (x !== null) sink.number(WIDGET_FIELDS.xShare, x);
    if (y !== null) sink.number(WIDGET_FIELDS.yShare, y);
    if (width !== null) sink.number(WIDGET_FIELDS.widthShare, width);
    if (height !== null) sink.number(WIDGET_FIELDS.heightShare, height);
  }

  #followed(measure: Measure): number | null {
    const { parent } = this.#state;
    const share = this.#shares[measure];
    return parent && share !== null ? share * parent[SIDES[measure]] : null;
  }
}
