import type { InputEvent } from '../../core/input/input-event.ts';
import type { Size } from '../../core/math/size.ts';
import type { Performers } from './effects/performers.ts';
import { FrameMeter } from './frame-meter.ts';
import { Controls } from './input/controls.ts';
import type { InputQueue } from './input/input-queue.ts';
import type { Player } from './player.ts';
import type { Screen } from './screen.ts';
import { TickClock } from './tick-clock.ts';
import { Undo } from './undo.ts';
import type { View } from './view.ts';

/** The loop of a game that has started. Each display frame runs the ticks that are due, and draws between the last two. */
export class Play {
  readonly player: Player;
  readonly #view: View;
  readonly #queue: InputQueue;
  readonly #performers: Performers;
  readonly #onError: (error: unknown) => void;
  readonly #clock: TickClock;
  readonly #meter = new FrameMeter();
  readonly #undo = new Undo();
  #controls: Controls | null = null;
  #screen: Screen | null = null;
  /** What the world's visible size will be once it has had its input. */
  #toldSize: Size;
  #request: number | null = null;
  #isStepping = false;
  #hasEnded = false;

  constructor(
    player: Player,
    view: View,
    queue: InputQueue,
    performers: Performers,
    onError: (error: unknown) => void,
  ) {
    this.player = player;
    this.#view = view;
    this.#queue = queue;
    this.#performers = performers;
    this.#onError = onError;
    this.#clock = new TickClock(player.world.tickRate);
    this.#toldSize = player.world.visibleSize;
  }

  begin(): void {
    this.#undo.listen(document, 'visibilitychange', () => this.#onVisibilityChange());
    if (this.player.replayer?.isDone) this.#queue.pause();
    this.#performers.performDue();
    this.followView();
    if (document.hidden) this.#onVisibilityChange();
    else this.followPause();
  }

  /** Frames are asked for exactly while nothing holds the game. The time for which it stood still is not made up. */
  followPause(): void {
    const isHeld = this.#hasEnded || this.#queue.isPaused || document.hidden;
    this.#performers.hold(isHeld);
    if (!isHeld) {
      this.#request ??= requestAnimationFrame(this.#frame);
    } else if (this.#request !== null) {
      cancelAnimationFrame(this.#request);
      this.#request = null;
      this.#clock.restart();
      this.#meter.restart();
      this.#draw(1);
    }
  }

  /** It draws at once, as a canvas that has changed size would otherwise show stretched for a frame. */
  followView(): void {
    const { screen } = this.#view;
    const { world, replayer } = this.player;
    if (this.#hasEnded) return;
    if (!replayer && screen !== this.#screen) {
      this.#controls?.destroy();
      this.#controls = new Controls(screen, world, this.#queue);
      this.#screen = screen;
    }
    const { width, height } = screen.visibleSize;
    if (width !== this.#toldSize.width || height !== this.#toldSize.height) {
      this.#toldSize = { width, height };
      this.#queue.push({ type: 'resize', width, height });
    }
    this.#draw(1);
  }

  stepByHand(): void {
    this.#step(this.#queue.take(Infinity));
    this.#draw(1);
  }

  /** Runs the next tick now, with all the input so far, unless the game stands still. */
  stepEarly(): void {
    if (this.#request === null || this.#isStepping) return;
    this.#clock.takeEarly(performance.now());
    this.#step(this.#queue.take(Infinity));
  }

  end(): void {
    this.#hasEnded = true;
    this.followPause();
    this.#controls?.destroy();
    this.#performers.destroy();
    this.#undo.run();
    this.player.recorder?.end();
  }

  readonly #frame = (now: number = performance.now()): void => {
    const began = performance.now();
    this.#request = requestAnimationFrame(this.#frame);
    this.#view.screen.followRatio();
    this.#queue.settle(now);
    for (const moment of this.#clock.take(now)) this.#step(this.#queue.take(moment));
    this.#draw(this.#clock.alpha(now));
    const rates = this.#request !== null && this.#meter.add(now, performance.now() - began);
    if (rates) this.#view.showStats(rates);
  };

  #step(events: readonly InputEvent[]): void {
    const { world, replayer } = this.player;
    if (this.#hasEnded) return;
    this.#isStepping = true;
    try {
      this.#stepAndPerform(events);
    } catch (error) {
      this.#onError(error);
    } finally {
      this.#isStepping = false;
    }
    if (world.tick !== replayer?.log.ticks) return;
    this.#queue.pause();
    this.followPause();
  }

  /** What a game logged just before it threw is what its author most wants to read. */
  #stepAndPerform(events: readonly InputEvent[]): void {
    try {
      this.player.step(this.#performers.admit(events));
    } finally {
      this.#performers.performDue();
    }
  }

  #draw(alpha: number): void {
    if (this.#hasEnded || this.#isStepping) return;
    try {
      this.#view.show(this.player.world, alpha);
      if (this.#request === null) this.#view.showStats(null);
    } catch (error) {
      this.#onError(error);
    }
  }

  /** A hidden tab gets no frames, and may be closed without another, so the game is told in a tick of its own. */
  #onVisibilityChange(): void {
    if (document.hidden) this.#controls?.releaseAll();
    this.#queue.push({ type: document.hidden ? 'background' : 'foreground' });
    if (document.hidden && !this.#queue.isPaused && !this.player.replayer) this.#step(this.#queue.takeAll());
    this.followPause();
  }
}
