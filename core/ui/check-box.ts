import type { ListPainter } from '../draw/list-painter.ts';
import { boolean } from '../errors/checks.ts';
import type { Rect } from '../math/rect.ts';
import type { Size } from '../math/size.ts';
import { STATE } from '../scene/node-state.ts';
import { type Figure, Outline } from '../shapes/figure.ts';
import type { FieldSink } from '../state/fields.ts';
import { WIDGET_FIELDS } from './fields.ts';
import { fire, type WidgetHandler } from './handlers.ts';
import { ImageControl, ImageWidget } from './image-widget.ts';
import type { WidgetImage } from './images.ts';
import { roundedBox } from './sketch.ts';
import { THEME } from './theme.ts';

const BOX = { normal: 'normalImage', pressed: 'pressedImage', disabled: 'disabledImage' } as const;
const CHECK = { normal: 'checkImage', pressed: 'checkImage', disabled: 'disabledCheckImage' } as const;
const SIZE = { width: 24, height: 24 };
/** The default check mark's points, from the centre, and its thickness, as shares of the box's side. */
const MARK = { points: [-0.23, -0.01, -0.07, -0.17, 0.24, 0.18], width: 0.11 };

class CheckBoxControl extends ImageControl {
  selected = false;

  override naturalSize(): Size {
    return this.images.sizeOf(BOX.normal) ?? SIZE;
  }

  override figures(): Figure[] {
    const { bounds, mood } = this;
    if (this.images.covers(BOX, mood)) return [];
    if (this.selected) return [roundedBox(bounds, THEME.radius, THEME.accents[mood])];
    const inside = mood === 'pressed' ? THEME.surfacePressed : THEME.surface;
    return [roundedBox(bounds, THEME.radius, inside, THEME.borderWidth, this.enabled ? THEME.border : THEME.muted)];
  }

  override paintParts(painter: ListPainter): void {
    const { images, mood } = this;
    images.paintMood(painter, BOX, mood, this.bounds);
    if (this.selected) images.paintMood(painter, CHECK, mood, this.#checkRect());
  }

  override frontFigures(): Figure[] {
    if (!this.selected || this.images.covers(CHECK, this.mood)) return [];
    const { width, height } = this.state;
    const side = Math.min(width, height);
    const numbers = MARK.points.map((share, i) => (i % 2 ? height : width) / 2 + share * side);
    const lineColor = this.enabled ? THEME.text : THEME.mutedText;
    return [{ outline: Outline.polyline, numbers, fillColor: 0, lineWidth: MARK.width * side, lineColor }];
  }

  override click(): void {
    this.selected = !this.selected;
    fire(this.widget, 'change');
    if (this.isUsable) super.click();
  }

  override describe(sink: FieldSink): void {
    super.describe(sink);
    sink.flag(WIDGET_FIELDS.selected, this.selected);
  }

  /** The check's image lies in the middle, and is stretched as much as the box is. */
  #checkRect(): Rect {
    const { state } = this;
    const box = this.naturalSize();
    const check = this.images.sizeOf(CHECK.normal) ?? box;
    const width = (check.width * state.width) / box.width;
    const height = (check.height * state.height) / box.height;
    return { x: (state.width - width) / 2, y: (state.height - height) / 2, width, height };
  }
}

/** A box that a click checks or clears. */
export class CheckBox extends ImageWidget {
  /** Called before `onclick`, when the player has changed `selected`. */
  declare onchange: WidgetHandler<this> | null;

  readonly #control = this[STATE].content as CheckBoxControl;

  constructor(
    normal: WidgetImage | null = null,
    pressed: WidgetImage | null = null,
    check: WidgetImage | null = null,
    disabled: WidgetImage | null = null,
    disabledCheck: WidgetImage | null = null,
  ) {
    super(CheckBoxControl);
    this.onchange ??= null;
    const control = this.#control;
    control.setImage(BOX.normal, normal);
    control.setImage(BOX.pressed, pressed);
    control.setImage(CHECK.normal, check);
    control.setImage(BOX.disabled, disabled);
    control.setImage(CHECK.disabled, disabledCheck);
  }

  get selected(): boolean {
    return this.#control.selected;
  }
  set selected(value: boolean) {
    this.#control.selected = boolean('selected', value);
  }

  get normalImage(): WidgetImage | null {
    return this.#control.images.get('normalImage');
  }
  set normalImage(value: WidgetImage | null) {
    this.#control.setImage('normalImage', value);
  }

  get pressedImage(): WidgetImage | null {
    return this.#control.images.get('pressedImage');
  }
  set pressedImage(value: WidgetImage | null) {
    this.#control.setImage('pressedImage', value);
  }

  /** Shown over the box while it is selected. */
  get checkImage(): WidgetImage | null {
    return this.#control.images.get('checkImage');
  }
  set checkImage(value: WidgetImage | null) {
    this.#control.setImage('checkImage', value);
  }

  get disabledImage(): WidgetImage | null {
    return this.#control.images.get('disabledImage');
  }
  set disabledImage(value: WidgetImage | null) {
    this.#control.setImage('disabledImage', value);
  }

  get disabledCheckImage(): WidgetImage | null {
    return this.#control.images.get('disabledCheckImage');
  }
  set disabledCheckImage(value: WidgetImage | null) {
    this.#control.setImage('disabledCheckImage', value);
  }
}
