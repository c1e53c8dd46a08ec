// The entry point `kinora/physics`. Every name here is a promise to users: add with care, and never take one away.

export { PhysicsBody } from './body.ts';
export type {
  PhysicsContact,
  PhysicsContactListener,
  PhysicsContactPostSolve,
  PhysicsContactPreSolve,
} from './contact.ts';
export type { PhysicsJoint, PhysicsJointType } from './joints/joint.ts';
export {
  PhysicsJointDistance,
  PhysicsJointFixed,
  PhysicsJointGroove,
  PhysicsJointLimit,
  PhysicsJointPin,
  PhysicsJointSpring,
} from './joints/point-joints.ts';
export * from './joints/rotary-joints.ts';
export { addBodiesFromObjects } from './map-bodies.ts';
export { PhysicsMaterial } from './material.ts';
export { PhysicsScene } from './physics-scene.ts';
export type { PhysicsWorld } from './physics-world.ts';
export type { PhysicsPointHit, PhysicsRayHit } from './queries.ts';
export type { PhysicsShape, PhysicsShapeType } from './shape.ts';
export * from './shape-kinds.ts';
