// Edits of the tree, and searches in it.

import { KinoraError } from '../errors/errors.ts';
import { noteMask } from './camera-mask.ts';
import { ChildList, childrenOf } from './child-list.ts';
import { enterIfDue, exit } from './lifecycle.ts';
import type { NodeState } from './node-state.ts';

/** In levels, the root being the first. Walks of the tree recurse, and the stack must hold them all. */
export const DEEPEST_TREE = 1024;
/** What a stencil, a grid or a camera adds to its node's one. Painting through it takes that much more stack. */
export const EFFECT_LEVELS = 3;

export function attach(parent: NodeState, child: NodeState, zOrder: number): void {
  if (child.parent === parent) {
    child.leaving = false;
    reorder(parent, child, zOrder);
    return;
  }
  checkAdoption(parent, child);
  if (child.parent) {
    detach(child, false);
    // Its callbacks have run meanwhile. If they gave it a parent, theirs was the later word.
    if (child.parent) return;
    checkAdoption(parent, child);
  }
  child.parent = parent;
  link(parent, child, zOrder);
  child.fitToParent();
  enterIfDue(child);
}

export function checkAdoption(parent: NodeState, child: NodeState): void {
  if (isWithin(parent, child)) {
    const relation = parent === child ? 'itself' : `its own descendant ${parent.path}`;
    throw new KinoraError(`addChild would make a cycle: ${child.path} cannot be a child of ${relation}`);
  }
  if (child.stage && !child.parent && !child.exiting) {
    throw new KinoraError(`${child.path} is the running scene, so it cannot be a child`);
  }
  checkDepth(parent, child, DEEPEST_TREE);
}

/** A leaf costs a walk to the root, and a subtree far less than entering it does. So no node need keep its height. */
export function checkDepth(parent: NodeState | null, child: NodeState, levels: number): void {
  let room = levels;
  for (let above = parent; above; above = above.parent) room -= levelsOf(above);
  room -= levelsOf(child);
  if (room < 0) throw new KinoraError(`a tree may be ${DEEPEST_TREE} levels deep at most`);
  if (child.annex) checkDepth(null, child.annex, room);
  for (const below of childrenOf(child)) checkDepth(null, below, room);
}

function levelsOf({ wrapper, optics }: NodeState): number {
  return 1 + EFFECT_LEVELS * ((wrapper ? 1 : 0) + (optics?.lenses.length ?? 0));
}

/** Touch cancels come first, then `onExit`, and the node has its parent through both. */
export function detach(child: NodeState, cleanup: boolean): void {
  const { parent } = child;
  if (!parent) return;
  child.leaving = true;
  try {
    child.stage?.cancelLostTouches();
    if (child.leaving) exit(child);
  } finally {
    if (child.leaving) {
      child.leaving = false;
      child.parent = null;
      parent.children?.remove(child);
      parent.noteChangeBelow();
    }
  }
  if (child.parent) enterIfDue(child);
  else if (cleanup) child.node.cleanup();
}

export function detachChildren(parent: NodeState, cleanup: boolean): void {
  for (const child of [...childrenOf(parent)]) if (child.parent === parent) detach(child, cleanup);
}

/** A new z counts as a new arrival. */
export function reorder(parent: NodeState, child: NodeState, zOrder: number): void {
  if (child.parent !== parent) throw new KinoraError(`reorderChild: ${child.path} is not a child of ${parent.path}`);
  if (child.zOrder === zOrder) return;
  parent.children?.remove(child);
  link(parent, child, zOrder);
}

function link(parent: NodeState, child: NodeState, zOrder: number): void {
  child.zOrder = zOrder;
  parent.children ??= new ChildList();
  parent.children.add(child);
  child.noteChange();
  if (child.holdsMasks) noteMask(parent);
  parent.noteChangeBelow();
}

export function isWithin(state: NodeState, root: NodeState): boolean {
  if (!root.children) return state === root;
  for (let above: NodeState | null = state; above; above = above.parent) if (above === root) return true;
  return false;
}

/** The node and all below it, parents first and siblings back to front, as they are now. */
export function subtree(root: NodeState): NodeState[] {
  const found: NodeState[] = [];
  const pending = [root];
  for (let state = pending.pop(); state; state = pending.pop()) {
    found.push(state);
    const children = childrenOf(state);
    for (let i = children.length - 1; i >= 0; i--) pending.push(children[i]);
  }
  return found;
}
