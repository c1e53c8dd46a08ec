import type { Rect } from '../../../core/math/rect.ts';
import { clamp } from '../../../core/math/scalar.ts';
import type { World } from '../../../core/world/world.ts';
import type { Screen } from '../screen.ts';

/** A box of the view in CSS pixels from the canvas's corner. It is kept on the canvas, or the browser would scroll to it. */
export function boxOnCanvas(box: Rect, screen: Screen, world: World): Rect {
  const { clientLeft, clientTop, clientWidth, clientHeight, currentCSSZoom: zoom = 1 } = screen.canvas;
  const origin = screen.toWorld(world, 0, 0);
  const pixelOn = screen.toWorld(world, zoom, zoom);
  const across = (x: number): number => clamp((x - origin.x) / (pixelOn.x - origin.x), 0, clientWidth);
  const down = (y: number): number => clamp((y - origin.y) / (pixelOn.y - origin.y), 0, clientHeight);
  const [left, top] = [across(box.x), down(box.y + box.height)];
  // A phone will not type into an input of no size.
  const [width, height] = [Math.max(1, across(box.x + box.width) - left), Math.max(1, down(box.y) - top)];
  return { x: clientLeft + left, y: clientTop + top, width, height };
}
