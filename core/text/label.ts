import { systemFont } from './outline/system-font.ts';
import type { LabelOptions } from './style.ts';
import { type Fonts, TextNode } from './text-node.ts';

/** Text in any kind of font, by default the system font. Its size follows the text, and its anchor starts at the centre. */
export class Label extends TextNode {
  constructor(text = '', font?: Fonts | null, options?: LabelOptions) {
    super(text, font ?? systemFont(), options);
  }
}

/** A label that must be given its font, so that a game with only bitmap fonts does not bundle the system font. */
export class LabelBMFont extends TextNode {}
