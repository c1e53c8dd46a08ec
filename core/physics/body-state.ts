import { Hasher } from '../math/hasher.ts';
import { ORIGIN, Point } from '../math/point.ts';
import { clamp, hypot, toDegrees } from '../math/scalar.ts';
import { Transform } from '../math/transform.ts';
import type { Facet, NodeState } from '../scene/node-state.ts';
import type { Stage } from '../scene/stage.ts';
import type { FieldSink } from '../state/fields.ts';
import type { PhysicsBody } from './body.ts';
import { PHYSICS_FIELDS } from './fields.ts';
import type { Filter } from './filter.ts';
import { combined, type Spread, spreadOf } from './geometry/mass.ts';
import { transformed } from './geometry/outline.ts';
import { type Placement, placementOf, SIMULATION, stretchOf } from './placement.ts';
import type { PhysicsShape } from './shape.ts';
import type { Simulation } from './simulation.ts';
import type { Solid } from './solver/solid.ts';

/** What acts on a body through one update. */
export interface Load {
  readonly force: Point;
  readonly torque: number;
}

/**
 * Everything about a body, over which `PhysicsBody` is a face. The solver has a copy, which is brought up to date
 * before each step. That is why a body can be changed at any time, also in the middle of one.
 */
export class BodyState implements Facet {
  readonly face: PhysicsBody;
  node: NodeState | null = null;
  /** Of the physics scene in which the node is running. */
  simulation: Simulation | null = null;
  solid: Solid | null = null;

  shapes: readonly PhysicsShape[] = Object.freeze([]);
  /** What was set on the body as a whole, for the shapes that come later. */
  readonly filter: Partial<Filter> = {};
  tag = 0;
  dynamic = true;
  gravityEnabled = true;
  rotationEnabled = true;
  givenMass: number | null = null;
  givenMoment: number | null = null;
  linearDamping = 0;
  angularDamping = 0;
  velocityLimit = Infinity;
  angularVelocityLimit = Infinity;
  /** Counts the changes to shapes and mass. */
  revision = 0;

  velocityX = 0;
  velocityY = 0;
  angularVelocity = 0;
  /** What has been applied since the last update. */
  force = ORIGIN;
  torque = 0;

  #summary: { readonly mass: number; readonly digest: string } | null = null;

  constructor(face: PhysicsBody) {
    this.face = face;
  }

  enter(stage: Stage): void {
    for (let above = this.node; above && !this.simulation; above = above.parent) {
      this.simulation = Reflect.get(above.node, SIMULATION) ?? null;
    }
    if (this.simulation) this.simulation.admit(this);
    else stage.world.warn('a node has a PhysicsBody, but is not in a PhysicsScene, so the body does nothing');
  }

  exit(): void {
    this.simulation = null;
  }

  noteChange(): void {
    this.revision++;
    this.#summary = null;
  }

  get placement(): Placement {
    return this.node ? placementOf(this.node) : { ...Transform.IDENTITY, rotation: 0 };
  }

  get mass(): number {
    return this.givenMass ?? (this.#summarise().mass || 1);
  }

  /** If no shape has a mass, they count by their areas, or else alike. */
  spread(stretch: Transform): Spread {
    const { shapes } = this;
    const by = (['mass', 'area'] as const).find((measure) => shapes.some((shape) => shape[measure] > 0));
    return combined(shapes.map((shape) => [spreadOf(transformed(shape.outline, stretch)), by ? shape[by] : 1]));
  }

  /** With nothing to spread its mass over, a body turns as if that were a point away. */
  momentOf({ gyration }: Spread): number {
    return this.givenMoment ?? this.mass * (gyration || 1);
  }

  get moment(): number {
    return this.momentOf(this.spread(stretchOf(this.placement)));
  }

  /** From the centre of mass to a point of the body's space, in the scene's directions. */
  armTo(point: Point): Point {
    const { placement } = this;
    const stretch = stretchOf(placement);
    return Point.rotate(
      Point.subtract(Transform.apply(stretch, point), this.spread(stretch).center),
      placement.rotation,
    );
  }

  /** The clockwise torque of a force at a point, or the like for an impulse. */
  torqueOf(force: Point, at: Point | undefined): number {
    return at ? toDegrees(Point.cross(force, this.armTo(at))) : 0;
  }

  /** A share of what has been applied, all of which is then forgotten. */
  takeLoad(share: number): Load {
    const load = { force: Point.scale(this.force, share), torque: this.torque * share };
    this.face.resetForces();
    return load;
  }

  setVelocity({ x, y }: Point): void {
    this.velocityX = x;
    this.velocityY = y;
    this.solid?.setVelocity(x, y);
  }

  setAngularVelocity(value: number): void {
    this.angularVelocity = value;
    this.solid?.setAngularVelocity(value);
  }

  /** In mid-step it adds to what the solver has made of the velocity so far. */
  kick(impulse: Point, angularImpulse: number): void {
    if (!this.dynamic) return;
    const change = Point.scale(impulse, 1 / this.mass);
    const angularChange = angularImpulse !== 0 && this.rotationEnabled ? angularImpulse / this.moment : 0;
    this.velocityX += change.x;
    this.velocityY += change.y;
    this.angularVelocity += angularChange;
    this.solid?.kick(change, angularChange);
  }

  keepToLimits(): void {
    const { velocityX: x, velocityY: y, velocityLimit, angularVelocity, angularVelocityLimit } = this;
    if (velocityLimit < Infinity && hypot(x, y) > velocityLimit) {
      this.setVelocity(Point.scale({ x, y }, velocityLimit / hypot(x, y)));
    }
    if (Math.abs(angularVelocity) > angularVelocityLimit) {
      this.setAngularVelocity(clamp(angularVelocity, -angularVelocityLimit, angularVelocityLimit));
    }
  }

  describe(sink: FieldSink): void {
    sink.text(PHYSICS_FIELDS.shapes, this.#summarise().digest);
    sink.flag(PHYSICS_FIELDS.bodyEnabled, this.face.enabled);
    sink.number(PHYSICS_FIELDS.bodyTag, this.tag);
    sink.flag(PHYSICS_FIELDS.dynamic, this.dynamic);
    sink.number(PHYSICS_FIELDS.mass, this.mass);
    sink.number(PHYSICS_FIELDS.moment, this.givenMoment ?? 0);
    sink.number(PHYSICS_FIELDS.velocityX, this.velocityX);
    sink.number(PHYSICS_FIELDS.velocityY, this.velocityY);
    sink.number(PHYSICS_FIELDS.angularVelocity, this.angularVelocity);
    sink.number(PHYSICS_FIELDS.linearDamping, this.linearDamping);
    sink.number(PHYSICS_FIELDS.angularDamping, this.angularDamping);
    sink.flag(PHYSICS_FIELDS.gravityEnabled, this.gravityEnabled);
    sink.flag(PHYSICS_FIELDS.rotationEnabled, this.rotationEnabled);
    sink.number(PHYSICS_FIELDS.velocityLimit, this.velocityLimit);
    sink.number(PHYSICS_FIELDS.angularVelocityLimit, this.angularVelocityLimit);
  }

  #summarise(): { readonly mass: number; readonly digest: string } {
    this.#summary ??= { mass: this.shapes.reduce((sum, { mass }) => sum + mass, 0), digest: digestOf(this.shapes) };
    return this.#summary;
  }
}

function digestOf(shapes: readonly PhysicsShape[]): string {
  const hasher = new Hasher();
  for (const { type, outline, tag, material, filter } of shapes) {
    hasher.text(type).number(tag).number(material.density).number(material.restitution).number(material.friction);
    hasher.word(filter.categoryBitmask).word(filter.collisionBitmask).word(filter.contactTestBitmask);
    hasher.number(filter.group).word(filter.isSensor ? 1 : 0);
    if (outline.kind === 'circle') hasher.number(outline.center.x).number(outline.center.y).number(outline.radius);
    else for (const { x, y } of outline.points) hasher.number(x).number(y);
  }
  return hasher.hex();
}
