import { type Action, timedAction } from '../actions/action.ts';
import { repeat, repeatForever } from '../actions/composites.ts';
import { Tween } from '../actions/playhead.ts';
import { refuse } from '../errors/checks.ts';
import { KinoraError } from '../errors/errors.ts';
import type { Point } from '../math/point.ts';
import type { Node } from '../scene/node.ts';
import { hasReached } from '../time/moment.ts';
import { Animation } from './animation.ts';
import { Sprite } from './sprite.ts';
import type { SpriteFrame } from './sprite-frame.ts';

/** Shows an animation's frames on a sprite. Each comes on the first tick at or after its moment. */
export function animate(animation: Animation): Action {
  if (!(animation instanceof Animation)) refuse('animate: animation', 'an Animation', animation);
  const { loops } = animation;
  const loop = oneLoop(animation);
  return loops === Infinity ? repeatForever(loop) : repeat(loop, loops);
}

function oneLoop(animation: Animation): Action {
  return timedAction(
    'animate',
    animation.duration,
    (duration) => new Flipbook(duration, animation),
    () => oneLoop(animation.reverse()),
  );
}

class Flipbook extends Tween {
  readonly #animation: Animation;
  #index = 0;
  #originalFrame: SpriteFrame | null = null;
  #originalAnchor: Point | null = null;

  constructor(duration: number, animation: Animation) {
    super(duration);
    this.#animation = animation;
  }

  override abandon(sprite: Sprite): void {
    if (this.started && !this.isLast && this.#animation.restoreOriginalFrame && sprite instanceof Sprite) {
      this.#restore(sprite);
    }
  }

  protected start(node: Node): void {
    if (!(node instanceof Sprite)) throw new KinoraError('animate needs a Sprite, and this node is not one');
    const { frames, restoreOriginalFrame } = this.#animation;
    this.#index = 0;
    if (!restoreOriginalFrame) return;
    this.#originalFrame = node.spriteFrame;
    this.#originalAnchor = frames.some(({ anchor }) => anchor) ? node.anchor : null;
  }

  protected update(sprite: Sprite): void {
    const { frames, starts, restoreOriginalFrame } = this.#animation;
    const last = frames.length - 1;
    // From where it was, and either way, as an easing may take time backwards.
    let index = this.isLast ? last : this.#index;
    while (index < last && hasReached(this.time, starts[index + 1])) index++;
    while (index > 0 && !this.isLast && !hasReached(this.time, starts[index])) index--;
    this.#index = index;

    if (this.isLast && restoreOriginalFrame) this.#restore(sprite);
    else if (sprite.spriteFrame !== frames[index]) sprite.spriteFrame = frames[index];
  }

  #restore(sprite: Sprite): void {
    sprite.spriteFrame = this.#originalFrame;
    if (this.#originalAnchor) sprite.anchor = this.#originalAnchor;
  }
}
