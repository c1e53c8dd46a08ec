// Where a finger reaches a node, or why it cannot.

import { KinoraError } from '../../core/errors/errors.ts';
import { placeOf as placeOfListener } from '../../core/input/listener.ts';
import { hearingOrder } from '../../core/input/listener-order.ts';
import type { Point } from '../../core/math/point.ts';
import type { Facet, NodeState } from '../../core/scene/node-state.ts';
import { isWithin, subtree } from '../../core/scene/tree.ts';
import type { World } from '../../core/world/world.ts';
import {
  hasArea,
  hearsTouches,
  hitAt,
  isSeenAt,
  lattice,
  lineageOf,
  listensForTouches,
  MIDDLE,
  placeOf,
} from './screen-places.ts';

/** Odd, so that the middle comes first. The fine one is for a node of which only a sliver shows. */
const LATTICES = [1, 7, 101];

/** A point at which a touch goes to the node: as its target, by bubbling, through a widget that it is part of, or to a listener. */
export function touchPointOf(world: World, state: NodeState): Point {
  checkShown(world, state);
  const shut = lineageOf(state).find(({ userInteractionEnabled }) => !userInteractionEnabled);
  if (shut) fail(world, state, `userInteractionEnabled is false on ${shut.path}`);
  if (world.director.isTransitioning) {
    fail(world, state, 'a transition holds input off. Advance until world.director.isTransitioning is false');
  }

  const isOwn = (point: Point): boolean => hitAt(world, point) === state;
  const isListenedFor = !state.touchEnabled && hasGameListeners(world);
  const isReached = (point: Point): boolean => {
    const hit = hitAt(world, point);
    if (hit && (isWithin(hit, state) || (!state.touchEnabled && isWithin(state, hit)))) return true;
    return isListenedFor && !(hit && isInFront(hit, state));
  };
  const point = (state.touchEnabled ? search(world, state, isOwn) : null) ?? search(world, state, isReached);
  return point ?? fail(world, state, obstacleOf(world, state));
}

/** A point at which the node is shown, whether or not it takes touches: the end of a drag. */
export function shownPointOf(world: World, state: NodeState): Point {
  checkShown(world, state);
  return search(world, state, () => true) ?? fail(world, state, OUT_OF_SIGHT);
}

/** Runs the tick in which a finger falls at `point`. A listener does its own hit test, so only then is it known to cover a node. */
export function checkArrival(world: World, state: NodeState, point: Point, step: () => void): void {
  const hit = hitAt(world, point);
  const inFront = world.events.listeners
    .select(({ swallowTouches, onTouchBegan }) => swallowTouches && onTouchBegan)
    .filter((to) => hearingOrder(to, { priority: 0, state }) < 0 && !(to.state && isWithin(to.state, state)));
  if (!hit || !state.touchEnabled || listensForTouches(state) || inFront.length === 0) {
    step();
    return;
  }
  let hasArrived = false;
  const witness: Facet = { touch: () => (hasArrived = true) };
  hit.facets = [...(hit.facets ?? []), witness];
  try {
    step();
  } finally {
    hit.facets = hit.facets.filter((facet) => facet !== witness);
  }
  if (!hasArrived) fail(world, state, `the touch was swallowed by ${inFront.map(placeOfListener).join(' or ')}`);
}

const OUT_OF_SIGHT = 'it is off the screen, clipped or scaled to nothing. Scroll or move it into view';

function fail({ tick }: World, state: NodeState, reason: string): never {
  throw new KinoraError(`tick ${tick}: ${state.path} cannot be touched, as ${reason}.`);
}

function checkShown(world: World, state: NodeState): void {
  const lineage = lineageOf(state);
  if (lineage.at(-1)?.node !== world.director.runningScene) fail(world, state, 'it is not in the running scene');
  const hidden = lineage.find(({ visible }) => !visible);
  if (hidden) fail(world, state, `${hidden === state ? 'it' : hidden.path} is hidden`);
}

/** A node with no size is sought where its children are, or else at its position. */
function search(world: World, state: NodeState, accepts: (point: Point) => boolean): Point | null {
  const parts = hasArea(state) ? [state] : subtree(state).filter(hasArea);
  if (parts.length === 0) return placeOf(world, state, [MIDDLE], accepts);
  for (const count of parts.length > 1 ? LATTICES.slice(0, -1) : LATTICES) {
    const shares = lattice(count);
    for (const part of parts) {
      const point = placeOf(world, part, shares, (each) => isSeenAt(part, each) && accepts(each));
      if (point) return point;
    }
  }
  return null;
}

function obstacleOf(world: World, state: NodeState): string {
  if (state.touchEnabled && !subtree(state).some(hasArea)) return 'it has no size. Set its contentSize';
  const seen = search(world, state, () => true);
  if (!seen) return OUT_OF_SIGHT;
  const open = state.touchEnabled ? search(world, state, (point) => hitAt(world, point, state) !== null) : seen;
  if (!open) return 'it lies outside a parent that has a size, or no camera sees it';
  const cover = hitAt(world, open);
  if (cover && (state.touchEnabled || isInFront(cover, state))) return `it is covered by ${cover.path}`;
  return 'its touchEnabled is false, and nothing listens for touches';
}

function isInFront(state: NodeState, other: NodeState): boolean {
  return hearingOrder({ priority: 0, state }, { priority: 0, state: other }) < 0;
}

/** The keyboard focus has a listener too, at the lowest priority that there is. */
function hasGameListeners({ events }: World): boolean {
  return events.listeners.select(hearsTouches).some(({ priority }) => priority > -Number.MAX_VALUE);
}
