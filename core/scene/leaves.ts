// The painting of siblings that are one quad each, as most of a large scene is. It is `writeLocalTransform`, `placeUnder`
// and `Stamp.put` in one loop over the table of poses, and a test holds it to their bits. It is written for the
// optimiser: `=== true` is one instruction, where the truthiness of a field is ten.

import type { Material } from '../draw/command-buffer.ts';
import { Quad } from '../draw/draw-list.ts';
import type { ListPainter } from '../draw/list-painter.ts';
import { alphaOf } from '../draw/packed-color.ts';
import type { Pen } from '../draw/pen.ts';
import type { Stamp } from '../draw/stamp.ts';
import { tint } from './node-pens.ts';
import type { NodeState } from './node-state.ts';
import { Box, Flag, Mark, Position } from './pose-table.ts';

const CHANGES = Flag.changed | Flag.changedBelow;

/** For a node that has just been painted as its content alone, in its own place. */
export function noteLeaf(state: NodeState): void {
  const { stage, poses, row, width, height } = state;
  const stamp = state.content?.soleStamp;
  if (!stamp || stage === null) return;
  stage.roster.stamps[row] = stamp;
  const at = row * Box.stride;
  poses.boxes[at + Box.width] = width;
  poses.boxes[at + Box.height] = height;
  poses.boxes[at + Box.anchorX] = state.anchorX * width;
  poses.boxes[at + Box.anchorY] = state.anchorY * height;
  const isTinted = state.opacity < 255 || state.red + state.green + state.blue < 3 * 255;
  poses.raise(row, Flag.leaf | (isTinted ? Flag.tinted : 0) | (state.isRelativeAnchor ? 0 : Flag.placedByCorner));
}

/** Paints children from `from` on, for as long as each is a leaf or can be kept. Returns the index at which it stopped. */
export function paintLeaves(
  { writer, tree: { blender } }: ListPainter,
  parent: Pen,
  family: NodeState,
  siblings: readonly NodeState[],
  rows: readonly number[],
  from: number,
  end: number,
  changedAbove: boolean,
): number {
  if (family.stage === null) return from;
  const { poses, stamps } = family.stage.roster;
  const { marks, positions, boxes } = poses;
  const { next: pen, bounds, color: inherited } = parent;
  const { tick } = blender;
  const isBetweenTicks = blender.alpha < 1;
  pen.bounds = bounds;
  const quads = writer.quads.data;
  const colors = writer.quadColors.data;
  const room = writer.quadRoom;
  /** The quads from `writer.quadCount` up to `next` are written, and wait to be added as one run of this material. */
  let next = writer.quadCount;
  let material: Material | null = null;
  let anyInMotion = false;

  let i = from;
  for (; i < end; i++) {
    const row = rows[i];
    const mark = row * Mark.stride;
    const flags = marks[mark];
    if ((flags & CHANGES) === 0 && changedAbove === false && marks[mark + Mark.firstQuad] === next) {
      if (material !== null) writer.addQuadsUpTo(next, material);
      writer.keepQuads(marks[mark + Mark.quadCount]);
      next += marks[mark + Mark.quadCount];
      material = null;
      continue;
    }
    if ((flags & (Flag.leaf | Flag.changedBelow)) !== Flag.leaf || next >= room) break;
    // If so, this tick may be drawn again with another alpha.
    const inMotion = poses.isInMotion(row, tick);
    if (inMotion) anyInMotion = true;
    marks[mark] = inMotion ? flags | Flag.changed : flags & ~Flag.changed;
    marks[mark + Mark.firstQuad] = next;
    marks[mark + Mark.quadCount] = 0;

    const box = row * Box.stride;
    const blends = inMotion && isBetweenTicks === true;
    const blendsShape = blends && marks[mark + Mark.reshapedTick] === tick;
    if ((flags & Flag.matrixIsStale) !== 0 && !blendsShape) poses.refreshMatrix(row);
    const matrix = blendsShape ? blender.matrixOf(poses, row) : boxes;
    const own = blendsShape ? 0 : box;
    const ownA = matrix[own + Box.a];
    const ownB = matrix[own + Box.b];
    const ownC = matrix[own + Box.c];
    const ownD = matrix[own + Box.d];
    const width = boxes[box + Box.width];
    const height = boxes[box + Box.height];
    const anchorX = boxes[box + Box.anchorX];
    const anchorY = boxes[box + Box.anchorY];
    const kept = (flags & Flag.placedByCorner) === 0 ? 0 : 1;
    const place = row * Position.stride;
    let x = positions[place + Position.x] + (kept * anchorX - (ownA * anchorX + ownC * anchorY));
    let y = positions[place + Position.y] + (kept * anchorY - (ownB * anchorX + ownD * anchorY));
    if (blends && marks[mark + Mark.movedTick] === tick) {
      x += (positions[place + Position.previousX] - positions[place + Position.x]) * (1 - blender.alpha);
      y += (positions[place + Position.previousY] - positions[place + Position.y]) * (1 - blender.alpha);
    }

    const a = parent.a * ownA + parent.c * ownB;
    const b = parent.b * ownA + parent.d * ownB;
    const c = parent.a * ownC + parent.c * ownD;
    const d = parent.b * ownC + parent.d * ownD;
    const tx = parent.a * x + parent.c * y + parent.tx;
    const ty = parent.b * x + parent.d * y + parent.ty;
    if (a * width * (d * height) === b * width * (c * height)) continue;
    const stamp = stamps[row] as Stamp;
    if (!(tx > bounds.x && ty > bounds.y && tx < bounds.x + bounds.width && ty < bounds.y + bounds.height)) {
      pen.a = a;
      pen.b = b;
      pen.c = c;
      pen.d = d;
      pen.tx = tx;
      pen.ty = ty;
      if (!stamp.shows(pen, siblings[i])) continue;
    }

    let color = inherited;
    if ((flags & Flag.tinted) !== 0) {
      tint(pen, parent, siblings[i], true, true);
      color = pen.color;
    }
    if (alphaOf(color) === 0) continue;

    if (stamp !== material && material !== null && !areAlike(stamp, material)) writer.addQuadsUpTo(next, material);
    material = stamp;
    const at = next * Quad.stride;
    colors[next++] = color;
    marks[mark + Mark.quadCount] = 1;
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

  if (material !== null) writer.addQuadsUpTo(next, material);
  if (anyInMotion) family.noteChangeBelow();
  return i;
}

function areAlike(one: Material, other: Material): boolean {
  return one.texture === other.texture && one.blend === other.blend && one.filter === other.filter;
}
