import type { Brush, Ink } from './brush.ts';

/** One glyph of a shaped run, in the font's units with y up. */
export interface ShapedGlyph {
  readonly id: number;
  /** Where in the run's text it comes from. */
  readonly index: number;
  readonly advance: number;
  readonly offsetX: number;
  readonly offsetY: number;
}

/** One glyph of a label, with its origin on the baseline in the label's own space. */
export interface PlacedGlyph {
  readonly font: Font;
  readonly id: number;
  /** Where its letter begins in the label's text. */
  readonly index: number;
  readonly x: number;
  readonly y: number;
}

/** The glyphs that a label has of one font, ready to be painted any number of times. */
export interface Lettering {
  paint(brush: Brush, ink: Ink): void;
}

/** In the font's units. */
export interface Metrics {
  readonly unitsPerEm: number;
  readonly lineHeight: number;
  /** From the top of a line down to its baseline. */
  readonly base: number;
}

/** What `font`, `bitmapFont` and `systemFont` give. It belongs to no world, so any number of labels may share it. */
export abstract class Font {
  /** Stands for the font in hashes and messages. */
  readonly name: string;
  /** In points: the `fontSize` of a label that sets none. */
  readonly size: number;
  /** @internal */
  readonly metrics: Metrics;

  /** @internal */
  constructor(name: string, size: number, metrics: Metrics) {
    this.name = name;
    this.size = size;
    this.metrics = metrics;
  }

  /** @internal Whether its glyphs can be outlined and blurred. */
  abstract readonly hasOutlines: boolean;

  /** @internal */
  abstract has(codePoint: number): boolean;

  /** @internal The glyphs for text of one direction, from left to right. */
  abstract shape(text: string, isRightToLeft: boolean): ShapedGlyph[];

  /** @internal */
  abstract letter(glyphs: readonly PlacedGlyph[], fontSize: number): Lettering;
}
