import type { DrawList } from '../draw/draw-list.ts';
import { packColor } from '../draw/packed-color.ts';
import { callable, finite, oneOf, positive, refuse, string } from '../errors/checks.ts';
import { KinoraError } from '../errors/errors.ts';
import { EventDispatcher } from '../input/event-dispatcher.ts';
import { checkInputEvent, type InputEvent } from '../input/input-event.ts';
import { batchTouches } from '../input/touch-batches.ts';
import { BLACK, type ColorWithAlpha, checkColor } from '../math/color.ts';
import { frozenPoint, type Point } from '../math/point.ts';
import { Random } from '../math/random.ts';
import { EMPTY_RECT, type Rect } from '../math/rect.ts';
import { clamp } from '../math/scalar.ts';
import { copyPositiveSize, frozenSize, type Size } from '../math/size.ts';
import { fitToWorld } from '../scene/lifecycle.ts';
import { type NodeState, STATE } from '../scene/node-state.ts';
import { Stage } from '../scene/stage.ts';
import { subtree } from '../scene/tree.ts';
import { TreePainter } from '../scene/tree-painter.ts';
import { PHASES } from '../time/task.ts';
import { describeWorld, type WorldDescription, type WorldState } from './description.ts';
import { Director } from './director.ts';
import type { GameEffect } from './game-effect.ts';
import type { Outbox } from './outbox.ts';
import { RESOLUTION_POLICIES, type ResolutionPolicy, viewOf } from './resolution.ts';
import { StateHasher } from './state-hasher.ts';
import { Warnings } from './warnings.ts';
import { Watches } from './watches.ts';

/** What a game fixes about its world. */
export interface WorldSettings {
  /** The design resolution, in points. */
  readonly size: Size;
  /** Ticks a second. 60 by default. */
  readonly tickRate?: number;
  /** Opaque black by default. */
  readonly background?: ColorWithAlpha;
  /** `SHOW_ALL` by default. */
  readonly resolutionPolicy?: ResolutionPolicy;
  /** Pixels per point for the `…InPixels` members and the choice of @2x files. 1 by default, whatever the display. */
  readonly contentScale?: number;
}

export interface WorldOptions extends WorldSettings {
  /** Any safe integer. 0 by default. */
  readonly seed?: number;
  /** How much is shown at first, in points. `size` by default. */
  readonly visibleSize?: Size;
  /** Told each of `warnings` as it comes. */
  readonly onWarning?: (message: string) => void;
}

export interface DrawOptions {
  /** How far to go from the tick before to this one, from 0 to 1. 1 by default. */
  readonly alpha?: number;
  /** Pixels per point in the picture to be made. 1 by default. */
  readonly scale?: number;
}

const NO_EVENTS: readonly InputEvent[] = [];

/** A game's whole state. It changes only in `step`, and two worlds cannot affect each other. */
export class World {
  readonly size: Size;
  readonly tickRate: number;
  readonly resolutionPolicy: ResolutionPolicy;
  readonly contentScale: number;
  readonly seed: number;
  readonly random: Random;
  readonly events: EventDispatcher;
  readonly director: Director;
  /** @internal Null until `outboxOf` is first asked, so that a game with no effects does not bundle it. */
  outbox: Outbox | null = null;
  /** @internal */
  readonly invariants = new Map<string, () => unknown>();
  /** @internal A replay puts a faster one here. */
  hasher = new StateHasher();

  readonly #stage: Stage;
  readonly #deltaTime: number;
  readonly #background: number;
  readonly #warnings: Warnings;
  readonly #watches = new Watches();
  readonly #services = new Map<unknown, unknown>();
  readonly #painter = new TreePainter();
  #view = EMPTY_RECT;
  #isStepping = false;

  constructor(options: WorldOptions) {
    this.size = copyPositiveSize('size', options?.size);
    this.tickRate = positive('tickRate', options.tickRate ?? 60);
    this.#deltaTime = 1 / this.tickRate;
    this.resolutionPolicy = oneOf('resolutionPolicy', options.resolutionPolicy ?? 'SHOW_ALL', RESOLUTION_POLICIES);
    this.contentScale = positive('contentScale', options.contentScale ?? 1);
    this.seed = options.seed ?? 0;
    this.random = new Random(this.seed);
    this.#background = packColor(checkColor('background', options.background ?? BLACK));

    this.#warnings = new Warnings(options.onWarning);
    this.events = new EventDispatcher(this);
    const { touches, listeners } = this.events;
    this.#stage = new Stage(this, listeners.nodes, () => {
      touches.cancelLost();
      this.events.focus?.blurIfLost();
    });
    this.director = new Director(this.#stage, () => {
      touches.cancelAll();
      this.events.focus?.blur();
    });
    this.#show(copyPositiveSize('visibleSize', options.visibleSize ?? this.size));
  }

  /** The number of steps begun. */
  get tick(): number {
    return this.#stage.tick;
  }

  /** In seconds. */
  get time(): number {
    return this.tick / this.tickRate;
  }

  /** The bottom left corner of what is shown. */
  get visibleOrigin(): Point {
    return frozenPoint(this.#view.x, this.#view.y);
  }

  get visibleSize(): Size {
    return frozenSize(this.#view.width, this.#view.height);
  }

  /** @internal The two together. */
  get visibleRect(): Rect {
    return this.#view;
  }

  /** What was amiss with an asset or a node, yet did not stop the game. Each is here once. They are not state. */
  get warnings(): readonly string[] {
    return this.#warnings.list;
  }

  /** @internal */
  warn(message: string): void {
    this.#warnings.add(message);
  }

  /** @internal This world's one instance of a class, made when it is first asked for. So a world knows no feature. */
  service<T>(Kind: new (world: World) => T): T {
    if (!this.#services.has(Kind)) this.#services.set(Kind, new Kind(this));
    return this.#services.get(Kind) as T;
  }

  /** The effects emitted since it was last called, in order. They are for the host to perform, and are not state. */
  takeEffects(): GameEffect[] {
    return (this.outbox?.take() ?? []) as GameEffect[];
  }

  /** Advances one tick: input, actions, frame updates, timers, physics, and last a pending scene change. */
  step(events: readonly InputEvent[] = NO_EVENTS): void {
    if (this.#isStepping) throw new KinoraError('world.step was called from inside a step');
    if (!Array.isArray(events)) refuse('step: events', 'a list', events);
    for (const event of events) checkInputEvent(event);

    const { queues, roster } = this.#stage;
    this.#isStepping = true;
    try {
      const tick = ++roster.poses.tick;
      for (const phase of PHASES) queues[phase].beginTick();
      if (events.length > 0) this.#dispatch(events);
      // Asked once, so that a pause from a callback cannot leave some nodes a tick ahead of the others.
      const { isPaused } = this.director;
      for (const phase of PHASES)
        if (!isPaused || phase === 'input') queues[phase].run(tick, this.tickRate, this.#deltaTime);
      this.director.endTick();
    } finally {
      this.#isStepping = false;
    }
  }

  /** The picture of the present state. It changes no state, and returns the same list each time, rewritten. */
  draw({ alpha = 1, scale = 1 }: DrawOptions = {}): DrawList {
    return this.#painter.paint(this.director.passage?.root ?? this.#runningScene(), {
      tick: this.tick,
      alpha: clamp(finite('draw: alpha', alpha), 0, 1),
      scale: positive('draw: scale', scale),
      view: this.#view,
      background: this.#background,
    });
  }

  /** Sixteen hex digits that stand for all that `describe` returns. */
  hash(): string {
    return this.hasher.hash(this.#state());
  }

  describe(): WorldDescription {
    return describeWorld(this.#state());
  }

  /** Makes a game's own variable part of `hash` and `describe`. A second watch of the same name replaces the first. */
  watch(name: string, getter: () => unknown): void {
    this.#watches.add(name, getter);
  }

  unwatch(name: string): void {
    this.#watches.remove(name);
  }

  /**
   * Declares what must be true after every tick. It is broken if `holds` returns false or throws. `kinora replay`,
   * `kinora fuzz` and `kinora/testing` check it, and a page does not. A second one of the same name replaces the first.
   */
  invariant(name: string, holds: () => unknown): void {
    this.invariants.set(string('invariant: name', name), callable('invariant: holds', holds));
  }

  #dispatch(events: readonly InputEvent[]): void {
    for (const input of batchTouches(events)) {
      if (this.director.passage?.hold.takes(input)) continue;
      if (Array.isArray(input)) {
        this.events.touches.route(input, () => this.#runningScene());
      } else if (input.type === 'answer') {
        this.outbox?.deliver(input);
      } else {
        if (input.type === 'resize') this.#show(input);
        this.events.dispatch(input);
      }
    }
  }

  #show(visibleSize: Size): void {
    this.#view = viewOf(visibleSize, this.size, this.resolutionPolicy);
    // Under NO_BORDER the view is a part of the design, and layers keep to the whole.
    this.#stage.layerSize = this.resolutionPolicy === 'NO_BORDER' ? this.size : this.visibleSize;
    for (const scene of [this.director.passage?.outgoing, this.director.runningScene]) {
      if (scene) for (const state of subtree(scene[STATE])) fitToWorld(state);
    }
  }

  #runningScene(): NodeState | null {
    return this.director.runningScene?.[STATE] ?? null;
  }

  #state(): WorldState {
    return {
      tick: this.tick,
      random: this.random.state,
      isPaused: this.director.isPaused,
      scenes: this.director.scenes.map((scene) => scene[STATE]),
      transition: this.director.passage,
      watches: this.#watches.read(this.tick),
    };
  }
}
