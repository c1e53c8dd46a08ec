import { frozenPoint, ORIGIN, type Point } from '../math/point.ts';
import type { NodeState } from '../scene/node-state.ts';
import type { TouchInput } from './input-event.ts';
import type { Registration } from './listener.ts';
import type { Touch } from './touch.ts';

/**
 * One touch from start to end, and all who were given its start. Each is struck off just before it is given its end
 * or cancel, which is why it gets exactly one, whatever the callbacks do.
 */
export class Finger {
  touch: Touch;
  isDown = true;
  /** It was cancelled for everyone, so it is offered to nobody more. */
  isVoid = false;
  isSwallowed = false;
  /** The node that swallowed it, as its target or through a listener. */
  swallower: NodeState | null = null;
  /** The node that it came down on. That is its target too, unless a listener in front swallowed it. */
  hit: NodeState | null = null;

  /** One-by-one listeners that claimed it. */
  readonly claimants = new Set<Registration>();
  target: NodeState | null = null;
  /** The target and the ancestors to which the start bubbled. */
  readonly handlers = new Set<NodeState>();
  /** All-at-once listeners. */
  readonly onlookers = new Set<Registration>();

  constructor({ id, x, y }: TouchInput) {
    const start = frozenPoint(x, y);
    this.touch = Object.freeze({ id, x, y, start, previous: start, delta: ORIGIN });
  }

  moveTo({ x, y }: Point): void {
    // It knows its start, unseen, so that `locationOfTouch` takes it through the same camera as the touch.
    const previous = { x: this.touch.x, y: this.touch.y };
    Object.freeze(Object.defineProperty(previous, 'start', { value: this.touch.start }));
    this.touch = Object.freeze({ ...this.touch, x, y, previous, delta: frozenPoint(x - previous.x, y - previous.y) });
  }
}
