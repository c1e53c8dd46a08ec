import { boolean, finite, oneOf, refuse } from '../errors/checks.ts';
import { checkPoint, frozenPoint, type Point } from '../math/point.ts';
import { clamp } from '../math/scalar.ts';
import { Node } from '../scene/node.ts';
import { STATE } from '../scene/node-state.ts';
import { Sprite } from '../sprites/sprite.ts';
import { PROGRESS_TYPES, Progress, type ProgressTimerType } from './progress.ts';

export type { ProgressTimerType };

/** Shows a part of a sprite, as a clock's sweep or as a bar. Its anchor starts at the centre. */
export class ProgressTimer extends Node {
  readonly #progress = new Progress(this[STATE]);

  constructor(sprite: Sprite | null = null) {
    super();
    this[STATE].content = this.#progress;
    this.anchor = { x: 0.5, y: 0.5 };
    this.sprite = sprite;
  }

  /** Its picture, colour and opacity count, but not its pose or children. Setting it sizes this node to match. */
  get sprite(): Sprite | null {
    return this.#progress.sprite.node as Sprite | null;
  }
  set sprite(value: Sprite | null) {
    if (value !== null && !(value instanceof Sprite)) refuse('sprite', 'a Sprite or null', value);
    this.#progress.sprite.node = value;
    if (value) this.contentSize = value.contentSize;
  }

  /** `radial` by default. */
  get type(): ProgressTimerType {
    return this.#progress.type;
  }
  set type(value: ProgressTimerType) {
    this.#progress.type = oneOf('type', value, PROGRESS_TYPES);
    this[STATE].noteChange();
  }

  /** From 0 to 100, clamped. It starts at 0. */
  get percentage(): number {
    return this.#progress.percentage;
  }
  set percentage(value: number) {
    this.#progress.percentage = clamp(finite('percentage', value), 0, 100);
    this[STATE].noteChange();
  }

  /** The centre of the sweep, or where a bar grows from, as a share of the size. It starts at the centre. */
  get midpoint(): Point {
    return this.#progress.midpoint;
  }
  set midpoint(value: Point) {
    this.#progress.midpoint = shares('midpoint', value);
    this[STATE].noteChange();
  }

  /** How much of a bar's width and height follow the percentage: (1, 0) for a level bar. (1, 1) by default. */
  get barChangeRate(): Point {
    return this.#progress.barChangeRate;
  }
  set barChangeRate(value: Point) {
    this.#progress.barChangeRate = shares('barChangeRate', value);
    this[STATE].noteChange();
  }

  /** Makes the sweep go anticlockwise. */
  get reverseDirection(): boolean {
    return this.#progress.reverseDirection;
  }
  set reverseDirection(value: boolean) {
    this.#progress.reverseDirection = boolean('reverseDirection', value);
    this[STATE].noteChange();
  }

  override cleanup(): void {
    super.cleanup();
    this.#progress.sprite.cleanup();
  }
}

function shares(name: string, value: Point): Point {
  return frozenPoint(clamp(checkPoint(name, value).x, 0, 1), clamp(value.y, 0, 1));
}
