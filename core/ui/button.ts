import type { ListPainter } from '../draw/list-painter.ts';
import { string } from '../errors/checks.ts';
import type { Size } from '../math/size.ts';
import { STATE } from '../scene/node-state.ts';
import type { Figure } from '../shapes/figure.ts';
import type { FieldSink } from '../state/fields.ts';
import { Label } from '../text/label.ts';
import { WIDGET_FIELDS } from './fields.ts';
import { ImageControl, ImageWidget } from './image-widget.ts';
import type { WidgetImage } from './images.ts';
import { Parts } from './parts.ts';
import { roundedBox } from './sketch.ts';
import { THEME } from './theme.ts';

const ROLES = { normal: 'normalImage', pressed: 'pressedImage', disabled: 'disabledImage' } as const;
const LEAST_SIZE = { width: 64, height: 32 };
/** A title that would come nearer than this to the sides is shown smaller. */
const TITLE_MARGIN = 4;

class ButtonControl extends ImageControl {
  readonly label = new Label('', null, { fontSize: THEME.fontSize, horizontalAlignment: 'center' });
  readonly parts = new Parts(this);

  override naturalSize(): Size {
    const image = this.images.sizeOf(ROLES.normal);
    const least = image ?? LEAST_SIZE;
    if (this.label.text === '' || (image && !this.images.scale9Enabled)) return least;
    const { width, height } = this.label.contentSize;
    // Even numbers, so that a button centred on a whole point has sharp edges.
    return {
      width: Math.max(least.width, 2 * Math.ceil(width / 2 + THEME.paddingX)),
      height: Math.max(least.height, 2 * Math.ceil(height / 2 + THEME.paddingY)),
    };
  }

  override figures(): Figure[] {
    const { mood } = this;
    return this.images.covers(ROLES, mood) ? [] : [roundedBox(this.bounds, THEME.radius, THEME.accents[mood])];
  }

  override paintParts(painter: ListPainter): void {
    const { bounds, label, mood } = this;
    this.images.paintMood(painter, ROLES, mood, bounds);
    const { width, height } = label.contentSize;
    const scale = Math.min((bounds.width - 2 * TITLE_MARGIN) / width, bounds.height / height, 1);
    if (scale > 0) this.parts.paint(painter, label, this.enabled ? THEME.text : THEME.mutedText, scale);
  }

  override describe(sink: FieldSink): void {
    super.describe(sink);
    sink.text(WIDGET_FIELDS.title, this.label.text);
    this.parts.describe(sink);
  }
}

/** A box or an image to click, with a title. Its size follows the normal image, or else the title. */
export class Button extends ImageWidget {
  readonly #control = this[STATE].content as ButtonControl;

  constructor(title?: string);
  constructor(normal: WidgetImage | null, pressed?: WidgetImage | null, disabled?: WidgetImage | null);
  constructor(
    first: string | WidgetImage | null = null,
    pressed: WidgetImage | null = null,
    disabled: WidgetImage | null = null,
  ) {
    super(ButtonControl);
    const control = this.#control;
    control.parts.set([control.label]);
    if (typeof first === 'string') control.label.text = first;
    else control.setImage(ROLES.normal, first);
    control.setImage(ROLES.pressed, pressed);
    control.setImage(ROLES.disabled, disabled);
  }

  get title(): string {
    return this.#control.label.text;
  }
  set title(value: string) {
    this.#control.label.text = string('title', value);
    this.#control.refit();
  }

  /** For the title's font, size, colour and effects. Its position counts from the middle of the button. */
  get titleLabel(): Label {
    return this.#control.label;
  }

  get normalImage(): WidgetImage | null {
    return this.#control.images.get('normalImage');
  }
  set normalImage(value: WidgetImage | null) {
    this.#control.setImage('normalImage', value);
  }

  /** Without it, the normal image is darkened. */
  get pressedImage(): WidgetImage | null {
    return this.#control.images.get('pressedImage');
  }
  set pressedImage(value: WidgetImage | null) {
    this.#control.setImage('pressedImage', value);
  }

  /** Without it, the normal image is dimmed. */
  get disabledImage(): WidgetImage | null {
    return this.#control.images.get('disabledImage');
  }
  set disabledImage(value: WidgetImage | null) {
    this.#control.setImage('disabledImage', value);
  }
}
