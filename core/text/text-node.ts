import type { BlendMode, Filter } from '../draw/draw-list.ts';
import { integer, refuse, string } from '../errors/checks.ts';
import type { ColorWithAlpha } from '../math/color.ts';
import { copySize, type Size } from '../math/size.ts';
import { Node } from '../scene/node.ts';
import { STATE } from '../scene/node-state.ts';
import type { Sprite } from '../sprites/sprite.ts';
import { Font } from './font.ts';
import type { TextDirection } from './layout/direction.ts';
import type { Layout } from './layout/layout.ts';
import {
  type HorizontalAlignment,
  type LabelGlow,
  type LabelOptions,
  type LabelOutline,
  type LabelOverflow,
  type LabelShadow,
  readStyle,
  type Style,
  styleFrom,
  type VerticalAlignment,
} from './style.ts';
import { TextContent } from './text-content.ts';

/** A font, or a list in which each letter is taken from the first font that has it. */
export type Fonts = Font | readonly Font[];

/** All of a label but its default font, which is left to subclasses so that a game need not bundle it. */
export abstract class TextNode extends Node {
  readonly #content: TextContent;

  constructor(text: string, font: Fonts, options: LabelOptions = {}) {
    super();
    const state = this[STATE];
    this.#content = new TextContent(state, string('text', text), listOf(font), styleFrom(options));
    state.content = this.#content;
    state.anchorX = 0.5;
    state.anchorY = 0.5;
  }

  get text(): string {
    return this.#content.text;
  }
  set text(value: string) {
    const { text, fonts, style } = this.#content;
    if (string('text', value) !== text) this.#content.set(value, fonts, style);
  }

  /** The first font of a list sets the default size and the height of a line. */
  get font(): Fonts {
    const { fonts } = this.#content;
    return fonts.length === 1 ? fonts[0] : fonts;
  }
  set font(value: Fonts) {
    this.#content.set(this.text, listOf(value), this.#content.style);
  }

  // Layout

  /** In points. Null stands for the font's own size. */
  get fontSize(): number {
    return this.#content.style.fontSize ?? this.#content.fonts[0].size;
  }
  set fontSize(value: number | null) {
    this.#setLayout('fontSize', value);
  }

  /** From one baseline to the next, in points. Null stands for the font's own. */
  get lineHeight(): number {
    const { lineHeight, unitsPerEm } = this.#content.fonts[0].metrics;
    return this.#content.style.lineHeight ?? lineHeight * (this.fontSize / unitsPerEm);
  }
  set lineHeight(value: number | null) {
    this.#setLayout('lineHeight', value);
  }

  /** The box that the text is wrapped and aligned in. A side that is 0 or left out follows the text. */
  get dimensions(): Size {
    return this.#content.style.dimensions;
  }
  set dimensions(value: Partial<Size>) {
    this.#setLayout('dimensions', value);
  }

  /** Setting it sets `dimensions`. */
  override get contentSize(): Size {
    return super.contentSize;
  }
  override set contentSize(value: Size) {
    this.dimensions = copySize('contentSize', value);
  }

  /** Where `dimensions` has no width, lines wrap at this one and the label is as wide as the longest. 0 is no limit. */
  get maxLineWidth(): number {
    return this.#content.style.maxLineWidth;
  }
  set maxLineWidth(value: number) {
    this.#setLayout('maxLineWidth', value);
  }

  /** If false, lines end only where the text says so. */
  get wrap(): boolean {
    return this.#content.style.wrap;
  }
  set wrap(value: boolean) {
    this.#setLayout('wrap', value);
  }

  /** Text that does not fit sticks out (`none`), is cut off at the box (`clamp`) or is made smaller (`shrink`). */
  get overflow(): LabelOverflow {
    return this.#content.style.overflow;
  }
  set overflow(value: LabelOverflow) {
    this.#setLayout('overflow', value);
  }

  /** `start`, the default, is the left for a paragraph that runs from left to right, and otherwise the right. */
  get horizontalAlignment(): HorizontalAlignment {
    return this.#content.style.horizontalAlignment;
  }
  set horizontalAlignment(value: HorizontalAlignment) {
    this.#setLayout('horizontalAlignment', value);
  }

  get verticalAlignment(): VerticalAlignment {
    return this.#content.style.verticalAlignment;
  }
  set verticalAlignment(value: VerticalAlignment) {
    this.#setLayout('verticalAlignment', value);
  }

  /** With `auto`, the default, each paragraph runs the way of its first letter. */
  get direction(): TextDirection {
    return this.#content.style.direction;
  }
  set direction(value: TextDirection) {
    this.#setLayout('direction', value);
  }

  /** The text of each line, without the spaces at which it was wrapped. */
  get lines(): readonly string[] {
    return Object.freeze(this.layout.lines.map(({ start, end }) => this.text.slice(start, end)));
  }

  /** @internal Where each line and letter lies, for carets and selections. */
  get layout(): Layout {
    return this.#content.layout;
  }

  // Looks

  /** Of the letters alone, whereas `color` tints the shadow, the outline and the glow too. */
  get textColor(): Required<ColorWithAlpha> {
    return this.#content.style.textColor;
  }
  set textColor(value: ColorWithAlpha) {
    this.#setLooks('textColor', value);
  }

  get shadow(): Required<LabelShadow> | null {
    return this.#content.style.shadow;
  }
  set shadow(value: LabelShadow | null) {
    this.#setLooks('shadow', value);
  }

  get outline(): Required<LabelOutline> | null {
    return this.#content.style.outline;
  }
  set outline(value: LabelOutline | null) {
    this.#setLooks('outline', value);
  }

  get glow(): Required<LabelGlow> | null {
    return this.#content.style.glow;
  }
  set glow(value: LabelGlow | null) {
    this.#setLooks('glow', value);
  }

  get blendMode(): BlendMode {
    return this.#content.style.blendMode;
  }
  set blendMode(value: BlendMode) {
    this.#setLooks('blendMode', value);
  }

  /** `nearest` keeps an enlarged bitmap font crisp. Outline fonts have no need of it. */
  get filter(): Filter {
    return this.#content.style.filter;
  }
  set filter(value: Filter) {
    this.#setLooks('filter', value);
  }

  /**
   * The letter of a bitmap font that begins at this index of `text`, as a child to move, tint or animate. Null if
   * nothing is drawn there. When the text changes, the sprite shows whatever letter is then at its index.
   */
  getLetter(index: number): Sprite | null {
    const content = this.#content;
    const { count } = content.sprites;
    const sprite = content.sprites.take(integer('getLetter: index', index, 0), content.layout, content.style);
    if (content.sprites.count !== count) content.noteChange();
    return sprite;
  }

  /** Warns of letters that the fonts lack. If a subclass does not call it, that waits for the first picture. */
  override onEnter(): void {
    this.#content.warn();
  }

  #setLayout<Key extends keyof Style>(key: Key, value: LabelOptions[Key]): void {
    const { text, fonts, style } = this.#content;
    const read = readStyle(key, value);
    if (read !== style[key]) this.#content.set(text, fonts, { ...style, [key]: read });
  }

  #setLooks<Key extends keyof Style>(key: Key, value: LabelOptions[Key]): void {
    this.#content.setLooks({ ...this.#content.style, [key]: readStyle(key, value) });
  }
}

function listOf(font: Fonts): readonly Font[] {
  const fonts: readonly unknown[] = Array.isArray(font) ? font : [font];
  if (fonts.length > 0 && fonts.every((each) => each instanceof Font)) return Object.freeze([...new Set(fonts)]);
  return refuse('font', 'systemFont(), a loaded font from assets, or a list of those', font);
}
