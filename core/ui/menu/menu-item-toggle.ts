import type { ListPainter } from '../../draw/list-painter.ts';
import { integer, refuse } from '../../errors/checks.ts';
import { Rect } from '../../math/rect.ts';
import type { Size } from '../../math/size.ts';
import { STATE } from '../../scene/node-state.ts';
import type { FieldSink } from '../../state/fields.ts';
import { WIDGET_FIELDS } from '../fields.ts';
import { fire, type WidgetHandler } from '../handlers.ts';
import { THEME } from '../theme.ts';
import { type ItemControl, PartsItemControl } from './item-control.ts';
import { MenuItem, type ThenHandler, takeHandler } from './menu-item.ts';

const controlOf = (item: MenuItem): ItemControl => item[STATE].content as ItemControl;

class ToggleControl extends PartsItemControl<MenuItem> {
  index = 0;

  get items(): readonly MenuItem[] {
    return this.parts.nodes as readonly MenuItem[];
  }

  get item(): MenuItem | null {
    return this.items[this.index] ?? null;
  }

  setItems(items: readonly MenuItem[]): void {
    if (!Array.isArray(items)) refuse('subItems', 'a list of menu items', items);
    for (const [i, item] of items.entries()) {
      if (!(item instanceof MenuItem)) refuse(`subItems[${i}]`, "a menu item, such as new MenuItemLabel('On')", item);
    }
    const old = this.items;
    this.parts.set(items);
    for (const item of old) if (controlOf(item).toggle === this) controlOf(item).toggle = null;
    for (const item of items) controlOf(item).toggle = this;
    this.select(this.index < items.length ? this.index : 0);
  }

  select(index: number): void {
    this.index = index;
    this.refit();
  }

  override naturalSize(): Size {
    return this.item?.contentSize ?? super.naturalSize();
  }

  override get isBlank(): boolean {
    return this.item === null;
  }

  override paintParts(painter: ListPainter): void {
    if (this.item) this.parts.paint(painter, this.item, THEME.tints.normal);
  }

  override outline(): { rect: Rect; radius: number } {
    if (!this.item) return super.outline();
    const { rect, radius } = controlOf(this.item).outline();
    return { rect: Rect.inset(this.bounds, rect.x, rect.y), radius };
  }

  override click(): void {
    if (this.items.length > 1) {
      this.select((this.index + 1) % this.items.length);
      fire(this.widget, 'change');
    }
    if (this.isUsable) super.click();
  }

  override describe(sink: FieldSink): void {
    super.describe(sink);
    sink.number(WIDGET_FIELDS.selectedIndex, this.index);
  }
}

/** A menu item that shows one of several others, and goes on to the next with each click. */
export class MenuItemToggle extends MenuItem {
  /** Called before `onclick`, when the player has changed `selectedIndex`. */
  declare onchange: WidgetHandler<this> | null;

  readonly #control = this[STATE].content as ToggleControl;

  /** Takes the items, singly or in a list, and then perhaps `onclick`. */
  constructor(...items: ThenHandler<MenuItem | readonly MenuItem[], MenuItemToggle>) {
    super(ToggleControl);
    this.onchange ??= null;
    this.#control.setItems(takeHandler(this, items).flat());
  }

  /** They lend only their looks: their own handlers are not called. */
  get subItems(): readonly MenuItem[] {
    return this.#control.items;
  }
  set subItems(value: readonly MenuItem[]) {
    this.#control.setItems(value);
  }

  get selectedIndex(): number {
    return this.#control.index;
  }
  set selectedIndex(value: number) {
    const last = Math.max(this.subItems.length - 1, 0);
    if (integer('selectedIndex', value, 0) > last) refuse('selectedIndex', `from 0 to ${last}`, value);
    this.#control.select(value);
  }

  get selectedItem(): MenuItem | null {
    return this.#control.item;
  }
}
