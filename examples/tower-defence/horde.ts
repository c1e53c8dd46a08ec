import { Point, Quadtree, type Rect } from 'kinora';
import type { Monster } from './monster.ts';

export const squareAround = ({ x, y }: Point, radius: number): Rect => ({
  x: x - radius,
  y: y - radius,
  width: 2 * radius,
  height: 2 * radius,
});

/** The living monsters, in a quadtree. */
export class Horde {
  readonly monsters: Monster[] = [];
  readonly #tree: Quadtree<Monster>;

  constructor(bounds: Rect) {
    this.#tree = new Quadtree(bounds, { maxItems: 4, maxDepth: 4 });
  }

  /** Of all of them together. */
  get health(): number {
    return this.monsters.reduce((sum, { health }) => sum + health, 0);
  }

  add(monster: Monster): void {
    this.monsters.push(monster);
    this.#tree.insert(monster, squareAround(monster.center, monster.radius));
  }

  remove(monster: Monster): void {
    if (this.#tree.remove(monster)) this.monsters.splice(this.monsters.indexOf(monster), 1);
  }

  update(deltaTime: number): void {
    for (const monster of this.monsters) {
      monster.stepped(deltaTime);
      this.#tree.update(monster, squareAround(monster.center, monster.radius));
    }
  }

  /** Those that touch a circle. The tree finds the few whose boxes do, and only those are measured. */
  within(center: Point, radius: number): Monster[] {
    const near = this.#tree.query(squareAround(center, radius));
    return near.filter((monster) => Point.distance(monster.center, center) <= radius + monster.radius);
  }
}
