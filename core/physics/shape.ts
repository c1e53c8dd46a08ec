import { boolean, integer, refuse } from '../errors/checks.ts';
import { copyPoint, type Point } from '../math/point.ts';
import { Transform } from '../math/transform.ts';
import type { PhysicsBody } from './body.ts';
import type { BodyState } from './body-state.ts';
import { checkBitmask, DEFAULT_FILTER, type Filter } from './filter.ts';
import { convexPieces } from './geometry/convex-pieces.ts';
import { areaOf, spreadOf } from './geometry/mass.ts';
import { FARTHEST, type Outline, reachOf, transformed } from './geometry/outline.ts';
import { type MaterialLike, type PhysicsMaterial, toMaterial } from './material.ts';

export type PhysicsShapeType = 'circle' | 'box' | 'polygon' | 'edgeSegment' | 'edgeBox' | 'edgePolygon' | 'edgeChain';

/** A part of a body that collides. Its points count from the centre of the node's content rectangle. */
export abstract class PhysicsShape {
  readonly type: PhysicsShapeType;
  readonly offset: Point;
  /** @internal With the offset in it. */
  readonly outline: Outline;
  /** @internal The same, with a polygon cut into convex ones. */
  readonly pieces: readonly Outline[];
  /** @internal */
  readonly filter: Filter = { ...DEFAULT_FILTER };
  /** @internal */
  owner: BodyState | null = null;
  #material: PhysicsMaterial;
  #tag = 0;

  /** @internal */
  constructor(type: PhysicsShapeType, outline: Outline, material: MaterialLike | undefined, offset: Point) {
    this.type = type;
    this.offset = copyPoint('offset', offset);
    this.#material = toMaterial(material);
    const placed = transformed(outline, { ...Transform.IDENTITY, tx: offset.x, ty: offset.y });
    const reach = reachOf(placed) + (placed.kind === 'circle' ? placed.radius : 0);
    if (!(reach <= FARTHEST)) refuse("a shape's reach from its body's centre", `${FARTHEST} at most`, reach);
    this.outline = placed;
    this.pieces =
      placed.kind === 'polygon' ? convexPieces(placed.points).map((points) => ({ kind: 'polygon', points })) : [placed];
  }

  get body(): PhysicsBody | null {
    return this.owner?.face ?? null;
  }

  /** Finds it again with `body.getShape`. */
  get tag(): number {
    return this.#tag;
  }
  set tag(value: number) {
    this.#tag = integer('tag', value);
    this.owner?.noteChange();
  }

  /** In square points, whatever the node's scale. An edge shape has none. */
  get area(): number {
    return areaOf(this.outline);
  }

  get mass(): number {
    return this.density * this.area;
  }

  /** About its own centre of mass. */
  get moment(): number {
    return this.mass * spreadOf(this.outline).gyration;
  }

  get material(): PhysicsMaterial {
    return this.#material;
  }
  set material(value: MaterialLike) {
    this.#material = toMaterial(value);
    this.owner?.noteChange();
  }

  get density(): number {
    return this.#material.density;
  }
  set density(density: number) {
    this.material = { ...this.#material, density };
  }

  get restitution(): number {
    return this.#material.restitution;
  }
  set restitution(restitution: number) {
    this.material = { ...this.#material, restitution };
  }

  get friction(): number {
    return this.#material.friction;
  }
  set friction(friction: number) {
    this.material = { ...this.#material, friction };
  }

  /** A sensor stops nothing, but tells of its contacts like any shape. */
  get isSensor(): boolean {
    return this.filter.isSensor;
  }
  set isSensor(value: boolean) {
    this.refilter({ isSensor: boolean('isSensor', value) });
  }

  /** The categories, of 32, that it is in. All by default. */
  get categoryBitmask(): number {
    return this.filter.categoryBitmask;
  }
  set categoryBitmask(value: number) {
    this.refilter({ categoryBitmask: checkBitmask('categoryBitmask', value) });
  }

  /** Two shapes collide if each has a category of the other here. All by default. */
  get collisionBitmask(): number {
    return this.filter.collisionBitmask;
  }
  set collisionBitmask(value: number) {
    this.refilter({ collisionBitmask: checkBitmask('collisionBitmask', value) });
  }

  /** Listeners hear of two shapes if each has a category of the other here. None by default. */
  get contactTestBitmask(): number {
    return this.filter.contactTestBitmask;
  }
  set contactTestBitmask(value: number) {
    this.refilter({ contactTestBitmask: checkBitmask('contactTestBitmask', value) });
  }

  /** Shapes of one group always collide if it is above 0, and never if it is below, whatever their masks. */
  get group(): number {
    return this.filter.group;
  }
  set group(value: number) {
    this.refilter({ group: integer('group', value) });
  }

  /** @internal */
  refilter(change: Partial<Filter>): void {
    Object.assign(this.filter, change);
    this.owner?.noteChange();
  }
}
