import { frozenPoint, type Point } from '../../math/point.ts';
import type { NodeState } from '../../scene/node-state.ts';
import { resetInterpolation } from '../../scene/pose.ts';
import { Task } from '../../time/task.ts';
import { Axis } from './axis.ts';
import { Holder } from './holder.ts';
import type { ScrollView, ScrollViewDelegate } from './scroll-view.ts';
import type { Stroke } from './stroke.ts';

export const XY = ['x', 'y'] as const;

interface Drag {
  readonly stroke: Stroke;
  /** Each axis's pull, less the stroke's travel. */
  origin: Point;
  readonly firstPage: Point;
}

/** Moves a scroll view's content, and tells its delegate. Each method tells last, as a delegate may do anything. */
export class Scroller extends Task<NodeState> {
  readonly axes = { x: new Axis(), y: new Axis() };
  readonly holder: Holder;
  delegate: ScrollViewDelegate | null = null;
  bounces = true;
  pagingEnabled = false;
  isDecelerating = false;
  #drag: Drag | null = null;
  #told = frozenPoint(0, 0);

  constructor(view: NodeState, onContentResize: () => void) {
    super(view, 'input');
    this.holder = new Holder(view, onContentResize);
  }

  get position(): Point {
    return frozenPoint(this.axes.x.position, this.axes.y.position);
  }

  get page(): Point {
    return { x: this.axes.x.page, y: this.axes.y.page };
  }

  /** The stroke of the finger that is dragging. */
  get stroke(): Stroke | null {
    return this.#drag?.stroke ?? null;
  }

  /** Catches up with the sizes of the view and the content. A view at rest stays within its ends, and on its page. */
  measure(): this {
    const { size } = this.holder;
    for (const key of XY) {
      const side = key === 'x' ? 'width' : 'height';
      const axis = this.axes[key];
      const { page, isAtRest, isGliding } = axis;
      if (!axis.measure(this.owner[side], size[side]) || this.#drag) continue;
      if (isAtRest) axis.jumpTo(this.pagingEnabled ? axis.startOf(page) : axis.position);
      else if (isGliding && this.pagingEnabled) axis.glideTo(axis.startOf(page));
      this.#place();
    }
    return this;
  }

  /** An axis that is left out goes on as it was. A finger that is dragging goes on from the new place. */
  scrollTo(goal: Partial<Point>, animated: boolean): void {
    const { content } = this.measure().holder;
    const jumps = !animated || this.#drag !== null;
    for (const key of XY) if (goal[key] !== undefined) this.axes[key][jumps ? 'jumpTo' : 'glideTo'](goal[key]);
    if (this.#drag) this.#drag.origin = this.#originFor(this.#drag.stroke.travel);
    this.#place();
    if (jumps && content) resetInterpolation(content);
    this.#tellOfScroll();
  }

  /** A finger has come down on it. */
  halt(): void {
    for (const key of XY) this.axes[key].stop();
    this.isDecelerating = false;
  }

  /** The content goes with the whole stroke, so the spot that the finger came down on is under it again. */
  beginDrag(stroke: Stroke, firstPage: Point): void {
    this.halt();
    this.#drag = { stroke, origin: this.#originFor({ x: 0, y: 0 }), firstPage };
    this.delegate?.scrollViewWillBeginDragging?.(this.#view);
  }

  followDrag(): void {
    if (!this.#drag) return;
    const { stroke, origin } = this.#drag;
    for (const key of XY) {
      if (this.axes[key].canScroll) this.axes[key].pullTo(origin[key] + stroke.travel[key], this.bounces);
    }
    this.#place();
    this.#tellOfScroll();
  }

  endDrag(keepsSpeed: boolean): void {
    if (!this.#drag) return;
    const { stroke, firstPage } = this.#drag;
    this.#drag = null;
    const { velocity, travel } = stroke;
    // Of two paging axes, a flick that is a little askew turns only the one that it mostly goes along.
    const main = Math.abs(velocity.x) >= Math.abs(velocity.y) ? 'x' : 'y';
    for (const key of XY) {
      const axis = this.axes[key];
      const speed = keepsSpeed && axis.canScroll ? velocity[key] : 0;
      const isAskew = key !== main && this.axes[main].canScroll;
      if (!this.pagingEnabled) axis.velocity = speed;
      else axis.glideTo(axis.startOf(axis.pageAfter(firstPage[key], isAskew ? 0 : speed, travel[key])));
    }
    this.isDecelerating = !this.#isAtRest;
    this.delegate?.scrollViewDidEndDragging?.(this.#view, this.isDecelerating);
    if (this.isDecelerating) this.delegate?.scrollViewWillBeginDecelerating?.(this.#view);
  }

  /** A finger has gone without dragging, and may have stopped the view between pages. */
  resumeTurn(page: Point): void {
    for (const key of XY) {
      const axis = this.axes[key];
      if (!axis.isGliding && axis.position !== axis.startOf(axis.page)) axis.glideTo(axis.startOf(page[key]));
    }
  }

  advance(tickRate: number): void {
    if (this.measure().#drag) return;
    for (const key of XY) this.axes[key].advance(tickRate, this.bounces);
    this.#place();
    this.#tellOfScroll();
    if (!this.isDecelerating || !this.#isAtRest) return;
    this.isDecelerating = false;
    this.delegate?.scrollViewDidEndDecelerating?.(this.#view);
  }

  get #view(): ScrollView {
    return this.owner.node as ScrollView;
  }

  get #isAtRest(): boolean {
    return this.axes.x.isAtRest && this.axes.y.isAtRest;
  }

  #originFor(travel: Point): Point {
    return { x: this.axes.x.pull - travel.x, y: this.axes.y.pull - travel.y };
  }

  #place(): void {
    const { content } = this.holder;
    if (content) content.node.position = { x: 0 - this.axes.x.position, y: 0 - this.axes.y.position };
  }

  #tellOfScroll(): void {
    const { x, y } = this.axes;
    if (x.position === this.#told.x && y.position === this.#told.y) return;
    this.#told = this.position;
    this.delegate?.scrollViewDidScroll?.(this.#view);
  }
}
