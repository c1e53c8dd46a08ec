import type { ListPainter } from '../draw/list-painter.ts';
import { alphaOf } from '../draw/packed-color.ts';
import { ORIGIN } from '../math/point.ts';
import type { Content, NodeState } from '../scene/node-state.ts';
import type { FieldSink } from '../state/fields.ts';
import { Brush, type Ink } from './brush.ts';
import { describeStyle, TEXT_FIELDS } from './fields.ts';
import type { Font, Lettering } from './font.ts';
import { type Layout, layOut } from './layout/layout.ts';
import { LetterSprites } from './letter-sprites.ts';
import type { Style } from './style.ts';

const MOST_LETTERS_NAMED = 5;
/** The share of a glow's radius by which the letters are grown before they are blurred, so that thin ones glow too. */
const GLOW_SPREAD = 0.25;

/** What a label shows. */
export class TextContent implements Content {
  readonly sprites: LetterSprites;
  readonly #state: NodeState;
  // The constructor sets these through `set`.
  text!: string;
  fonts!: readonly Font[];
  style!: Style;
  layout!: Layout;
  #fontNames = '';
  /** Made when next painted, as a replay never needs them. */
  #letterings: Lettering[] | null = null;
  #hasWarned = false;

  constructor(state: NodeState, text: string, fonts: readonly Font[], style: Style) {
    this.#state = state;
    this.sprites = new LetterSprites(state.node);
    this.set(text, fonts, style);
  }

  /** Lays the text out at once, because its size is state. If a font throws, the label stays as it was. */
  set(text: string, fonts: readonly Font[], style: Style): void {
    this.layout = layOut(text, fonts, style);
    if (fonts !== this.fonts) this.#fontNames = fonts.map(({ name }) => name).join(', ');
    this.text = text;
    this.fonts = fonts;
    this.#state.resize(this.layout.width, this.layout.height);
    this.sprites.place(this.layout);
    this.setLooks(style);
  }

  /** For a change that moves no glyph. */
  setLooks(style: Style): void {
    if (this.style) this.sprites.restyle(this.style, style);
    this.style = style;
    this.#hasWarned = false;
    this.noteChange();
    this.warn();
  }

  noteChange(): void {
    this.#letterings = null;
    this.#state.noteChange();
  }

  /** Tells the world what cannot be shown, as soon as there is a world to tell. */
  warn(): void {
    const world = this.#state.stage?.world;
    if (this.#hasWarned || !world) return;
    this.#hasWarned = true;
    const { missing } = this.layout;
    if (missing.length > 0) {
      const named = missing.slice(0, MOST_LETTERS_NAMED).map(nameOf).join(', ');
      const more = missing.length > MOST_LETTERS_NAMED ? ' and more' : '';
      world.warn(
        `${this.#fontNames}: there is no glyph for ${named}${more}. Add a font that has it to the label's list.`,
      );
    }
    const { outline, glow, shadow } = this.style;
    const effect = (outline && 'an outline') || (glow && 'a glow') || (shadow?.blur && 'a blurred shadow');
    const bitmap = this.fonts.find(({ hasOutlines }) => !hasOutlines);
    if (effect && bitmap) {
      world.warn(
        `${bitmap.name}: a bitmap font cannot be given ${effect}. Export it with one, or use an outline font.`,
      );
    }
  }

  paint(painter: ListPainter, state: NodeState): void {
    this.warn();
    if (alphaOf(painter.pen.color) === 0) return;
    const { shadow, glow, outline, textColor } = this.style;
    const brush = new Brush(painter, state, this.style);
    const spread = outline?.width ?? 0;
    if (shadow) {
      const ink = { ...shadow, spread };
      this.#coat(brush, ink, true);
      this.sprites.paintShadows(brush, ink);
    }
    if (glow?.radius) {
      const grown = glow.radius * GLOW_SPREAD;
      this.#coat(brush, { color: glow.color, offset: ORIGIN, spread: spread + grown, blur: glow.radius - grown });
    }
    if (outline?.width) this.#coat(brush, { color: outline.color, offset: ORIGIN, spread, blur: 0 });
    this.#coat(brush, { color: textColor, offset: ORIGIN, spread: 0, blur: 0 }, true);
  }

  describe(sink: FieldSink): void {
    sink.text(TEXT_FIELDS.text, this.text);
    sink.text(TEXT_FIELDS.font, this.#fontNames);
    describeStyle(this.style, sink);
    sink.number(TEXT_FIELDS.letterSprites, this.sprites.count);
  }

  #coat(brush: Brush, ink: Ink, withBitmaps = false): void {
    const { fonts, layout, sprites } = this;
    this.#letterings ??= fonts.map((font) => {
      const glyphs = layout.glyphs.filter((glyph) => glyph.font === font && !sprites.shows(glyph));
      return font.letter(glyphs, layout.fontSize);
    });
    if (ink.color.a === 0) return;
    this.#letterings.forEach((lettering, i) => {
      if (withBitmaps || fonts[i].hasOutlines) lettering.paint(brush, ink);
    });
  }
}

function nameOf(letter: string): string {
  const codes = Array.from(letter, (part) => part.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0'));
  return `"${letter}" (U+${codes.join(' U+')})`;
}
