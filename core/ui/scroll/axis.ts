import { exp } from '../../math/exponential.ts';
import { clamp, lerp } from '../../math/scalar.ts';
import { NANOSECOND } from '../../time/moment.ts';

/** In seconds. A short way takes less than the most. */
const GLIDE = { least: 0.15, most: 0.4, pointsPerSecond: 600 };
/** The seconds in which friction takes a speed down to 1/e. A flick goes as far as it would in this time without. */
const COASTING_TIME = 0.325;
/** The natural frequency of the spring at each end, in radians a second. It is critically damped. */
const SPRING = 20;
/** How far the content goes for each point of the finger's, as it starts past an end. */
const GIVE = 0.55;
/** In points a second. */
const RESTING_SPEED = 8;
const FLICK_SPEED = 250;
/** Lengths that differ by less than this many points differ by rounding. */
const HAIR = 1e-6;

interface Glide {
  readonly from: number;
  readonly to: number;
  readonly seconds: number;
  ticks: number;
}

/** A last page may be shorter than the others. */
export function countPages(viewLength: number, contentLength: number): number {
  return viewLength > 0 ? Math.max(1, Math.ceil((contentLength - HAIR) / viewLength)) : 0;
}

/** How far a scroll view has scrolled in one direction, and how it goes on when no finger holds it. */
export class Axis {
  enabled = true;
  position = 0;
  /** In points a second, while it coasts. */
  velocity = 0;
  #glide: Glide | null = null;
  #viewLength = 0;
  #contentLength = 0;

  get viewLength(): number {
    return this.#viewLength;
  }

  get end(): number {
    const end = this.#contentLength - this.#viewLength;
    return end > HAIR ? end : 0;
  }

  get canScroll(): boolean {
    return this.enabled && this.end > 0;
  }

  get isGliding(): boolean {
    return this.#glide !== null;
  }

  get isAtRest(): boolean {
    return !this.#glide && this.velocity === 0 && this.position === this.within(this.position);
  }

  /** Where it is, or else where an animated scroll is taking it. */
  get goal(): number {
    return this.within(this.#glide?.to ?? this.position);
  }

  get page(): number {
    const before = this.#pageBefore(this.goal);
    const isNearer = this.startOf(before + 1) - this.goal < this.goal - this.startOf(before);
    return isNearer ? before + 1 : before;
  }

  startOf(page: number): number {
    return this.within(page * this.#viewLength);
  }

  within(position: number): number {
    return clamp(position, 0, this.end);
  }

  hasRoomFor(step: number): boolean {
    return this.canScroll && this.within(this.goal + step) !== this.goal;
  }

  /** Returns whether either has changed. */
  measure(viewLength: number, contentLength: number): boolean {
    if (viewLength === this.#viewLength && contentLength === this.#contentLength) return false;
    this.#viewLength = viewLength;
    this.#contentLength = contentLength;
    return true;
  }

  stop(): void {
    this.velocity = 0;
    this.#glide = null;
  }

  jumpTo(position: number): void {
    this.stop();
    this.position = this.within(position);
  }

  glideTo(position: number): void {
    const to = this.within(position);
    const seconds = clamp(Math.abs(to - this.position) / GLIDE.pointsPerSecond, GLIDE.least, GLIDE.most);
    this.stop();
    if (to !== this.position) this.#glide = { from: this.position, to, seconds, ticks: 0 };
  }

  /** Where a finger would have to have pulled it, were there no ends. It undoes `pullTo`. */
  get pull(): number {
    const over = this.position - this.within(this.position);
    const share = Math.min(Math.abs(over) / this.#viewLength, 0.99);
    return over === 0 ? this.position : this.position - over + over / (GIVE * (1 - share));
  }

  /** Past an end, it follows ever less, and never by a whole view. */
  pullTo(pull: number, bounces: boolean): void {
    const over = bounces ? (pull - this.within(pull)) * GIVE : 0;
    this.position = this.within(pull) + (over && over / (1 + Math.abs(over) / this.#viewLength));
  }

  /** The page on which a drag from `firstPage` ends. A flick turns one page, however far the drag went. */
  pageAfter(firstPage: number, velocity: number, travel: number): number {
    if (Math.abs(velocity) < FLICK_SPEED) return this.page;
    if (velocity * travel > 0) return firstPage + Math.sign(velocity);
    // The finger has turned back, so it means the page that lies that way.
    return clamp(this.#pageBefore(this.goal) + (velocity > 0 ? 1 : 0), firstPage - 1, firstPage + 1);
  }

  advance(tickRate: number, bounces: boolean): void {
    if (this.#glide) this.#advanceGlide(this.#glide, tickRate);
    else if (this.position === this.within(this.position)) this.#coast(1 / tickRate);
    else if (bounces) this.#springBack(1 / tickRate);
    if (!bounces && !this.#glide && this.position !== this.within(this.position)) this.jumpTo(this.position);
  }

  #pageBefore(position: number): number {
    return this.#viewLength > 0 ? Math.floor((position + HAIR) / this.#viewLength) : 0;
  }

  #advanceGlide(glide: Glide, tickRate: number): void {
    // Rounded down, so that it never takes longer than it may.
    const allTicks = Math.max(1, Math.floor((glide.seconds + NANOSECOND) * tickRate));
    const left = 1 - ++glide.ticks / allTicks;
    this.position = lerp(glide.from, glide.to, 1 - left * left * left);
    if (left <= 0) this.jumpTo(glide.to);
  }

  // These two are solved exactly, so that a flick goes as far at any tick rate.

  #coast(seconds: number): void {
    if (this.velocity === 0) return;
    const kept = exp(-seconds / COASTING_TIME);
    this.position += this.velocity * COASTING_TIME * (1 - kept);
    this.velocity *= kept;
    if (Math.abs(this.velocity) < RESTING_SPEED) this.velocity = 0;
  }

  #springBack(seconds: number): void {
    const edge = this.within(this.position);
    const over = this.position - edge;
    const slope = this.velocity + SPRING * over;
    const kept = exp(-SPRING * seconds);
    this.position = edge + (over + slope * seconds) * kept;
    this.velocity = (this.velocity - SPRING * slope * seconds) * kept;
    if (Math.abs(this.position - edge) < 0.25 && Math.abs(this.velocity) < RESTING_SPEED) this.jumpTo(edge);
  }
}
