import { KinoraError, messageOf } from '../../core/errors/errors.ts';
import type { Game } from '../../core/game/game.ts';
import { asLogged, checkInputEvent } from '../../core/input/input-event.ts';
import type { Replayer } from '../../core/replay/replayer.ts';
import type { World } from '../../core/world/world.ts';
import { withLastWords } from '../common/log-lines.ts';
import { logToConsole } from './effects/log-performer.ts';
import { PageStorage } from './effects/page-storage.ts';
import type { Venue } from './effects/performer.ts';
import { Performers } from './effects/performers.ts';
import { fetchFrom } from './fetch-assets.ts';
import { hasKeysToSpare } from './input/focus.ts';
import { InputQueue } from './input/input-queue.ts';
import { checkRendererChoice, type MountOptions, type RendererChoice, type RendererName } from './options.ts';
import { Play } from './play.ts';
import { startPlayer } from './player.ts';
import { Recording } from './recording.ts';
import { View } from './view.ts';

/** A game on a page. */
export class MountedGame {
  /** Resolves once the world is at tick 0, or the game was destroyed before that. Rejects if it cannot start. */
  readonly ready: Promise<void>;

  readonly #options: MountOptions;
  readonly #view: View;
  readonly #queue = new InputQueue();
  /** Aborted when the game stops for good, by an error or by `destroy`. */
  readonly #life = new AbortController();
  #play: Play | null = null;
  #recording: Recording | null = null;
  #error: Error | null = null;

  /** @internal */
  constructor(target: HTMLElement, game: Game, options: MountOptions) {
    this.#options = options;
    const onChange = (): void => this.#play?.followView();
    this.#view = new View(target, game, options, { onChange, onWarning: this.#warn, onError: this.#fail });
    if (options.paused) this.pause();
    const stopped = new Promise((resolve) => Object.assign(this.#life.signal, { onabort: resolve }));
    this.ready = Promise.race([this.#start(game), stopped])
      .catch(this.#fail)
      .then(() => this.#rethrow());
    // An error has been reported by then, so nobody is obliged to await this.
    this.ready.catch(() => {});
  }

  /** Null until the game is ready. Read it freely, but change it only through `send`, or the log will not replay. */
  get world(): World | null {
    return this.#play?.player.world ?? null;
  }

  /** Null until the game is ready, and when nothing is recorded. */
  get recording(): Recording | null {
    return this.#recording;
  }

  /** Null until the game is ready, and when no log is played. */
  get replay(): Pick<Replayer, 'isDone' | 'divergence'> | null {
    return this.#play?.player.replayer ?? null;
  }

  /** A canvas can serve only one kind of renderer, so after a change of renderer this is another element. */
  get canvas(): HTMLCanvasElement {
    return this.#view.screen.canvas;
  }

  /** Null until one has started. */
  get renderer(): RendererName | null {
    return this.#view.display.name;
  }

  /** Why Canvas2D stands in for WebGPU, if it does. */
  get fallbackReason(): string | null {
    return this.#view.display.fallbackReason;
  }

  /** What stopped the game, if anything has. */
  get error(): Error | null {
    return this.#error;
  }

  get isPaused(): boolean {
    return this.#queue.isPaused;
  }

  /** Stops the ticks. The game cannot tell, and the log does not show it. */
  pause(): void {
    this.#queue.pause();
    this.#play?.followPause();
  }

  resume(): void {
    this.#queue.resume();
    this.#play?.followPause();
  }

  /** Pauses, and runs one tick with the input that has come since the last. */
  step(): void {
    if (!this.#play) throw new KinoraError('step: the game has not started. Await ready first.');
    this.pause();
    this.#play.stepByHand();
  }

  /** Gives the game a `custom` input event in its next tick. `data` is copied as JSON. */
  send(name: string, data?: unknown): void {
    this.#queue.push(asLogged(checkInputEvent({ type: 'custom', name, data })));
  }

  /** Changes the renderer while the game goes on. If the one asked for cannot start, the game stops. */
  async useRenderer(choice: RendererChoice): Promise<void> {
    checkRendererChoice(choice);
    await this.ready;
    if (!this.#life.signal.aborted) await this.#view.display.use(choice).catch(this.#fail);
    this.#rethrow();
  }

  /** Frees everything and leaves the page as it was. It may be called at any time, and more than once. */
  destroy(): void {
    this.#halt();
    this.#view.destroy();
  }

  async #start(game: Game): Promise<void> {
    const { baseUrl, seed, params, renderer = 'auto', autofocus } = this.#options;
    const { display, overlay, screen } = this.#view;
    const { signal } = this.#life;
    const read = this.#options.read ?? fetchFrom(baseUrl, signal);
    const storage = this.#options.log || this.#options.storage === false ? null : new PageStorage(game.name);
    const start = {
      read,
      seed,
      params,
      stored: storage?.read(this.#warn),
      visibleSize: screen.visibleSize,
      onProgress: this.#onProgress,
      onWarning: this.#warn,
    };
    const unlessStopped: Game = {
      ...game,
      start(...args) {
        signal.throwIfAborted();
        return game.start(...args);
      },
    };
    const attended = withLastWords(unlessStopped, this.#options.onLog ?? logToConsole, (changes) => {
      for (const change of changes) storage?.write(change, this.#warn);
    });
    const [player] = await Promise.all([
      startPlayer(attended, this.#options, start, this.#warn),
      display.use(renderer),
    ]);
    await display.preload(player.textures);
    if (signal.aborted) return;

    overlay.hideProgress();
    if (autofocus ?? (!player.replayer && hasKeysToSpare(this.canvas))) this.canvas.focus({ preventScroll: true });
    this.#recording = player.recorder ? new Recording(player.recorder, game.name) : null;
    const venue: Venue = {
      world: player.world,
      view: this.#view,
      options: this.#options,
      emit: player.replayer ? () => {} : this.#queue.push,
      queue: this.#queue,
      stepEarly: () => this.#play?.stepEarly(),
      secrets: new Map(),
      storage,
    };
    const performers = new Performers(venue, player.replayer !== undefined);
    performers.prepareFor(game.assets);
    this.#play = new Play(player, this.#view, this.#queue, performers, this.#fail);
    this.#play.begin();
    await performers.ready();
  }

  readonly #onProgress = (loaded: number, total: number): void => {
    if (this.#life.signal.aborted) return;
    if (total > 0 && this.#options.loadingBar !== false) this.#view.overlay.showProgress(loaded / total);
    this.#options.onProgress?.(loaded, total);
  };

  readonly #warn = (message: string): void => {
    if (!this.#life.signal.aborted) (this.#options.onWarning ?? console.warn)(message);
  };

  /** The last picture stays, and so does the log, which replays a throw. */
  readonly #fail = (cause: unknown): void => {
    if (this.#life.signal.aborted) return;
    const { onError } = this.#options;
    this.#error = cause instanceof Error ? cause : new KinoraError(messageOf(cause), { cause });
    this.#halt();
    this.#view.overlay.hideProgress();
    if (!onError) this.#view.overlay.showError(this.#error.message);
    (onError ?? console.error)(this.#error);
  };

  #rethrow(): void {
    if (this.#error) throw this.#error;
  }

  #halt(): void {
    this.#life.abort();
    this.#play?.end();
  }
}
