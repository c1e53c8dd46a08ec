import { readAssetGroups } from '../../core/effects/groups/group-reader.ts';
import { isRecord } from '../../core/errors/checks.ts';
import { GameError } from '../../core/errors/errors.ts';
import type { Game } from '../../core/game/game.ts';
import { launch } from '../../core/game/start-game.ts';
import { asLogged, type InputEvent } from '../../core/input/input-event.ts';
import { Random } from '../../core/math/random.ts';
import { LOG_FORMAT, LOG_VERSION, type LoggedEvent, type LogHeader } from '../../core/replay/log.ts';
import { LogWriter } from '../../core/replay/log-writer.ts';
import { headerOf } from '../../core/replay/provenance.ts';
import { checkInvariants } from '../../core/world/invariants.ts';
import type { World } from '../../core/world/world.ts';
import { type GameBuild, type LoadedGame, runBuild } from '../../hosts/node/load-game.ts';
import type { HazardWatch } from '../check/hazards.ts';
import { drawChanceFrom } from './chance.ts';
import type { Script } from './script.ts';

/** What all the worlds that play one script have in common. */
export interface Setting {
  readonly build: GameBuild;
  readonly seed: number;
  readonly params: unknown;
  readonly groups: Script['groups'];
  readonly hazards: HazardWatch;
}

/** One world under the fuzzer. What the game throws ends it, and is kept in `error`. */
export class Run {
  /** By tick. */
  readonly hashes: string[] = [];
  game!: LoadedGame;
  /** Missing if `start` threw. */
  world?: World;
  error?: GameError;
  /** It was `draw` that threw. */
  failedToDraw = false;
  readonly #setting: Setting;
  readonly #chance: Random;
  readonly #draws: boolean;
  readonly #events: LoggedEvent[] = [];
  #header!: LogHeader & { readonly tickRate: number };
  #answers: InputEvent[] = [];
  #isAskingForGroups = false;

  /** `stream` tells the worlds of one setting apart, for Math.random. Only the first is drawn, so that a `draw` which changes state shows. */
  constructor(setting: Setting, stream: number) {
    this.#setting = setting;
    this.#chance = new Random((setting.seed % 1e12) * 64 + stream);
    this.#draws = stream === 0;
  }

  /** With no `loaded`, on a fresh module. */
  async start(loaded?: LoadedGame): Promise<this> {
    const { build, seed, params, hazards } = this.#setting;
    drawChanceFrom(this.#chance);
    const game = loaded ?? (await runBuild(build));
    this.game = game;
    this.#header = {
      format: LOG_FORMAT,
      version: LOG_VERSION,
      game: game.name,
      seed,
      tickRate: game.tickRate ?? 60,
      params,
    };
    const watched: Game = { ...game, start: (...args) => hazards.during(0, () => game.start(...args)) };
    try {
      const launched = await launch(watched, { read: game.read, seed, params: asLogged(params) });
      this.#header = headerOf(game, launched, params);
      this.world = launched.world;
      this.#look(launched.world);
    } catch (error) {
      this.#keep(error);
    }
    return this;
  }

  /** Call it before each step. Mostly there is nothing to wait for. */
  readGroups(): Promise<void> | undefined {
    const { groups } = this.#setting;
    if (!this.#isAskingForGroups || !this.world || groups === 'nothing') return undefined;
    const isProgress = (input: InputEvent): boolean =>
      'value' in input && isRecord(input.value) && 'progress' in input.value;
    return readAssetGroups(this.world).then((answers) => {
      this.#answers = answers.filter((input) => groups === 'progress' || !isProgress(input));
    });
  }

  step(inputs: readonly InputEvent[]): void {
    const { world } = this;
    if (!world || this.error) return;
    const events = [...this.#answers.splice(0), ...inputs];
    for (const event of events) this.#events.push({ tick: world.tick + 1, ...event });
    drawChanceFrom(this.#chance);
    try {
      this.#setting.hazards.during(world.tick + 1, () => world.step(events));
      this.#look(world);
    } catch (error) {
      this.#keep(error);
    }
  }

  /** A replay draws only the frames that its log lists, so one that failed to draw is listed. */
  log(withHashes: boolean): string {
    const ticks = this.world?.tick ?? 0;
    const writer = new LogWriter({ ...this.#header, ...(this.failedToDraw && { frames: [ticks] }) });
    let next = 0;
    for (let tick = 0; tick <= ticks; tick++) {
      for (; this.#events[next]?.tick === tick; next++) writer.addEvent(tick, this.#events[next]);
      if (withHashes && this.hashes[tick]) writer.addHash(this.hashes[tick]);
    }
    return writer.text(ticks);
  }

  /** In the order of a replay. */
  #look(world: World): void {
    this.#isAskingForGroups = world.takeEffects().some(({ type }) => type === 'assets');
    this.hashes.push(world.hash());
    this.failedToDraw = this.#draws;
    if (this.#draws) world.draw();
    this.failedToDraw = false;
    checkInvariants(world);
  }

  #keep(error: unknown): void {
    if (!(error instanceof GameError)) throw error;
    this.error = error;
  }
}
