import type { ListPainter } from '../draw/list-painter.ts';
import { packChannels } from '../draw/packed-color.ts';
import { pixelGridOf } from '../draw/pixel-grid.ts';
import { KinoraError } from '../errors/errors.ts';
import { Transform } from '../math/transform.ts';
import type { Node } from '../scene/node.ts';
import { type Content, type NodeState, STATE } from '../scene/node-state.ts';
import { Sprite } from '../sprites/sprite.ts';
import type { FieldSink } from '../state/fields.ts';
import { BitmapFont } from './bitmap/bitmap-font.ts';
import type { Brush, Ink } from './brush.ts';
import type { PlacedGlyph } from './font.ts';
import type { Layout } from './layout/layout.ts';
import { densityOf, isSquare, isWhole, isZooming, snapOrigin } from './pixel-fit.ts';
import type { Style } from './style.ts';

/** The letters of a label that the game has asked for as sprites. The label paints the rest itself. */
export class LetterSprites {
  readonly #label: Node;
  /** By index in the text. */
  readonly #sprites = new Map<number, Sprite>();
  /** The glyphs that the sprites stand in for. */
  readonly #shown = new Set<PlacedGlyph>();

  constructor(label: Node) {
    this.#label = label;
  }

  get count(): number {
    return this.#sprites.size;
  }

  shows(glyph: PlacedGlyph): boolean {
    return this.#shown.has(glyph);
  }

  take(index: number, layout: Layout, style: Style): Sprite | null {
    const glyph = layout.glyphs.find((each) => each.index === index);
    if (glyph?.font.hasOutlines) {
      throw new KinoraError(`getLetter needs a bitmap font, and ${glyph.font.name} is an outline font`);
    }
    if (!glyph || !pictureOf(glyph, layout)) return null;
    const taken = this.#sprites.get(index);
    if (taken) return taken;

    const sprite = new Sprite();
    sprite[STATE].content = new SnappedPicture(sprite, sprite[STATE].content as Content);
    this.#sprites.set(index, sprite);
    this.#show(sprite, glyph, layout);
    dress(sprite, null, style);
    this.#label.addChild(sprite);
    return sprite;
  }

  /** Gives each sprite the letter that is now at its index, and lets go of those that the game has removed. */
  place(layout: Layout): void {
    if (this.count === 0) return;
    this.#shown.clear();
    const glyphs = new Map<number, PlacedGlyph>();
    for (const glyph of layout.glyphs) if (!glyphs.has(glyph.index)) glyphs.set(glyph.index, glyph);
    for (const [index, sprite] of this.#sprites) {
      if (sprite.parent === this.#label) this.#show(sprite, glyphs.get(index), layout);
      else this.#sprites.delete(index);
    }
  }

  restyle(before: Style, style: Style): void {
    for (const sprite of this.#sprites.values()) dress(sprite, before, style);
  }

  /** A shadow follows its sprite. Any change to a child has the label painted again, so none is left behind. */
  paintShadows(brush: Brush, ink: Ink): void {
    const { painter } = brush;
    for (const sprite of this.#sprites.values()) {
      if (sprite.parent !== this.#label || !sprite.visible) continue;
      const pen = brush.dip(ink);
      const { tx, ty, ...shape } = sprite.localTransform;
      Object.assign(pen, Transform.multiply(pen, { ...shape, tx: tx + ink.offset.x, ty: ty + ink.offset.y }));
      pen.color = packChannels(pen.red, pen.green, pen.blue, (pen.alpha * sprite.opacity) / 255);
      painter.pen = pen;
      sprite[STATE].content?.paint(painter, sprite[STATE]);
      painter.pen = brush.pen;
    }
  }

  #show(sprite: Sprite, glyph: PlacedGlyph | undefined, layout: Layout): void {
    const picture = glyph && pictureOf(glyph, layout);
    sprite.texture = picture?.texture ?? null;
    if (!glyph || !picture) return;
    this.#shown.add(glyph);
    const { texture, source, x, y, texelSize } = picture;
    const [width, height] = [source.width * texelSize, source.height * texelSize];
    sprite.textureRect = {
      x: source.x / texture.scale,
      y: source.y / texture.scale,
      width: source.width / texture.scale,
      height: source.height / texture.scale,
    };
    sprite.contentSize = { width, height };
    sprite.position = { x: x + width * sprite.anchor.x, y: y + height * sprite.anchor.y };
    sprite.resetInterpolation();
  }
}

function pictureOf(glyph: PlacedGlyph, { fontSize }: Layout) {
  return glyph.font instanceof BitmapFont ? glyph.font.pictureOf(glyph, fontSize) : null;
}

/** Passes on only what changed, so that a letter keeps the colour that the game gave it. */
function dress(sprite: Sprite, before: Style | null, { textColor, blendMode, filter }: Style): void {
  if (textColor !== before?.textColor) {
    sprite.color = textColor;
    sprite.opacity = textColor.a;
  }
  if (blendMode !== before?.blendMode) sprite.blendMode = blendMode;
  if (filter !== before?.filter) sprite.filter = filter;
}

/** A sprite's picture that lands on whole pixels whenever the label's own glyphs do, so that taking it changes none. */
class SnappedPicture implements Content {
  readonly #sprite: Sprite;
  readonly #picture: Content;

  constructor(sprite: Sprite, picture: Content) {
    this.#sprite = sprite;
    this.#picture = picture;
  }

  paint(painter: ListPainter, state: NodeState): void {
    const { pen } = painter;
    const pixelGrid = pixelGridOf(painter);
    const { texture, textureRect } = this.#sprite;
    const texelSize = state.width / (textureRect.width * (texture?.scale ?? 1));
    if (isSquare(pen) && isWhole(densityOf(pen, pixelGrid) * texelSize) && !isZooming(state)) {
      painter.pen = pen.movedTo(0, 0);
      snapOrigin(painter.pen, pixelGrid);
    }
    this.#picture.paint(painter, state);
    painter.pen = pen;
  }

  describe(sink: FieldSink): void {
    this.#picture.describe(sink);
  }
}
