import type { ListPainter } from '../draw/list-painter.ts';
import { KinoraError } from '../errors/errors.ts';
import type { Point } from '../math/point.ts';
import { Mark } from '../poses/columns.ts';
import type { LensSlot } from '../scene/lenses.ts';
import type { NodeState } from '../scene/node-state.ts';
import type { PoseBlender } from '../scene/pose.ts';
import { Optics, type PaintBehind, type Ray, type Search } from './optics.ts';

const NEVER = -1;

/** What a node's camera and its grid have in common: each moves the points of one node's finished picture. */
export abstract class Warp {
  /** @internal */
  abstract readonly slot: LensSlot;
  /** @internal */
  protected owner: NodeState | null = null;
  #changedTick = NEVER;

  /** @internal Front to back. */
  protected abstract sourcesOf(place: Point, owner: NodeState): Point[];

  /** @internal `alpha` is how far it is from its setting at the last tick to its present one. */
  protected abstract paintAt(alpha: number, painter: ListPainter, owner: NodeState, paintBehind: PaintBehind): void;

  /** @internal */
  mountOn(state: NodeState): void {
    if (this.owner === state) return;
    if (this.owner) {
      throw new KinoraError(`this ${this.slot} belongs to ${this.owner.path}. Give ${state.path} one of its own.`);
    }
    Optics.of(state).fit(this.slot, this as Warp as Optics[LensSlot]);
    this.owner = state;
  }

  /** @internal */
  unmount(): void {
    this.owner = null;
    this.#changedTick = NEVER;
  }

  /** @internal */
  paint(painter: ListPainter, paintBehind: PaintBehind): void {
    const { owner } = this;
    if (!owner) return;
    const isInMotion = this.#isInMotion(owner, painter.tree.blender);
    // This tick may be drawn again with another alpha.
    if (isInMotion) owner.noteChange();
    this.paintAt(isInMotion ? painter.alpha : 1, painter, owner, (looksNew) => {
      // Quads in a texture are of no use to the next frame.
      if (looksNew) owner.noteChange();
      paintBehind(looksNew);
    });
  }

  /** @internal */
  hit(ray: Ray, _touch: Point, search: Search): NodeState | null {
    for (const point of this.owner ? this.sourcesOf(ray.point, this.owner) : []) {
      const hit = search({ ...ray, point });
      if (hit) return hit;
    }
    return null;
  }

  /** @internal Where nothing of the node is shown, the point goes on as it is, so that a drag never meets a NaN. */
  locate(point: Point, _touch: Point, _target: NodeState, goOn: (point: Point) => Point): Point {
    return goOn((this.owner && this.sourcesOf(point, this.owner)[0]) ?? point);
  }

  /** @internal Call before a change. True for the first of a tick, when the setting is to be noted as the last tick's. */
  protected willChange(): boolean {
    const tick = this.owner?.stage?.tick ?? NEVER;
    const isFirst = tick === NEVER || tick !== this.#changedTick;
    this.#changedTick = tick;
    this.owner?.noteChange();
    return isFirst;
  }

  #isInMotion(owner: NodeState, { tick }: PoseBlender): boolean {
    return this.#changedTick === tick && owner.mark(Mark.jumpedTick) !== tick;
  }
}
