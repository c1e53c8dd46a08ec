import { Color, Node, type Point, Sprite, type Texture } from 'kinora';
import { CELLS, DIGIT_WIDTH } from './sheet.ts';

export interface Art {
  readonly meadow: Texture;
  readonly sheet: Texture;
}

export const GOLD = Color.fromHex('#ffe07a');
export const LIME = Color.fromHex('#d8f56a');
export const ROSE = Color.fromHex('#ff6f96');

export function backdrop(art: Art): Sprite {
  return Object.assign(new Sprite(art.meadow), { name: 'meadow', anchor: { x: 0, y: 0 } });
}

export function picture(art: Art, name: keyof typeof CELLS, position: Point): Sprite {
  return Object.assign(new Sprite(art.sheet, CELLS[name]), { name, position });
}

export function glow(art: Art, position: Point, color: Color, scale = 1): Sprite {
  const sprite = Object.assign(picture(art, 'glow', position), { color, scale });
  sprite.blendMode = 'add';
  return sprite;
}

/** A whole number, centred on its position. */
export class Counter extends Node {
  readonly #art: Art;

  constructor(art: Art, position: Point, value = 0) {
    super();
    this.#art = art;
    this.name = 'counter';
    this.position = position;
    this.color = GOLD;
    this.show(value);
  }

  show(value: number): void {
    this.removeAllChildren();
    const digits = [...String(value)].map(Number);
    digits.forEach((digit, index) => {
      const sprite = new Sprite(this.#art.sheet, { ...CELLS.digits, x: digit * DIGIT_WIDTH, width: DIGIT_WIDTH });
      sprite.x = (index - (digits.length - 1) / 2) * (DIGIT_WIDTH - 2);
      this.addChild(sprite);
    });
  }
}
