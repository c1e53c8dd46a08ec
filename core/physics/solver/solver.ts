import { frozenPoint, Point } from '../../math/point.ts';
import type { BodyState, Load } from '../body-state.ts';
import type { Contacts, Meeting } from '../contacts.ts';
import type { PhysicsJoint } from '../joints/joint.ts';
import { isGraze } from './graze.ts';
import { Link } from './link.ts';
import { type Contact, type ContactImpulse, World } from './planck.js';
import { partOf, push, Solid } from './solid.ts';
import { tuneSolver } from './units.ts';

const VELOCITY_ITERATIONS = 10;
const POSITION_ITERATIONS = 6;

export interface Step {
  readonly seconds: number;
  readonly gravity: Point;
  readonly loads: ReadonlyMap<BodyState, Load>;
}

/** planck's world. Nothing outside this folder knows of planck. */
export class Solver {
  /** No body sleeps. So every touch is told in every step, and no change has to remember whom to wake. */
  readonly #world = new World({ allowSleep: false });
  readonly #solids = new Map<BodyState, Solid>();
  readonly #links = new Map<PhysicsJoint, Link>();
  readonly #contacts: Contacts;

  constructor(contacts: Contacts) {
    this.#contacts = contacts;
    this.#world.on('pre-solve', (contact) => this.#touch(contact));
    this.#world.on('post-solve', (contact, impulse) => this.#push(contact, impulse));
  }

  /** Moves the nodes of these bodies, of which parents must come first. Any other body or joint is forgotten. */
  step(bodies: ReadonlySet<BodyState>, joints: ReadonlySet<PhysicsJoint>, { seconds, gravity, loads }: Step): void {
    const world = this.#world;
    tuneSolver(Point.length(gravity), seconds);
    world.setGravity(gravity);
    const solids = [...bodies].map((body) => this.#solidOf(body));
    for (const body of bodies) body.solid?.prepare(seconds, loads.get(body));
    this.#forgetOthers(bodies, joints);
    for (const joint of joints) this.#linkOf(joint).prepare();

    // Else what a node was moved onto would be found a step late. planck's types leave this method out.
    Reflect.get(world, 'findNewContacts').call(world);
    world.step(seconds, VELOCITY_ITERATIONS, POSITION_ITERATIONS);

    // What listeners did to the nodes is read first, because moving a parent would look like more of it.
    const moving = solids.filter((solid) => solid.mayHaveMoved);
    const edits = moving.map((solid) => (this.#contacts.hasTold ? solid.edit : null));
    for (const solid of solids) solid.reportVelocity();
    for (const [i, solid] of moving.entries()) solid.reportPlace(edits[i]);
  }

  #solidOf(body: BodyState): Solid {
    body.solid = this.#solids.get(body) ?? new Solid(body, this.#world);
    this.#solids.set(body, body.solid);
    return body.solid;
  }

  #linkOf(joint: PhysicsJoint): Link {
    const link =
      this.#links.get(joint) ?? new Link(joint, this.#solidOf(joint.bodyA.state), this.#solidOf(joint.bodyB.state));
    this.#links.set(joint, link);
    return link;
  }

  #forgetOthers(bodies: ReadonlySet<BodyState>, joints: ReadonlySet<PhysicsJoint>): void {
    for (const [joint, link] of this.#links) {
      if (joints.has(joint) && link.fits(this.#solids.get(joint.bodyA.state), this.#solids.get(joint.bodyB.state)))
        continue;
      link.destroy();
      this.#links.delete(joint);
    }
    for (const [body, solid] of this.#solids) {
      if (bodies.has(body)) continue;
      this.#world.destroyBody(solid.body);
      this.#solids.delete(body);
      if (body.solid === solid) body.solid = null;
    }
  }

  /** Called before each solving of two fixtures that touch, which may be several times a step. */
  #touch(contact: Contact): void {
    const [a, b] = [partOf(contact.getFixtureA()), partOf(contact.getFixtureB())];
    const pushes = push(a, b);
    const slidesBy = pushes && !(a.body.dynamic && b.body.dynamic) && isGraze(contact);
    const response = slidesBy ? null : this.#contacts.touch(a, b, pushes, () => meetingOf(contact));
    contact.setEnabled(response !== null);
    if (!response) return;
    // What a fast body strikes may be as fast for the rest of the step.
    if (a.body.solid?.isFast) b.body.solid?.body.setBullet(true);
    if (b.body.solid?.isFast) a.body.solid?.body.setBullet(true);
    contact.setFriction(response.friction);
    contact.setRestitution(response.restitution);
    const { surfaceVelocity } = response;
    const isStill = surfaceVelocity.x === 0 && surfaceVelocity.y === 0;
    contact.setTangentSpeed(isStill ? 0 : Point.cross(surfaceVelocity, meetingOf(contact).normal));
  }

  #push(contact: Contact, impulse: ContactImpulse): void {
    const pair = this.#contacts.pairOf(partOf(contact.getFixtureA()).shape, partOf(contact.getFixtureB()).shape);
    if (!pair) return;
    for (const normal of impulse.normalImpulses) pair.normalImpulse += normal;
    for (const tangent of impulse.tangentImpulses) pair.tangentImpulse += Math.abs(tangent);
  }
}

function meetingOf(contact: Contact): Meeting {
  const { normal = Point.ZERO, points = [], pointCount = 0 } = contact.getWorldManifold(null) ?? {};
  const copy = ({ x, y }: Point): Point => frozenPoint(x + 0, y + 0);
  return { normal: copy(normal), points: Object.freeze(points.slice(0, pointCount).map(copy)) };
}
