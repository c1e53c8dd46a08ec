import { setImmediate } from 'node:timers/promises';
import { checkSize } from '../../../core/draw/limits.ts';
import { readAssetGroups } from '../../../core/effects/groups/group-reader.ts';
import type { LogEffect } from '../../../core/effects/logger.ts';
import { isRecord } from '../../../core/errors/checks.ts';
import { KinoraError, messageOf } from '../../../core/errors/errors.ts';
import { parseParams, startGame } from '../../../core/game/start-game.ts';
import type { InputEvent } from '../../../core/input/input-event.ts';
import { checkTick } from '../../../core/replay/limits.ts';
import type { Log } from '../../../core/replay/log.ts';
import { type Replayer, startReplay } from '../../../core/replay/replayer.ts';
import type { SoundEffect } from '../../../core/sound/sound-effect.ts';
import { visibleSizeOn } from '../../../core/world/resolution.ts';
import type { World } from '../../../core/world/world.ts';
import type { Engine, ImageFormat } from '../../../renderer-node-canvas/index.ts';
import { withLastWords } from '../../common/log-lines.ts';
import { Easel, type Framing, scaled } from '../easel.ts';
import { type ReadableGame, TICKS_BETWEEN_YIELDS } from '../logs.ts';

/** How a game is played and pictured. Beside the log, it is plain data. */
export interface Script extends Framing {
  readonly log?: Log;
  readonly seed?: number;
  readonly params?: unknown;
  /** Leaves out the game's background. */
  readonly transparent?: boolean;
  readonly engine?: Engine;
  /** `rgba` is the pixels as they are, with straight alpha. */
  readonly format?: ImageFormat | 'rgba';
  /** Of JPEG and WebP, from 0 to 100. 90 by default. */
  readonly quality?: number;
}

export interface Shot {
  /** In ticks. One between two ticks is a blend of them. */
  readonly moment: number;
  readonly width: number;
  readonly height: number;
  readonly bytes: Uint8Array;
}

/** What a game says as it is played. */
export type Remark =
  LogEffect | SoundEffect | { readonly type: 'warning'; readonly tick: number; readonly message: string };

const CLEAR = { r: 0, g: 0, b: 0, a: 0 };

/** One run of a game, for its pictures. */
export class Shoot {
  readonly #script: Script;
  readonly #easel: Easel;
  readonly #onRemark: (remark: Remark) => void;
  readonly #resizes: boolean;
  #world: World | null = null;
  #replayer: Replayer | null = null;

  constructor(script: Script, onRemark: (remark: Remark) => void) {
    this.#script = script;
    this.#easel = new Easel(script.engine);
    this.#onRemark = onRemark;
    this.#resizes = script.log?.events.some(({ type }) => type === 'resize') ?? false;
  }

  get tick(): number {
    return this.#world?.tick ?? 0;
  }

  async start(given: ReadableGame): Promise<void> {
    const { log, seed, params, size, transparent } = this.#script;
    const game = withLastWords(transparent ? { ...given, background: CLEAR } : given, this.#onRemark);
    const options = { read: given.read, onWarning: this.#warn };
    if (log) {
      // Checked here, or a mistake in them would be laid at the log's door.
      if (params !== undefined) await parseParams(game, params);
      // With another seed or other params, the log is only a source of inputs.
      const header = { ...log.header, seed: seed ?? log.header.seed, params: params ?? log.header.params };
      const verify = seed === undefined && params === undefined;
      this.#replayer = await startReplay(game, { ...log, header }, { ...options, verify });
      this.#world = this.#replayer.world;
      for (const warning of this.#replayer.warnings) this.#warn(warning);
    } else {
      const visibleSize = size && visibleSizeOn(size, game.size, game.resolutionPolicy ?? 'SHOW_ALL');
      this.#world = await startGame(game, { ...options, seed, params, visibleSize });
    }
    this.#passOnRemarks(this.#world);
  }

  /** Plays on to a moment, which may not lie before the last. */
  async take(moment: number, onProgress?: (tick: number) => void): Promise<Shot> {
    const world = this.#world as World;
    const { format = 'png', quality } = this.#script;
    checkTick('tick', Math.ceil(moment));
    // Not only when it is painted, which may be after a long play.
    if (!this.#resizes) this.#checkFraming(world);
    while (world.tick < moment) {
      this.#step(world, this.#replayer ? [] : await this.#arrivals(world));
      if (world.tick % TICKS_BETWEEN_YIELDS !== 0) continue;
      onProgress?.(world.tick);
      await setImmediate();
    }
    this.#checkFraming(world);
    const { renderer, width, height } = await this.#easel.paint(world, this.#script, 1 - (world.tick - moment));
    const bytes = await (format === 'rgba'
      ? renderer.readPixels().then(bytesOf)
      : renderer.encode(format, { quality }));
    // The native canvases free their memory only between turns of the event loop.
    await setImmediate();
    return { moment, width, height, bytes };
  }

  destroy(): void {
    this.#easel.destroy();
  }

  #checkFraming({ visibleSize, size: design }: World): void {
    const { log, size, scale = 1 } = this.#script;
    const { width, height } = size ?? scaled(visibleSize, scale);
    try {
      checkSize(width, height);
    } catch (cause) {
      const isLogs = log && !size && (visibleSize.width > design.width || visibleSize.height > design.height);
      const source = size ? 'the size' : `${isLogs ? `${log.name}: its screen` : 'the picture'} at scale ${scale}`;
      throw new KinoraError(`${source}: ${messageOf(cause)}`, { cause });
    }
  }

  /** With no log to say when a group arrives, it does so in the next tick. One that fails is warned of, as it would not show. */
  async #arrivals(world: World): Promise<InputEvent[]> {
    const answers = await readAssetGroups(world);
    for (const answer of answers) {
      if (answer.type === 'answer' && isRecord(answer.value) && answer.value.error) world.warn(`${answer.value.error}`);
    }
    return answers;
  }

  /** What a game logged just before it threw is told too. */
  #step(world: World, answers: readonly InputEvent[]): void {
    try {
      if (this.#replayer) this.#replayer.step();
      else world.step(answers);
    } finally {
      this.#passOnRemarks(world);
    }
  }

  #passOnRemarks(world: World): void {
    for (const effect of world.takeEffects())
      if (effect.type === 'log' || effect.type === 'sound') this.#onRemark(effect);
    if (this.#replayer?.divergence?.tick !== world.tick) return;
    const { name } = this.#replayer.log;
    this.#warn(`${name}: the state differs from the log's at tick ${world.tick}, so pictures may differ from the play`);
  }

  readonly #warn = (message: string): void => this.#onRemark({ type: 'warning', tick: this.tick, message });
}

const bytesOf = ({ data }: { data: ArrayBufferView }): Uint8Array =>
  new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
