import { finite, notNegative, positive } from '../errors/checks.ts';
import { KEEPS_DRAG } from '../input/drag.ts';
import type { Point } from '../math/point.ts';
import { STATE } from '../scene/node-state.ts';
import { BAR, TRACK } from './bar.ts';
import type { WidgetHandler } from './handlers.ts';
import { ImageWidget } from './image-widget.ts';
import type { WidgetImage } from './images.ts';
import { SliderControl, THUMB } from './slider-control.ts';

/** A thumb on a track, moved by a drag, by a tap on the track or by keys. */
export class Slider extends ImageWidget {
  /** Called whenever the player has changed `percent`. */
  declare onchange: WidgetHandler<this> | null;

  readonly #control = this[STATE].content as SliderControl;

  constructor(track: WidgetImage | null = null, thumb: WidgetImage | null = null, bar: WidgetImage | null = null) {
    super(SliderControl);
    this.onchange ??= null;
    const control = this.#control;
    control.setImage(TRACK, track);
    control.setImage(THUMB.normal, thumb);
    control.setImage(BAR, bar);
    // Not a method, because bundlers keep a class that has a computed key even where it is not used.
    Object.assign(this, { [KEEPS_DRAG]: ({ x, y }: Point) => control.isUsable && Math.abs(x) >= Math.abs(y) });
  }

  /** From 0 to `maxPercent`, clamped, and on the nearest `step`. */
  get percent(): number {
    return this.#control.percent;
  }
  set percent(value: number) {
    this.#control.setPercent(finite('percent', value));
  }

  /** The `percent` at the far end. 100 by default. */
  get maxPercent(): number {
    return this.#control.maxPercent;
  }
  set maxPercent(value: number) {
    this.#control.maxPercent = positive('maxPercent', value);
    this.#control.setPercent(this.percent);
  }

  /** What `percent` is a multiple of, and how far an arrow key goes. With 0, the default, a key goes a twentieth. */
  get step(): number {
    return this.#control.step;
  }
  set step(value: number) {
    this.#control.step = notNegative('step', value);
    this.#control.setPercent(this.percent);
  }

  get trackImage(): WidgetImage | null {
    return this.#control.images.get('trackImage');
  }
  set trackImage(value: WidgetImage | null) {
    this.#control.setImage('trackImage', value);
  }

  /** Shown over the track, as far as the thumb. */
  get barImage(): WidgetImage | null {
    return this.#control.images.get('barImage');
  }
  set barImage(value: WidgetImage | null) {
    this.#control.setImage('barImage', value);
  }

  get thumbImage(): WidgetImage | null {
    return this.#control.images.get('thumbImage');
  }
  set thumbImage(value: WidgetImage | null) {
    this.#control.setImage('thumbImage', value);
  }

  get pressedThumbImage(): WidgetImage | null {
    return this.#control.images.get('pressedThumbImage');
  }
  set pressedThumbImage(value: WidgetImage | null) {
    this.#control.setImage('pressedThumbImage', value);
  }

  get disabledThumbImage(): WidgetImage | null {
    return this.#control.images.get('disabledThumbImage');
  }
  set disabledThumbImage(value: WidgetImage | null) {
    this.#control.setImage('disabledThumbImage', value);
  }
}
