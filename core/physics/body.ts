import { boolean, finite, integer, limit, notNegative, positive, refuse } from '../errors/checks.ts';
import { KinoraError } from '../errors/errors.ts';
import { checkPoint, frozenPoint, ORIGIN, Point } from '../math/point.ts';
import { toRadians } from '../math/scalar.ts';
import type { Size } from '../math/size.ts';
import { Component } from '../scene/components.ts';
import { addFacet, removeFacet } from '../scene/lifecycle.ts';
import type { Node } from '../scene/node.ts';
import { STATE } from '../scene/node-state.ts';
import { BodyState } from './body-state.ts';
import { checkBitmask, DEFAULT_FILTER, type Filter } from './filter.ts';
import type { PhysicsJoint } from './joints/joint.ts';
import type { MaterialLike } from './material.ts';
import { PhysicsShape } from './shape.ts';
import * as kinds from './shape-kinds.ts';

/** A component that puts its node under the laws of the physics scene that it is in. */
export class PhysicsBody extends Component {
  /** @internal */
  readonly state: BodyState = new BodyState(this);

  /** A dynamic body of these shapes. */
  constructor(...shapes: readonly PhysicsShape[]) {
    super();
    for (const shape of shapes) this.addShape(shape);
  }

  static createCircle(radius: number, material?: MaterialLike, offset?: Point): PhysicsBody {
    return new PhysicsBody(new kinds.PhysicsShapeCircle(radius, material, offset));
  }

  static createBox(size: Size, material?: MaterialLike, offset?: Point): PhysicsBody {
    return new PhysicsBody(new kinds.PhysicsShapeBox(size, material, offset));
  }

  static createPolygon(points: readonly Point[], material?: MaterialLike, offset?: Point): PhysicsBody {
    return new PhysicsBody(new kinds.PhysicsShapePolygon(points, material, offset));
  }

  // A body of edges starts with `dynamic` false.

  static createEdgeSegment(from: Point, to: Point, material?: MaterialLike, offset?: Point): PhysicsBody {
    return fixed(new kinds.PhysicsShapeEdgeSegment(from, to, material, offset));
  }

  static createEdgeBox(size: Size, material?: MaterialLike, offset?: Point): PhysicsBody {
    return fixed(new kinds.PhysicsShapeEdgeBox(size, material, offset));
  }

  static createEdgePolygon(points: readonly Point[], material?: MaterialLike, offset?: Point): PhysicsBody {
    return fixed(new kinds.PhysicsShapeEdgePolygon(points, material, offset));
  }

  static createEdgeChain(points: readonly Point[], material?: MaterialLike, offset?: Point): PhysicsBody {
    return fixed(new kinds.PhysicsShapeEdgeChain(points, material, offset));
  }

  override onAdd(): void {
    const node = (this.owner as Node)[STATE];
    if (node.facets?.some((facet) => facet instanceof BodyState)) {
      throw new KinoraError(`${node.path} has a PhysicsBody already. Add more shapes to that one.`);
    }
    this.state.node = node;
    addFacet(node, this.state);
  }

  override onRemove(): void {
    if (this.state.node) removeFacet(this.state.node, this.state);
    this.state.node = null;
  }

  get node(): Node | null {
    return this.owner;
  }

  get tag(): number {
    return this.state.tag;
  }
  set tag(value: number) {
    this.state.tag = integer('tag', value);
  }

  /** The centre of the node's content rectangle, in the scene's space. To move the body, move its node. */
  get position(): Point {
    const { tx, ty } = this.state.placement;
    return frozenPoint(tx, ty);
  }

  /** In the scene's space. */
  get rotation(): number {
    return this.state.placement.rotation;
  }

  get joints(): readonly PhysicsJoint[] {
    return (this.state.simulation?.joints ?? []).filter(({ bodyA, bodyB }) => bodyA === this || bodyB === this);
  }

  // Shapes

  get shapes(): readonly PhysicsShape[] {
    return this.state.shapes;
  }

  /** Returns the shape. It takes on those masks that were set on the body and not on it. */
  addShape<T extends PhysicsShape>(shape: T): T {
    const { state } = this;
    if (!(shape instanceof PhysicsShape)) refuse('addShape: shape', 'a PhysicsShape', shape);
    if (shape.owner === state) return shape;
    if (shape.owner) throw new KinoraError('addShape: another body has this shape. Remove it there first.');
    const keys = (Object.keys(state.filter) as (keyof Filter)[]).filter((key) => shape[key] === DEFAULT_FILTER[key]);
    shape.owner = state;
    state.shapes = Object.freeze([...state.shapes, shape]);
    shape.refilter(Object.fromEntries(keys.map((key) => [key, state.filter[key]])));
    return shape;
  }

  /** The first with this tag. */
  getShape(tag: number): PhysicsShape | null {
    integer('tag', tag);
    return this.shapes.find((shape) => shape.tag === tag) ?? null;
  }

  /** Does nothing if the body has no such shape. */
  removeShape(shapeOrTag: PhysicsShape | number): void {
    const shape = shapeOrTag instanceof PhysicsShape ? shapeOrTag : this.getShape(shapeOrTag);
    if (shape?.owner !== this.state) return;
    shape.owner = null;
    this.state.shapes = Object.freeze(this.shapes.filter((other) => other !== shape));
    this.state.noteChange();
  }

  removeAllShapes(): void {
    for (const shape of this.shapes) this.removeShape(shape);
  }

  // These read the first shape's, and set every shape's.

  get categoryBitmask(): number {
    return this.#filter.categoryBitmask;
  }
  set categoryBitmask(value: number) {
    this.#refilter({ categoryBitmask: checkBitmask('categoryBitmask', value) });
  }

  get collisionBitmask(): number {
    return this.#filter.collisionBitmask;
  }
  set collisionBitmask(value: number) {
    this.#refilter({ collisionBitmask: checkBitmask('collisionBitmask', value) });
  }

  get contactTestBitmask(): number {
    return this.#filter.contactTestBitmask;
  }
  set contactTestBitmask(value: number) {
    this.#refilter({ contactTestBitmask: checkBitmask('contactTestBitmask', value) });
  }

  get group(): number {
    return this.#filter.group;
  }
  set group(value: number) {
    this.#refilter({ group: integer('group', value) });
  }

  get isSensor(): boolean {
    return this.#filter.isSensor;
  }
  set isSensor(value: boolean) {
    this.#refilter({ isSensor: boolean('isSensor', value) });
  }

  // Mass

  /** A body that is not dynamic gives way to nothing, and moves only by its velocity. Setting it to false stops it. */
  get dynamic(): boolean {
    return this.state.dynamic;
  }
  set dynamic(value: boolean) {
    if (boolean('dynamic', value) === this.state.dynamic) return;
    this.state.dynamic = value;
    if (value) return;
    this.velocity = ORIGIN;
    this.angularVelocity = 0;
  }

  /** Until it is set, the sum of the shapes' masses, or 1 if they have none. */
  get mass(): number {
    return this.state.mass;
  }
  set mass(value: number) {
    this.state.givenMass = positive('mass', value);
    this.state.noteChange();
  }

  /** The moment of inertia about the centre of mass. Until it is set, it follows the mass and the shapes. */
  get moment(): number {
    return this.state.moment;
  }
  set moment(value: number) {
    this.state.givenMoment = value === Infinity ? value : positive('moment', value);
    this.state.noteChange();
  }

  /** If false, nothing but the game turns it. Setting it to false stops its turning. */
  get rotationEnabled(): boolean {
    return this.state.rotationEnabled;
  }
  set rotationEnabled(value: boolean) {
    if (boolean('rotationEnabled', value) === this.state.rotationEnabled) return;
    this.state.rotationEnabled = value;
    this.state.noteChange();
    if (!value) this.angularVelocity = 0;
  }

  get gravityEnabled(): boolean {
    return this.state.gravityEnabled;
  }
  set gravityEnabled(value: boolean) {
    this.state.gravityEnabled = boolean('gravityEnabled', value);
  }

  // Motion, in the scene's directions

  /** Of the centre of mass, in points a second. */
  get velocity(): Point {
    return frozenPoint(this.state.velocityX, this.state.velocityY);
  }
  set velocity(value: Point) {
    this.state.setVelocity(checkPoint('velocity', value));
  }

  /** In degrees a second, clockwise. */
  get angularVelocity(): number {
    return this.state.angularVelocity;
  }
  set angularVelocity(value: number) {
    this.state.setAngularVelocity(finite('angularVelocity', value));
  }

  /** The velocity of a point of the body, which counts from its centre as its shapes' points do. */
  getVelocityAt(point: Point): Point {
    const arm = Point.scale(
      this.state.armTo(checkPoint('getVelocityAt: point', point)),
      toRadians(this.angularVelocity),
    );
    return Point.add(this.velocity, { x: arm.y, y: -arm.x });
  }

  /** The share of its velocity that it loses in a second, were it to go on losing it at the same rate. */
  get linearDamping(): number {
    return this.state.linearDamping;
  }
  set linearDamping(value: number) {
    this.state.linearDamping = notNegative('linearDamping', value);
  }

  get angularDamping(): number {
    return this.state.angularDamping;
  }
  set angularDamping(value: number) {
    this.state.angularDamping = notNegative('angularDamping', value);
  }

  get velocityLimit(): number {
    return this.state.velocityLimit;
  }
  set velocityLimit(value: number) {
    this.state.velocityLimit = limit('velocityLimit', value);
  }

  get angularVelocityLimit(): number {
    return this.state.angularVelocityLimit;
  }
  set angularVelocityLimit(value: number) {
    this.state.angularVelocityLimit = limit('angularVelocityLimit', value);
  }

  /** Acts for one tick, at the centre of mass or at a point of the body. For a steady force, apply it in every tick. */
  applyForce(force: Point, at?: Point): void {
    const { state } = this;
    state.torque += state.torqueOf(checkPoint('applyForce: force', force), at && checkPoint('applyForce: at', at));
    state.force = Point.add(state.force, force);
  }

  /** Acts for one tick. Divided by `moment`, it is an acceleration in degrees a second squared, clockwise. */
  applyTorque(torque: number): void {
    this.state.torque += finite('applyTorque: torque', torque);
  }

  resetForces(): void {
    this.state.force = ORIGIN;
    this.state.torque = 0;
  }

  /** Changes the velocity at once, by the impulse divided by `mass`. */
  applyImpulse(impulse: Point, at?: Point): void {
    checkPoint('applyImpulse: impulse', impulse);
    this.state.kick(impulse, this.state.torqueOf(impulse, at && checkPoint('applyImpulse: at', at)));
  }

  get #filter(): Filter {
    return this.shapes[0]?.filter ?? { ...DEFAULT_FILTER, ...this.state.filter };
  }

  #refilter(change: Partial<Filter>): void {
    Object.assign(this.state.filter, change);
    for (const shape of this.shapes) shape.refilter(change);
  }
}

function fixed(shape: PhysicsShape): PhysicsBody {
  return Object.assign(new PhysicsBody(shape), { dynamic: false });
}
