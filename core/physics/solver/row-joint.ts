import { Point } from '../../math/point.ts';
import { clamp } from '../../math/scalar.ts';
import type { Law, Row } from '../joints/constraint.ts';
import { type Frame, type Reading, read } from './gauges.ts';
import { Joint, Settings, type TimeStep, Vec2 } from './planck.js';
import type { Solid } from './solid.ts';
import { SLOP } from './units.ts';

/** The members of planck's body that its own joints work on, and that its types leave out. */
interface Mover {
  readonly c_position: { readonly c: Vec2; a: number };
  readonly c_velocity: { readonly v: Vec2; w: number };
  readonly m_invMass: number;
  readonly m_invI: number;
}

/** In radians. */
const ANGULAR_SLOP = 0.002;
/** A spring whose frequency, in radians a step, has a square above this is damped so as to stay stable. */
const STIFFEST = 0.25;

/** A joint of one or more rows, by sequential impulses. planck has none that turns bodies without also pinning them. */
export class RowJoint extends Joint {
  rows: readonly Row[] = [];
  readonly #solids: readonly [Solid, Solid];
  readonly #a: Mover;
  readonly #b: Mover;
  #readings: Reading[] = [];
  /** Each row's impulse so far in this step. The next step starts from it. */
  readonly #impulses: number[] = [];

  constructor(a: Solid, b: Solid, collideConnected: boolean) {
    super({ bodyA: a.body, bodyB: b.body, collideConnected });
    this.#solids = [a, b];
    this.#a = a.body as unknown as Mover;
    this.#b = b.body as unknown as Mover;
  }

  initVelocityConstraints({ dtRatio }: TimeStep): void {
    this.#readings = this.rows.map((row) => this.#read(row));
    for (const [i, reading] of this.#readings.entries()) {
      this.#impulses[i] = (this.#impulses[i] ?? 0) * dtRatio;
      this.#push(reading, this.#impulses[i]);
    }
  }

  solveVelocityConstraints({ dt }: TimeStep): void {
    const [a, b] = [this.#a.c_velocity, this.#b.c_velocity];
    for (const [i, reading] of this.#readings.entries()) {
      const ease = this.#easeOf(reading);
      if (ease === 0) continue;
      const rate = Point.dot(reading.axis, Point.subtract(b.v, a.v)) + reading.turnA * a.w + reading.turnB * b.w;
      const impulse = impulseOf(this.rows[i][1], reading, rate - ease * this.#impulses[i], ease, dt);
      this.#push(reading, impulse - this.#impulses[i]);
      this.#impulses[i] = impulse;
    }
  }

  solvePositionConstraints(): boolean {
    let isSolved = true;
    for (const row of this.rows) {
      const [{ kind }, law] = row;
      if (law.kind !== 'range') continue;
      const reading = this.#read(row);
      const { value, unit } = reading;
      const ease = this.#easeOf(reading);
      const error = clamp(value, law.min * unit, law.max * unit) - value;
      if (ease === 0 || error === 0) continue;
      const most = kind === 'angle' ? Settings.maxAngularCorrection : Settings.maxLinearCorrection;
      this.#shift(reading, clamp(error, -most, most) / ease);
      isSolved &&= Math.abs(error) < (kind === 'angle' ? ANGULAR_SLOP : SLOP);
    }
    return isSolved;
  }

  #read([gauge]: Row): Reading {
    const frameOf = ({ c_position }: Mover, { body, stretch }: Solid): Frame => ({
      center: c_position.c,
      angle: c_position.a,
      localCenter: body.getLocalCenter(),
      stretch,
    });
    return read(gauge, frameOf(this.#a, this.#solids[0]), frameOf(this.#b, this.#solids[1]));
  }

  /** How much an impulse of 1 changes the rate of a reading: one over its effective mass. */
  #easeOf({ axis, turnA, turnB }: Reading): number {
    const [a, b] = [this.#a, this.#b];
    return (a.m_invMass + b.m_invMass) * Point.dot(axis, axis) + a.m_invI * turnA * turnA + b.m_invI * turnB * turnB;
  }

  #push({ axis, turnA, turnB }: Reading, impulse: number): void {
    const [a, b] = [this.#a, this.#b];
    a.c_velocity.v.subMul(a.m_invMass * impulse, axis);
    b.c_velocity.v.addMul(b.m_invMass * impulse, axis);
    a.c_velocity.w += a.m_invI * turnA * impulse;
    b.c_velocity.w += b.m_invI * turnB * impulse;
  }

  #shift({ axis, turnA, turnB }: Reading, amount: number): void {
    const [a, b] = [this.#a, this.#b];
    a.c_position.c.subMul(a.m_invMass * amount, axis);
    b.c_position.c.addMul(b.m_invMass * amount, axis);
    a.c_position.a += a.m_invI * turnA * amount;
    b.c_position.a += b.m_invI * turnB * amount;
  }

  // planck requires these, but only its own tools call them.

  getAnchorA = Vec2.zero;
  getAnchorB = Vec2.zero;
  getReactionForce = Vec2.zero;
  getReactionTorque = (): number => 0;
  _reset(): void {}
}

/** The whole impulse that a law gives in a step of `seconds`, to a reading that would otherwise change at `rate`. */
function impulseOf(law: Law, { value, unit }: Reading, rate: number, ease: number, seconds: number): number {
  if (law.kind === 'motor') {
    const most = law.maxForce * unit * seconds;
    return clamp((law.rate * unit - rate) / ease, -most, most);
  }
  if (law.kind === 'range') {
    // It may go as far as an end in this step. If it is past one, `solvePositionConstraints` brings it back.
    const slack = law.min === law.max ? 0 : 1 / seconds;
    const least = Math.min(0, law.min * unit - value) * slack;
    const most = Math.max(0, law.max * unit - value) * slack;
    return (clamp(rate, least, most) - rate) / ease;
  }
  // The pull is taken as of the step's start, which keeps a spring's energy. Taking some of it as of the end, which
  // comes to damping, loses energy but cannot blow up.
  const lateShare = Math.max(0, 1 - STIFFEST / (law.stiffness * ease * seconds * seconds));
  const damping = law.damping + lateShare * law.stiffness * seconds;
  return (-seconds * (law.stiffness * (value - law.rest * unit) + damping * rate)) / (1 + seconds * damping * ease);
}
