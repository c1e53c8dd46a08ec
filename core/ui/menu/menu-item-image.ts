import type { ListPainter } from '../../draw/list-painter.ts';
import type { Size } from '../../math/size.ts';
import { STATE } from '../../scene/node-state.ts';
import type { FieldSink } from '../../state/fields.ts';
import { Images, type WidgetImage } from '../images.ts';
import { ItemControl } from './item-control.ts';
import { MenuItem, type ThenHandler, takeHandler } from './menu-item.ts';

const ROLES = { normal: 'normalImage', pressed: 'selectedImage', disabled: 'disabledImage' } as const;

class ImageItemControl extends ItemControl {
  readonly images = new Images();

  setImage(role: string, image: WidgetImage | null): void {
    this.images.set(role, image);
    this.refit();
  }

  override naturalSize(): Size {
    return this.images.sizeOf(ROLES.normal) ?? super.naturalSize();
  }

  override get isBlank(): boolean {
    return !this.images.covers(ROLES, this.mood);
  }

  override paintParts(painter: ListPainter): void {
    this.images.paintMood(painter, ROLES, this.mood, this.bounds);
  }

  override describe(sink: FieldSink): void {
    super.describe(sink);
    this.images.describe(sink);
  }
}

/** A menu item that shows an image for each of its states. Its size follows the normal one. */
export class MenuItemImage extends MenuItem {
  readonly #control = this[STATE].content as ImageItemControl;

  /** Takes the normal, selected and disabled images, or the first few of them, and then perhaps `onclick`. */
  constructor(...images: ThenHandler<WidgetImage | null, MenuItemImage>) {
    super(ImageItemControl);
    const [normal = null, selected = null, disabled = null] = takeHandler(this, images);
    this.#control.setImage(ROLES.normal, normal);
    this.#control.setImage(ROLES.pressed, selected);
    this.#control.setImage(ROLES.disabled, disabled);
  }

  get normalImage(): WidgetImage | null {
    return this.#control.images.get('normalImage');
  }
  set normalImage(value: WidgetImage | null) {
    this.#control.setImage('normalImage', value);
  }

  /** Shown while it is pressed. */
  get selectedImage(): WidgetImage | null {
    return this.#control.images.get('selectedImage');
  }
  set selectedImage(value: WidgetImage | null) {
    this.#control.setImage('selectedImage', value);
  }

  get disabledImage(): WidgetImage | null {
    return this.#control.images.get('disabledImage');
  }
  set disabledImage(value: WidgetImage | null) {
    this.#control.setImage('disabledImage', value);
  }
}
