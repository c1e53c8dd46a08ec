// planck.js, beside this file, is written by tools/setup/build-planck.mjs. It is planck with the core's exact maths.

export {
  Body,
  ChainShape,
  CircleShape,
  Contact,
  ContactImpulse,
  Fixture,
  Joint,
  JointDef,
  PolygonShape,
  RevoluteJoint,
  Settings,
  Shape,
  TimeStep,
  Vec2,
  WeldJoint,
  World,
} from 'planck';
