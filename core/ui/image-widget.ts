import { FILTERS, type Filter } from '../draw/draw-list.ts';
import { boolean, oneOf } from '../errors/checks.ts';
import type { Rect } from '../math/rect.ts';
import { STATE } from '../scene/node-state.ts';
import { copyCapInsets } from '../sprites/cap-insets.ts';
import type { FieldSink } from '../state/fields.ts';
import { Control } from './control.ts';
import { Images, type WidgetImage } from './images.ts';
import { Widget } from './widget.ts';

export class ImageControl extends Control {
  readonly images = new Images();

  setImage(role: string, image: WidgetImage | null): void {
    this.images.set(role, image);
    this.refit();
  }

  override describe(sink: FieldSink): void {
    super.describe(sink);
    this.images.describe(sink);
  }
}

/** A widget that may be given images in place of its default look. */
export abstract class ImageWidget extends Widget {
  readonly #control = this[STATE].content as ImageControl;

  /** Stretches the images in nine slices, so that their corners keep their size. */
  get scale9Enabled(): boolean {
    return this.#control.images.scale9Enabled;
  }
  set scale9Enabled(value: boolean) {
    this.#control.images.scale9Enabled = boolean('scale9Enabled', value);
    this.#control.images.restyle();
    this.#control.refit();
  }

  /** The centre slice, as for a `Scale9Sprite`. Null leaves it to each frame, or else takes the middle third. */
  get capInsets(): Rect | null {
    return this.#control.images.capInsets;
  }
  set capInsets(value: Rect | null) {
    this.#control.images.capInsets = value === null ? null : copyCapInsets('capInsets', value);
    this.#control.images.restyle();
  }

  /** `linear` by default. `nearest` keeps pixel art crisp. */
  get filter(): Filter {
    return this.#control.images.filter;
  }
  set filter(value: Filter) {
    this.#control.images.filter = oneOf('filter', value, FILTERS);
    this.#control.images.restyle();
  }
}
