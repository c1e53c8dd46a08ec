// What a player does, as plain data that fits any game. Where it lands is settled only as it is played.

import { isHeard } from '../../core/input/event-dispatcher.ts';
import type { InputEvent, TouchInput } from '../../core/input/input-event.ts';
import type { Point } from '../../core/math/point.ts';
import type { NodeState } from '../../core/scene/node-state.ts';
import { subtree } from '../../core/scene/tree.ts';
import type { World } from '../../core/world/world.ts';
import {
  hasArea,
  hitAt,
  isSeenAt,
  lattice,
  listensForTouches,
  onScreen,
  placeOf,
  rounded,
  runningNodes,
} from './screen-places.ts';
import { dragStroke, keyStroke, tapStroke } from './strokes.ts';

export interface Aim {
  /** A node that takes touches, any node that is shown, or the screen. Where there is none of one, the next serves. */
  readonly on: 'touchable' | 'node' | 'screen';
  /** Which of them, counted round and round. */
  readonly pick: number;
  /** Where on it, from 0 to 1. */
  readonly x: number;
  readonly y: number;
}

export type Gesture =
  | { readonly kind: 'tap'; readonly at: Aim; readonly times: number; readonly ticks: number }
  | {
      readonly kind: 'drag';
      readonly fingers: readonly { readonly from: Aim; readonly to: Aim }[];
      readonly ticks: number;
      readonly isCancelled: boolean;
    }
  | { readonly kind: 'key'; readonly keys: readonly string[]; readonly times: number; readonly ticks: number }
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'wheel'; readonly at: Aim; readonly deltaX: number; readonly deltaY: number }
  | { readonly kind: 'wait'; readonly seconds: number };

/** The input of each tick. Step the world before taking the next, as each tap is aimed at what is there by then. */
export function* inputsOf(gesture: Gesture, world: World): Generator<InputEvent[]> {
  switch (gesture.kind) {
    case 'tap':
      for (let count = 0; count < gesture.times; count++) {
        for (const touches of tapStroke(pointOf(gesture.at, world), gesture.ticks)) yield withMouse(touches, world);
      }
      break;
    case 'drag': {
      const strokes = gesture.fingers.map(({ from, to }, id) =>
        dragStroke(pointOf(from, world), pointOf(to, world), gesture.ticks, id, gesture.isCancelled),
      );
      for (const tick of strokes[0].keys()) {
        const touches = strokes.flatMap((stroke) => stroke[tick]);
        yield withMouse(touches, world);
      }
      break;
    }
    case 'key':
      for (let count = 0; count < gesture.times; count++) {
        yield* keyStroke(gesture.keys, gesture.ticks, isHeard(world.events, 'onTextInput'));
      }
      break;
    case 'text':
      yield [{ type: 'text', text: gesture.text }];
      break;
    case 'wheel':
      yield [{ type: 'wheel', ...pointOf(gesture.at, world), deltaX: gesture.deltaX, deltaY: gesture.deltaY }];
      break;
    case 'wait':
      for (let tick = 0; tick < gesture.seconds * world.tickRate; tick++) yield [];
      break;
  }
}

const MOUSE = {
  touchstart: ['mousedown', 'onMouseDown'],
  touchmove: ['mousemove', 'onMouseMove'],
  touchend: ['mouseup', 'onMouseUp'],
  touchcancel: ['mouseup', 'onMouseUp'],
} as const;

/** In a page the mouse is a finger too. So the first finger is also the mouse, in a game that listens for that. */
function withMouse(touches: TouchInput[], { events }: World): InputEvent[] {
  if (touches.length !== 1) return touches;
  const [{ type, x, y }] = touches;
  const [mouseType, method] = MOUSE[type];
  return isHeard(events, method) ? [{ type: mouseType, x, y }, ...touches] : touches;
}

const SPARE_SHARES = lattice(3);
/** Bounds the cost of a scene whose nodes are nearly all out of reach. */
const MOST_TRIED = 64;

function pointOf(aim: Aim, world: World): Point {
  const shown = aim.on === 'screen' ? [] : runningNodes(world).filter(({ visible }) => visible);
  const placeAmong = (nodes: readonly NodeState[], isReached: typeof isSeenAt): Point | null => {
    const left = [...nodes];
    for (let tried = 0; tried < MOST_TRIED && left.length > 0; tried++) {
      const [state] = left.splice(aim.pick % left.length, 1);
      const place = placeOf(world, state, [aim, ...SPARE_SHARES], (point) => isReached(state, point));
      if (place) return place;
    }
    return null;
  };
  const isHit = (state: NodeState, point: Point): boolean =>
    state.touchEnabled ? hitAt(world, point) === state : isSeenAt(state, point);
  return (
    (aim.on === 'touchable' ? placeAmong(touchablesAmong(shown), isHit) : null) ??
    placeAmong(shown.filter(hasArea), isSeenAt) ??
    rounded(onScreen(world, aim))
  );
}

/** A listener does its own hit test, which is mostly against its node or that node's children. */
function touchablesAmong(nodes: readonly NodeState[]): NodeState[] {
  const listening = nodes.filter((state) => listensForTouches(state) && !state.touchEnabled).flatMap(subtree);
  return [...new Set([...nodes.filter(({ touchEnabled }) => touchEnabled), ...listening])].filter(hasArea);
}
