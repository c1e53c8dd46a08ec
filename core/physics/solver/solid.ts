import { Point } from '../../math/point.ts';
import { Rect } from '../../math/rect.ts';
import { hypot } from '../../math/scalar.ts';
import type { Transform } from '../../math/transform.ts';
import type { BodyState, Load } from '../body-state.ts';
import { collide, tell } from '../filter.ts';
import { type Outline, solvable, transformed } from '../geometry/outline.ts';
import { isSameMatrix, isSamePlace, moveTo, type Placement, stretchOf } from '../placement.ts';
import type { PhysicsShape } from '../shape.ts';
import { type Body, ChainShape, CircleShape, type Fixture, PolygonShape, type Shape, type World } from './planck.js';
import { fromSolverAngle, toSolverAngle } from './units.ts';

/** What a fixture stands for. */
export interface Part {
  readonly shape: PhysicsShape;
  readonly body: BodyState;
}

export const partOf = (fixture: Fixture): Part => fixture.getUserData() as Part;

/** A body's copy in the solver. */
export class Solid {
  readonly body: Body;
  /** The scale that the shapes were made at. */
  stretch: Transform;
  readonly #state: BodyState;
  /** Where the node was when it and the copy last agreed. Any difference is the game's doing. */
  #placement: Placement;
  #revision = -1;
  /** Half the least width of any shape. A body that goes further in a step could pass through its like. */
  #safeTravel = Infinity;
  #tells = false;

  constructor(state: BodyState, world: World) {
    this.#state = state;
    this.#placement = state.placement;
    this.stretch = stretchOf(this.#placement);
    this.body = world.createBody();
    this.body.shouldCollide = areUnjoined;
  }

  /** Whether the game has moved the node, or one above it. */
  get wasMoved(): boolean {
    return !isSamePlace(this.#state.placement, this.#placement);
  }

  /** If not, the node is left to go wherever its parent does. */
  get mayHaveMoved(): boolean {
    const { x, y } = this.body.getLinearVelocity();
    return this.body.isDynamic() || x !== 0 || y !== 0 || this.body.getAngularVelocity() !== 0;
  }

  /** Brings the copy up to date for a step. */
  prepare(seconds: number, load: Load | undefined): void {
    const [state, { body }] = [this.#state, this];
    const wasMoved = this.wasMoved;
    let isStale = state.revision !== this.#revision;
    if (wasMoved) {
      this.#placement = state.placement;
      const stretch = stretchOf(this.#placement);
      if (!isSameMatrix(stretch, this.stretch, 1e-9)) [this.stretch, isStale] = [stretch, true];
    }
    if (isStale) this.#makeFixtures();

    // The solver does not look for the contacts between two static bodies.
    const isStill = state.velocityX === 0 && state.velocityY === 0 && state.angularVelocity === 0;
    const type = state.dynamic ? 'dynamic' : isStill && !this.#tells ? 'static' : 'kinematic';
    const isNew = isStale || type !== body.getType();
    if (isNew) {
      body.setType(type);
      this.#weigh();
    }
    if (isNew || wasMoved) this.#place();
    if (isNew) {
      this.setVelocity(state.velocityX, state.velocityY);
      this.setAngularVelocity(state.angularVelocity);
    }

    body.setGravityScale(state.gravityEnabled ? 1 : 0);
    body.setLinearDamping(state.linearDamping);
    body.setAngularDamping(state.angularDamping);
    body.setBullet(hypot(state.velocityX, state.velocityY) * seconds > this.#safeTravel);
    if (!load) return;
    body.applyForceToCenter(load.force);
    body.applyTorque(toSolverAngle(load.torque));
  }

  /** After a step, gives the body its new velocity. */
  reportVelocity(): void {
    if (!this.body.isDynamic() || !this.#state.dynamic) return;
    const { x, y } = this.body.getLinearVelocity();
    this.#state.velocityX = x + 0;
    this.#state.velocityY = y + 0;
    // What is unchanged must not pick up the rounding of a conversion.
    const angularVelocity = this.body.getAngularVelocity();
    if (angularVelocity !== toSolverAngle(this.#state.angularVelocity)) {
      this.#state.angularVelocity = fromSolverAngle(angularVelocity);
    }
  }

  /** After a step, gives the node its new place. */
  reportPlace(): void {
    const { node } = this.#state;
    if (!node) return;
    const angle = this.body.getAngle();
    const { rotation } = this.#placement;
    moveTo(node, this.body.getPosition(), angle === toSolverAngle(rotation) ? rotation : fromSolverAngle(angle));
    this.#placement = this.#state.placement;
  }

  setVelocity(x: number, y: number): void {
    this.body.setLinearVelocity({ x, y });
  }

  setAngularVelocity(degrees: number): void {
    this.body.setAngularVelocity(toSolverAngle(degrees));
  }

  kick(change: Point, degrees: number): void {
    this.body.setLinearVelocity(Point.add(this.body.getLinearVelocity(), change));
    this.body.setAngularVelocity(this.body.getAngularVelocity() + toSolverAngle(degrees));
  }

  /** Has the solver look again for what the shapes touch. */
  refilter(): void {
    for (let fixture = this.body.getFixtureList(); fixture; fixture = fixture.getNext()) fixture.refilter();
  }

  #makeFixtures(): void {
    const [state, { body }] = [this.#state, this];
    for (let old = body.getFixtureList(); old; old = body.getFixtureList()) body.destroyFixture(old);
    this.#revision = state.revision;
    this.#safeTravel = Infinity;
    this.#tells = state.shapes.some(({ contactTestBitmask }) => contactTestBitmask !== 0);
    for (const shape of state.shapes) {
      this.#safeTravel = Math.min(this.#safeTravel, halfWidthOf(transformed(shape.outline, this.stretch)));
      for (const piece of shape.pieces) {
        const outline = solvable(transformed(piece, this.stretch));
        if (!outline) continue;
        const userData: Part = { shape, body: state };
        body.createFixture(toSolverShape(outline), { userData }).shouldCollide = mayMeet;
      }
    }
  }

  #weigh(): void {
    const state = this.#state;
    const spread = state.spread(this.stretch);
    const [{ mass }, { center }, moment] = [state, spread, state.momentOf(spread)];
    // planck takes the moment about the origin, and 0 for one without end.
    const turns = state.rotationEnabled && moment < Infinity;
    this.body.setMassData({ mass, center, I: turns ? moment + mass * Point.dot(center, center) : 0 });
  }

  #place(): void {
    const { tx: x, ty: y, rotation } = this.#placement;
    const angle = toSolverAngle(rotation);
    this.body.setTransform({ x, y }, angle);
    // That has brought the angle within half a turn, and gears and limits count whole ones.
    Object.assign(Reflect.get(this.body, 'm_sweep'), { a: angle, a0: angle });
  }
}

function toSolverShape(outline: Outline): Shape {
  if (outline.kind === 'circle') return new CircleShape(outline.center, outline.radius);
  const points = [...outline.points];
  return outline.kind === 'polygon' ? new PolygonShape(points) : new ChainShape(points, outline.kind === 'loop');
}

function halfWidthOf(outline: Outline): number {
  if (outline.kind === 'circle') return outline.radius;
  const { width, height } = Rect.around(outline.points);
  return outline.kind === 'polygon' ? Math.min(width, height) / 2 : 0;
}

/** Whether two parts push each other when they touch. */
export function push(a: Part, b: Part): boolean {
  return (a.body.dynamic || b.body.dynamic) && collide(a.shape.filter, b.shape.filter);
}

// These two stand in for planck's filters, by which shapes that do not collide would have no contact to tell of.

function mayMeet(this: Fixture, other: Fixture): boolean {
  const [a, b] = [partOf(this), partOf(other)];
  return push(a, b) || tell(a.shape.filter, b.shape.filter);
}

function areUnjoined(this: Body, other: Body): boolean {
  for (let edge = this.getJointList(); edge; edge = edge.next) {
    if (edge.other === other && !edge.joint?.getCollideConnected()) return false;
  }
  return true;
}
