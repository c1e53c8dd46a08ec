// What the fuzzer did in one run, in the form in which it is shrunk.

import { type InputEvent, isTouchInput } from '../../core/input/input-event.ts';
import { Point } from '../../core/math/point.ts';
import type { World } from '../../core/world/world.ts';
import { hitAt, lattice, placeOf, runningNodes } from '../testing/screen-places.ts';

export interface Cue {
  readonly tick: number;
  readonly event: InputEvent;
  /** The path of the node that a touch came down on. */
  readonly on?: string;
}

export interface Script {
  readonly cues: readonly Cue[];
  readonly ticks: number;
  /** What the game is told of the asset groups that it asks for, in the next tick. */
  readonly groups: 'nothing' | 'arrival' | 'progress';
}

/** Gives the input of a world's next tick. */
export type Hand = (world: World) => readonly InputEvent[];

export function cueOf(event: InputEvent, world: World): Cue {
  return { tick: world.tick + 1, event, on: event.type === 'touchstart' ? hitAt(world, event)?.path : undefined };
}

const SHARES = lattice(3);

/** A touch that was moved in time follows its node, or a tap on a thing in motion could never be made earlier. */
export function handOf({ cues }: Script): Hand {
  const offsets = new Map<number, Point>();
  let next = 0;
  return (world) => {
    const first = next;
    while (cues[next]?.tick === world.tick + 1) next++;
    return cues.slice(first, next).map(({ event, on }) => {
      if (!isTouchInput(event)) return event;
      if (event.type === 'touchstart') offsets.set(event.id, Point.subtract(follow(world, event, on), event));
      return { ...event, ...Point.add(event, offsets.get(event.id) ?? { x: 0, y: 0 }) };
    });
  };
}

function follow(world: World, point: Point, path: string | undefined): Point {
  if (path === undefined || hitAt(world, point)?.path === path) return point;
  const state = runningNodes(world).find((each) => each.touchEnabled && each.path === path);
  return (state && placeOf(world, state, SHARES, (place) => hitAt(world, place) === state)) ?? point;
}
