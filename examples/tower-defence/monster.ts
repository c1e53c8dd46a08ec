import {
  Color,
  callFunc,
  cardinalSplineTo,
  fadeIn,
  Node,
  type Painter,
  type Point,
  Sprite,
  sequence,
  tintTo,
} from 'kinora';
import { depthAt } from './depth.ts';
import { GOLD, INK, type Kit, RED } from './kit.ts';
import { MONSTERS, type MonsterKind } from './rules.ts';

const HEALTHY = Color.fromHex('#8df06a');

class HealthBar extends Node {
  share = 1;

  override draw(painter: Painter): void {
    const { share } = this;
    painter.fillRect({ x: -13, y: -1, width: 26, height: 5 }, INK);
    painter.fillRect({ x: -12, y: 0, width: 24 * share, height: 3 }, share > 0.6 ? HEALTHY : share > 0.35 ? GOLD : RED);
  }
}

/** Its position is that of its feet. */
export class Monster extends Sprite {
  readonly kind: MonsterKind;
  readonly radius: number;
  health: number;
  readonly #bar = new HealthBar();
  #secondsLeft: number;
  #lastX: number;

  constructor(kit: Kit, kind: MonsterKind, way: readonly Point[], onArrival: () => void) {
    super(kit.assets.sprites.frame(`${kind}-0`));
    const { health, height, radius, seconds } = MONSTERS[kind];
    this.name = kind;
    this.kind = kind;
    this.radius = radius;
    this.health = health;
    this.position = way[0];
    this.opacity = 0;
    this.cascadeColor = false;
    this.#secondsLeft = seconds;
    this.#lastX = this.x;
    this.#bar.position = { x: this.anchorInPoints.x, y: this.anchorInPoints.y + height };
    this.#bar.name = 'health';
    this.addChild(this.#bar);
    this.runAction(fadeIn(0.3));
    this.runAction(kit.walk(kind));
    this.runAction(sequence(cardinalSplineTo(seconds, way), callFunc(onArrival)));
  }

  /** The middle of the circle that shots hit. */
  get center(): Point {
    return { x: this.x, y: this.y + this.radius };
  }

  /** Until it reaches the gate. */
  get secondsLeft(): number {
    return this.#secondsLeft;
  }

  /** Follows up a step along the spline: faces the way that it went, and goes behind what is nearer to the viewer. */
  stepped(deltaTime: number): void {
    const step = this.x - this.#lastX;
    if (Math.abs(step) > 10 * deltaTime) this.flippedX = step < 0;
    this.#lastX = this.x;
    this.#secondsLeft -= deltaTime;
    this.zOrder = depthAt(this.y);
  }

  hurt(damage: number): void {
    this.health = Math.max(this.health - damage, 0);
    this.#bar.share = this.health / MONSTERS[this.kind].health;
    this.color = RED;
    this.runAction(tintTo(0.2, 255, 255, 255));
  }
}
