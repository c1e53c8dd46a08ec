// The painting of siblings that are one quad each, as most of a large scene is. It is `writeLocalTransform`, `placeUnder`
// and `Stamp.put` in one loop, and a test holds it to their bits. It is written for the optimiser: `=== true` is one
// instruction, where the truthiness of a field is ten.

import type { Material } from '../draw/command-buffer.ts';
import { Quad } from '../draw/draw-list.ts';
import type { ListPainter } from '../draw/list-painter.ts';
import { alphaOf } from '../draw/packed-color.ts';
import type { Pen } from '../draw/pen.ts';
import { tint } from './node-pens.ts';
import type { NodeState } from './node-state.ts';
import { isInMotion, refreshMatrix } from './pose.ts';

/** For a node that has just been painted as its content alone, in its own place. */
export function noteLeaf(state: NodeState): void {
  state.soleStamp = state.content?.soleStamp ?? null;
  state.isCentered = state.anchorX === 0.5 && state.anchorY === 0.5 && state.isRelativeAnchor;
}

/** Paints from the sibling at `from` on, for as long as each has a `soleStamp`. Returns the index at which it stopped. */
export function paintLeaves(
  { writer, tree: { blender } }: ListPainter,
  parent: Pen,
  siblings: readonly NodeState[],
  from: number,
  end: number,
  changedAbove: boolean,
): number {
  const { next: pen, bounds, color: inherited } = parent;
  const { tick } = blender;
  const isBetweenTicks = blender.alpha < 1;
  pen.bounds = bounds;
  writer.reserveQuads(end - from);
  const quads = writer.quads.data;
  const colors = writer.quadColors.data;
  /** The quads from `writer.quadCount` up to `next` are written, and wait to be added as one run of this material. */
  let next = writer.quadCount;
  let material = siblings[from].soleStamp as Material;
  let anyInMotion = false;

  let i = from;
  for (; i < end; i++) {
    const state = siblings[i];
    const stamp = state.soleStamp;
    if (stamp === null || state.changedBelow === true) break;
    if (state.changed === false && changedAbove === false && state.firstQuad === next) {
      writer.addQuadsUpTo(next, material);
      writer.keepQuads(state.quadCount);
      next += state.quadCount;
      continue;
    }
    // If so, this tick may be drawn again with another alpha.
    const inMotion = isInMotion(state, tick);
    if (inMotion) anyInMotion = true;
    state.changed = inMotion;
    state.firstQuad = next;
    state.quadCount = 0;

    if (state.matrixIsStale === true) refreshMatrix(state);
    let { a: ownA, b: ownB, c: ownC, d: ownD } = state;
    const blends = inMotion && isBetweenTicks === true;
    if (blends && state.reshapedTick === tick) {
      blender.writeMatrix(pen, state);
      ({ a: ownA, b: ownB, c: ownC, d: ownD } = pen);
    }
    const { width, height } = state;
    const isCentered = state.isCentered === true;
    const anchorX = (isCentered ? 0.5 : state.anchorX) * width;
    const anchorY = (isCentered ? 0.5 : state.anchorY) * height;
    const kept = isCentered || state.isRelativeAnchor ? 0 : 1;
    let x = state.x + (kept * anchorX - (ownA * anchorX + ownC * anchorY));
    let y = state.y + (kept * anchorY - (ownB * anchorX + ownD * anchorY));
    if (blends && state.movedTick === tick) {
      x += (state.previousX - state.x) * (1 - blender.alpha);
      y += (state.previousY - state.y) * (1 - blender.alpha);
    }

    const a = parent.a * ownA + parent.c * ownB;
    const b = parent.b * ownA + parent.d * ownB;
    const c = parent.a * ownC + parent.c * ownD;
    const d = parent.b * ownC + parent.d * ownD;
    const tx = parent.a * x + parent.c * y + parent.tx;
    const ty = parent.b * x + parent.d * y + parent.ty;
    if (a * width * (d * height) === b * width * (c * height)) continue;
    if (!(tx > bounds.x && ty > bounds.y && tx < bounds.x + bounds.width && ty < bounds.y + bounds.height)) {
      pen.a = a;
      pen.b = b;
      pen.c = c;
      pen.d = d;
      pen.tx = tx;
      pen.ty = ty;
      if (!stamp.shows(pen, state)) continue;
    }

    let color = inherited;
    if (state.opacity < 255 || state.red + state.green + state.blue < 3 * 255) {
      tint(pen, parent, state, true, true);
      color = pen.color;
    }
    if (alphaOf(color) === 0) continue;

    if (stamp !== material && !areAlike(stamp, material)) writer.addQuadsUpTo(next, material);
    material = stamp;
    const at = next * Quad.stride;
    colors[next++] = color;
    state.quadCount = 1;
    const left = stamp.flipX === true ? width : 0;
    const right = width - left;
    const bottom = stamp.flipY === true ? height : 0;
    const top = height - bottom;
    quads[at + Quad.topLeftX] = a * left + c * top + tx;
    quads[at + Quad.topLeftY] = b * left + d * top + ty;
    quads[at + Quad.topRightX] = a * right + c * top + tx;
    quads[at + Quad.topRightY] = b * right + d * top + ty;
    quads[at + Quad.bottomLeftX] = a * left + c * bottom + tx;
    quads[at + Quad.bottomLeftY] = b * left + d * bottom + ty;
    quads[at + Quad.sourceX] = stamp.sourceX;
    quads[at + Quad.sourceY] = stamp.sourceY;
    quads[at + Quad.sourceWidth] = stamp.sourceWidth;
    quads[at + Quad.sourceHeight] = stamp.sourceHeight;
  }

  writer.addQuadsUpTo(next, material);
  if (anyInMotion) siblings[from].parent?.noteChangeBelow();
  return i;
}

function areAlike(one: Material, other: Material): boolean {
  return one.texture === other.texture && one.blend === other.blend && one.filter === other.filter;
}
