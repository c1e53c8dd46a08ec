// A node's pose as a transform, at a tick or between two.

import { lerp } from '../math/scalar.ts';
import { type MutableTransform, Transform } from '../math/transform.ts';
import { cosDegrees, sinDegrees, writeTurn } from '../math/trigonometry.ts';
import type { NodeState, Shape } from './node-state.ts';

type Matrix = Omit<MutableTransform, 'tx' | 'ty'>;

/** For the rest of this tick, the node is drawn where it is and not on its way there. */
export function resetInterpolation(state: NodeState): void {
  state.jumpedTick = state.stage?.tick ?? -1;
  state.movedTick = -1;
  state.reshapedTick = -1;
  state.noteChange();
}

/** Whether the node's picture in this tick depends on `alpha`. */
export function isInMotion(state: NodeState, tick: number): boolean {
  return (state.movedTick === tick || state.reshapedTick === tick) && state.jumpedTick !== tick;
}

export function refreshMatrix(state: NodeState): void {
  writeMatrix(state, state);
  state.matrixIsStale = false;
}

/** Writes the map from the node's space to its parent's. */
export function writeLocalTransform(out: MutableTransform, state: NodeState): void {
  if (state.matrixIsStale) refreshMatrix(state);
  out.a = state.a;
  out.b = state.b;
  out.c = state.c;
  out.d = state.d;
  out.tx = state.x;
  out.ty = state.y;
  pivotOnAnchor(out, state);
}

/** Draws poses `alpha` of the way from the tick before `tick`. */
export class PoseBlender {
  tick = 0;
  alpha = 1;
  readonly #shape: Shape = { rotation: 0, scaleX: 1, scaleY: 1, skewX: 0, skewY: 0 };

  writeLocalTransform(out: MutableTransform, state: NodeState): void {
    const { tick, alpha } = this;
    writeLocalTransform(out, state);
    if (state.reshapedTick === tick) {
      this.writeMatrix(out, state);
      out.tx = state.x;
      out.ty = state.y;
      pivotOnAnchor(out, state);
    }
    if (state.movedTick === tick) {
      out.tx += (state.previousX - state.x) * (1 - alpha);
      out.ty += (state.previousY - state.y) * (1 - alpha);
    }
  }

  /** For a node that was reshaped in this tick. */
  writeMatrix(out: Matrix, to: NodeState): void {
    const { alpha } = this;
    const from = to.previousShape ?? to;
    const shape = this.#shape;
    // A rotation that wraps from 359 to 0 takes the short way, and a mirroring does not pass through zero width.
    const turn = to.rotation - from.rotation;
    shape.rotation = to.rotation - (turn - 360 * Math.round(turn / 360)) * (1 - alpha);
    shape.scaleX = from.scaleX * to.scaleX < 0 ? to.scaleX : lerp(from.scaleX, to.scaleX, alpha);
    shape.scaleY = from.scaleY * to.scaleY < 0 ? to.scaleY : lerp(from.scaleY, to.scaleY, alpha);
    shape.skewX = lerp(from.skewX, to.skewX, alpha);
    shape.skewY = lerp(from.skewY, to.skewY, alpha);
    writeMatrix(out, shape);
  }
}

/** Skew, then scale, then rotation. */
function writeMatrix(out: Matrix, shape: Shape): void {
  writeTurn(out, shape);
  const { a: cosine, c: sine } = out;
  const a = cosine * shape.scaleX;
  const b = 0 - sine * shape.scaleX;
  const c = sine * shape.scaleY;
  const d = cosine * shape.scaleY;
  const slantX = shape.skewX === 0 ? 0 : slope(shape.skewX);
  const slantY = shape.skewY === 0 ? 0 : slope(shape.skewY);
  out.a = a + c * slantY;
  out.b = b + d * slantY;
  out.c = c + a * slantX;
  out.d = d + b * slantX;
}

/** A skew of a right angle is infinite. It is drawn as very steep instead, which keeps NaN out of the draw list. */
function slope(degrees: number): number {
  return sinDegrees(degrees) / (cosDegrees(degrees) || Number.EPSILON);
}

function pivotOnAnchor(out: MutableTransform, state: NodeState): void {
  const anchorX = state.anchorX * state.width;
  const anchorY = state.anchorY * state.height;
  const kept = state.isRelativeAnchor ? 0 : 1;
  out.tx += kept * anchorX - (out.a * anchorX + out.c * anchorY);
  out.ty += kept * anchorY - (out.b * anchorX + out.d * anchorY);
}

export function localTransform(state: NodeState): Transform {
  const transform = { a: 1, b: 0, c: 0, d: 1, tx: 0, ty: 0 };
  writeLocalTransform(transform, state);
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
  if (blender && blender.alpha < 1 && isInMotion(state, blender.tick)) blender.writeLocalTransform(local, state);
  else writeLocalTransform(local, state);
  state.drift?.addTo(local, state, blender);
  return Transform.multiply(drawnTransform(state.parent, blender, ancestor), local);
}
