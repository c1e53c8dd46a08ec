import type { ListPainter } from '../draw/list-painter.ts';
import { clamp } from '../math/scalar.ts';
import { Node } from '../scene/node.ts';
import { type Content, type NodeState, STATE } from '../scene/node-state.ts';
import type { Scene } from '../scene/scene.ts';
import type { FieldSink } from '../state/fields.ts';
import { hasReached } from '../time/moment.ts';
import type { World } from '../world/world.ts';
import { TRANSITION_FIELDS } from './fields.ts';
import { InputHold } from './input-hold.ts';
import { SceneCard } from './scene-card.ts';
import type { Transition } from './transition.ts';

/** One run of a transition. It only paints the two scenes, so it has nothing to put back when it ends. */
export class Passage implements Content {
  /** Null before the first scene. */
  readonly outgoing: Scene | null;
  /** Null after the last. */
  readonly incoming: Scene | null;
  /** What the world paints in place of the running scene. */
  readonly root: NodeState = new Node()[STATE];
  readonly hold: InputHold;
  readonly #transition: Transition;
  readonly #world: World;
  readonly #startTick: number;

  constructor(transition: Transition, world: World, outgoing: Scene | null, incoming: Scene | null) {
    this.outgoing = outgoing;
    this.incoming = incoming;
    this.hold = new InputHold(world.events);
    this.#transition = transition;
    this.#world = world;
    this.#startTick = world.tick;
    this.root.content = this;
    // The listeners of the new scene hear first, as if it were in front.
    if (outgoing) outgoing[STATE].slot = 0;
    if (incoming) incoming[STATE].slot = 1;
  }

  get isOver(): boolean {
    return hasReached(this.#elapsed(), this.#transition.duration);
  }

  paint(painter: ListPainter): void {
    // No two frames are alike, so none is kept.
    this.root.noteChange();
    const { look } = this.#transition;
    const eased = this.#transition.progressAt(this.#elapsed(painter.alpha));
    const progress = look.overshoots ? eased : clamp(eased, 0, 1);
    const [from, to] = [new SceneCard(painter, this.outgoing), new SceneCard(painter, this.incoming)];
    if (progress === 0) from.paint();
    else if (progress === 1) to.paint();
    else look.paint(from, to, progress);
  }

  describe(sink: FieldSink): void {
    const { look, duration } = this.#transition;
    sink.text(TRANSITION_FIELDS.name, look.name);
    sink.text(TRANSITION_FIELDS.variant, look.variant ?? '');
    sink.number(TRANSITION_FIELDS.duration, duration);
    sink.number(TRANSITION_FIELDS.elapsed, this.#elapsed());
    sink.number(TRANSITION_FIELDS.progress, this.#transition.progressAt(this.#elapsed()));
  }

  /** In seconds, `alpha` of the way from the last tick to this one. */
  #elapsed(alpha = 1): number {
    const { tick, tickRate } = this.#world;
    return clamp((tick - this.#startTick - (1 - alpha)) / tickRate, 0, this.#transition.duration);
  }
}
