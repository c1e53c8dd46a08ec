import type { Point } from '../math/point.ts';
import { type ParticleConfig, ParticleSystem } from './particle-system.ts';

export interface Preset extends ParticleConfig {
  /** Where it stands if the game does not place it, as a share of its parent's size. */
  readonly home?: Point;
  /** Weather spreads over its parent's width, unless the game sets `posVar`. */
  readonly isWeather?: boolean;
}

const CENTER = { x: 0.5, y: 0.5 };

/** Cocos2d gives each built-in effect its place on the screen. Here that waits until the effect has a parent to measure. */
export class PresetSystem extends ParticleSystem {
  /** Null once it has a place. */
  #home: Point | null;
  /** Setting `posVar` makes a new value, so this one tells whether the game has. */
  readonly #spread: Point | null;

  constructor({ home = CENTER, isWeather, ...effect }: Preset, changes: ParticleConfig = {}) {
    super(effect, changes);
    this.#home = changes.position ? null : home;
    this.#spread = isWeather && !changes.posVar ? this.posVar : null;
  }

  override get x(): number {
    return super.x;
  }
  override set x(value: number) {
    super.x = value;
    // The base constructor sets a given position before this class has its fields.
    if (#home in this) this.#home = null;
  }

  override get y(): number {
    return super.y;
  }
  override set y(value: number) {
    super.y = value;
    if (#home in this) this.#home = null;
  }

  override onEnter(): void {
    const { width, height } = (this.parent ?? this).contentSize;
    if (this.#home) this.position = { x: width * this.#home.x, y: height * this.#home.y };
    if (this.posVar === this.#spread && width > 0) this.posVar = { x: width / 2, y: 0 };
  }
}
