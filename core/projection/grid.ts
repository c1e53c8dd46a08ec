import type { ListPainter } from '../draw/list-painter.ts';
import { Triangles } from '../draw/triangles.ts';
import { boolean } from '../errors/checks.ts';
import { checkPoint, type Point } from '../math/point.ts';
import { copyPositiveRect, Rect } from '../math/rect.ts';
import { lerp } from '../math/scalar.ts';
import type { Size } from '../math/size.ts';
import type { NodeState } from '../scene/node-state.ts';
import type { FieldSink } from '../state/fields.ts';
import { PROJECTION_FIELDS, rectText } from './fields.ts';
import { naturalArea } from './grid-area.ts';
import type { GridEffect, Sheet } from './grid-effect.ts';
import { Lattice } from './lattice.ts';
import { paintOffscreen } from './offscreen.ts';
import type { PaintBehind } from './optics.ts';
import { focalLengthFor } from './perspective.ts';
import { Warp } from './warp.ts';

/** An effect as it lies on one node. */
interface Laid {
  readonly effect: GridEffect;
  readonly naturalArea: Rect;
  readonly worldHeight: number;
}

/** The mesh through which a node and its children are shown. Grid actions bend it, and it stays as the last left it. */
export class Grid extends Warp {
  /** @internal */
  readonly slot = 'grid';
  #active = true;
  #area: Rect | null = null;
  #laid: Laid | null = null;
  #progress = 0;
  #progressBefore = 0;

  constructor(area: Rect | null = null) {
    super();
    this.area = area;
  }

  /** While it is false the node is shown unbent. A grid action sets it as it starts. */
  get active(): boolean {
    return this.#active;
  }
  set active(value: boolean) {
    this.#active = boolean('active', value);
    this.owner?.noteChange();
  }

  /**
   * The rectangle of the node's space that is divided into cells. Until it is set, and once it is set to null, each
   * effect measures its own as it starts.
   */
  get area(): Rect | null {
    return this.#area ?? this.#laid?.naturalArea ?? null;
  }
  set area(value: Rect | null) {
    this.#area = value === null ? null : copyPositiveRect('area', value);
    this.owner?.noteChange();
  }

  /** The name of the action that last bent it, such as `waves3D`. */
  get effect(): string | null {
    return this.#laid?.effect.name ?? null;
  }

  /** That action's number of cells across and up. */
  get gridSize(): Size | null {
    return this.#laid?.effect.gridSize ?? null;
  }

  /** How far that action has come, from 0 to 1. */
  get progress(): number {
    return this.#progress;
  }

  /** Where a point of the node is shown, in the node's space. */
  project(point: Point): Point {
    checkPoint('point', point);
    const laid = this.#active && this.#laid;
    if (!laid) return { x: point.x, y: point.y };
    const sheet = this.#sheetOf(laid);
    const around = Rect.inset(Rect.around([point]), -sheet.cell.width / 2, -sheet.cell.height / 2);
    return new Lattice(around, laid.effect, this.#progress, sheet).placeOf(point);
  }

  /** @internal A pass of an action begins. After a lap of the same, it is drawn as going on and not as going back. */
  begin(effect: GridEffect, progress: number): void {
    const from = this.#progress;
    this.active = true;
    if (this.bend(effect, progress)) this.#progressBefore += progress - from;
  }

  /** @internal Returns whether it had this effect already. */
  bend(effect: GridEffect, progress: number): boolean {
    if (this.willChange()) this.#progressBefore = this.#progress;
    this.#progress = progress;
    if (this.#laid?.effect === effect || !this.owner) return true;
    this.#progressBefore = progress;
    this.#laid = { effect, naturalArea: naturalArea(this.owner), worldHeight: this.owner.node.world?.size.height ?? 0 };
    return false;
  }

  /** @internal */
  describe(sink: FieldSink): void {
    const effect = this.#laid?.effect;
    const numbers = effect && [effect.gridSize.width, effect.gridSize.height, ...effect.numbers];
    sink.flag(PROJECTION_FIELDS.gridActive, this.#active);
    sink.text(PROJECTION_FIELDS.gridArea, rectText(this.area));
    sink.text(PROJECTION_FIELDS.gridEffect, effect ? `${effect.name}(${numbers})` : '');
    sink.number(PROJECTION_FIELDS.gridProgress, this.#progress);
  }

  /** @internal */
  protected sourcesOf(place: Point): Point[] {
    const laid = this.#active && this.#laid;
    if (!laid) return [place];
    const sheet = this.#sheetOf(laid);
    const region = laid.effect.sourcesOf(Rect.around([place]), sheet);
    return new Lattice(region, laid.effect, this.#progress, sheet).sourcesOf(place);
  }

  /** @internal */
  protected paintAt(alpha: number, painter: ListPainter, _: NodeState, paintBehind: PaintBehind): void {
    const laid = this.#active && this.#laid;
    if (!laid) {
      paintBehind(false);
      return;
    }
    const sheet = this.#sheetOf(laid);
    const shot = paintOffscreen(painter, laid.effect.sourcesOf(painter.visibleRect, sheet), () => paintBehind(true));
    if (!shot) return;
    const mesh = painter.shared(Triangles);
    mesh.clear();
    new Lattice(shot.area, laid.effect, lerp(this.#progressBefore, this.#progress, alpha), sheet).addTo(mesh, shot);
    shot.paintMesh(painter, mesh);
  }

  #sheetOf({ effect: { gridSize }, naturalArea, worldHeight }: Laid): Sheet {
    const area = this.#area ?? naturalArea;
    const cell = { width: area.width / gridSize.width, height: area.height / gridSize.height };
    return { area, cell, focalLength: focalLengthFor(Math.max(area.height, worldHeight)) };
  }
}
