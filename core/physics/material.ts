import { checkOptions, notNegative } from '../errors/checks.ts';

/** What a shape is made of. Wherever one is taken, a plain object with some of its fields will do. */
export class PhysicsMaterial {
  /** Mass for each square point. */
  readonly density: number;
  /** The share of its speed that a bounce keeps. */
  readonly restitution: number;
  readonly friction: number;

  constructor(density = 0.1, restitution = 0.5, friction = 0.5) {
    this.density = notNegative('density', density);
    this.restitution = notNegative('restitution', restitution);
    this.friction = notNegative('friction', friction);
    Object.freeze(this);
  }
}

export type MaterialLike = Partial<PhysicsMaterial>;

export function toMaterial(given: MaterialLike = {}): PhysicsMaterial {
  const { density, restitution, friction } = checkOptions('material', given, ['density', 'restitution', 'friction']);
  return new PhysicsMaterial(density, restitution, friction);
}
