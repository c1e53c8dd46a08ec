import { refuse, string } from '../errors/checks.ts';
import { blame, KinoraError } from '../errors/errors.ts';
import { Task } from '../time/task.ts';
import type { Node } from './node.ts';
import type { NodeState } from './node-state.ts';
import { schedule } from './scheduling.ts';

/** Behaviour that is added to a node, where a subclass would be too much. A plain object of this shape will do too. */
export class Component<Owner extends Node = Node> {
  /** Finds it again with `getComponent`. */
  name = '';
  /** While it is false, `update` is not called. */
  enabled = true;
  /** The node that has it, from `onAdd` to `onRemove`. */
  readonly owner: Owner | null = null;

  onAdd?(): void;
  /** Called after the node's own `onEnter`, or at once if the node is running. */
  onEnter?(): void;
  /** Called every tick while the node runs, among the frame updates of priority 0. */
  update?(deltaTime: number): void;
  /** Called before the node's own `onExit`, or when it is removed from a running node. */
  onExit?(): void;
  onRemove?(): void;
}

export type ComponentLike = Partial<Component>;
export type ComponentKey<T> = string | (abstract new (...args: never[]) => T);

/** One stay of a component on a node. */
export class Attachment extends Task<NodeState> {
  readonly component: ComponentLike;
  #hasEntered = false;

  constructor(state: NodeState, component: ComponentLike) {
    super(state, 'updates');
    this.component = component;
  }

  advance(_tickRate: number, deltaTime: number): void {
    if (this.component.enabled !== false) this.component.update?.(deltaTime);
  }

  enterIfDue(): void {
    if (this.#hasEntered || this.ended || !this.owner.isRunning || this.owner.exiting) return;
    this.#hasEntered = true;
    this.#notify('onEnter');
  }

  exitIfDue(): void {
    if (!this.#hasEntered) return;
    this.#hasEntered = false;
    this.#notify('onExit');
  }

  #notify(method: 'onEnter' | 'onExit'): void {
    const tick = this.owner.stage?.tick ?? 0;
    try {
      this.component[method]?.();
    } catch (error) {
      throw blame(error, tick, this.owner.path);
    }
  }
}

export function addComponent(state: NodeState, component: ComponentLike): void {
  if (typeof component !== 'object' || component === null || !Object.isExtensible(component)) {
    refuse('addComponent: component', 'a Component, or a plain object that is not frozen', component);
  }
  if (component.owner === state.node) return;
  if (component.owner) throw new KinoraError('addComponent: another node has this component. Remove it there first.');

  const attachment = new Attachment(state, component);
  state.components ??= new Map();
  state.components.set(component, attachment);
  Object.assign(component, { owner: state.node });
  try {
    component.onAdd?.();
  } catch (error) {
    // This is how a component refuses a node.
    state.components.delete(component);
    Object.assign(component, { owner: null });
    throw error;
  }
  if (component.update && !attachment.ended) schedule(attachment);
  attachment.enterIfDue();
}

export function removeComponent(state: NodeState, component: ComponentLike): void {
  const attachment = state.components?.get(component);
  if (!attachment) return;
  state.components?.delete(component);
  attachment.stop();
  try {
    attachment.exitIfDue();
    component.onRemove?.();
  } finally {
    Object.assign(component, { owner: null });
  }
}

export function componentsOf(state: NodeState): ComponentLike[] {
  return [...(state.components?.keys() ?? [])];
}

export function findComponent(state: NodeState, key: ComponentKey<ComponentLike>): ComponentLike | null {
  if (typeof key === 'function') return componentsOf(state).find((component) => component instanceof key) ?? null;
  if (string("a component's name", key) === '') return null;
  return componentsOf(state).find(({ name }) => name === key) ?? null;
}
