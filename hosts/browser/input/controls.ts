import { isHeard } from '../../../core/input/event-dispatcher.ts';
import type { Point } from '../../../core/math/point.ts';
import type { World } from '../../../core/world/world.ts';
import type { Screen } from '../screen.ts';
import { Undo } from '../undo.ts';
import type { InputQueue } from './input-queue.ts';
import { Keyboard } from './keyboard.ts';
import { listenToMotion } from './motion.ts';
import { type Locate, Pointers } from './pointers.ts';

const PIXELS_PER_LINE = 16;

/** Every input device, for one canvas. Nothing that happens elsewhere on the page is heard or prevented. */
export class Controls {
  readonly #undo = new Undo();
  readonly #keyboard: Keyboard;
  readonly #pointers: Pointers;

  constructor(screen: Screen, world: World, queue: InputQueue) {
    const emit = queue.push;
    const { canvas } = screen;
    const undo = this.#undo;
    // An event's offset is in the canvas's own CSS pixels, whatever transforms lie above it.
    const locate: Locate = ({ offsetX, offsetY }) => {
      const { isInView, ...point } = screen.toWorld(world, offsetX, offsetY);
      return { ...rounded(point), isInView };
    };
    this.#keyboard = new Keyboard(canvas, world.events, queue, undo);
    this.#pointers = new Pointers(canvas, locate, emit, undo);
    listenToMotion(canvas, () => isHeard(world.events, 'onAcceleration'), emit, undo);
    undo.listen(canvas.ownerDocument.defaultView ?? canvas, 'blur', () => this.releaseAll());

    undo.listen(canvas, 'wheel', (event) => {
      const unit = [1, PIXELS_PER_LINE, screen.size.height][event.deltaMode];
      const from = screen.toWorld(world, event.offsetX, event.offsetY);
      const to = screen.toWorld(world, event.offsetX + event.deltaX * unit, event.offsetY + event.deltaY * unit);
      const { x: deltaX, y: deltaY } = rounded({ x: to.x - from.x, y: to.y - from.y });
      emit({ type: 'wheel', ...rounded(from), deltaX, deltaY }, event.timeStamp);
      // A reader who scrolls down the page should not get stuck on a game that has no use for the wheel.
      if (isHeard(world.events, 'onMouseScroll')) event.preventDefault();
    });
  }

  /** For when the page may not be told of a release. */
  releaseAll(): void {
    this.#pointers.releaseAll();
    this.#keyboard.releaseAll();
  }

  destroy(): void {
    this.releaseAll();
    this.#undo.run();
  }
}

/** A hundredth of a point is finer than any finger, and keeps a log short. */
function rounded({ x, y }: Point): Point {
  return { x: Math.round(x * 100) / 100, y: Math.round(y * 100) / 100 };
}
