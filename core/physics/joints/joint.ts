import { boolean, integer, refuse } from '../../errors/checks.ts';
import { KinoraError } from '../../errors/errors.ts';
import type { Hasher } from '../../math/hasher.ts';
import { PhysicsBody } from '../body.ts';
import type { Simulation } from '../simulation.ts';
import type { Constraint } from './constraint.ts';

export type PhysicsJointType =
  | 'fixed'
  | 'limit'
  | 'pin'
  | 'distance'
  | 'spring'
  | 'groove'
  | 'rotarySpring'
  | 'rotaryLimit'
  | 'ratchet'
  | 'gear'
  | 'motor';

/** Ties two bodies together, once `physicsWorld.addJoint` has it. Make it when their nodes are in place. */
export abstract class PhysicsJoint {
  readonly type: PhysicsJointType;
  readonly bodyA: PhysicsBody;
  readonly bodyB: PhysicsBody;
  /** @internal */
  simulation: Simulation | null = null;
  #enabled = true;
  #collisionEnabled = true;
  #tag = 0;

  /** The same as `new`, under the name that Cocos2d-x has for it. */
  static construct<Args extends unknown[], T>(this: new (...args: Args) => T, ...args: Args): T {
    return new this(...args);
  }

  /** @internal */
  constructor(type: PhysicsJointType, bodyA: PhysicsBody, bodyB: PhysicsBody) {
    this.type = type;
    this.bodyA = checkBody(`a ${type} joint's first body`, bodyA);
    this.bodyB = checkBody(`a ${type} joint's second body`, bodyB);
    if (bodyA === bodyB) throw new KinoraError(`a ${type} joint needs two bodies, but was given the same one twice`);
  }

  get enabled(): boolean {
    return this.#enabled;
  }
  set enabled(value: boolean) {
    this.#enabled = boolean('enabled', value);
  }

  /** Whether the two bodies still collide with each other. True by default. */
  get collisionEnabled(): boolean {
    return this.#collisionEnabled;
  }
  set collisionEnabled(value: boolean) {
    this.#collisionEnabled = boolean('collisionEnabled', value);
  }

  get tag(): number {
    return this.#tag;
  }
  set tag(value: number) {
    this.#tag = integer('tag', value);
  }

  removeFromWorld(): void {
    this.simulation?.removeJoint(this);
  }

  /** @internal */
  abstract constraint(): Constraint;

  /** @internal Its settings, in an order that is part of the hash scheme. */
  protected abstract settings(): readonly number[];

  /** @internal Called before each step. */
  follow(): void {}

  /** @internal */
  addTo(hasher: Hasher): void {
    hasher.text(this.type).number(this.#tag).word(Number(this.#enabled)).word(Number(this.#collisionEnabled));
    for (const setting of this.settings()) hasher.number(setting);
  }

  /** @internal B's rotation less A's. */
  protected get relativeRotation(): number {
    return this.bodyB.rotation - this.bodyA.rotation;
  }
}

function checkBody(name: string, body: PhysicsBody): PhysicsBody {
  if (!(body instanceof PhysicsBody)) refuse(name, 'a PhysicsBody', body);
  if (!body.node) throw new KinoraError(`${name} is on no node yet. Call node.addComponent(body) first.`);
  return body;
}
