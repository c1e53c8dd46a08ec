// Pixels are points times the world's content scale, which a node learns only when it enters a world.

import type { Point } from '../math/point.ts';
import type { Size } from '../math/size.ts';
import type { Node } from './node.ts';

const PROVISIONAL = Symbol('given in pixels');

/** Few nodes ever have this, so it is no part of their state record. */
interface Provisional {
  [PROVISIONAL]?: { position?: Point; size?: Size };
}

export function contentScaleOf(node: Node): number {
  return node.world?.contentScale ?? 1;
}

export function setInPixels(node: Node & Provisional, given: { position?: Point; size?: Size }): void {
  const { position, size } = given;
  const scale = contentScaleOf(node);
  if (position) node.position = { x: position.x / scale, y: position.y / scale };
  if (size) node.contentSize = { width: size.width / scale, height: size.height / scale };
  if (!node.world) node[PROVISIONAL] = { ...node[PROVISIONAL], ...given };
}

/** Converts what was given in pixels outside a world, unless it has been changed since. */
export function settlePixels(node: Node & Provisional): void {
  if (!node[PROVISIONAL]) return;
  const { position, size } = node[PROVISIONAL];
  const { width, height } = node.contentSize;
  node[PROVISIONAL] = undefined;
  if (position?.x === node.x && position.y === node.y) setInPixels(node, { position });
  if (size?.width === width && size.height === height) setInPixels(node, { size });
}
