import type { Texture } from '../draw/texture.ts';
import { checkRect, Rect } from '../math/rect.ts';
import { STATE } from '../scene/node-state.ts';
import { copyCapInsets } from './cap-insets.ts';
import { NineSlices } from './nine-slices.ts';
import type { Picture } from './picture.ts';
import { Sprite } from './sprite.ts';
import type { SpriteFrame } from './sprite-frame.ts';

/**
 * A nine-slice sprite: at any `contentSize` its corners keep their size, and its edges and centre stretch. It starts at
 * the size of its picture, and keeps the size it has when the picture changes.
 */
export class Scale9Sprite extends Sprite {
  readonly #slices: NineSlices;

  constructor(source: Texture | SpriteFrame | null = null, capInsets: Rect | null = null) {
    super(source);
    const state = this[STATE];
    this.#slices = new NineSlices(state.content as Picture);
    state.content = this.#slices;
    this.#setCapInsets(capInsets);
  }

  /**
   * The centre, in points from the top left of the untrimmed picture. Until it is set, and after it is set to null or
   * `Rect.ZERO`, it is that of the frame, or else the middle third.
   */
  get capInsets(): Rect {
    return this.#slices.center;
  }
  set capInsets(value: Rect | null) {
    this.#setCapInsets(value);
  }

  #setCapInsets(value: Rect | null): void {
    const isAutomatic = value === null || Rect.equals(checkRect('capInsets', value), Rect.ZERO);
    const within = this.spriteFrame?.originalSize;
    this.#slices.setCapInsets(isAutomatic ? null : copyCapInsets('capInsets', value, within));
    this[STATE].noteChange();
  }
}
