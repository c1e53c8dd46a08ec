import type { ListPainter } from '../draw/list-painter.ts';
import type { KeyInput } from '../input/input-event.ts';
import type { Touch } from '../input/touch.ts';
import { Point } from '../math/point.ts';
import type { Rect } from '../math/rect.ts';
import { clamp } from '../math/scalar.ts';
import type { Size } from '../math/size.ts';
import type { Figure } from '../shapes/figure.ts';
import type { FieldSink } from '../state/fields.ts';
import { BAR, BarControl, TRACK } from './bar.ts';
import { WIDGET_FIELDS } from './fields.ts';
import { ARROWS } from './focus-order.ts';
import { fire } from './handlers.ts';
import { roundedBox } from './sketch.ts';
import { THEME } from './theme.ts';

export const THUMB = { normal: 'thumbImage', pressed: 'pressedThumbImage', disabled: 'disabledThumbImage' } as const;

const TRACK_SIZE = { width: 160, height: 6 };
const THUMB_SIZE = { width: 22, height: 22 };
/** With no `step`, so many presses of an arrow key go the whole way. */
const KEY_STEPS = 20;
/** How many steps each key goes. */
const LEAPS: Readonly<Record<string, number>> = { PageUp: 4, PageDown: -4, End: Infinity, Home: -Infinity };
/** In points: a finger that has gone farther along the track than this is dragging. */
const SLOP = 8;

export class SliderControl extends BarControl {
  maxPercent = 100;
  step = 0;
  /** From the middle of the thumb to the finger that holds it. */
  #grip = 0;
  #fingerX = 0;
  /** Where the touch began and what `percent` was then, until it has become a drag. */
  #start: { readonly x: number; readonly percent: number } | null = null;

  /** Sets `percent` to the nearest step. The far end is one, whatever the steps come to. */
  setPercent(value: number): void {
    const { step, maxPercent } = this;
    const within = clamp(value, 0, maxPercent);
    // By way of the inverse, three steps of 0.1 are 0.3.
    const steps = Math.round(within / step);
    const stepped = step === 0 ? within : Math.min(step < 1 ? steps / (1 / step) : steps * step, maxPercent);
    this.percent = maxPercent - within < Math.abs(stepped - within) ? maxPercent : stepped;
  }

  override naturalSize(): Size {
    const { width, height } = this.#trackSize;
    return { width, height: Math.max(height, this.#thumbSize.height) };
  }

  trackRect(): Rect {
    const { state } = this;
    const height = this.#trackSize.height * this.#shrinkage;
    return { x: 0, y: (state.height - height) / 2, width: state.width, height };
  }

  barRect(): Rect {
    return { ...this.trackRect(), width: (this.state.width * this.percent) / this.maxPercent };
  }

  override frontFigures(): Figure[] {
    const { mood } = this;
    if (this.images.covers(THUMB, mood)) return super.frontFigures();
    return [
      ...super.frontFigures(),
      roundedBox(this.#thumbRect(), Infinity, THEME.thumbs[mood], 2, THEME.accents[mood]),
    ];
  }

  override paintFrontParts(painter: ListPainter): void {
    this.images.paintMood(painter, THUMB, this.mood, this.#thumbRect());
  }

  override outline(): { rect: Rect; radius: number } {
    return { rect: this.#thumbRect(), radius: this.images.get(THUMB.normal) ? THEME.radius : Infinity };
  }

  override press(touch: Touch): void {
    super.press(touch);
    const { x } = this.widget.locationOfTouch(touch);
    const thumb = this.#thumbRect();
    const offset = x - thumb.x - thumb.width / 2;
    const isOnThumb = Math.abs(offset) <= thumb.width / 2;
    this.#start = { x, percent: this.percent };
    this.#fingerX = x;
    this.#grip = isOnThumb ? offset : 0;
    if (!isOnThumb) this.#moveTo(x);
  }

  override drag(touch: Touch): void {
    const { x } = this.widget.locationOfTouch(touch);
    // Going back to `percent` by way of the thumb's place would change it by rounding.
    if (x === this.#fingerX) return;
    this.#fingerX = x;
    if (this.#start && Math.abs(x - this.#start.x) > SLOP) this.#start = null;
    this.#moveTo(x);
  }

  override release(touch: Touch): void {
    this.drag(touch);
    if (this.isUsable) super.release(touch);
  }

  /** A finger that came down on the slider only to scroll the list that it is in must leave it as it was. */
  override cancel(): void {
    if (this.#start && this.isUsable) this.#change(this.#start.percent);
  }

  override takeKey(input: KeyInput): boolean {
    const steps = Object.hasOwn(LEAPS, input.key) ? LEAPS[input.key] : this.#along(ARROWS[input.key]);
    if (!steps || this.focus?.isShortcut) return super.takeKey(input);
    const { percent, step } = this;
    // The far end may lie between two steps, and the way back from it must not skip the one before.
    const from = step === 0 ? percent : Math.ceil(percent / step - 1e-9) * step;
    this.#change(from + steps * (step || this.maxPercent / KEY_STEPS));
    return true;
  }

  override describe(sink: FieldSink): void {
    super.describe(sink);
    sink.number(WIDGET_FIELDS.maxPercent, this.maxPercent);
    sink.number(WIDGET_FIELDS.step, this.step);
  }

  get #trackSize(): Size {
    return this.images.sizeOf(TRACK) ?? this.images.sizeOf(BAR) ?? TRACK_SIZE;
  }

  get #thumbSize(): Size {
    return this.images.sizeOf(THUMB.normal) ?? THUMB_SIZE;
  }

  /** A slider that is made lower shrinks its track and thumb. One that is made higher is only easier to hit. */
  get #shrinkage(): number {
    return Math.min(this.state.height / this.naturalSize().height, 1);
  }

  /** The thumb stays within the widget, where touches reach it. */
  #thumbRect(): Rect {
    const { state } = this;
    const width = this.#thumbSize.width * this.#shrinkage;
    const height = this.#thumbSize.height * this.#shrinkage;
    return {
      x: ((state.width - width) * this.percent) / this.maxPercent,
      y: (state.height - height) / 2,
      width,
      height,
    };
  }

  /** 1 or -1 if that way on the screen is more along the track than across it. A slider may be turned upright. */
  #along(way: Point | undefined): number {
    if (!way) return 0;
    const { a: x, b: y } = this.screenTransform;
    const along = Point.dot({ x, y }, way);
    return Math.abs(along) >= Math.abs(Point.cross({ x, y }, way)) ? Math.sign(along) : 0;
  }

  #moveTo(x: number): void {
    const { width } = this.#thumbRect();
    const travel = this.state.width - width;
    if (travel > 0 && !Number.isNaN(x)) this.#change((this.maxPercent * (x - this.#grip - width / 2)) / travel);
  }

  #change(value: number): void {
    const before = this.percent;
    this.setPercent(value);
    if (this.percent !== before) fire(this.widget, 'change');
  }
}
