import {
  easeBackOut,
  easeSineInOut,
  fadeTo,
  moveBy,
  Node,
  type Random,
  repeatForever,
  scaleTo,
  sequence,
} from 'kinora';
import { type Art, GOLD, glow, LIME, picture } from './art.ts';

/** Holds a light for each firefly that was caught, and shines the brighter for them. */
export class Jar extends Node {
  readonly #art: Art;
  readonly #random: Random;
  readonly #halo: Node;
  readonly #lights = new Node();

  constructor(art: Art, random: Random) {
    super();
    this.#art = art;
    this.#random = random;
    this.name = 'jar';
    this.#halo = glow(art, { x: 0, y: 32 }, GOLD, 3.4);
    this.#halo.opacity = 0;
    this.#lights.position = { x: -26, y: 3 };
    this.#lights.contentSize = { width: 52, height: 62 };
    this.#lights.clipToBounds = true;
    this.addChild(this.#halo)
      .addChild(this.#lights)
      .addChild(picture(art, 'jar', { x: 0, y: 42 }));
  }

  get count(): number {
    return this.#lights.children.length;
  }

  add(): void {
    const random = this.#random;
    const light = glow(this.#art, { x: random.range(12, 40), y: random.range(12, 46) }, LIME, 0.3);
    const drift = moveBy(random.range(0.8, 1.6), { x: random.range(-6, 6), y: random.range(-6, 6) });
    const float = drift.easing(easeSineInOut());
    light.runAction(repeatForever(sequence(float, float.reverse())));
    this.#lights.addChild(light);
    this.#settle();
  }

  spill(count: number): void {
    for (const light of this.#lights.children.slice(0, count)) light.removeFromParent();
    this.#settle();
  }

  #settle(): void {
    this.stopAllActions();
    this.runAction(sequence(scaleTo(0.06, 1.12, 0.9), scaleTo(0.3, 1).easing(easeBackOut())));
    this.#halo.stopAllActions();
    this.#halo.runAction(fadeTo(0.4, Math.min(this.count * 10, 170)));
  }
}
