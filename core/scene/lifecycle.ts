// Entering and leaving the running scene. `onEnter` and `onExit` may edit the tree at will, so every loop here works
// on a copy of the children and checks again, before each one, that there is still something to do.

import { blame } from '../errors/errors.ts';
import { childrenOf } from './child-list.ts';
import { adoptClassFields } from './class-fields.ts';
import type { Facet, NodeState } from './node-state.ts';
import { settlePixels } from './pixels.ts';
import { resetInterpolation } from './pose.ts';
import { haltTasks } from './scheduling.ts';
import type { Stage } from './stage.ts';

/** Parents enter before their children. */
export function enter(state: NodeState, stage: Stage): void {
  state.stage = stage;
  stage.roster.admit(state);
  if (!state.parent) adoptClassFields(state.node);
  settlePixels(state.node);
  resetInterpolation(state);
  fitToWorld(state);
  if (state.listeners?.size) stage.listening.add(state);
  if (state.tasks) for (const task of state.tasks) stage.queues[task.phase].add(task);
  if (state.facets) for (const facet of state.facets) facet.enter?.(stage);

  notify(state, stage, 'onEnter');
  if (state.components) for (const attachment of [...state.components.values()]) attachment.enterIfDue();
  if (state.annex) enterIfDue(state.annex);
  if (state.children) for (const child of [...childrenOf(state)]) enterIfDue(child);
}

/** Makes a node enter if its parent is running and it is not. */
export function enterIfDue(state: NodeState): void {
  const { parent } = state;
  if (state.stage || !parent?.stage || parent.exiting) return;
  enter(state, parent.stage);
  if (state.parent?.isSettled) settle(state, true);
}

/** Tells a running node and all below it, parents first, that their way in is over or that their way out has begun. */
export function settle(state: NodeState, isSettled: boolean): void {
  const { stage } = state;
  if (!stage || state.isSettled === isSettled || (isSettled && state.exiting)) return;
  state.isSettled = isSettled;
  notify(state, stage, isSettled ? 'onEnterTransitionDidFinish' : 'onExitTransitionDidStart');
  if (state.children) for (const below of allBelow(state)) if (below.parent === state) settle(below, state.isSettled);
}

/** Children exit before their parents. If one throws, the others still exit, so that none runs on outside the scene. */
export function exit(state: NodeState): void {
  const { stage } = state;
  if (!stage || state.exiting) return;
  state.exiting = true;
  let failure: unknown;
  try {
    settle(state, false);
  } catch (error) {
    failure = error;
  }
  for (const child of allBelow(state)) {
    if (child.parent !== state) continue;
    try {
      exit(child);
      enterIfDue(child);
    } catch (error) {
      failure ??= error;
    }
  }
  for (const attachment of state.components ? [...state.components.values()] : []) {
    try {
      attachment.exitIfDue();
    } catch (error) {
      failure ??= error;
    }
  }
  try {
    notify(state, stage, 'onExit');
  } catch (error) {
    failure ??= error;
  }
  if (state.facets) for (const facet of state.facets) facet.exit?.(stage);
  state.exiting = false;
  state.stage = null;
  stage.listening.delete(state);
  stage.roster.dismiss(state);
  haltTasks(state);
  if (failure) throw failure;
}

/** On a running node it enters at once. */
export function addFacet(state: NodeState, facet: Facet): void {
  state.facets = [...(state.facets ?? []), facet];
  if (state.stage) facet.enter?.(state.stage);
}

export function removeFacet(state: NodeState, facet: Facet): void {
  if (!state.facets?.includes(facet)) return;
  state.facets = state.facets.filter((other) => other !== facet);
  if (state.stage) facet.exit?.(state.stage);
}

export function fitToWorld(state: NodeState): void {
  if (!state.fillsWorld || !state.stage) return;
  state.resize(state.stage.layerSize.width, state.stage.layerSize.height);
}

function allBelow(state: NodeState): NodeState[] {
  return [...childrenOf(state), ...(state.annex ? [state.annex] : [])];
}

type Notice = 'onEnter' | 'onEnterTransitionDidFinish' | 'onExitTransitionDidStart' | 'onExit';

function notify(state: NodeState, stage: Stage, method: Notice): void {
  try {
    state.node[method]();
  } catch (error) {
    throw blame(error, stage.tick, state.path);
  }
}
