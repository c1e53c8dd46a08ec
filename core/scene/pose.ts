// A node's pose as a transform, at a tick or between two.

import { lerp } from '../math/scalar.ts';
import { type MutableTransform, Transform } from '../math/transform.ts';
import type { NodeState } from './node-state.ts';
import { Box, Flag, Mark, NEVER, PoseTable, Position, Shape } from './pose-table.ts';

/** For the rest of this tick, the node is drawn where it is and not on its way there. */
export function resetInterpolation(state: NodeState): void {
  const { marks, tick } = state.poses;
  const at = state.row * Mark.stride;
  marks[at + Mark.jumpedTick] = tick;
  marks[at + Mark.movedTick] = marks[at + Mark.reshapedTick] = NEVER;
  state.noteChange();
}

/** Writes the map from the node's space to its parent's. With a blender, as it is drawn. */
export function writeLocalTransform(out: MutableTransform, state: NodeState, blender: PoseBlender | null): void {
  const { poses, row } = state;
  const blends = blender !== null && blender.alpha < 1 && poses.isInMotion(row, blender.tick);
  const blendsShape = blends && state.mark(Mark.reshapedTick) === blender.tick;
  if (!blendsShape && poses.has(row, Flag.matrixIsStale)) poses.refreshMatrix(row);
  const matrix = blendsShape ? blender.matrixOf(poses, row) : poses.boxes;
  const box = blendsShape ? 0 : row * Box.stride;
  out.a = matrix[box + Box.a];
  out.b = matrix[box + Box.b];
  out.c = matrix[box + Box.c];
  out.d = matrix[box + Box.d];

  const { positions } = poses;
  const at = row * Position.stride;
  const x = positions[at + Position.x];
  const y = positions[at + Position.y];
  const anchorX = state.anchorX * state.width;
  const anchorY = state.anchorY * state.height;
  const kept = state.isRelativeAnchor ? 0 : 1;
  out.tx = x + (kept * anchorX - (out.a * anchorX + out.c * anchorY));
  out.ty = y + (kept * anchorY - (out.b * anchorX + out.d * anchorY));
  if (blends && state.mark(Mark.movedTick) === blender.tick) {
    out.tx += (positions[at + Position.previousX] - x) * (1 - blender.alpha);
    out.ty += (positions[at + Position.previousY] - y) * (1 - blender.alpha);
  }
}

/** Draws poses `alpha` of the way from the tick before `tick`. */
export class PoseBlender {
  tick = 0;
  alpha = 1;
  readonly #blended = new PoseTable();

  /** For a row that was reshaped in this tick. The matrix is at the start of the result, until the next call. */
  matrixOf({ shapes }: PoseTable, row: number): readonly number[] {
    const { alpha } = this;
    const blended = this.#blended.shapes;
    const at = row * Shape.stride;
    // A rotation that wraps from 359 to 0 takes the short way, and a mirroring does not pass through zero width.
    const turn = shapes[at + Shape.rotation] - shapes[at + Shape.previous + Shape.rotation];
    blended[Shape.rotation] = shapes[at + Shape.rotation] - (turn - 360 * Math.round(turn / 360)) * (1 - alpha);
    for (let column = Shape.scaleX; column <= Shape.skewY; column++) {
      const from = shapes[at + Shape.previous + column];
      const to = shapes[at + column];
      blended[column] = column <= Shape.scaleY && from * to < 0 ? to : lerp(from, to, alpha);
    }
    this.#blended.refreshMatrix(0);
    return this.#blended.boxes;
  }
}

export function localTransform(state: NodeState): Transform {
  const transform = { a: 1, b: 0, c: 0, d: 1, tx: 0, ty: 0 };
  writeLocalTransform(transform, state, null);
  state.drift?.addTo(transform, state, null);
  return transform;
}

export function worldTransform(state: NodeState): Transform {
  let transform = localTransform(state);
  for (let above = state.parent; above; above = above.parent) {
    transform = Transform.multiply(localTransform(above), transform);
  }
  return transform;
}

/** From a node's space to the world's, or to an ancestor's, as it is drawn. With no blender, at the present tick. */
export function drawnTransform(state: NodeState | null, blender: PoseBlender | null, ancestor?: NodeState): Transform {
  if (!state || state === ancestor) return Transform.IDENTITY;
  const local = { ...Transform.IDENTITY };
  writeLocalTransform(local, state, blender);
  state.drift?.addTo(local, state, blender);
  return Transform.multiply(drawnTransform(state.parent, blender, ancestor), local);
}
