import type { KeyInput } from '../../input/input-event.ts';
import { clamp } from '../../math/scalar.ts';
import type { Size } from '../../math/size.ts';
import { Transform } from '../../math/transform.ts';
import { addFacet } from '../../scene/lifecycle.ts';
import { addListener } from '../../scene/node-listeners.ts';
import type { NodeState } from '../../scene/node-state.ts';
import { localTransform } from '../../scene/pose.ts';
import { schedule } from '../../scene/scheduling.ts';
import { subtree } from '../../scene/tree.ts';
import type { FieldSink } from '../../state/fields.ts';
import { Control, controlsOf } from '../control.ts';
import { SCROLL_FIELDS } from './fields.ts';
import { Gestures } from './gestures.ts';
import { Scroller, XY } from './scroller.ts';

/** How far an arrow key scrolls, in points. */
const LINE = 40;
/** Kept around a widget that is scrolled into view, for its focus ring. */
const MARGIN = 8;

/** The axis of each key, and how many lines or views it goes right or up. */
const KEYS: Readonly<Record<string, readonly ['x' | 'y', number, 'line' | 'view']>> = {
  ArrowLeft: ['x', -1, 'line'],
  ArrowRight: ['x', 1, 'line'],
  ArrowUp: ['y', 1, 'line'],
  ArrowDown: ['y', -1, 'line'],
  PageUp: ['y', 1, 'view'],
  PageDown: ['y', -1, 'view'],
};

/** A scroll view as a widget: its size, its keys and its state. */
export class ScrollControl extends Control {
  readonly scroller: Scroller;
  /** The size that the view has unless it is given one, once that no longer follows its first content. */
  settledSize: Size | null = null;

  constructor(state: NodeState) {
    super(state);
    this.scroller = schedule(
      new Scroller(state, () => {
        this.refit();
        this.scroller.measure();
      }),
    );
    addListener(state, new Gestures(this, this.scroller));
    addFacet(state, { resized: () => this.scroller.measure() });
  }

  /** Where there are widgets to go through, the view follows the focus, and needs none of its own. */
  override get canTakeFocus(): boolean {
    const { x, y } = this.scroller.axes;
    if (!super.canTakeFocus || !(x.canScroll || y.canScroll)) return false;
    return !controlsOf(subtree(this.state).slice(1)).some(({ isStop }) => isStop);
  }

  override naturalSize(): Size {
    return this.settledSize ?? this.scroller.holder.size;
  }

  override takeKey({ key }: KeyInput): boolean {
    if (!Object.hasOwn(KEYS, key) || this.focus?.isShortcut) return false;
    const { axes, holder, pagingEnabled } = this.scroller.measure();
    const [which, sense, unit] = KEYS[key];
    const axis = axes[which];
    const direction = which === 'y' && holder.isFlipped ? -sense : sense;
    if (!axis.hasRoomFor(direction)) return false;
    const goal = axis.goal + direction * (unit === 'line' ? LINE : axis.viewLength);
    this.scroller.scrollTo({ [which]: pagingEnabled ? axis.startOf(axis.page + direction) : goal }, true);
    return true;
  }

  override takeText(): boolean {
    return false;
  }

  override focusMovedBelow(to: NodeState): void {
    if (this.focus?.showsRing) this.reveal(to, true);
  }

  /** Scrolls no further than it takes to show all of a node, or else its start. */
  reveal(state: NodeState, animated: boolean): void {
    const { axes, holder, pagingEnabled } = this.scroller.measure();
    let box = { x: 0, y: 0, width: state.width, height: state.height };
    for (let at: NodeState | null = state; at && at !== this.state; at = at.parent) {
      box = Transform.applyToRect(localTransform(at), box);
      // Of a node in an inner view, what counts is where that view is.
      if (at !== state && at.content instanceof ScrollControl) box = at.node.boundingBox;
    }
    const { x, y, width, height } = box;
    const spans = { x: [x, width], y: [holder.isFlipped ? this.state.height - y - height : y, height] };
    const goals = XY.filter((key) => axes[key].canScroll).map((key) => {
      const axis = axes[key];
      const [start, length] = [axis.position + spans[key][0], spans[key][1]];
      if (pagingEnabled) return [key, axis.startOf(Math.floor((start + length / 2) / axis.viewLength))];
      const margin = clamp((axis.viewLength - length) / 2, 0, MARGIN);
      return [key, clamp(axis.goal, start + length + margin - axis.viewLength, start - margin)];
    });
    this.scroller.scrollTo(Object.fromEntries(goals), animated);
  }

  override describe(sink: FieldSink): void {
    const { axes, holder, bounces, pagingEnabled, stroke } = this.scroller;
    super.describe(sink);
    sink.number(SCROLL_FIELDS.scrollX, axes.x.position);
    sink.number(SCROLL_FIELDS.scrollY, axes.y.position);
    sink.number(SCROLL_FIELDS.scrollVelocityX, axes.x.velocity);
    sink.number(SCROLL_FIELDS.scrollVelocityY, axes.y.velocity);
    sink.flag(SCROLL_FIELDS.horizontalScrollEnabled, axes.x.enabled);
    sink.flag(SCROLL_FIELDS.verticalScrollEnabled, axes.y.enabled);
    sink.flag(SCROLL_FIELDS.flipYCoordinates, holder.isFlipped);
    sink.flag(SCROLL_FIELDS.bounces, bounces);
    sink.flag(SCROLL_FIELDS.pagingEnabled, pagingEnabled);
    sink.flag(SCROLL_FIELDS.isDragging, stroke !== null);
  }
}
