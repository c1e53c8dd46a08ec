import { Color, DrawNode, delayTime, fadeOut, Node, Point, removeSelf, sequence, type Touch } from 'kinora';
import type { PhysicsBody } from 'kinora/physics';
import { ball } from './things.ts';

const LONGEST_PULL = 70;
/** Points a second, for each point of pull. */
const SPRING = 10;
const BAND = Color.fromHex('#ffd8a8');

/** A drag anywhere pulls its ball back, and the release shoots it. */
export class Sling extends Node {
  shots = 0;
  readonly #band = new DrawNode();
  #loaded: PhysicsBody | null = null;

  constructor(position: Point, height: number) {
    super();
    this.position = position;
    const post = new DrawNode().drawSegment({ x: 0, y: -height }, { x: 0, y: -14 }, 6, Color.fromHex('#8d6748'));
    this.addChild(post).addChild(this.#band);
    this.#load();
    this.addListener({
      onTouchBegan: () => this.#loaded !== null,
      onTouchMoved: (touch) => this.#pull(pullOf(touch)),
      onTouchEnded: (touch) => this.#shoot(pullOf(touch)),
      onTouchCancelled: () => this.#pull(Point.ZERO),
    });
  }

  readonly #load = (): void => {
    this.#loaded = Object.assign(ball(this, Point.ZERO, 11, '#ff6b6b'), { enabled: false });
  };

  #pull(to: Point): void {
    if (!this.#loaded?.node) return;
    this.#loaded.node.position = to;
    this.#band.clear();
    if (!Point.equals(to, Point.ZERO)) this.#band.drawSegment({ x: 0, y: -14 }, to, 2, BAND);
  }

  #shoot(from: Point): void {
    const body = this.#loaded;
    this.#pull(Point.ZERO);
    if (!body || Point.length(from) < 10) return;
    body.enabled = true;
    body.velocity = Point.scale(from, -SPRING);
    body.node?.runAction(sequence(delayTime(4), fadeOut(0.3), removeSelf()));
    this.shots++;
    this.#loaded = null;
    this.scheduleTimer(this.#load, 0.6, 1);
  }
}

function pullOf(touch: Touch): Point {
  const pull = Point.subtract(touch, touch.start);
  return Point.scale(pull, Math.min(1, LONGEST_PULL / Point.length(pull)));
}
