import { Point } from '../../math/point.ts';
import { clamp, hypot } from '../../math/scalar.ts';
import type { Transform } from '../../math/transform.ts';
import type { BodyState, Load } from '../body-state.ts';
import { collide, tell } from '../filter.ts';
import { spreadOf } from '../geometry/mass.ts';
import { halfWidthOf, type Outline, reachOf, solvable, transformed } from '../geometry/outline.ts';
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
  /** In this step it may go so far that it would pass through its like. */
  isFast = false;
  readonly #state: BodyState;
  /** Where the node was when it and the copy last agreed. Any difference is the game's doing. */
  #placement: Placement;
  #revision = -1;
  #shapes: readonly PhysicsShape[] | null = null;
  /** A listener changed the node in the last step, and the copy has yet to follow. */
  #isBehind = false;
  /** About half the least width of any shape. */
  #safeTravel = Infinity;
  /** How far a turn of one radian moves any edge, at most. */
  #reach = 0;
  #tells = false;

  constructor(state: BodyState, world: World) {
    this.#state = state;
    this.#placement = state.placement;
    this.stretch = stretchOf(this.#placement);
    this.body = world.createBody();
    this.body.shouldCollide = areUnjoined;
  }

  /** Where the game has put the node, if it has changed it or one above it. */
  get edit(): Placement | null {
    const { placement } = this.#state;
    return isSamePlace(placement, this.#placement) ? null : placement;
  }

  /** If not, the node is left to go wherever its parent does. */
  get mayHaveMoved(): boolean {
    const { x, y } = this.body.getLinearVelocity();
    return this.body.isDynamic() || x !== 0 || y !== 0 || this.body.getAngularVelocity() !== 0;
  }

  /** Brings the copy up to date for a step. */
  prepare(seconds: number, load: Load | undefined): void {
    const [state, { body }] = [this.#state, this];
    const wasMoved = this.#isBehind || this.edit !== null;
    const wasChanged = state.revision !== this.#revision;
    let isStale = state.shapes !== this.#shapes;
    if (wasMoved) {
      this.#placement = state.placement;
      const stretch = stretchOf(this.#placement);
      if (!isSameMatrix(stretch, this.stretch, 1e-9)) [this.stretch, isStale] = [stretch, true];
    }
    // New fixtures forget how hard they were pushing, and a stack would sag. So they are kept where they can be.
    if (isStale) this.#makeFixtures();
    else if (wasChanged) this.refilter();
    if (wasChanged) this.#tells = state.shapes.some(({ contactTestBitmask }) => contactTestBitmask !== 0);
    this.#revision = state.revision;

    // The solver does not look for the contacts between two static bodies.
    const isStill = state.velocityX === 0 && state.velocityY === 0 && state.angularVelocity === 0;
    const type = state.dynamic ? 'dynamic' : isStill && !this.#tells ? 'static' : 'kinematic';
    const isNew = isStale || wasChanged || type !== body.getType();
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
    const gain = load ? (Point.length(load.force) / state.mass) * seconds : 0;
    const speed = hypot(state.velocityX, state.velocityY) + gain + Math.abs(body.getAngularVelocity()) * this.#reach;
    this.isFast = speed * seconds > this.#safeTravel;
    body.setBullet(this.isFast);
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

  /** After a step, gives the node its new place. Where a listener has moved it, or turned it, that word is the later. */
  reportPlace(edit: Placement | null): void {
    const { node } = this.#state;
    if (!node) return;
    const angle = this.body.getAngle();
    const { tx, ty, rotation } = this.#placement;
    const solved = angle === toSolverAngle(rotation) ? rotation : fromSolverAngle(angle);
    const wasShifted = edit && hypot(edit.tx - tx, edit.ty - ty) > 1e-9;
    const center = wasShifted ? { x: edit.tx, y: edit.ty } : this.body.getPosition();
    moveTo(node, center, edit && edit.rotation !== rotation ? edit.rotation : solved);
    this.#isBehind = edit !== null;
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
    this.#shapes = state.shapes;
    this.#safeTravel = Infinity;
    this.#reach = 0;
    for (const shape of state.shapes) {
      const whole = transformed(shape.outline, this.stretch);
      this.#safeTravel = Math.min(this.#safeTravel, halfWidthOf(whole));
      this.#reach = Math.max(this.#reach, reachOf(whole));
      const middle = spreadOf(whole).center;
      for (const piece of shape.pieces) {
        const outline = solvable(transformed(piece, this.stretch));
        if (!outline) continue;
        const userData: Part = { shape, body: state };
        body.createFixture(toSolverShape(outline, middle), { userData }).shouldCollide = mayMeet;
      }
    }
  }

  #weigh(): void {
    const state = this.#state;
    const spread = state.spread(this.stretch);
    const moment = state.momentOf(spread);
    this.body.setMassData({ mass: bounded(state.mass), center: spread.center, I: 0 });
    // That takes a moment about the origin, in which a small one is lost to rounding.
    if (state.dynamic && state.rotationEnabled && moment < Infinity) {
      Object.assign(this.body, { m_I: bounded(moment), m_invI: 1 / bounded(moment) });
    }
  }

  #place(): void {
    const { tx: x, ty: y, rotation } = this.#placement;
    const angle = toSolverAngle(rotation);
    this.#isBehind = false;
    this.body.setTransform({ x, y }, angle);
    // That has brought the angle within half a turn, and gears and limits count whole ones.
    Object.assign(Reflect.get(this.body, 'm_sweep'), { a: angle, a0: angle });
  }
}

/** The solver multiplies masses and their inverses together, and the products must stay finite. */
const bounded = (mass: number): number => clamp(mass, 1e-30, 1e40);

/** `middle` is the centre of the shape that this is a piece of. */
function toSolverShape(outline: Outline, middle: Point): Shape {
  if (outline.kind === 'circle') return new CircleShape(outline.center, outline.radius);
  const points = [...outline.points];
  if (outline.kind !== 'polygon') return new ChainShape(points, outline.kind === 'loop');
  const polygon = new PolygonShape(points);
  // This point says which side of an edge shape a polygon is on. Pieces that meet in the middle should agree on that.
  const { center } = spreadOf(outline);
  const meets = points.some((point) => Point.distance(point, middle) < 1e-6);
  Object.assign(Reflect.get(polygon, 'm_centroid'), meets ? Point.lerp(center, middle, 0.95) : center);
  return polygon;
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
