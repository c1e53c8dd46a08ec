import { refuse } from '../errors/checks.ts';
import type { Node } from '../scene/node.ts';
import { Action, checkAction } from './action.ts';
import { type Playhead, type Run, Wrapper } from './playhead.ts';

/** Plays `action` on `target` and not on the node that runs it, so that one sequence can direct several nodes. */
export function targetedAction(target: Node, action: Action): Action {
  checkTarget('targetedAction: target', target);
  return new Action(
    'targetedAction',
    checkAction('targetedAction: action', action).duration,
    (_, rewinds) => new Targeted(action.createPlayhead(rewinds), target),
    () => targetedAction(target, action.reverse()),
  );
}

/** By its shape, because `Node` is built on actions and not the other way round. */
export function checkTarget(name: string, target: Node): void {
  if (typeof target?.runAction !== 'function') refuse(name, 'a Node', target);
}

class Targeted extends Wrapper {
  readonly #target: Node;

  constructor(inner: Playhead, target: Node) {
    super(inner.duration, inner);
    this.#target = target;
  }

  override abandon(): void {
    super.abandon(this.#target);
  }

  protected play(_: Node, run: Run): boolean {
    this.inner.time = this.time;
    return this.playInner(this.#target, run);
  }
}
