import type { ListPainter } from '../../draw/list-painter.ts';
import { refuse } from '../../errors/checks.ts';
import type { Size } from '../../math/size.ts';
import { Node } from '../../scene/node.ts';
import { STATE } from '../../scene/node-state.ts';
import type { Mood } from '../control.ts';
import { forMood } from '../images.ts';
import { PartsItemControl } from './item-control.ts';
import { MenuItem, type ThenHandler, takeHandler } from './menu-item.ts';

const MOODS: readonly Mood[] = ['normal', 'pressed', 'disabled'];
const ROLES = { normal: 'normalSprite', pressed: 'selectedSprite', disabled: 'disabledSprite' } as const;

class SpriteItemControl extends PartsItemControl {
  spriteFor(mood: Mood): Node | null {
    return this.parts.nodes[MOODS.indexOf(mood)] ?? null;
  }

  setSprite(mood: Mood, sprite: Node | null): void {
    if (sprite !== null && !(sprite instanceof Node)) refuse(ROLES[mood], 'a Sprite, another Node or null', sprite);
    this.parts.set(MOODS.map((each) => (each === mood ? sprite : this.spriteFor(each))));
  }

  override naturalSize(): Size {
    return this.spriteFor('normal')?.contentSize ?? super.naturalSize();
  }

  override get isBlank(): boolean {
    return !this.spriteFor(this.mood) && !this.spriteFor('normal');
  }

  override paintParts(painter: ListPainter): void {
    const found = forMood(this.mood, (mood) => this.spriteFor(mood));
    if (found) this.parts.paint(painter, found.shown, found.tint);
  }
}

/** A menu item that shows a sprite, or any other node, for each of its states. Its size follows the normal one. */
export class MenuItemSprite extends MenuItem {
  readonly #control = this[STATE].content as SpriteItemControl;

  /** Takes the normal, selected and disabled sprites, or the first few of them, and then perhaps `onclick`. */
  constructor(...sprites: ThenHandler<Node | null, MenuItemSprite>) {
    super(SpriteItemControl);
    const given = takeHandler(this, sprites);
    for (const [i, mood] of MOODS.entries()) this.#control.setSprite(mood, given[i] ?? null);
  }

  get normalSprite(): Node | null {
    return this.#control.spriteFor('normal');
  }
  set normalSprite(value: Node | null) {
    this.#control.setSprite('normal', value);
  }

  /** Shown while it is pressed. */
  get selectedSprite(): Node | null {
    return this.#control.spriteFor('pressed');
  }
  set selectedSprite(value: Node | null) {
    this.#control.setSprite('pressed', value);
  }

  get disabledSprite(): Node | null {
    return this.#control.spriteFor('disabled');
  }
  set disabledSprite(value: Node | null) {
    this.#control.setSprite('disabled', value);
  }
}
