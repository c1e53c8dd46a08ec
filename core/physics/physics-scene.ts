import { addFacet } from '../scene/lifecycle.ts';
import { STATE } from '../scene/node-state.ts';
import { Scene } from '../scene/scene.ts';
import { schedule } from '../scene/scheduling.ts';
import { PhysicsWorld } from './physics-world.ts';
import { SIMULATION } from './placement.ts';
import { Simulation } from './simulation.ts';

/** A scene in which nodes that have a `PhysicsBody` fall and collide, after the timers of each tick. */
export class PhysicsScene extends Scene {
  /** @internal */
  readonly [SIMULATION]: Simulation = schedule(new Simulation(this[STATE]));
  readonly physicsWorld: PhysicsWorld = new PhysicsWorld(this[SIMULATION]);

  constructor() {
    super();
    addFacet(this[STATE], { describe: (sink) => this[SIMULATION].describe(sink) });
  }
}
