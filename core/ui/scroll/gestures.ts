import { KEEPS_DRAG, OVERSEES, takeFromBelow } from '../../input/drag.ts';
import { hitTest } from '../../input/hit-test.ts';
import type { WheelInput } from '../../input/input-event.ts';
import type { Listener, ListenerEvent } from '../../input/listener.ts';
import type { Touch } from '../../input/touch.ts';
import { type Point, subtract } from '../../math/point.ts';
import { hypot } from '../../math/scalar.ts';
import type { Node } from '../../scene/node.ts';
import { type NodeState, STATE } from '../../scene/node-state.ts';
import { isWithin } from '../../scene/tree.ts';
import type { Control } from '../control.ts';
import { type Scroller, XY } from './scroller.ts';
import { Stroke } from './stroke.ts';

/** A finger may wobble by this many points of the screen, and still tap. */
const SLOP = 6;
/** A finger that comes down on content faster than this, in points a second, only stops it. */
const CATCHING_SPEED = 60;

/** How well a drag suits a view. Of nested views, the innermost of those that it suits best takes it. */
const Fit = { none: 0, sideways: 1, atEnd: 2, good: 3 } as const;

/** A finger on the view, which may yet turn out to be a drag. */
interface Contact {
  readonly target: NodeState;
  readonly stroke: Stroke;
  /** The page that the view was on, or on its way to. */
  readonly page: Point;
}

/** Hears the touches and the wheel on a scroll view and all in it, and decides which of them scroll it. */
export class Gestures implements Listener {
  readonly #control: Control;
  readonly #scroller: Scroller;
  readonly #contacts = new Map<number, Contact>();

  constructor(control: Control, scroller: Scroller) {
    this.#control = control;
    this.#scroller = scroller;
    // Not a field, because a bundler keeps a class with a computed key even if nothing uses it.
    Object.assign(this, { [OVERSEES]: true });
  }

  onTouchBegan(touch: Touch): boolean {
    const { world } = this.#control.widget;
    const target = world?.events.touches.fingers.get(touch.id)?.hit;
    if (!world || !target || !this.#covers(target) || this.#scroller.stroke) return false;
    const { axes, page } = this.#scroller.measure();
    const stroke = new Stroke(this.#scrollPointOf(touch), world.tick, world.tickRate);
    this.#contacts.set(touch.id, { target, stroke, page });

    const wasMoving = XY.some((key) => axes[key].isGliding || Math.abs(axes[key].velocity) > CATCHING_SPEED);
    this.#scroller.halt();
    // Views around this one keep the touch, for it may yet go their way.
    if (wasMoving) takeFromBelow(world.events.touches, touch.id, this.#control.state, (to) => OVERSEES in to);
    return true;
  }

  onTouchMoved(touch: Touch): void {
    const contact = this.#contacts.get(touch.id);
    const { world } = this.#control.widget;
    if (!contact || !world) return;
    const scroller = this.#scroller.measure();
    const point = this.#scrollPointOf(touch);
    // Under a scale of 0, it is nowhere.
    if (!Number.isFinite(point.x + point.y)) return;
    contact.stroke.moveTo(point, world.tick);

    if (!scroller.stroke && this.#shouldTake(touch, contact.target)) {
      takeFromBelow(world.events.touches, touch.id, this.#control.state, (to) => to === this);
      // Whoever was cancelled may have removed the view.
      if (this.#contacts.has(touch.id)) scroller.beginDrag(contact.stroke, contact.page);
    }
    if (scroller.stroke === contact.stroke) scroller.followDrag();
  }

  onTouchEnded(touch: Touch): void {
    this.onTouchMoved(touch);
    this.#lift(touch, true);
  }

  onTouchCancelled(touch: Touch): void {
    this.#lift(touch, false);
  }

  onMouseScroll(event: WheelInput & ListenerEvent): void {
    const scene = this.#control.widget.world?.director.runningScene;
    const target = scene && hitTest(scene[STATE], event);
    if (!target || !this.#covers(target) || this.#scroller.stroke) return;
    const { axes, pagingEnabled } = this.#scroller.measure();
    // With a `start`, as a touch has, it goes through the pointer's camera even if it lies in another's viewport.
    const reached = { x: event.x + event.deltaX, y: event.y + event.deltaY, start: event };
    let step = subtract(this.#scrollPointOf(event), this.#scrollPointOf(reached));
    // Most wheels turn only one way, so a lone row takes that way as its own.
    if (step.x === 0 && !axes.y.canScroll && this.#around().length === 0) step = { x: -event.deltaY, y: 0 };

    const keys = (pagingEnabled ? [mainOf(step)] : XY).filter((key) => axes[key].hasRoomFor(step[key]));
    if (!Number.isFinite(step.x + step.y) || keys.length === 0) return;
    event.stopPropagation();
    for (const key of keys) {
      const axis = axes[key];
      if (!pagingEnabled) this.#scroller.scrollTo({ [key]: axis.goal + step[key] }, false);
      else if (!axis.isGliding)
        this.#scroller.scrollTo({ [key]: axis.startOf(axis.page + Math.sign(step[key])) }, true);
    }
  }

  #lift({ id }: Touch, keepsSpeed: boolean): void {
    const scroller = this.#scroller;
    const contact = this.#contacts.get(id);
    this.#contacts.delete(id);
    if (!contact) return;
    if (scroller.stroke === contact.stroke) scroller.endDrag(keepsSpeed);
    else if (!scroller.stroke && scroller.pagingEnabled) scroller.resumeTurn(contact.page);
  }

  #covers(target: NodeState): boolean {
    const { state, isUsable } = this.#control;
    return state.touchEnabled && isUsable && isWithin(target, state);
  }

  /** A point of the world as a scroll position would count it: a finger that goes left scrolls on. */
  #scrollPointOf(point: Point): Point {
    const { x, y } = this.#control.widget.locationOfTouch(point);
    return { x: -x, y: this.#scroller.holder.isFlipped ? y : -y };
  }

  #shouldTake(touch: Touch, target: NodeState): boolean {
    const fit = this.#fitOf(touch);
    if (fit === Fit.none || this.#around().some((outer) => outer.#fitOf(touch) > fit)) return false;
    for (let below: NodeState | null = target; below && below !== this.#control.state; below = below.parent) {
      if (keepsDrag(below.node, touch)) return false;
    }
    return true;
  }

  #fitOf(touch: Touch): number {
    const travel =
      this.#contacts.has(touch.id) && subtract(this.#scrollPointOf(touch), this.#scrollPointOf(touch.start));
    const distance = hypot(touch.x - touch.start.x, touch.y - touch.start.y);
    if (!travel || distance <= SLOP) return Fit.none;
    const { axes } = this.#scroller;
    const main = mainOf(travel);
    if (axes[main].canScroll) return axes[main].hasRoomFor(travel[main]) ? Fit.good : Fit.atEnd;
    const other = main === 'x' ? 'y' : 'x';
    const onScreen = (distance * Math.abs(travel[other])) / hypot(travel.x, travel.y);
    return axes[other].canScroll && onScreen > SLOP ? Fit.sideways : Fit.none;
  }

  /** Those of the scroll views that this one is in. */
  #around(): Gestures[] {
    const found: Gestures[] = [];
    for (let above = this.#control.state.parent; above; above = above.parent) {
      for (const listener of above.listeners?.keys() ?? []) if (listener instanceof Gestures) found.push(listener);
    }
    return found;
  }
}

const mainOf = ({ x, y }: Point): 'x' | 'y' => (Math.abs(x) > Math.abs(y) ? 'x' : 'y');

function keepsDrag(node: Node & { [KEEPS_DRAG]?(delta: Point): boolean }, touch: Touch): boolean {
  return node[KEEPS_DRAG]?.(subtract(node.locationOfTouch(touch), node.locationOfTouch(touch.start))) ?? false;
}
