import { BLEND_MODES, type BlendMode, FILTERS, type Filter } from '../draw/draw-list.ts';
import type { ListPainter } from '../draw/list-painter.ts';
import { Stamp } from '../draw/stamp.ts';
import { checkTexture, rectWithin, type Texture } from '../draw/texture.ts';
import { boolean, oneOf } from '../errors/checks.ts';
import { KinoraError } from '../errors/errors.ts';
import { Rect } from '../math/rect.ts';
import { Node } from '../scene/node.ts';
import { type Content, type NodeState, STATE } from '../scene/node-state.ts';
import { FIELDS, type FieldSink } from '../state/fields.ts';

class Picture extends Stamp implements Content {
  image: Texture | null = null;
  rect = Rect.ZERO;

  paint({ writer, pen }: ListPainter, state: NodeState): void {
    if (this.image !== null) this.put(writer, pen, state);
  }

  describe(sink: FieldSink): void {
    sink.text(FIELDS.blendMode, BLEND_MODES[this.blend]);
    sink.text(FIELDS.texture, this.image?.name ?? '');
    sink.number(FIELDS.textureX, this.rect.x);
    sink.number(FIELDS.textureY, this.rect.y);
    sink.number(FIELDS.textureWidth, this.rect.width);
    sink.number(FIELDS.textureHeight, this.rect.height);
    sink.flag(FIELDS.flippedX, this.flipX);
    sink.flag(FIELDS.flippedY, this.flipY);
    sink.text(FIELDS.filter, FILTERS[this.filter]);
  }
}

/** A texture, or a part of one, stretched over the node's rectangle. Its anchor starts at the centre. */
export class Sprite extends Node {
  readonly #picture = new Picture();

  /** `rect` is in points, from the texture's top left. */
  constructor(texture: Texture | null = null, rect?: Rect) {
    super();
    const state = this[STATE];
    state.content = this.#picture;
    state.anchorX = 0.5;
    state.anchorY = 0.5;
    this.#show(texture, rect);
  }

  /** Setting another texture shows all of it, and sizes the sprite to match. */
  get texture(): Texture | null {
    return this.#picture.image;
  }
  set texture(value: Texture | null) {
    if (value !== this.#picture.image) this.#show(value);
  }

  /** The part that is shown, in points from the texture's top left. Setting it sizes the sprite to match. */
  get textureRect(): Rect {
    return this.#picture.rect;
  }
  set textureRect(value: Rect) {
    this.#show(this.#picture.image, value);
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
    this.#picture.blend = BLEND_MODES.indexOf(oneOf('blendMode', value, BLEND_MODES));
    this[STATE].noteChange();
  }

  /** `linear` by default. `nearest` keeps pixel art crisp. */
  get filter(): Filter {
    return FILTERS[this.#picture.filter];
  }
  set filter(value: Filter) {
    this.#picture.filter = FILTERS.indexOf(oneOf('filter', value, FILTERS));
    this[STATE].noteChange();
  }

  #show(texture: Texture | null, rect?: Rect): void {
    if (texture === null && rect) throw new KinoraError('a sprite needs a texture before it can have a textureRect');
    const picture = this.#picture;
    picture.rect = texture === null ? Rect.ZERO : rectWithin(checkTexture('texture', texture), 'textureRect', rect);
    picture.image = texture;
    picture.setSource(texture, picture.rect);
    const state = this[STATE];
    state.width = picture.rect.width;
    state.height = picture.rect.height;
    state.noteChange();
  }
}
