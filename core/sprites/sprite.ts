import { BLEND_MODES, type BlendMode, FILTERS, type Filter } from '../draw/draw-list.ts';
import { blendIndex, filterIndex } from '../draw/modes.ts';
import { checkTexture, rectWithin, type Texture } from '../draw/texture.ts';
import { boolean } from '../errors/checks.ts';
import { KinoraError } from '../errors/errors.ts';
import { EMPTY_RECT, type Rect } from '../math/rect.ts';
import type { Size } from '../math/size.ts';
import { Node } from '../scene/node.ts';
import { STATE } from '../scene/node-state.ts';
import { Picture } from './picture.ts';
import { checkFrame, SpriteFrame } from './sprite-frame.ts';

/** A texture, a part of one or a frame, stretched over the node's rectangle. Its anchor starts at the centre. */
export class Sprite extends Node {
  readonly #picture = new Picture();

  /** `rect` is in points, from the texture's top left. */
  constructor(source: Texture | SpriteFrame | null = null, rect?: Rect) {
    super();
    const state = this[STATE];
    state.content = this.#picture;
    state.anchorX = 0.5;
    state.anchorY = 0.5;
    if (!(source instanceof SpriteFrame)) this.#showTexture(source, rect);
    else if (rect) throw new KinoraError('a SpriteFrame has its own rect, so a sprite cannot be given both');
    else this.#showFrame(source);
  }

  /** Setting another texture shows all of it, and sizes the sprite to match. */
  get texture(): Texture | null {
    return this.#picture.image;
  }
  set texture(value: Texture | null) {
    if (value !== this.#picture.image) this.#showTexture(value);
  }

  /**
   * The part that is shown, in points from the texture's top left. Setting it sizes the sprite to match, and takes the
   * place of any frame, with that frame's turn and trim.
   */
  get textureRect(): Rect {
    return this.#picture.rect;
  }
  set textureRect(value: Rect) {
    this.#showTexture(this.#picture.image, value);
  }

  /** What is shown, as a frame. Setting it gives the sprite the frame's original size, and its anchor if it has one. */
  get spriteFrame(): SpriteFrame | null {
    return this.#picture.toFrame();
  }
  set spriteFrame(value: SpriteFrame | null) {
    if (value === null) this.#showTexture(null);
    else this.#showFrame(checkFrame('spriteFrame', value));
  }

  /** Mirrors the picture in place. Unlike a negative scale, it leaves the children alone. */
  get flippedX(): boolean {
    return this.#picture.flipX;
  }
  set flippedX(value: boolean) {
    this.#picture.flipX = boolean('flippedX', value);
    this[STATE].noteChange();
  }

  get flippedY(): boolean {
    return this.#picture.flipY;
  }
  set flippedY(value: boolean) {
    this.#picture.flipY = boolean('flippedY', value);
    this[STATE].noteChange();
  }

  get blendMode(): BlendMode {
    return BLEND_MODES[this.#picture.blend];
  }
  set blendMode(value: BlendMode) {
    this.#picture.blend = blendIndex(value);
    this[STATE].noteChange();
  }

  /** `linear` by default. `nearest` keeps pixel art crisp. */
  get filter(): Filter {
    return FILTERS[this.#picture.filter];
  }
  set filter(value: Filter) {
    this.#picture.filter = filterIndex(value);
    this[STATE].noteChange();
  }

  #showTexture(texture: Texture | null, rect?: Rect): void {
    if (texture === null && rect) throw new KinoraError('a sprite needs a texture before it can have a textureRect');
    const part = texture === null ? EMPTY_RECT : rectWithin(checkTexture('texture', texture), 'textureRect', rect);
    this.#takeSize(part);
    this.#picture.showTexture(texture, part);
  }

  #showFrame(frame: SpriteFrame): void {
    const { anchor } = frame;
    const before = this.#picture.frame?.anchor;
    // Packers give every frame the same pivot by default, and that must not undo an anchor that the game has set.
    if (anchor && (anchor.x !== before?.x || anchor.y !== before.y)) {
      this[STATE].anchorX = anchor.x;
      this[STATE].anchorY = anchor.y;
    }
    this.#takeSize(frame.originalSize);
    this.#picture.showFrame(frame);
  }

  #takeSize({ width, height }: Size): void {
    const state = this[STATE];
    state.noteChange();
    // Content that wraps the picture, as nine slices do, fits it to the size that the node already has.
    if (state.content !== this.#picture && state.width + state.height > 0) return;
    state.resize(width, height);
  }
}
