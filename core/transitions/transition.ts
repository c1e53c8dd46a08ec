import { checkEasing, type Easing } from '../actions/curve.ts';
import { finite, notNegative } from '../errors/checks.ts';
import type { Scene } from '../scene/scene.ts';
import { NANOSECOND } from '../time/moment.ts';
import type { World } from '../world/world.ts';
import { Passage } from './passage.ts';
import type { SceneCard } from './scene-card.ts';

/** What tells one kind of transition from another. */
export interface Look {
  readonly name: string;
  readonly variant?: string;
  /** It has a picture for progress below 0 and above 1, where an easing may take it. Other looks stop at the ends. */
  readonly overshoots?: boolean;
  /** Paints the way from one scene to the other. It is not asked for the two ends. */
  paint(from: SceneCard, to: SceneCard, progress: number): void;
}

/** A way from one scene to the next, as an immutable value. It may be used any number of times, in any world. */
export class Transition {
  /** In seconds. */
  readonly duration: number;
  /** @internal */
  readonly look: Look;
  readonly #easing: Easing;

  /** @internal */
  constructor(seconds: number, look: Look, easing: Easing = (progress) => progress) {
    this.duration = notNegative(`${look.name}: duration`, seconds) > NANOSECOND ? seconds : 0;
    this.look = look;
    this.#easing = easing;
    Object.freeze(this);
  }

  /** The same transition with its progress bent by `easing`. */
  easing(easing: Easing): Transition {
    checkEasing(easing);
    return new Transition(this.duration, this.look, (progress) => bent(this.#easing, bent(easing, progress)));
  }

  /** @internal */
  progressAt(seconds: number): number {
    return this.#easing(seconds / this.duration);
  }

  /** @internal */
  begin(world: World, outgoing: Scene | null, incoming: Scene | null): Passage {
    return new Passage(this, world, outgoing, incoming);
  }
}

function bent(easing: Easing, progress: number): number {
  return progress > 0 && progress < 1 ? finite('the result of an easing', easing(progress)) : progress;
}
