// A node's pose as a transform, at a tick or between two.

import { lerp } from '../math/scalar.ts';
import { type MutableTransform, Transform } from '../math/transform.ts';
import { Box, Flag, Mark, Position, Value } from '../poses/columns.ts';
import { writeMatrix } from '../poses/matrix.ts';
import { NEVER, type PoseTable } from '../poses/pose-table.ts';
import type { NodeState } from './node-state.ts';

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
  if (blender !== null) blender.updateMatrix(poses, row);
  else if (poses.has(row, Flag.matrixIsStale)) poses.refreshMatrix(row);
  const { boxes } = poses;
  const box = row * Box.stride;
  out.a = boxes[box + Box.a];
  out.b = boxes[box + Box.b];
  out.c = boxes[box + Box.c];
  out.d = boxes[box + Box.d];

  const { positions } = poses;
  const at = row * Position.stride;
  const x = positions[at + Position.x];
  const y = positions[at + Position.y];
  const anchorX = state.anchorX * state.width;
  const anchorY = state.anchorY * state.height;
  const kept = state.isRelativeAnchor ? 0 : 1;
  out.tx = x + (kept * anchorX - (out.a * anchorX + out.c * anchorY));
  out.ty = y + (kept * anchorY - (out.b * anchorX + out.d * anchorY));
  if (blender?.blends(poses, row, Mark.movedTick)) {
    out.tx += (positions[at + Position.previousX] - x) * (1 - blender.alpha);
    out.ty += (positions[at + Position.previousY] - y) * (1 - blender.alpha);
  }
}

/** Draws poses `alpha` of the way from the tick before `tick`. */
export class PoseBlender {
  tick = 0;
  alpha = 1;
  /** The fraction makes it an array of doubles from the first. */
  readonly #shape = [0.5, 1, 1, 0, 0];

  /** Whether the row is drawn short of the change that `mark` has the tick of. */
  blends({ marks }: PoseTable, row: number, mark: Mark): boolean {
    const { tick } = this;
    const at = row * Mark.stride;
    return this.alpha < 1 && marks[at + mark] === tick && marks[at + Mark.jumpedTick] !== tick;
  }

  /** Gives the row the matrix that it is drawn with. One from between ticks counts as stale for whoever comes next. */
  updateMatrix(poses: PoseTable, row: number): void {
    if (!this.blends(poses, row, Mark.reshapedTick)) {
      if (poses.has(row, Flag.matrixIsStale)) poses.refreshMatrix(row);
      return;
    }
    const { alpha } = this;
    const { values } = poses;
    const blended = this.#shape;
    const at = row * Value.stride;
    // A rotation that wraps from 359 to 0 takes the short way, and a mirroring does not pass through zero width.
    const turn = values[at + Value.rotation] - values[at + Value.previous + Value.rotation];
    blended[Value.rotation] = values[at + Value.rotation] - (turn - 360 * Math.round(turn / 360)) * (1 - alpha);
    for (let column = Value.scaleX; column <= Value.skewY; column++) {
      const from = values[at + Value.previous + column];
      const to = values[at + column];
      blended[column] = column <= Value.scaleY && from * to < 0 ? to : lerp(from, to, alpha);
    }
    writeMatrix(poses.boxes, row, blended, 0);
    poses.raise(row, Flag.matrixIsStale);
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
