// A shape divides the view between the scenes. Its edges are hard, as the background would show through soft ones.

import type { Painter } from '../draw/painter.ts';
import type { Point } from '../math/point.ts';
import { Rect } from '../math/rect.ts';
import { clamp } from '../math/scalar.ts';
import { cosDegrees, sinDegrees } from '../math/trigonometry.ts';
import { Transition } from './transition.ts';

/** Paints what is left of the old scene. */
type Remainder = (painter: Painter, view: Rect, progress: number) => void;

function wipe(name: string, seconds: number, remainder: Remainder): Transition {
  return new Transition(seconds, {
    name,
    paint(from, to, progress) {
      const { painter, view } = from;
      const shape = (): void => remainder(painter, view, progress);
      painter.mask(shape, () => from.paint());
      painter.mask(shape, () => to.paint(), { inverted: true });
    },
  });
}

const CORNER_DEGREES = [45, 135, 225, 315];

/** From twelve o'clock. As in Cocos2d, the angle is measured as if the view were square. */
function sector(sense: 1 | -1): Remainder {
  return (painter, view, progress) => {
    const center = Rect.center(view);
    const onRim = (degrees: number): Point => {
      const [x, y] = [sense * sinDegrees(degrees), cosDegrees(degrees)];
      const across = 2 * Math.max(Math.abs(x), Math.abs(y));
      return { x: center.x + (view.width * x) / across, y: center.y + (view.height * y) / across };
    };
    const hand = 360 * progress;
    const rim = [hand, ...CORNER_DEGREES.filter((degrees) => degrees > hand), 360].map(onRim);
    painter.drawMesh({ vertices: rim.slice(1).flatMap((point, i) => [center, rim[i], point]) });
  };
}

/** Tiles are about square, and this many fit along the view's shorter side. */
const TILES_ACROSS = 12;
/** The share of the duration that one tile takes to shrink. */
const SHRINKING = 0.4;

/** Tiles shrink in a wave that travels along (x, y), and keep their length on an axis that it does not travel along. */
function tiles(x: number, y: number): Remainder {
  return (painter, view, progress) => {
    const side = Math.min(view.width, view.height) / TILES_ACROSS;
    const countAlong = (length: number): number => Math.min(Math.round(length / side), 8 * TILES_ACROSS);
    const [columns, rows] = [x ? countAlong(view.width) : 1, y ? countAlong(view.height) : 1];
    const [width, height] = [view.width / columns, view.height / rows];
    const lastTurn = columns + rows - 2;
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        const turn = (x < 0 ? columns - 1 - column : column) + (y < 0 ? rows - 1 - row : row);
        const gone = clamp((progress - ((1 - SHRINKING) * turn) / lastTurn) / SHRINKING, 0, 1);
        const tile = { x: view.x + column * width, y: view.y + row * height, width, height };
        if (gone < 1) painter.fillRect(Rect.inset(tile, x ? (gone * width) / 2 : 0, y ? (gone * height) / 2 : 0));
      }
    }
  };
}

/** A clock's hand sweeps the old scene away, clockwise or counter-clockwise. */
export const transitionProgressRadialCW = (seconds: number): Transition =>
  wipe('transitionProgressRadialCW', seconds, sector(1));
export const transitionProgressRadialCCW = (seconds: number): Transition =>
  wipe('transitionProgressRadialCCW', seconds, sector(-1));

/** The old scene shrinks away in tiles, towards the top right or the bottom left. */
export const transitionFadeTR = (seconds: number): Transition => wipe('transitionFadeTR', seconds, tiles(1, 1));
export const transitionFadeBL = (seconds: number): Transition => wipe('transitionFadeBL', seconds, tiles(-1, -1));

/** The old scene shrinks away in rows, upwards or downwards. */
export const transitionFadeUp = (seconds: number): Transition => wipe('transitionFadeUp', seconds, tiles(0, 1));
export const transitionFadeDown = (seconds: number): Transition => wipe('transitionFadeDown', seconds, tiles(0, -1));
