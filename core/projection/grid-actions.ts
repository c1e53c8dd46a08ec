// The grid actions, with the arguments and the rates of Cocos2d. Lengths and positions are in the node's points.

import type { Action } from '../actions/action.ts';
import { defineAction } from '../actions/define-action.ts';
import { boolean, finite, integer, notNegative, positive } from '../errors/checks.ts';
import { avalanche } from '../math/bits.ts';
import { pow } from '../math/exponential.ts';
import { copyPoint, Point } from '../math/point.ts';
import { Rect } from '../math/rect.ts';
import { lerp, toDegrees } from '../math/scalar.ts';
import { copySize, type Size } from '../math/size.ts';
import { sin } from '../math/trigonometry.ts';
import type { Node } from '../scene/node.ts';
import { Grid } from './grid.ts';
import { type Bend, farthestOf, type GridEffect, nearby } from './grid-effect.ts';
import { PAGE_TURN } from './page-turn.ts';

/** Radians of a wave to each point of the sheet, and of a ripple. */
const WAVE_PITCH = 0.01;
const RIPPLE_PITCH = 0.1;
const SHAKES_A_SECOND = 60;
/** The less, the more a lens magnifies. */
const LENS_POWER = 0.6;

/** From -1 to 1, `times` times over in a pass. */
const swing = (progress: number, times: number, phase = 0): number => sin(2 * Math.PI * times * progress + phase);

/** Swings the sheet `waves` times. `horizontal` waves travel along x and move points up and down, and `vertical` ones along y. */
export function waves(
  duration: number,
  gridSize: Size,
  waves: number,
  amplitude: number,
  horizontal = true,
  vertical = true,
): Action {
  const alongX = Number(boolean('waves: horizontal', horizontal));
  const alongY = Number(boolean('waves: vertical', vertical));
  return gridAction(
    'waves',
    duration,
    gridSize,
    { waves, amplitude, alongX, alongY },
    {
      move: ({ x, y }, progress) => ({
        x: x + alongY * amplitude * swing(progress, waves, y * WAVE_PITCH),
        y: y + alongX * amplitude * swing(progress, waves, x * WAVE_PITCH),
      }),
      sourcesOf: nearby(amplitude),
    },
  );
}

/** Waves that lift the sheet towards the eye, and travel along its diagonal. */
export function waves3D(duration: number, gridSize: Size, waves: number, amplitude: number): Action {
  return gridAction(
    'waves3D',
    duration,
    gridSize,
    { waves, amplitude },
    {
      move: ({ x, y }, progress) => ({ x, y, z: amplitude * swing(progress, waves, (x + y) * WAVE_PITCH) }),
      sourcesOf: nearby(0, amplitude),
    },
  );
}

/** Waves that squeeze and stretch the sheet, while the edges of its area stay where they are. */
export function liquid(duration: number, gridSize: Size, waves: number, amplitude: number): Action {
  return gridAction(
    'liquid',
    duration,
    gridSize,
    { waves, amplitude },
    {
      move({ x, y }, progress, { area, cell }) {
        if (!Rect.containsPoint(Rect.inset(area, cell.width / 2, cell.height / 2), { x, y })) return { x, y };
        const moved = (along: number): number => along + amplitude * swing(progress, waves, along * WAVE_PITCH);
        return { x: moved(x), y: moved(y) };
      },
      sourcesOf: nearby(amplitude),
    },
  );
}

/** Rings that spread from `position`, and die away at `radius`. */
export function ripple3D(
  duration: number,
  gridSize: Size,
  position: Point,
  radius: number,
  waves: number,
  amplitude: number,
): Action {
  const center = copyPoint('ripple3D: position', position);
  positive('ripple3D: radius', radius);
  return gridAction(
    'ripple3D',
    duration,
    gridSize,
    { ...center, radius, waves, amplitude },
    {
      move(point, progress) {
        const inside = Math.max(radius - Point.distance(point, center), 0);
        const strength = (inside / radius) * (inside / radius);
        return { ...point, z: amplitude * strength * swing(progress, waves, inside * RIPPLE_PITCH) };
      },
      sourcesOf: nearby(0, amplitude),
    },
  );
}

/** Jolts each vertex by up to `range`. It takes nothing from `world.random`, so it leaves a game's luck alone. */
export function shaky3D(duration: number, gridSize: Size, range: number, shakeZ = false): Action {
  notNegative('shaky3D: range', range);
  const lift = boolean('shaky3D: shakeZ', shakeZ) ? range : 0;
  return gridAction(
    'shaky3D',
    duration,
    gridSize,
    { range, lift, duration },
    {
      move({ x, y }, progress) {
        const shake = Math.round(progress * duration * SHAKES_A_SECOND);
        const seed = avalanche(avalanche(avalanche(shake) ^ (x * 256)) ^ (y * 256));
        const jolt = (axis: number): number => (avalanche(seed + axis + 1) | 0) / 0x80000000;
        return { x: x + range * jolt(0), y: y + range * jolt(1), z: lift * jolt(2) };
      },
      sourcesOf: nearby(range, lift),
    },
  );
}

/** A magnifying glass, which lies still for the duration. */
export function lens3D(duration: number, gridSize: Size, position: Point, radius: number): Action {
  const center = copyPoint('lens3D: position', position);
  positive('lens3D: radius', radius);
  return gridAction(
    'lens3D',
    duration,
    gridSize,
    { ...center, radius },
    {
      move(point) {
        const share = Point.distance(point, center) / radius;
        return share > 0 && share < 1 ? Point.lerp(center, point, pow(share, LENS_POWER - 1)) : point;
      },
      sourcesOf: nearby(radius / 4),
    },
  );
}

/** Winds the sheet about `position` and back, `twirls` times each way. The farther out, the more it turns. */
export function twirl(duration: number, gridSize: Size, position: Point, twirls: number, amplitude: number): Action {
  const center = copyPoint('twirl: position', position);
  return gridAction(
    'twirl',
    duration,
    gridSize,
    { ...center, twirls, amplitude },
    {
      move(point, progress, { cell }) {
        const arm = Point.subtract(point, center);
        const cells = Point.length({ x: arm.x / cell.width, y: arm.y / cell.height });
        return Point.add(center, Point.rotate(arm, toDegrees(-0.1 * amplitude * cells * swing(progress, twirls))));
      },
      sourcesOf: (view, { cell }) =>
        Rect.inset(Rect.around([center]), -farthestOf(view, center) - cell.width - cell.height),
    },
  );
}

/** Turns the grid's area over like the right-hand page of a book, from its bottom right corner. */
export function pageTurn3D(duration: number, gridSize: Size): Action {
  return gridAction('pageTurn3D', duration, gridSize, {}, PAGE_TURN);
}

/** Takes the node's grid away, so that it is drawn plainly again. */
export function stopGrid(): Action {
  return defineAction({
    name: 'stopGrid',
    update(node) {
      node.grid = null;
    },
    reverse: stopGrid,
  });
}

/** `numbers` are checked, and stand for the bend in the hash. */
function gridAction(name: string, duration: number, size: Size, numbers: Record<string, number>, bend: Bend): Action {
  finite(`${name}: duration`, duration);
  const gridSize = copySize(`${name}: gridSize`, size);
  for (const side of ['width', 'height'] as const) integer(`${name}: gridSize.${side}`, gridSize[side], 1);
  const checked = Object.entries(numbers).map(([key, value]) => finite(`${name}: ${key}`, value));
  return pass({ ...bend, name, gridSize, numbers: checked }, duration, 0, 1);
}

function pass(effect: GridEffect, duration: number, from: number, to: number): Action {
  return defineAction({
    name: effect.name,
    duration,
    start: (node) => gridOf(node).begin(effect, from),
    update: (node, progress) => gridOf(node).bend(effect, lerp(from, to, progress)),
    reverse: () => pass(effect, duration, to, from),
  });
}

function gridOf(node: Node): Grid {
  node.grid ??= new Grid();
  return node.grid;
}
