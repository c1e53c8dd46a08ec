import { refuse } from '../errors/checks.ts';
import { KinoraError } from '../errors/errors.ts';
import { enter, enterIfDue, exit } from '../scene/lifecycle.ts';
import { STATE } from '../scene/node-state.ts';
import { Scene } from '../scene/scene.ts';
import type { Stage } from '../scene/stage.ts';

/**
 * `world.director`: the stack of scenes, of which the top one runs. Changes take effect at the end of the tick, but for
 * `runWithScene`. Several in one tick add up, and only the scene that ends on top enters.
 */
export class Director {
  readonly #stage: Stage;
  readonly #cancelTouches: () => void;
  #scenes: readonly Scene[] = [];
  /** The stack as it will be. It is the same array as `#scenes` when no change is pending. */
  #planned = this.#scenes;
  #isPaused = false;
  #hasRun = false;
  #isChanging = false;
  #changeIsDue = false;

  /** @internal */
  constructor(stage: Stage, cancelTouches: () => void) {
    this.#stage = stage;
    this.#cancelTouches = cancelTouches;
  }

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

  /** The last scene has gone, through `end` or `popScene`. */
  get isEnded(): boolean {
    return this.#hasRun && this.#scenes.length === 0;
  }

  /** Runs `scene` at once, in place of the running scene if there is one. */
  runWithScene(scene: Scene): void {
    this.#planOnTop('runWithScene', this.#planned.slice(0, -1), scene);
    this.applyPendingChange();
  }

  /** The scene that it replaces is cleaned up. */
  replaceScene(scene: Scene): void {
    this.#planOnTop('replaceScene', this.#planned.slice(0, -1), scene);
  }

  /** The scene below exits, and keeps its actions and timers for its return. */
  pushScene(scene: Scene): void {
    this.#planOnTop('pushScene', this.#planned, scene);
  }

  /** Popping the last scene is the same as `end`. */
  popScene(): void {
    this.#planned = this.#planned.slice(0, -1);
  }

  popToRootScene(): void {
    this.#planned = this.#planned.slice(0, 1);
  }

  /** Cleans up every scene. The world can still be stepped, and given a new one. */
  end(): void {
    this.#planned = [];
  }

  /** Holds all actions, updates and timers. Ticks, input and scene changes go on, so a touch can resume the game. */
  pause(): void {
    this.#isPaused = true;
  }

  resume(): void {
    this.#isPaused = false;
  }

  /** @internal */
  applyPendingChange(): void {
    // `runWithScene` from an `onEnter` or `onExit` waits until the change that called it is complete.
    this.#changeIsDue = true;
    if (this.#isChanging) return;
    this.#isChanging = true;
    try {
      while (this.#changeIsDue) {
        this.#changeIsDue = false;
        if (this.#planned !== this.#scenes) this.#changeTo(this.#planned);
      }
    } finally {
      this.#isChanging = false;
    }
  }

  #planOnTop(method: string, below: readonly Scene[], scene: Scene): void {
    if (!(scene instanceof Scene)) refuse(`${method}: scene`, 'a Scene', scene);
    if (below.includes(scene)) throw new KinoraError(`${method}: this scene is on the stack already`);
    this.#checkFree(scene);
    this.#planned = [...below, scene];
  }

  #checkFree(scene: Scene): void {
    const { parent, stage, path } = scene[STATE];
    if (parent) throw new KinoraError(`${path} has a parent, so it cannot be run as a scene`);
    if (stage && stage !== this.#stage) throw new KinoraError(`${path} is running in another world`);
  }

  #changeTo(scenes: readonly Scene[]): void {
    const outgoing = this.runningScene;
    const incoming = scenes.at(-1) ?? null;
    if (outgoing && outgoing !== incoming) {
      this.#cancelTouches();
      exit(outgoing[STATE]);
    }
    const dropped = this.#scenes.filter((scene) => !scenes.includes(scene) && !this.#planned.includes(scene));
    this.#scenes = scenes;
    for (const scene of dropped) {
      // A game may have hung the old scene in a new one.
      if (scene.parent) enterIfDue(scene[STATE]);
      else scene.cleanup();
    }
    if (!incoming) return;
    this.#checkFree(incoming);
    this.#hasRun = true;
    if (!incoming.isRunning) enter(incoming[STATE], this.#stage);
  }
}
