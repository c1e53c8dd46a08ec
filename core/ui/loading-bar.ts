import { finite, oneOf } from '../errors/checks.ts';
import type { Rect } from '../math/rect.ts';
import { clamp } from '../math/scalar.ts';
import type { Size } from '../math/size.ts';
import { STATE } from '../scene/node-state.ts';
import type { Figure } from '../shapes/figure.ts';
import type { FieldSink } from '../state/fields.ts';
import { BAR, BarControl, TRACK } from './bar.ts';
import { WIDGET_FIELDS } from './fields.ts';
import { ImageWidget } from './image-widget.ts';
import type { WidgetImage } from './images.ts';

const DIRECTIONS = ['right', 'left', 'up', 'down'] as const;
const LENGTH = 160;
const THICKNESS = 12;

export type LoadingBarDirection = (typeof DIRECTIONS)[number];

class LoadingBarControl extends BarControl {
  override focusable = false;
  direction: LoadingBarDirection = 'right';

  override naturalSize(): Size {
    const plain = this.#isUpright ? { width: THICKNESS, height: LENGTH } : { width: LENGTH, height: THICKNESS };
    return this.images.sizeOf(BAR) ?? this.images.sizeOf(TRACK) ?? plain;
  }

  trackRect(): Rect {
    return this.bounds;
  }

  barRect(): Rect {
    const { bounds, direction } = this;
    const [start, side] = this.#isUpright ? (['y', 'height'] as const) : (['x', 'width'] as const);
    const length = (bounds[side] * this.percent) / 100;
    return {
      ...bounds,
      [side]: length,
      [start]: direction === 'left' || direction === 'down' ? bounds[side] - length : 0,
    };
  }

  /** A game that gives only the bar's image has its own frame behind it. */
  override figures(): Figure[] {
    return this.images.get(BAR) ? [] : super.figures();
  }

  override describe(sink: FieldSink): void {
    super.describe(sink);
    sink.text(WIDGET_FIELDS.direction, this.direction);
  }

  get #isUpright(): boolean {
    return this.direction === 'up' || this.direction === 'down';
  }
}

/** A bar that shows how far something has come. It starts not focusable, as there is nothing to do with it. */
export class LoadingBar extends ImageWidget {
  readonly #control = this[STATE].content as LoadingBarControl;

  constructor(bar: WidgetImage | null = null, percent = 0) {
    super(LoadingBarControl);
    this.#control.setImage(BAR, bar);
    this.#setPercent(percent);
  }

  /** From 0 to 100, clamped. */
  get percent(): number {
    return this.#control.percent;
  }
  set percent(value: number) {
    this.#setPercent(value);
  }

  /** The way that it grows. `right` by default. */
  get direction(): LoadingBarDirection {
    return this.#control.direction;
  }
  set direction(value: LoadingBarDirection) {
    this.#control.direction = oneOf('direction', value, DIRECTIONS);
    this.#control.refit();
  }

  /** The full bar. It is cut off at `percent`, or with `scale9Enabled` made that short. */
  get barImage(): WidgetImage | null {
    return this.#control.images.get('barImage');
  }
  set barImage(value: WidgetImage | null) {
    this.#control.setImage('barImage', value);
  }

  /** Shown whole, behind the bar. */
  get trackImage(): WidgetImage | null {
    return this.#control.images.get('trackImage');
  }
  set trackImage(value: WidgetImage | null) {
    this.#control.setImage('trackImage', value);
  }

  #setPercent(value: number): void {
    this.#control.percent = clamp(finite('percent', value), 0, 100);
  }
}
