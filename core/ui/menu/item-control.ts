import type { Touch } from '../../input/touch.ts';
import type { Size } from '../../math/size.ts';
import type { Node } from '../../scene/node.ts';
import type { Figure } from '../../shapes/figure.ts';
import type { FieldSink } from '../../state/fields.ts';
import { Control, type Mood } from '../control.ts';
import { Parts } from '../parts.ts';
import { roundedBox } from '../sketch.ts';
import { THEME } from '../theme.ts';

const BLANK_SIZE = { width: 32, height: 32 };

/** A finger that came down on one item of a menu may slide to another, and clicks the one that it is lifted from. */
export class ItemControl extends Control {
  /** The toggle that shows this item as one of its choices. */
  toggle: ItemControl | null = null;
  /** The item that this one's finger has slid to. */
  #slidTo: ItemControl | null = null;
  /** The item whose finger has slid here. */
  #slidFrom: ItemControl | null = null;

  override get isPressed(): boolean {
    return super.isPressed || (this.#slidFrom !== null && this.isUsable);
  }

  override get mood(): Mood {
    return this.toggle?.mood ?? super.mood;
  }

  override get canTakeFocus(): boolean {
    return !this.toggle && super.canTakeFocus;
  }

  /** It was given nothing to show, and shows a plain box. */
  get isBlank(): boolean {
    return false;
  }

  override naturalSize(): Size {
    return BLANK_SIZE;
  }

  override figures(): Figure[] {
    return this.isBlank ? [roundedBox(this.bounds, THEME.radius, THEME.accents[this.mood])] : [];
  }

  override drag(touch: Touch): void {
    const item = this.#itemUnder(touch);
    this.isHeldDown = item === this;
    this.#slide(item === this ? null : item);
  }

  override release(touch: Touch): void {
    this.#itemUnder(touch)?.click();
  }

  override letGo(): void {
    super.letGo();
    this.#slide(null);
  }

  #slide(to: ItemControl | null): void {
    if (this.#slidTo) this.#slidTo.#slidFrom = null;
    this.#slidTo = to;
    if (to) to.#slidFrom = this;
  }

  /** This item, or else the frontmost of the others that no other finger has. */
  #itemUnder(touch: Touch): ItemControl | null {
    if (this.isUnder(touch)) return this;
    const items = this.parent?.circle().filter((other) => other instanceof ItemControl) ?? [];
    const item = items.reverse().find((other) => other.isUsable && other.state.touchEnabled && other.isUnder(touch));
    return item?.heldBy === null && (item.#slidFrom ?? this) === this ? item : null;
  }
}

/** An item that shows other nodes. */
export class PartsItemControl<Kind extends Node = Node> extends ItemControl {
  readonly parts = new Parts<Kind>(this);

  override describe(sink: FieldSink): void {
    super.describe(sink);
    this.parts.describe(sink);
  }
}
