import { finite } from '../../errors/checks.ts';
import { childrenOf } from '../../scene/child-list.ts';
import type { Node } from '../../scene/node.ts';
import { STATE } from '../../scene/node-state.ts';
import { Control, controlsOf } from '../control.ts';
import { Widget } from '../widget.ts';
import { type Axis, alignInLine, alignInLines, checkCounts, DOWNWARDS, RIGHTWARDS } from './alignment.ts';

const PADDING = 5;

/** The numbers singly, or in a list that a padding may follow. */
type Counts = number[] | [counts: readonly number[], padding?: number];

class MenuControl extends Control {
  override focusable = false;

  override circle(): Control[] {
    return controlsOf(childrenOf(this.state));
  }
}

/**
 * Holds menu items, or any other nodes, and lines them up around its position. It has no size, and until it is given a
 * position it stays in the middle of its parent.
 */
export class Menu extends Widget {
  /** Takes the items singly or in a list. They become its children. */
  constructor(...items: (Node | readonly Node[])[]) {
    super(MenuControl);
    this.positionShare = { x: 0.5, y: 0.5 };
    for (const item of items.flat()) this.addChild(item);
  }

  /** Gives the focus to the first item that can take it, unless one has it already. */
  override focus(): void {
    const items = (this[STATE].content as MenuControl).circle();
    if (!items.some((item) => item.isFocused)) items.find((item) => item.canTakeFocus)?.widget.focus();
  }

  /** Takes the focus from whichever item has it. */
  override blur(): void {
    for (const item of (this[STATE].content as MenuControl).circle()) item.widget.blur();
  }

  /** From the top down, with `padding` points between them. */
  alignItemsVertically(padding: number = PADDING): void {
    alignInLine(this.children, this.anchorInPoints, DOWNWARDS, finite('alignItemsVertically: padding', padding));
  }

  alignItemsHorizontally(padding: number = PADDING): void {
    alignInLine(this.children, this.anchorInPoints, RIGHTWARDS, finite('alignItemsHorizontally: padding', padding));
  }

  /** Each number is that of the columns in one row, from the top: `(2, 1)` puts two items above a third. */
  alignItemsInColumns(...counts: Counts): void {
    this.#alignInLines('alignItemsInColumns', RIGHTWARDS, counts);
  }

  /** Each number is that of the rows in one column, from the left: `(2, 1)` puts two items to the left of a third. */
  alignItemsInRows(...counts: Counts): void {
    this.#alignInLines('alignItemsInRows', DOWNWARDS, counts);
  }

  #alignInLines(method: string, axis: Axis, given: Counts): void {
    const [counts, padding = PADDING] = (Array.isArray(given[0]) ? given : [given]) as [number[], number?];
    const { children } = this;
    checkCounts(method, counts, children.length);
    alignInLines(children, this.anchorInPoints, axis, finite(`${method}: padding`, padding), counts);
  }
}
