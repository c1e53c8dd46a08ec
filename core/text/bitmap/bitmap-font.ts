import type { Texture } from '../../draw/texture.ts';
import type { Rect } from '../../math/rect.ts';
import type { Brush, Ink } from '../brush.ts';
import { Font, type Lettering, type PlacedGlyph, type ShapedGlyph } from '../font.ts';
import { densityOf, isSquare, isWhole, snapOrigin } from '../pixel-fit.ts';
import { type GlyphTable, shapeSimply } from '../shape-simply.ts';
import { type Descriptor, pairOf } from './descriptor.ts';

/** A glyph's part of a page, in texels. */
export interface Cutting {
  readonly texture: Texture;
  readonly source: Rect;
}

/** A cutting with its bottom left corner in a label. */
interface Picture extends Cutting {
  readonly x: number;
  readonly y: number;
  /** In points. */
  readonly texelSize: number;
}

/** A BMFont. Its units are the pixels of its pages, and a glyph's id is its code point. */
export class BitmapFont extends Font implements GlyphTable {
  readonly hasOutlines = false;
  readonly descriptor: Descriptor;
  readonly #cuttings: ReadonlyMap<number, Cutting>;

  /** `scale` is pixels per point. */
  constructor(name: string, descriptor: Descriptor, cuttings: ReadonlyMap<number, Cutting>, scale: number) {
    const { size, lineHeight, base } = descriptor;
    super(name, size / scale, { unitsPerEm: size, lineHeight, base });
    this.descriptor = descriptor;
    this.#cuttings = cuttings;
  }

  has(codePoint: number): boolean {
    return this.descriptor.characters.has(codePoint);
  }

  idOf(codePoint: number): number | undefined {
    return this.has(codePoint) ? codePoint : undefined;
  }

  advanceOf(id: number): number {
    return this.descriptor.characters.get(id)?.advance ?? 0;
  }

  kerningOf(left: number, right: number): number {
    return this.descriptor.kernings.get(pairOf(left, right)) ?? 0;
  }

  shape(text: string, isRightToLeft: boolean): ShapedGlyph[] {
    return shapeSimply(this, text, isRightToLeft);
  }

  /** Null for a blank. */
  pictureOf({ id, x, y }: PlacedGlyph, fontSize: number): Picture | null {
    const [cutting, character] = [this.#cuttings.get(id), this.descriptor.characters.get(id)];
    if (!cutting || !character) return null;
    const { texture, source } = cutting;
    const texelSize = fontSize / this.metrics.unitsPerEm;
    const bottom = this.metrics.base - character.offsetY - source.height;
    return { texture, source, x: x + character.offsetX * texelSize, y: y + bottom * texelSize, texelSize };
  }

  letter(glyphs: readonly PlacedGlyph[], fontSize: number): Lettering {
    const pictures = glyphs.flatMap((glyph) => this.pictureOf(glyph, fontSize) ?? []);
    return { paint: (brush, ink) => paintPictures(pictures, brush, ink) };
  }
}

function paintPictures(pictures: readonly Picture[], brush: Brush, ink: Ink): void {
  if (pictures.length === 0) return;
  const { grid, clamp } = brush;
  const pen = brush.dip(ink);
  // Half a pixel off, as the centre anchor puts any text of odd width, every texel would be smeared over two pixels.
  const snaps = !brush.isZooming && isSquare(pen) && isWhole(densityOf(pen, grid) * pictures[0].texelSize);
  const { tx, ty } = pen;
  for (const picture of pictures) {
    const [x, y] = [picture.x + ink.offset.x, picture.y + ink.offset.y];
    if (snaps) {
      Object.assign(pen, { tx, ty });
      const corner = pen.movedTo(x, y);
      const { tx: unsnappedX, ty: unsnappedY } = corner;
      snapOrigin(corner, grid);
      pen.tx += corner.tx - unsnappedX;
      pen.ty += corner.ty - unsnappedY;
    }
    brush.put(pen, picture.texture, picture.source, x, y, picture.texelSize, clamp);
  }
}
