import type { Point } from '../math/point.ts';
import type { Node } from '../scene/node.ts';
import type { TouchType } from './input-event.ts';

/** A finger at one moment, on the screen. It is a point, so it can be given to whatever takes one. */
export interface Touch extends Point {
  readonly id: number;
  readonly start: Point;
  readonly previous: Point;
  /** From `previous` to here. */
  readonly delta: Point;
}

/** What a node's `ontouch…` handlers are given. */
export interface TouchEvent {
  readonly type: TouchType;
  /** The node on which the touch began. */
  readonly target: Node;
  /** The node whose handler this is: the target, or an ancestor. */
  readonly currentTarget: Node;
  /** Every finger that is down. */
  readonly touches: readonly Touch[];
  /** Those of them that began on the target. */
  readonly targetTouches: readonly Touch[];
  /** The finger that this event is about. */
  readonly changedTouches: readonly Touch[];
  /** Keeps the event from the ancestors. Those that had the start get a cancel in place of an end. */
  stopPropagation(): void;
}

export type TouchHandler = (event: TouchEvent) => unknown;
