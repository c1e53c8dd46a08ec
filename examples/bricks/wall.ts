import { Color, ColorNode, fadeOut, moveBy, Node, Rect, removeSelf, rotateBy, sequence, spawn } from 'kinora';

const ROWS = ['#ff6b81', '#ff9f5a', '#ffd75e', '#6fe3a1', '#62c4ff'].map(Color.fromHex);
const COLUMNS = 10;
const GAP = 3;
const BRICK_HEIGHT = 13;
const TOP = 280;

export class Wall extends Node {
  /** Those that still stand, each with its column. */
  readonly #bricks = new Map<Node, number>();

  constructor() {
    super();
    this.name = 'wall';
    ROWS.forEach((color, row) => {
      for (let column = 0; column < COLUMNS; column++) {
        const brick = Object.assign(new ColorNode(color), { anchor: { x: 0.5, y: 0.5 } });
        brick.y = TOP - row * (BRICK_HEIGHT + GAP);
        this.#bricks.set(brick, column);
        this.addChild(brick);
      }
    });
  }

  get isDown(): boolean {
    return this.#bricks.size === 0;
  }

  stretchTo(width: number): void {
    const pitch = width / (COLUMNS + 1);
    for (const [brick, column] of this.#bricks) {
      brick.contentSize = { width: Math.max(pitch - GAP, 1), height: BRICK_HEIGHT };
      brick.x = pitch * (column + 1);
    }
  }

  /** Knocks out a brick that overlaps the box, and says whether there was one. */
  hit(box: Rect): boolean {
    const brick = [...this.#bricks.keys()].find(({ boundingBox }) => Rect.intersects(boundingBox, box));
    if (!brick) return false;
    this.#bricks.delete(brick);
    const tumble = rotateBy(0.5, box.x < brick.x ? -50 : 50);
    brick.runAction(sequence(spawn(tumble, moveBy(0.5, { x: 0, y: -50 }), fadeOut(0.5)), removeSelf()));
    return true;
  }
}
