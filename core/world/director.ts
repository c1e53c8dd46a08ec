import { refuse } from '../errors/checks.ts';
import { KinoraError } from '../errors/errors.ts';
import { enter, enterIfDue, exit, settle } from '../scene/lifecycle.ts';
import { STATE } from '../scene/node-state.ts';
import { Scene } from '../scene/scene.ts';
import type { Stage } from '../scene/stage.ts';
import type { Passage } from '../transitions/passage.ts';
import type { Transition } from '../transitions/transition.ts';

/**
 * `world.director`: the stack of scenes, of which the top one runs. Changes take effect at the end of the tick, but for
 * `runWithScene`, or at the end of the transition that is under way. Several add up: only the scene that ends on top
 * enters, by the transition of the last.
 */
export class Director {
  /** @internal The transition that is under way. */
  passage: Passage | null = null;
  readonly #stage: Stage;
  readonly #cancelTouches: () => void;
  #scenes: readonly Scene[] = [];
  /** The stack as it will be. It is the same array as `#scenes` when no change is pending. */
  #planned = this.#scenes;
  #plannedTransition: Transition | null | undefined;
  #isPaused = false;
  #hasRun = false;
  #isChanging = false;
  #changeIsDue = false;

  /** @internal */
  constructor(stage: Stage, cancelTouches: () => void) {
    this.#stage = stage;
    this.#cancelTouches = cancelTouches;
  }

  /** During a transition, the scene that is coming in. */
  get runningScene(): Scene | null {
    return this.#scenes.at(-1) ?? null;
  }

  /** From the bottom of the stack to the running scene. */
  get scenes(): readonly Scene[] {
    return Object.freeze(this.#scenes);
  }

  get isPaused(): boolean {
    return this.#isPaused;
  }

  get isTransitioning(): boolean {
    return this.passage !== null;
  }

  /** The last scene has gone, through `end` or `popScene`. */
  get isEnded(): boolean {
    return this.#hasRun && this.#scenes.length === 0 && !this.passage;
  }

  /** Runs `scene` at once, in place of the running scene if there is one. It cuts a transition short. */
  runWithScene(scene: Scene): void {
    this.#planOnTop('runWithScene', this.#planned.slice(0, -1), scene);
    this.#applyPendingChange();
  }

  /** The scene that it replaces is cleaned up. */
  replaceScene(scene: Scene, transition?: Transition | null): void {
    this.#planOnTop('replaceScene', this.#planned.slice(0, -1), scene, transition);
  }

  /** The scene below exits, and keeps its actions and timers for its return. */
  pushScene(scene: Scene, transition?: Transition | null): void {
    this.#planOnTop('pushScene', this.#planned, scene, transition);
  }

  /** Popping the last scene is the same as `end`. */
  popScene(transition?: Transition | null): void {
    this.#plan('popScene', this.#planned.slice(0, -1), transition);
  }

  popToRootScene(transition?: Transition | null): void {
    this.#plan('popToRootScene', this.#planned.slice(0, 1), transition);
  }

  /** Cleans up every scene. The world can still be stepped, and given a new one. */
  end(): void {
    this.#plan('end', []);
  }

  /** Holds all actions, updates and timers. Ticks, input and transitions go on, so a touch can resume the game. */
  pause(): void {
    this.#isPaused = true;
  }

  resume(): void {
    this.#isPaused = false;
  }

  /** @internal */
  endTick(): void {
    if (this.passage ? this.passage.isOver : this.#planned !== this.#scenes) this.#applyPendingChange();
  }

  #applyPendingChange(): void {
    // `runWithScene` from an `onEnter` or `onExit` waits until the change that called it is complete.
    this.#changeIsDue = true;
    if (this.#isChanging) return;
    this.#isChanging = true;
    try {
      while (this.#changeIsDue) {
        if (this.passage) this.#complete(this.passage);
        this.#changeIsDue = false;
        if (this.#planned !== this.#scenes) this.#changeTo(this.#planned, this.#plannedTransition);
      }
    } finally {
      this.#isChanging = false;
    }
  }

  #planOnTop(method: string, below: readonly Scene[], scene: Scene, transition?: Transition | null): void {
    if (!(scene instanceof Scene)) refuse(`${method}: scene`, 'a Scene', scene);
    if (below.includes(scene)) throw new KinoraError(`${method}: this scene is on the stack already`);
    this.#checkFree(scene);
    this.#plan(method, [...below, scene], transition);
  }

  #plan(method: string, scenes: readonly Scene[], transition?: Transition | null): void {
    // Not `instanceof`, which would put transitions in the bundle of every game.
    if (transition != null && !transition.begin) {
      refuse(`${method}: transition`, 'a transition, such as transitionFade(1)', transition);
    }
    this.#planned = scenes;
    this.#plannedTransition = transition;
  }

  #checkFree(scene: Scene): void {
    const { parent, stage, path } = scene[STATE];
    if (parent) throw new KinoraError(`${path} has a parent, so it cannot be run as a scene`);
    if (stage && stage !== this.#stage) throw new KinoraError(`${path} is running in another world`);
  }

  #changeTo(scenes: readonly Scene[], transition?: Transition | null): void {
    const before = this.#scenes;
    const outgoing = this.runningScene;
    const incoming = scenes.at(-1) ?? null;
    if (outgoing !== incoming) {
      if (outgoing || transition) this.#cancelTouches();
      if (outgoing) settle(outgoing[STATE], false);
      if (transition?.duration) this.passage = transition.begin(this.#stage.world, outgoing, incoming);
      else if (outgoing) exit(outgoing[STATE]);
    }
    this.#scenes = scenes;
    for (const scene of before) if (scene !== this.passage?.outgoing) this.#dropIfUnwanted(scene);
    if (!incoming) return;
    this.#checkFree(incoming);
    this.#hasRun = true;
    if (!incoming.isRunning) enter(incoming[STATE], this.#stage);
    if (!this.passage) settle(incoming[STATE], true);
  }

  #complete(passage: Passage): void {
    const { outgoing, incoming } = passage;
    if (outgoing) exit(outgoing[STATE]);
    this.passage = null;
    if (outgoing) this.#dropIfUnwanted(outgoing);
    if (incoming) settle(incoming[STATE], true);
    passage.hold.release();
  }

  #dropIfUnwanted(scene: Scene): void {
    if (this.#scenes.includes(scene) || this.#planned.includes(scene)) return;
    // A game may have hung the old scene in a new one.
    if (scene.parent) enterIfDue(scene[STATE]);
    else scene.cleanup();
  }
}
