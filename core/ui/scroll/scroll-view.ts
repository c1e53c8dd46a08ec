import { boolean, integer, refuse } from '../../errors/checks.ts';
import { KinoraError } from '../../errors/errors.ts';
import { checkPoint, ORIGIN, type Point } from '../../math/point.ts';
import { type Node, stateOf } from '../../scene/node.ts';
import { STATE } from '../../scene/node-state.ts';
import { Widget } from '../widget.ts';
import { countPages } from './axis.ts';
import { ScrollControl } from './scroll-control.ts';

/** Told what a scroll view does. */
export interface ScrollViewDelegate {
  /** The scroll position has changed, for whatever reason. */
  scrollViewDidScroll?(view: ScrollView): void;
  scrollViewWillBeginDragging?(view: ScrollView): void;
  /** `willDecelerate` says whether it moves on, to coast, spring back or reach a page. */
  scrollViewDidEndDragging?(view: ScrollView, willDecelerate: boolean): void;
  scrollViewWillBeginDecelerating?(view: ScrollView): void;
  /** It has come to rest. Not called if a finger has stopped it. */
  scrollViewDidEndDecelerating?(view: ScrollView): void;
}

/** A window on a larger node, which is dragged, flicked or paged. Set `clipToBounds` to hide what lies outside it. */
export class ScrollView extends Widget {
  readonly #control = this[STATE].content as ScrollControl;
  readonly #scroller = this.#control.scroller;

  /** Until the view is given a size, it has this node's. */
  constructor(contentNode: Node | null = null) {
    super(ScrollControl);
    this.anchor = ORIGIN;
    this.contentNode = contentNode;
  }

  /** The view places it, by its `contentSize` and scale. A new one starts at the beginning, and the old one is removed. */
  get contentNode(): Node | null {
    return this.#scroller.holder.content?.node ?? null;
  }
  set contentNode(value: Node | null) {
    if (value === this.contentNode) return;
    if (this.contentNode) this.#control.settledSize ??= this.#control.naturalSize();
    this.#scroller.holder.hold(value);
    this.#control.refit();
    this.scrollPosition = ORIGIN;
  }

  get delegate(): ScrollViewDelegate | null {
    return this.#scroller.delegate;
  }
  set delegate(value: ScrollViewDelegate | null) {
    this.#scroller.delegate = typeof value === 'object' ? value : refuse('delegate', 'an object or null', value);
  }

  /** How far the view is from the content's left and top. What is set is kept within the content. */
  get scrollPosition(): Point {
    return this.#scroller.position;
  }
  set scrollPosition(value: Point) {
    this.setScrollPosition(value);
  }

  /** An animated scroll takes 0.4 s at most, and replaces the last. */
  setScrollPosition(position: Point, animated = false): void {
    this.#scroller.scrollTo(checkPoint('scrollPosition', position), boolean('animated', animated));
  }

  /** Scrolls just far enough to show a node that lies anywhere in the content. */
  scrollToNode(node: Node, animated = false): void {
    const state = stateOf('scrollToNode: node', node);
    if (!this.contentNode?.contains(node)) {
      throw new KinoraError(`scrollToNode: ${state.path} is not in the content of ${this[STATE].path}`);
    }
    this.#control.reveal(state, boolean('animated', animated));
  }

  /** Whether the player may scroll that way. The game always may. */
  get horizontalScrollEnabled(): boolean {
    return this.#scroller.axes.x.enabled;
  }
  set horizontalScrollEnabled(value: boolean) {
    this.#scroller.axes.x.enabled = boolean('horizontalScrollEnabled', value);
  }

  get verticalScrollEnabled(): boolean {
    return this.#scroller.axes.y.enabled;
  }
  set verticalScrollEnabled(value: boolean) {
    this.#scroller.axes.y.enabled = boolean('verticalScrollEnabled', value);
  }

  /** True by default: y and vertical pages count down from the content's top. If false, they count up from its bottom. */
  get flipYCoordinates(): boolean {
    return this.#scroller.holder.isFlipped;
  }
  set flipYCoordinates(value: boolean) {
    this.#scroller.holder.isFlipped = boolean('flipYCoordinates', value);
    this[STATE].noteChange();
  }

  /** True by default: the content can go past its ends, and springs back. */
  get bounces(): boolean {
    return this.#scroller.bounces;
  }
  set bounces(value: boolean) {
    this.#scroller.bounces = boolean('bounces', value);
  }

  get isDragging(): boolean {
    return this.#scroller.stroke !== null;
  }

  /** From the end of a drag until the content is at rest. */
  get isDecelerating(): boolean {
    return this.#scroller.isDecelerating;
  }

  // Pages. Each has the view's size, and the last may be shorter.

  /** A drag ends on the nearest page, and a flick turns one. */
  get pagingEnabled(): boolean {
    return this.#scroller.pagingEnabled;
  }
  set pagingEnabled(value: boolean) {
    this.#scroller.pagingEnabled = boolean('pagingEnabled', value);
  }

  get numHorizontalPages(): number {
    return countPages(this[STATE].width, this.#scroller.holder.size.width);
  }

  get numVerticalPages(): number {
    return countPages(this[STATE].height, this.#scroller.holder.size.height);
  }

  /** From 0. The nearest page, or the one that the view is on its way to. */
  get horizontalPage(): number {
    return this.#scroller.axes.x.page;
  }
  set horizontalPage(value: number) {
    this.setHorizontalPage(value);
  }

  get verticalPage(): number {
    return this.#scroller.axes.y.page;
  }
  set verticalPage(value: number) {
    this.setVerticalPage(value);
  }

  setHorizontalPage(page: number, animated = false): void {
    this.#turnTo('horizontalPage', 'x', page, animated);
  }

  setVerticalPage(page: number, animated = false): void {
    this.#turnTo('verticalPage', 'y', page, animated);
  }

  #turnTo(name: string, key: 'x' | 'y', page: number, animated: boolean): void {
    const axis = this.#scroller.measure().axes[key];
    const last = Math.max(1, key === 'x' ? this.numHorizontalPages : this.numVerticalPages) - 1;
    if (integer(name, page) < 0 || page > last) refuse(name, `from 0 to ${last}`, page);
    this.#scroller.scrollTo({ [key]: axis.startOf(page) }, boolean('animated', animated));
  }
}
