import { boolean, integer, limit, notNegative, refuse } from '../errors/checks.ts';
import { KinoraError } from '../errors/errors.ts';
import { checkPoint, copyPoint, type Point } from '../math/point.ts';
import { checkRect, type Rect } from '../math/rect.ts';
import type { PhysicsBody } from './body.ts';
import { DebugDraw } from './debug-draw.ts';
import { PhysicsJoint } from './joints/joint.ts';
import { type PhysicsPointHit, type PhysicsRayHit, queryPoint, queryRect, rayCast } from './queries.ts';
import type { PhysicsShape } from './shape.ts';
import type { Simulation } from './simulation.ts';

/** `scene.physicsWorld`. All its points are in the scene's own space. */
export class PhysicsWorld {
  readonly #simulation: Simulation;

  /** @internal */
  constructor(simulation: Simulation) {
    this.#simulation = simulation;
  }

  /** In points a second squared. (0, -98) by default. */
  get gravity(): Point {
    return this.#simulation.gravity;
  }
  set gravity(value: Point) {
    this.#simulation.gravity = copyPoint('gravity', value);
  }

  /** How fast its time runs: 0.5 is slow motion, and 0 holds it. */
  get speed(): number {
    return this.#simulation.speed;
  }
  set speed(value: number) {
    this.#simulation.speed = notNegative('speed', value);
  }

  /** The steps that each update is cut into. More make stacks, chains and springs truer. */
  get substeps(): number {
    return this.#simulation.substeps;
  }
  set substeps(value: number) {
    this.#simulation.substeps = integer('substeps', value, 1);
  }

  /** The ticks from one update to the next. Time runs as fast, in longer steps. */
  get updateRate(): number {
    return this.#simulation.updateRate;
  }
  set updateRate(value: number) {
    this.#simulation.updateRate = integer('updateRate', value, 1);
  }

  /** If false, only `step` advances it. */
  get autoStep(): boolean {
    return this.#simulation.autoStep;
  }
  set autoStep(value: boolean) {
    this.#simulation.autoStep = boolean('autoStep', value);
  }

  /** Shows every shape and joint over the scene. It is not in the hash, so it can be turned on for a replay. */
  get debugDraw(): boolean {
    return this.#simulation.owner.wrapper !== null;
  }
  set debugDraw(value: boolean) {
    const scene = this.#simulation.owner;
    scene.wrapper = boolean('debugDraw', value) ? new DebugDraw(this.#simulation) : null;
    scene.noteChange();
  }

  /** One update of this many seconds, whatever the `speed`. */
  step(seconds: number): void {
    notNegative('step: seconds', seconds);
    if (this.autoStep) throw new KinoraError('physicsWorld.step needs autoStep to be false');
    if (!this.#simulation.owner.isRunning) throw new KinoraError('physicsWorld.step needs its scene to be running');
    this.#simulation.update(seconds, 1);
  }

  /** The enabled bodies of running nodes, in the order in which they entered. */
  get bodies(): readonly PhysicsBody[] {
    return this.#simulation.bodies.map(({ face }) => face);
  }

  /** The first with this tag. */
  getBody(tag: number): PhysicsBody | null {
    integer('tag', tag);
    return this.bodies.find((body) => body.tag === tag) ?? null;
  }

  // Joints. One is removed by itself when a body of its leaves the scene.

  get joints(): readonly PhysicsJoint[] {
    return this.#simulation.joints;
  }

  /** Returns the joint. */
  addJoint<T extends PhysicsJoint>(joint: T): T {
    if (!(joint instanceof PhysicsJoint)) refuse('addJoint: joint', 'a PhysicsJoint', joint);
    this.#simulation.addJoint(joint);
    return joint;
  }

  /** Does nothing if the world has no such joint. */
  removeJoint(joint: PhysicsJoint): void {
    this.#simulation.removeJoint(joint);
  }

  removeAllJoints(): void {
    this.#simulation.removeAllJoints();
  }

  // Queries. They see each shape where its node is now, and change nothing.

  /** The shapes at a point, or within a distance of it, nearest first. */
  queryPoint(point: Point, maxDistance = 0): PhysicsPointHit[] {
    limit('queryPoint: maxDistance', maxDistance);
    return queryPoint(this.#simulation.bodies, copyPoint('queryPoint: point', point), maxDistance);
  }

  /** Each shape that a line goes into, nearest first. It does not find the solid that it starts in. */
  rayCast(from: Point, to: Point): PhysicsRayHit[] {
    return rayCast(this.#simulation.bodies, checkPoint('rayCast: from', from), checkPoint('rayCast: to', to));
  }

  /** The shapes that overlap a rectangle, in the order of `bodies`. */
  queryRect(rect: Rect): PhysicsShape[] {
    return queryRect(this.#simulation.bodies, checkRect('queryRect: rect', rect));
  }
}
