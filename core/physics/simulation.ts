import { KinoraError } from '../errors/errors.ts';
import { Hasher } from '../math/hasher.ts';
import { frozenPoint } from '../math/point.ts';
import type { NodeState } from '../scene/node-state.ts';
import type { FieldSink } from '../state/fields.ts';
import { Task } from '../time/task.ts';
import { Audience } from './audience.ts';
import type { BodyState } from './body-state.ts';
import { Contacts } from './contacts.ts';
import { PHYSICS_FIELDS } from './fields.ts';
import type { PhysicsJoint } from './joints/joint.ts';
import { Solver, type Step } from './solver/solver.ts';

/** The state of a physics world, and its part in the tick. */
export class Simulation extends Task<NodeState> {
  gravity = frozenPoint(0, -98);
  speed = 1;
  substeps = 1;
  updateRate = 1;
  autoStep = true;

  /**
   * Each body that has entered, with its depth in the tree. One that has left stays until the next step, so that a node
   * which changes its parent, or whose scene is under another for a while, keeps its contacts and joints.
   */
  readonly #members = new Map<BodyState, number>();
  readonly #joints = new Set<PhysicsJoint>();
  readonly #contacts = new Contacts((body) => this.#has(body));
  readonly #solver = new Solver(this.#contacts);
  #ticksWaited = 0;
  #isStepping = false;

  constructor(scene: NodeState) {
    super(scene, 'physics');
  }

  /** Those that take part, in the order in which they entered. */
  get bodies(): BodyState[] {
    return [...this.#members.keys()].filter((body) => this.#has(body));
  }

  get joints(): PhysicsJoint[] {
    return [...this.#joints].filter((joint) => !this.#isBroken(joint));
  }

  admit(body: BodyState): void {
    let depth = 0;
    for (let above = body.node; above; above = above.parent) depth++;
    this.#members.set(body, depth);
  }

  addJoint(joint: PhysicsJoint): void {
    if (joint.simulation && joint.simulation !== this) {
      throw new KinoraError('addJoint: another physics world has this joint. Remove it there first.');
    }
    joint.simulation = this;
    this.#joints.add(joint);
  }

  removeJoint(joint: PhysicsJoint): void {
    if (this.#joints.delete(joint)) joint.simulation = null;
  }

  /** Also those of a body that is out of the scene, and might be back before the next step. */
  removeAllJoints(): void {
    for (const joint of this.#joints) this.removeJoint(joint);
  }

  advance(tickRate: number): void {
    if (!this.autoStep || ++this.#ticksWaited < this.updateRate) return;
    const ticks = this.#ticksWaited;
    this.#ticksWaited = 0;
    // A force acts for one tick, so those of several ticks are averaged.
    this.update((ticks * this.speed) / tickRate, 1 / ticks);
  }

  update(seconds: number, forceShare: number): void {
    if (this.#isStepping) throw new KinoraError('physicsWorld.step was called from inside a step');
    const { substeps } = this;
    const present = [...this.#members.keys()].filter(({ simulation }) => simulation === this);
    // Taken now, so that what a listener applies acts in the next update, and for all of it.
    const loads = new Map(present.map((body) => [body, body.takeLoad(forceShare)]));
    this.#isStepping = true;
    try {
      for (let i = 0; i < substeps && seconds > 0; i++) this.#step(seconds / substeps, loads);
    } finally {
      this.#isStepping = false;
    }
  }

  describe(sink: FieldSink): void {
    sink.number(PHYSICS_FIELDS.gravityX, this.gravity.x);
    sink.number(PHYSICS_FIELDS.gravityY, this.gravity.y);
    sink.number(PHYSICS_FIELDS.physicsSpeed, this.speed);
    sink.number(PHYSICS_FIELDS.substeps, this.substeps);
    sink.number(PHYSICS_FIELDS.updateRate, this.updateRate);
    sink.flag(PHYSICS_FIELDS.autoStep, this.autoStep);
    const { joints } = this;
    const hasher = new Hasher();
    for (const joint of joints) joint.addTo(hasher);
    sink.text(PHYSICS_FIELDS.joints, joints.length > 0 ? hasher.hex() : '');
  }

  #has(body: BodyState): boolean {
    return body.simulation === this && body.face.enabled;
  }

  /** One of its bodies was here, and has left the running scene. */
  #isBroken({ bodyA, bodyB }: PhysicsJoint): boolean {
    const hasLeft = (body: BodyState): boolean => this.#members.has(body) && body.simulation !== this;
    return this.owner.isRunning && (hasLeft(bodyA.state) || hasLeft(bodyB.state));
  }

  #step(seconds: number, loads: Step['loads']): void {
    const { world } = this.owner.node;
    if (!world) return;
    for (const joint of this.#joints) if (this.#isBroken(joint)) this.removeJoint(joint);
    for (const body of this.#members.keys()) if (body.simulation !== this) this.#members.delete(body);

    const depthOf = (body: BodyState): number => this.#members.get(body) ?? 0;
    const bodies = new Set(this.bodies.sort((a, b) => depthOf(a) - depthOf(b)));
    const holds = ({ enabled, bodyA, bodyB }: PhysicsJoint): boolean =>
      enabled && bodies.has(bodyA.state) && bodies.has(bodyB.state);
    const audience = new Audience(world, this.owner);

    this.#contacts.beginStep(audience);
    for (const body of bodies) body.keepToLimits();
    this.#solver.step(bodies, new Set([...this.#joints].filter(holds)), { seconds, gravity: this.gravity, loads });
    for (const body of bodies) body.keepToLimits();
    this.#contacts.endStep();
    if (audience.failure) throw audience.failure;
  }
}
