import { Color, ColorNode, math, type Node, Point, Rect, Scene, type Size, type World } from 'kinora';
import { Wall } from './wall.ts';

/** In points a second. */
const BALL_SPEED = 240;
const PADDLE_SPEED = 380;
const LIVES = 3;
const PALE = Color.fromHex('#e8ecff');

function block(name: string, size: Size, position: Point): Node {
  return Object.assign(new ColorNode(PALE, size), { name, position, anchor: { x: 0.5, y: 0.5 } });
}

export class Court extends Scene {
  readonly #wall = new Wall();
  readonly #paddle = block('paddle', { width: 64, height: 8 }, { x: 0, y: 24 });
  readonly #ball = block('ball', { width: 8, height: 8 }, { x: 0, y: 33 });
  readonly #lives = Array.from({ length: LIVES }, (_, i) =>
    block('life', { width: 5, height: 5 }, { x: 12 + 10 * i, y: 308 }),
  );
  readonly #onOver: () => void;
  /** Null while the ball rests on the paddle. */
  #velocity: Point | null = null;
  #tilt = 0;

  constructor(world: World, onOver: () => void) {
    super();
    this.name = 'court';
    this.#onOver = onOver;
    for (const child of [this.#wall, this.#paddle, this.#ball, ...this.#lives]) this.addChild(child);
    this.#wall.stretchTo(world.visibleSize.width);
    this.#paddle.x = this.#ball.x = world.visibleSize.width / 2;

    const serve = (): void => {
      this.#velocity ??= Point.fromAngle(world.random.range(-115, -65), BALL_SPEED);
    };
    this.addListener({
      onTouchBegan: () => true,
      onTouchMoved: ({ x }) => this.#steerTo(x),
      onTouchEnded: serve,
      onMouseMove: ({ x }) => this.#steerTo(x),
      onKeyPressed: (key) => key === ' ' && serve(),
      onAcceleration: ({ x }) => {
        this.#tilt = Math.abs(x) < 0.08 ? 0 : math.clamp(3 * x, -1, 1);
      },
      onResize: ({ width }) => this.#wall.stretchTo(width),
    });
    this.onframeupdate = (_, seconds) => {
      const keys = Number(world.events.isKeyDown('ArrowRight')) - Number(world.events.isKeyDown('ArrowLeft'));
      this.#steerTo(this.#paddle.x + (keys || this.#tilt) * PADDLE_SPEED * seconds);
      if (this.#velocity) this.#fly(this.#velocity, seconds);
      else this.#ball.x = this.#paddle.x;
    };
    this.scheduleUpdate();
  }

  #steerTo(x: number): void {
    const half = this.#paddle.contentSize.width / 2;
    this.#paddle.x = math.clamp(x, half, this.contentSize.width - half);
  }

  /** One axis at a time, which tells from which side a brick was hit. */
  #fly({ x, y }: Point, seconds: number): void {
    const [ball, paddle] = [this.#ball, this.#paddle];
    const { width, height } = this.contentSize;
    ball.x = math.clamp(ball.x + x * seconds, 4, width - 4);
    const turnsX = (x < 0 ? ball.x <= 4 : ball.x >= width - 4) || this.#wall.hit(ball.boundingBox);
    ball.y += y * seconds;
    const turnsY = (y > 0 && ball.y >= height - 4) || this.#wall.hit(ball.boundingBox);
    this.#velocity = { x: turnsX ? -x : x, y: turnsY ? -y : y };

    if (y < 0 && Rect.intersects(ball.boundingBox, paddle.boundingBox)) {
      this.#velocity = Point.fromAngle(-90 + 1.6 * (ball.x - paddle.x), BALL_SPEED);
    }
    if (ball.y < -8) this.#loseBall();
    if (this.#wall.isDown) this.#onOver();
  }

  #loseBall(): void {
    this.#lives.pop()?.removeFromParent();
    if (this.#lives.length === 0) this.#onOver();
    this.#velocity = null;
    this.#ball.position = Point.add(this.#paddle.position, { x: 0, y: 9 });
    this.#ball.resetInterpolation();
  }
}
