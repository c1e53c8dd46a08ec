import type { NodeState } from '../../scene/node-state.ts';
import type { WidgetHandler } from '../handlers.ts';
import { Widget } from '../widget.ts';
import { ItemControl } from './item-control.ts';

/** What all items of a menu are. By itself it shows nothing: give it a size and children. */
export class MenuItem extends Widget {
  constructor();
  /** @internal */
  constructor(Kind: new (state: NodeState) => ItemControl);
  constructor(Kind: new (state: NodeState) => ItemControl = ItemControl) {
    super(Kind);
  }
}

/** Any number of things, and then perhaps a handler. */
export type ThenHandler<Thing, Item> = Thing[] | [...Thing[], WidgetHandler<Item>];

/** Makes a function at the end of the arguments the item's `onclick`, and returns the others. */
export function takeHandler<Thing, Item extends MenuItem>(item: Item, given: ThenHandler<Thing, Item>): Thing[] {
  const last = given.at(-1);
  if (typeof last !== 'function') return given as Thing[];
  item.onclick = last as WidgetHandler<Item>;
  return given.slice(0, -1) as Thing[];
}
