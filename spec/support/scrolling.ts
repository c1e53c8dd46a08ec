import { Node, ScrollView } from 'kinora';
import { panel } from './widgets.ts';

export const sized = (width, height, properties = {}) =>
  Object.assign(new Node(), { contentSize: { width, height }, ...properties });

export const viewOf = (width, height, properties = {}) =>
  Object.assign(new ScrollView(sized(width, height)), { contentSize: { width: 200, height: 200 }, ...properties });

/** A view of 200 × 200 at the origin, over content of this size. */
export function scrolling(width, height, properties = {}, options = {}) {
  const base = panel(options);
  const view = base.add({}, base.scene, viewOf(width, height, properties));
  /** From (100, 100) unless told otherwise. With `rest`, the finger stands still before it lifts. */
  const drag = (dx, dy, { ticks = 5, rest = true, lift = true, x = 100, y = 100 } = {}) => {
    base.touch('start', x, y);
    for (let i = 1; i <= ticks; i++) base.touch('move', x + (dx * i) / ticks, y + (dy * i) / ticks);
    if (rest) base.steps(10);
    if (lift) base.touch('end', x + dx, y + dy);
  };
  const flick = (dx, dy, more) => drag(dx, dy, { ticks: 3, rest: false, ...more });
  const wheel = (deltaX, deltaY, x = 100, y = 100) => base.world.step([{ type: 'wheel', x, y, deltaX, deltaY }]);
  return { ...base, view, content: view.contentNode, drag, flick, wheel };
}
