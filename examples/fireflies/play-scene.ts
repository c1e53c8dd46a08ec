import {
  bezierTo,
  type Color,
  ColorNode,
  callFunc,
  easeCubicOut,
  easeQuadraticIn,
  easeSineInOut,
  fadeOut,
  moveBy,
  type Node,
  Point,
  type Random,
  removeSelf,
  rotateBy,
  Scene,
  scaleTo,
  sequence,
  spawn,
} from 'kinora';
import { type Art, backdrop, Counter, GOLD, picture, ROSE } from './art.ts';
import { firefly, moth } from './insects.ts';
import { Jar } from './jar.ts';

const JAR_MOUTH = { x: 240, y: 84 };
const MOTH_PENALTY = 3;

export class PlayScene extends Scene {
  readonly #art: Art;
  readonly #jar: Jar;
  readonly #counter: Counter;

  constructor(art: Art, random: Random, seconds: number, onTimeUp: (score: number) => void) {
    super();
    this.name = 'play';
    this.#art = art;
    this.#jar = Object.assign(new Jar(art, random), { position: { x: 240, y: 10 } });
    this.#counter = new Counter(art, { x: 34, y: 288 });

    const timeLeft = Object.assign(new ColorNode({ ...GOLD, a: 200 }, { width: 480, height: 3 }), { y: 317 });
    timeLeft.runAction(
      sequence(
        scaleTo(seconds, 0, 1),
        callFunc(() => onTimeUp(this.score)),
      ),
    );
    this.addChild(backdrop(art), -1).addChild(this.#jar, 1).addChild(this.#counter, 2).addChild(timeLeft, 2);

    const release = (insect: Node, onTap: (insect: Node) => void): void => {
      insect.ontouchstart = () => {
        insect.touchEnabled = false;
        insect.stopAllActions();
        onTap(insect);
      };
      this.addChild(insect);
    };
    this.scheduleTimer(() => release(firefly(art, random), (caught) => this.#catch(caught)), 0.5);
    this.scheduleTimer(() => release(moth(art, random), (startled) => this.#startle(startled)), 2.8);
  }

  get score(): number {
    return this.#jar.count;
  }

  #catch(firefly: Node): void {
    this.#burst(firefly.position, GOLD);
    const arc = [Point.add(firefly.position, { x: 0, y: 50 }), Point.add(JAR_MOUTH, { x: 0, y: 110 }), JAR_MOUTH];
    const flight = spawn(bezierTo(0.7, arc), scaleTo(0.7, firefly.scaleX * 0.5, 0.5)).easing(easeSineInOut());
    const arrive = callFunc(() => {
      this.#jar.add();
      this.#counter.show(this.score);
    });
    firefly.runAction(sequence(flight, arrive, removeSelf()));
  }

  #startle(moth: Node): void {
    this.#burst(moth.position, ROSE);
    this.#burst(JAR_MOUTH, ROSE);
    this.#jar.spill(MOTH_PENALTY);
    this.#counter.show(this.score);
    moth.runAction(sequence(moveBy(0.7, { x: 0, y: 260 }).easing(easeQuadraticIn()), removeSelf()));
  }

  #burst(position: Point, color: Color): void {
    for (let degrees = 0; degrees < 360; degrees += 45) {
      const spark = Object.assign(picture(this.#art, 'spark', position), { color, scale: degrees % 90 ? 0.6 : 1 });
      const outwards = moveBy(0.5, Point.fromAngle(degrees, 36)).easing(easeCubicOut());
      spark.runAction(
        sequence(spawn(outwards, rotateBy(0.5, 90), fadeOut(0.5).easing(easeQuadraticIn())), removeSelf()),
      );
      this.addChild(spark, 1);
    }
  }
}
