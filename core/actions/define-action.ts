import { callable } from '../errors/checks.ts';
import type { Node } from '../scene/node.ts';
import { type Action, timedAction } from './action.ts';
import { Tween } from './playhead.ts';

export interface ActionDefinition<State = undefined, Target extends Node = Node> {
  /** Stands for the action in errors. */
  readonly name?: string;
  /** In seconds. With 0, the default, `update` is called once, with a progress of 1. */
  readonly duration?: number;
  /** Called as each pass begins. Return what the pass must remember, as plain data, and keep nothing in closures. */
  start?(node: Target): State;
  /** `progress` runs from 0 to exactly 1. On the way, an easing may take it backwards or past either end. */
  update(node: Target, progress: number, state: State): void;
  /** Called if the action is stopped part of the way. */
  stop?(node: Target, state: State): void;
  /** Without this, the action has no reverse. */
  reverse?(): Action;
}

/** Makes a new kind of action, which eases, repeats and combines like any other. */
export function defineAction<State = undefined, Target extends Node = Node>(
  definition: ActionDefinition<State, Target>,
): Action {
  const own = { ...definition };
  const { name = 'this action', duration = 0, update, reverse } = own;
  callable('defineAction: update', update);
  return timedAction(name, duration, (seconds) => new Defined(seconds, own), reverse);
}

class Defined<State, Target extends Node> extends Tween {
  readonly #definition: ActionDefinition<State, Target>;
  #state: State | undefined;

  constructor(duration: number, definition: ActionDefinition<State, Target>) {
    super(duration);
    this.#definition = definition;
  }

  override abandon(node: Target): void {
    if (this.started && !this.isLast) this.#definition.stop?.(node, this.#state as State);
  }

  /** An instant that threw has had its turn too. */
  protected override play(node: Node): boolean {
    return (this.duration === 0 && this.started) || super.play(node);
  }

  protected start(node: Target): void {
    this.#state = this.#definition.start?.(node);
  }

  protected update(node: Target): void {
    this.#definition.update(node, this.progress, this.#state as State);
  }
}

/** Waits. */
export function delayTime(duration: number): Action {
  return defineAction({ name: 'delayTime', duration, update() {}, reverse: () => delayTime(duration) });
}
