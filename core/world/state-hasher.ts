import { Hasher } from '../math/hasher.ts';
import { describeNode } from '../scene/describe-node.ts';
import { type NodeState, STATE } from '../scene/node-state.ts';
import type { Field, FieldSink } from '../state/fields.ts';
import { hashEntries } from '../state/plain-value.ts';
import type { WorldState } from './description.ts';

/** Codes of hash scheme 1 that are not a node's fields. */
enum Code {
  child = -1,
  paused = -2,
  watches = -3,
}

/** Hash scheme 1. Each subtree is hashed by itself, which is what lets `MemoHasher` keep a node's part. */
export class StateHasher implements FieldSink {
  readonly wantsDefaults = false;
  protected readonly hasher = new Hasher();

  hash({ tick, random, isPaused, scenes, transition, watches }: WorldState): string {
    const hasher = this.hasher.reset().number(tick);
    for (const word of random) hasher.word(word);
    if (isPaused) hasher.word(Code.paused);
    for (const scene of scenes) this.#addSubtree(scene);
    transition?.describe(this);
    if (transition?.outgoing) this.#addSubtree(transition.outgoing[STATE]);
    hashEntries(hasher.word(Code.watches), watches);
    return hasher.hex();
  }

  number(field: Field<number>, value: number): void {
    if (value !== field.initial) this.hasher.word(field.code).number(value);
  }

  flag(field: Field<boolean>, value: boolean): void {
    if (value !== field.initial) this.hasher.word(field.code);
  }

  text(field: Field<string>, value: string): void {
    if (value !== field.initial) this.hasher.word(field.code).text(value);
  }

  /** The hasher has just been reset. */
  protected addFields(state: NodeState): void {
    describeNode(state, this);
  }

  #addSubtree(state: NodeState): void {
    const { hasher } = this;
    const { left: outerLeft, right: outerRight } = hasher;
    hasher.reset();
    this.addFields(state);
    if (state.children) for (const child of state.children.ordered()) this.#addSubtree(child);

    const { left, right } = hasher;
    hasher.left = outerLeft;
    hasher.right = outerRight;
    hasher.word(Code.child).word(left).word(right);
  }
}
