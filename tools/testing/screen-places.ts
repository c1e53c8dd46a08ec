// Where on the screen a node is. The engine only goes the other way, from a touch to a node.

import { Camera } from '../../core/cameras/camera.ts';
import { hitTest } from '../../core/input/hit-test.ts';
import type { Listener } from '../../core/input/listener.ts';
import { Point } from '../../core/math/point.ts';
import { Rect } from '../../core/math/rect.ts';
import { type NodeState, STATE } from '../../core/scene/node-state.ts';
import { subtree } from '../../core/scene/tree.ts';
import type { World } from '../../core/world/world.ts';

export const MIDDLE: Point = { x: 0.5, y: 0.5 };

/** Shares of a box, `count` by `count`, from its middle outwards. */
export function lattice(count: number): Point[] {
  const share = (index: number): number => (index + 0.5) / count;
  const points = Array.from({ length: count * count }, (_, at) => ({
    x: share(at % count),
    y: share(Math.floor(at / count)),
  }));
  return points.sort((a, b) => Point.distance(a, MIDDLE) - Point.distance(b, MIDDLE));
}

export function onScreen({ visibleOrigin, visibleSize }: World, share: Point): Point {
  return { x: visibleOrigin.x + share.x * visibleSize.width, y: visibleOrigin.y + share.y * visibleSize.height };
}

export function runningNodes({ director: { runningScene } }: World): NodeState[] {
  return runningScene ? subtree(runningScene[STATE]) : [];
}

export function hitAt({ director: { runningScene } }: World, point: Point, only?: NodeState): NodeState | null {
  return runningScene && hitTest(runningScene[STATE], point, only);
}

export const hasArea = ({ width, height }: NodeState): boolean => width > 0 && height > 0;

export function hearsTouches(listener: Listener): boolean {
  const { onTouchBegan, onTouchesBegan, onTouchesMoved, onTouchesEnded } = listener;
  return Boolean(onTouchBegan ?? onTouchesBegan ?? onTouchesMoved ?? onTouchesEnded);
}

export function listensForTouches({ listeners }: NodeState): boolean {
  return [...(listeners?.values() ?? [])].some(({ listener }) => hearsTouches(listener));
}

/** The node and its ancestors, from it upwards. */
export function lineageOf(state: NodeState): NodeState[] {
  return state.parent ? [state, ...lineageOf(state.parent)] : [state];
}

/** Whether the node's box is seen at this point of the screen, but for whatever is in front. */
export function isSeenAt(state: NodeState, point: Point): boolean {
  return lineageOf(state).every((each) => {
    if (!each.visible) return false;
    if (!each.clipToBounds && !(each === state && hasArea(each))) return true;
    const { x, y } = each.node.locationOfTouch(point);
    return x >= 0 && x <= each.width && y >= 0 && y <= each.height;
  });
}

/** The first point of the screen that shows one of these shares of the node's box and is accepted. It is whole if it can be. */
export function placeOf(
  world: World,
  state: NodeState,
  shares: readonly Point[],
  accepts: (point: Point) => boolean,
): Point | null {
  const cameras = lineageOf(state).at(-1)?.optics?.cameras ? camerasOf(world) : [];
  for (const share of shares) {
    const local = { x: share.x * state.width, y: share.y * state.height };
    const plain = state.node.convertToWorldSpace(local);
    if (!isFinitePoint(plain)) return null;
    for (const guess of [...cameras.map((camera) => camera.worldToScreen(plain)), plain]) {
      const exact = homeIn(state, local, guess);
      const place =
        exact &&
        [rounded(exact), exact].find((point) => Rect.containsPoint(world.visibleRect, point) && accepts(point));
      if (place) return place;
    }
  }
  return null;
}

export function rounded({ x, y }: Point): Point {
  return { x: Math.round(x) + 0, y: Math.round(y) + 0 };
}

function camerasOf(world: World): Camera[] {
  return runningNodes(world).flatMap(({ node }) => (node instanceof Camera && node.visible ? [node] : []));
}

const isFinitePoint = ({ x, y }: Point): boolean => Number.isFinite(x + y);

const NEWTON = { steps: 8, probe: 0.125, closeEnough: 0.01 };

/** Newton's method on `locationOfTouch`, which takes in parallax, grids and perspective, none of which the guess knows. */
function homeIn({ node }: NodeState, local: Point, guess: Point): Point | null {
  let point = guess;
  for (let step = 0; step < NEWTON.steps && isFinitePoint(point); step++) {
    const seen = node.locationOfTouch(point);
    const miss = Point.subtract(local, seen);
    if (Math.abs(miss.x) + Math.abs(miss.y) < NEWTON.closeEnough) return point;
    const across = Point.subtract(node.locationOfTouch({ x: point.x + NEWTON.probe, y: point.y }), seen);
    const up = Point.subtract(node.locationOfTouch({ x: point.x, y: point.y + NEWTON.probe }), seen);
    const scale = NEWTON.probe / Point.cross(across, up);
    point = { x: point.x + scale * Point.cross(miss, up), y: point.y + scale * Point.cross(across, miss) };
  }
  return isFinitePoint(point) ? point : null;
}
