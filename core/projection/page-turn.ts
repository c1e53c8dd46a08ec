import { Point } from '../math/point.ts';
import { clamp } from '../math/scalar.ts';
import { cos, sin } from '../math/trigonometry.ts';
import type { Bend } from './grid-effect.ts';

/** In degrees: how far the fold leans at first, which makes the bottom corner lift before the top one. */
const LEAN = 35;
/** The radius of the curl at its widest, as a share of the page's shorter side. */
const CURL = 0.16;
/** The curl is this much lower than it is wide, or it would loom. */
const FLATTENING = 0.4;
/** How much light the page loses where it is edge on, and where its back shows. */
const SHADE = { edge: 0.4, back: 0.15 } as const;

/** The page is rolled round a cylinder that travels from its bottom right corner to its left edge, and ends turned over. */
export const PAGE_TURN: Bend = {
  move(point, progress, { area }) {
    const turned = clamp(progress, 0, 1);
    const across = Point.fromAngle(LEAN * (1 - turned));
    const foot = { x: area.x + area.width * (1 - turned), y: area.y };
    const past = Point.dot(Point.subtract(point, foot), across);
    if (past <= 0) return point;

    const radius = CURL * Math.min(area.width, area.height) * Math.min(1, 4 * (1 - turned));
    const angle = Math.min(past / radius, Math.PI);
    const shown = radius * sin(angle) - (past - radius * angle);
    return {
      ...Point.add(point, Point.scale(across, shown - past)),
      z: FLATTENING * radius * (1 - cos(angle)),
      light: 1 - SHADE.edge * sin(angle) - (SHADE.back * angle) / Math.PI,
    };
  },
  // What lies beyond a page's edge is no part of it.
  sourcesOf: (_, { area }) => area,
};
