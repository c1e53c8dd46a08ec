import { refuse } from '../errors/checks.ts';
import { KinoraError } from '../errors/errors.ts';
import { ChildList } from '../scene/child-list.ts';
import { enterIfDue } from '../scene/lifecycle.ts';
import { Node } from '../scene/node.ts';
import { type NodeState, STATE } from '../scene/node-state.ts';
import { SubtreeDigest } from './subtree-digest.ts';

/** The parent of a part. Its own parent is the owner, whose list of children it is not in, so it cannot be moved. */
class Annex extends Node {
  override removeFromParent(): void {}
}

/**
 * A node that another draws with, such as a stencil. One that has no parent is adopted, so that it enters and exits
 * with its owner and its actions run. One that has a parent is only borrowed, and so may serve several owners.
 */
export class Part {
  readonly #annex = new Annex();
  readonly #owner: NodeState;
  readonly #digest = new SubtreeDigest();
  #node: Node | null = null;
  #isInUse = false;

  /** `name` is that of the owner's property. */
  constructor(owner: NodeState, name: string) {
    this.#owner = owner;
    this.#annex.name = name;
    this.#annex[STATE].parent = owner;
    owner.annex = this.#annex[STATE];
    // The check for cycles takes a node with no list to have nothing below it.
    owner.children ??= new ChildList();
    enterIfDue(owner.annex);
  }

  get node(): Node | null {
    return this.#node;
  }
  set node(value: Node | null) {
    if (value === this.#node) return;
    if (value !== null && !(value instanceof Node)) refuse(this.#annex.name, 'a Node or null', value);
    if (value?.contains(this.#owner.node)) throw this.#circular();
    const old = this.#node;
    this.#node = value;
    this.#owner.noteChange();
    if (old) this.#annex.removeChild(old);
    if (value && value === this.#node && !value.parent && !value.isRunning) this.#annex.addChild(value);
  }

  /** Stops the work of an adopted node. */
  cleanup(): void {
    this.#annex.cleanup();
  }

  digest(): string {
    return this.use((state) => this.#digest.of(state)) ?? '';
  }

  /** Calls `work` if there is a node. A borrowed one may since have come to hold its owner, which would never end. */
  use<T>(work: (state: NodeState) => T): T | undefined {
    if (!this.#node) return undefined;
    if (this.#isInUse) throw this.#circular();
    this.#isInUse = true;
    try {
      return work(this.#node[STATE]);
    } finally {
      this.#isInUse = false;
    }
  }

  #circular(): KinoraError {
    const { name } = this.#annex;
    return new KinoraError(`the ${name} of ${this.#owner.path} must not contain that node, or be drawn by way of it`);
  }
}
