import { Color, DrawNode, Label, type Node, Point, removeSelf, scaleTo, sequence } from 'kinora';
import {
  type PhysicsBody,
  PhysicsJointDistance,
  PhysicsJointMotor,
  PhysicsJointPin,
  PhysicsScene,
} from 'kinora/physics';
import { Sling } from './sling.ts';
import { gem, ground, plank } from './things.ts';

const GROUND = 40;
const ROPE = Color.fromHex('#8791b3');

/** A tower, a swing and a windmill, with gems to knock down. */
export class Yard extends PhysicsScene {
  gemsLeft = 0;
  readonly #ground = ground(this, 640, GROUND);
  readonly #sling = new Sling({ x: 90, y: 120 }, 120 - GROUND);
  readonly #status = new Label('Drag back and let go, to knock down the gems', null, { fontSize: 18 });
  readonly #onWon: () => void;

  constructor(onWon: () => void) {
    super();
    this.#onWon = onWon;
    this.physicsWorld.gravity = { x: 0, y: -600 };
    this.physicsWorld.substeps = 2;
    this.#status.position = { x: 300, y: 335 };
    this.addChild(this.#sling).addChild(this.#status);
    this.#buildWindmill(280);
    this.#buildTower(420);
    this.#buildSwing(560);

    this.addListener({
      contactBodies: [this.#ground],
      onContactBegin: ({ nodeB }) => this.#collect(nodeB),
      onKeyPressed: (key) => {
        if (key === 'd') this.physicsWorld.debugDraw = !this.physicsWorld.debugDraw;
      },
    });
  }

  #buildWindmill(x: number): void {
    const hub = { x, y: GROUND + 70 };
    this.addChild(new DrawNode().drawSegment({ x, y: GROUND }, hub, 5, ROPE), -1);
    const sail = plank(this, hub, 96, 8, '#74c0fc');
    this.physicsWorld.addJoint(new PhysicsJointPin(this.#ground, sail, hub));
    this.physicsWorld.addJoint(new PhysicsJointMotor(this.#ground, sail, 100));
  }

  #buildTower(x: number): void {
    for (let storey = 0; storey < 3; storey++) {
      const floor = GROUND + storey * 60;
      for (const side of [-26, 26]) plank(this, { x: x + side, y: floor + 25 }, 9, 50);
      plank(this, { x, y: floor + 55 }, 76, 10);
      if (storey !== 1) this.#addGem({ x, y: floor + 60 });
    }
  }

  #buildSwing(x: number): void {
    const seat = plank(this, { x, y: 190 }, 60, 8);
    const ropes = new DrawNode();
    const hookOf = (side: number): Point => ({ x: x + side, y: 360 });
    for (const side of [-26, 26]) {
      const hook = Point.subtract(hookOf(side), this.#ground.position);
      this.physicsWorld.addJoint(new PhysicsJointDistance(this.#ground, seat, hook, { x: side, y: 0 }));
    }
    ropes.addComponent({
      update() {
        ropes.clear();
        for (const side of [-26, 26]) ropes.drawSegment(hookOf(side), pointOf(seat, side), 1.5, ROPE);
      },
    });
    this.addChild(ropes, -1);
    this.#addGem({ x, y: 194 });
  }

  #addGem(foot: Point): void {
    gem(this, foot);
    this.gemsLeft++;
  }

  #collect(fallen: Node): void {
    fallen.removeAllComponents();
    fallen.runAction(sequence(scaleTo(0.15, 1.6), scaleTo(0.2, 0), removeSelf()));
    this.gemsLeft--;
    const { shots } = this.#sling;
    this.#status.text =
      this.gemsLeft > 0 ? `${this.gemsLeft} to go` : `All down, with ${shots} ${shots === 1 ? 'shot' : 'shots'}`;
    if (this.gemsLeft === 0) this.scheduleTimer(this.#onWon, 2, 1);
  }
}

const pointOf = (body: PhysicsBody, x: number): Point =>
  Point.add(body.position, Point.rotate({ x, y: 0 }, body.rotation));
