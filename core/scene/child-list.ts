import { sort } from '../math/sort.ts';
import type { Node } from './node.ts';
import type { NodeState } from './node-state.ts';

/**
 * A node's children, back to front. Adding, removing and reordering take constant time: an edit only appends, or
 * leaves a dead entry behind, and the list is put in order when it is next read.
 */
export class ChildList {
  #entries: NodeState[] = [];
  /** Each entry's `row`, so that painting them need not look at their states. */
  rows: number[] = [];
  #count = 0;
  #unsorted = false;
  #nodes: readonly Node[] | null = null;

  /** Puts `child` in front of the others of its z. */
  add(child: NodeState): void {
    const entries = this.#entries;
    // A dead entry's z may have changed since, so it says nothing about the order.
    const isTidy = entries.length === this.#count;
    if (entries.length > 0 && (!isTidy || entries[entries.length - 1].zOrder > child.zOrder)) this.#unsorted = true;
    child.slot = entries.push(child) - 1;
    this.rows.push(child.row);
    this.#count++;
    this.#nodes = null;
  }

  remove(child: NodeState): void {
    child.slot = -1;
    this.#count--;
    this.#nodes = null;
    // A world that is never drawn or read must not hoard its dead.
    if (this.#entries.length > 2 * this.#count + 16) this.#tidy();
  }

  /** The node has a new row. It may be an annex, which has no entry. */
  noteRow(state: NodeState): void {
    if (this.#entries[state.slot] === state) this.rows[state.slot] = state.row;
  }

  /** Later edits may append to the result, but never shorten or shuffle it. */
  ordered(): readonly NodeState[] {
    if (this.#unsorted || this.#entries.length !== this.#count) this.#tidy();
    return this.#entries;
  }

  /** A frozen list, so that a game can remove children while it loops over them. */
  nodes(): readonly Node[] {
    this.#nodes ??= Object.freeze(this.ordered().map((child) => child.node));
    return this.#nodes;
  }

  #tidy(): void {
    const live = this.#entries.filter((child, slot) => child.slot === slot && child.parent?.children === this);
    // The sort is stable, and entries of equal z are in order of arrival.
    if (this.#unsorted) sort(live, (a, b) => a.zOrder - b.zOrder);
    this.#entries = live;
    this.rows = live.map((child, slot) => {
      child.slot = slot;
      return child.row;
    });
    this.#unsorted = false;
  }
}

const NO_CHILDREN: readonly never[] = [];

export function childrenOf(state: NodeState): readonly NodeState[] {
  return state.children?.ordered() ?? NO_CHILDREN;
}

/** How many of these, which are in order, have a z below 0. */
export function countBehind(children: readonly NodeState[]): number {
  let low = 0;
  // The first probe is at 0, where most lists give their answer.
  for (let high = children.length, probe = 0; low < high; probe = (low + high) >> 1) {
    if (children[probe].zOrder < 0) low = probe + 1;
    else high = probe;
  }
  return low;
}
