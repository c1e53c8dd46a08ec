// Which widget a key leads to.

import { Point } from '../math/point.ts';
import { Rect } from '../math/rect.ts';
import { Transform } from '../math/transform.ts';
import type { Control } from './control.ts';

export const ARROWS: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowDown: { x: 0, y: -1 },
  ArrowUp: { x: 0, y: 1 },
};

/** How much worse it is for a widget to lie to the side than to lie ahead. */
const SIDEWAYS_COST = 4;
/** Of the widgets in line, and equally far ahead, the one whose centre is nearest wins. */
const OFF_CENTER_COST = 0.01;

/** Null past either end, so that the focus can leave the game. */
export function afterTab(stops: readonly Control[], from: Control | null, isBackwards: boolean): Control | null {
  if (!from) return stops.at(isBackwards ? -1 : 0) ?? null;
  return stops[stops.indexOf(from) + (isBackwards ? -1 : 1)] ?? null;
}

/** The nearest widget that way. Those of a menu come first, and from its end the way leads round to the other. */
export function afterArrow(stops: readonly Control[], from: Control, key: string): Control | null {
  const way = ARROWS[key];
  if (!way) return null;
  const start = boxOf(from);
  // What lies behind has a cost below 0, so the cheapest of those is the farthest.
  const cheapest = (controls: readonly Control[], side: number): Control | undefined =>
    controls
      .filter((control) => control.isStop)
      .map((control) => ({ control, ...relation(start, boxOf(control), way) }))
      .sort((a, b) => a.cost - b.cost)
      .find((place) => place.side === side)?.control;
  const circle = from.parent?.circle() ?? [];
  return cheapest(circle, 1) ?? cheapest(circle, -1) ?? cheapest(stops, 1) ?? null;
}

/** `side` is 1 for a box that lies ahead, -1 for one behind, and 0 for one that is level. */
function relation(from: Rect, to: Rect, way: Point): { side: number; cost: number } {
  const [along, across] = way.x === 0 ? (['height', 'width'] as const) : (['width', 'height'] as const);
  const offset = Point.subtract(Rect.center(to), Rect.center(from));
  const ahead = Point.dot(offset, way);
  const offCenter = Math.abs(Point.cross(offset, way));
  const gap = Math.max(offCenter - (from[across] + to[across]) / 2, 0);
  // Boxes in line may overlap a little. One off to the side must be well ahead, or Right would lead to a wider row.
  const isLevel = Math.abs(ahead) <= (gap > 0 ? Math.max : Math.min)(from[along], to[along]) / 2;
  return { side: isLevel ? 0 : Math.sign(ahead), cost: ahead + SIDEWAYS_COST * gap + OFF_CENTER_COST * offCenter };
}

function boxOf({ screenTransform, bounds }: Control): Rect {
  return Transform.applyToRect(screenTransform, bounds);
}
