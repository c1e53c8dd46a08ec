// The painting of siblings that are one quad each, as most of a large scene is. It is `writeLocalTransform`, `placeUnder`
// and `Stamp.put` in one loop over the table of poses, and a test holds it to their bits. It is written for the
// optimiser: `=== true` is one instruction, where the truthiness of a field is ten.

import type { Material } from '../draw/command-buffer.ts';
import { Quad } from '../draw/draw-list.ts';
import type { ListPainter } from '../draw/list-painter.ts';
import { alphaOf } from '../draw/packed-color.ts';
import type { Pen } from '../draw/pen.ts';
import type { Stamp } from '../draw/stamp.ts';
import { small } from '../math/bits.ts';
import { UNIT } from '../math/size.ts';
import type { MutableTransform } from '../math/transform.ts';
import { Box, Flag, Mark, Position } from '../poses/columns.ts';
import type { PoseTable } from '../poses/pose-table.ts';
import { tint } from './node-pens.ts';
import type { NodeState } from './node-state.ts';
import type { PoseBlender } from './pose.ts';
import type { Roster } from './roster.ts';

/**
 * The leaves of one call. Their rows stay in the cache from the first loop to the second. And V8 compiles a function that
 * is called often as a whole, where it compiles one long loop in mid-run, and gives that code up at the end of each frame.
 */
const BATCH = 2048;

/** For a node that has just been painted as its content alone, in its own place. `fit` is scratch. */
export function noteLeaf(state: NodeState, fit: MutableTransform): void {
  const { stage, content, poses, row, width, height } = state;
  const stamp = content?.soleStamp;
  if (!stamp || stage === null) return;
  fit.a = width;
  fit.d = height;
  fit.b = fit.c = fit.tx = fit.ty = 0;
  content.fitStamp?.(fit, state);
  stage.roster.stamps[row] = stamp;
  const { boxes } = poses;
  const at = row * Box.stride;
  boxes[at + Box.width] = fit.a + fit.c;
  boxes[at + Box.height] = fit.b + fit.d;
  boxes[at + Box.anchorX] = state.anchorX * width;
  boxes[at + Box.anchorY] = state.anchorY * height;
  boxes[at + Box.offsetX] = fit.tx;
  boxes[at + Box.offsetY] = fit.ty;
  const placing = (state.isRelativeAnchor ? 0 : Flag.placedByCorner) | (fit.tx || fit.ty ? Flag.trimmed : 0);
  poses.raise(row, Flag.leaf | placing | (fit.c ? Flag.turned : 0));
}

/** Paints some children from `from` on, if they are leaves. Returns the index at which it stopped. */
export function paintLeaves(
  painter: ListPainter,
  parent: Pen,
  family: NodeState,
  rows: readonly number[],
  from: number,
  end: number,
  changedAbove: boolean,
): number {
  const { stage } = family;
  if (!stage?.roster.poses.has(rows[from], Flag.leaf)) return from;
  const { writer, tree } = painter;
  const most = Math.min(BATCH, end - from, writer.quadRoom - writer.quadCount);
  const stop = shapeLeaves(tree.blender, stage.roster.poses, rows, from, from + most);
  if (stop > from && putLeaves(painter, parent, stage.roster, rows, from, stop, changedAbove)) family.noteChangeBelow();
  return stop;
}

/** Sines take long, and in a short loop of their own the processor works on several at once. */
function shapeLeaves(
  blender: PoseBlender,
  poses: PoseTable,
  rows: readonly number[],
  from: number,
  end: number,
): number {
  const { marks } = poses;
  const isBetweenTicks = blender.alpha < 1;
  for (let i = from; i < end; i++) {
    const row = small(rows[i]);
    const flags = marks[row * Mark.stride];
    if ((flags & (Flag.leaf | Flag.changedBelow)) !== Flag.leaf) return i;
    if (isBetweenTicks) blender.updateMatrix(poses, row);
    else if ((flags & Flag.matrixIsStale) !== 0) poses.refreshMatrix(row);
  }
  return end;
}

/** Returns whether any is in motion. */
function putLeaves(
  { writer, tree: { blender } }: ListPainter,
  parent: Pen,
  { poses, stamps }: Roster,
  rows: readonly number[],
  from: number,
  end: number,
  changedAbove: boolean,
): boolean {
  const { marks, positions, boxes } = poses;
  const {
    a: outerA,
    b: outerB,
    c: outerC,
    d: outerD,
    tx: outerX,
    ty: outerY,
    next: pen,
    bounds,
    color: inherited,
  } = parent;
  const { x: leastX, y: leastY } = bounds;
  const mostX = leastX + bounds.width;
  const mostY = leastY + bounds.height;
  const { tick } = blender;
  const isBetweenTicks = blender.alpha < 1;
  pen.bounds = bounds;
  const quads = writer.quads.data;
  const colors = writer.quadColors.data;
  /** The quads from `writer.quadCount` up to `next` are written, and wait to be added as one run of this material. */
  let next = writer.quadCount;
  let material: Material | null = null;
  let anyInMotion = false;

  for (let i = from; i < end; i++) {
    const row = small(rows[i]);
    const mark = row * Mark.stride;
    const flags = marks[mark];
    // Of those that the last list has for it just here. The source of such a quad is right already.
    const quadsInPlace =
      changedAbove === false && marks[mark + Mark.firstQuad] === next ? marks[mark + Mark.quadCount] : -1;
    if ((flags & Flag.changed) === 0 && quadsInPlace >= 0) {
      if (material !== null) writer.addQuadsUpTo(next, material);
      writer.keepQuads(quadsInPlace);
      next += quadsInPlace;
      material = null;
      continue;
    }
    // If so, this tick may be drawn again with another alpha.
    const inMotion = poses.isInMotion(row, tick);
    if (inMotion) anyInMotion = true;
    marks[mark] = inMotion ? flags | Flag.changed : flags & ~Flag.changed;
    marks[mark + Mark.firstQuad] = next;
    marks[mark + Mark.quadCount] = 0;

    const box = row * Box.stride;
    const ownA = boxes[box + Box.a];
    const ownB = boxes[box + Box.b];
    const ownC = boxes[box + Box.c];
    const ownD = boxes[box + Box.d];
    const anchorX = boxes[box + Box.anchorX];
    const anchorY = boxes[box + Box.anchorY];
    const kept = (flags & Flag.placedByCorner) === 0 ? 0 : 1;
    const place = row * Position.stride;
    let x = positions[place + Position.x] + (kept * anchorX - (ownA * anchorX + ownC * anchorY));
    let y = positions[place + Position.y] + (kept * anchorY - (ownB * anchorX + ownD * anchorY));
    if (isBetweenTicks && inMotion && marks[mark + Mark.movedTick] === tick) {
      x += (positions[place + Position.previousX] - positions[place + Position.x]) * (1 - blender.alpha);
      y += (positions[place + Position.previousY] - positions[place + Position.y]) * (1 - blender.alpha);
    }

    const a = outerA * ownA + outerC * ownB;
    const b = outerB * ownA + outerD * ownB;
    const c = outerA * ownC + outerC * ownD;
    const d = outerB * ownC + outerD * ownD;
    let tx = outerA * x + outerC * y + outerX;
    let ty = outerB * x + outerD * y + outerY;
    if ((flags & Flag.trimmed) !== 0) {
      tx += a * boxes[box + Box.offsetX] + c * boxes[box + Box.offsetY];
      ty += b * boxes[box + Box.offsetX] + d * boxes[box + Box.offsetY];
    }
    const width = boxes[box + Box.width];
    const height = boxes[box + Box.height];
    const isTurned = (flags & Flag.turned) !== 0;
    const acrossX = isTurned ? c * height : a * width;
    const acrossY = isTurned ? d * height : b * width;
    const upX = isTurned ? a * width : c * height;
    const upY = isTurned ? b * width : d * height;
    if (acrossX * upY === acrossY * upX) continue;
    const stamp = stamps[row] as Stamp;
    if (!(tx > leastX && ty > leastY && tx < mostX && ty < mostY)) {
      pen.a = acrossX;
      pen.b = acrossY;
      pen.c = upX;
      pen.d = upY;
      pen.tx = tx;
      pen.ty = ty;
      if (!stamp.shows(pen, UNIT)) continue;
    }

    let color = inherited;
    if ((flags & Flag.tinted) !== 0) {
      tint(pen, parent, poses, row, true, true);
      color = pen.color;
    }
    if (alphaOf(color) === 0) continue;

    if (stamp !== material && material !== null && !areAlike(stamp, material)) writer.addQuadsUpTo(next, material);
    material = stamp;
    const at = small(next) * Quad.stride;
    colors[next++] = color;
    marks[mark + Mark.quadCount] = 1;
    const leftX = stamp.flipX === true ? acrossX : 0;
    const leftY = stamp.flipX === true ? acrossY : 0;
    const bottomX = stamp.flipY === true ? upX : 0;
    const bottomY = stamp.flipY === true ? upY : 0;
    quads[at + Quad.topLeftX] = leftX + (upX - bottomX) + tx;
    quads[at + Quad.topLeftY] = leftY + (upY - bottomY) + ty;
    quads[at + Quad.topRightX] = acrossX - leftX + (upX - bottomX) + tx;
    quads[at + Quad.topRightY] = acrossY - leftY + (upY - bottomY) + ty;
    quads[at + Quad.bottomLeftX] = leftX + bottomX + tx;
    quads[at + Quad.bottomLeftY] = leftY + bottomY + ty;
    if (quadsInPlace === 1) continue;
    quads[at + Quad.sourceX] = stamp.sourceX;
    quads[at + Quad.sourceY] = stamp.sourceY;
    quads[at + Quad.sourceWidth] = stamp.sourceWidth;
    quads[at + Quad.sourceHeight] = stamp.sourceHeight;
  }

  if (material !== null) writer.addQuadsUpTo(next, material);
  return anyInMotion;
}

function areAlike(one: Material, other: Material): boolean {
  return one.texture === other.texture && one.blend === other.blend && one.filter === other.filter;
}
