import type { LoadOptions } from '../assets/load-assets.ts';
import type { DrawTexture } from '../draw/draw-list.ts';
import { BadAnswer } from '../effects/bad-answer.ts';
import { GroupLink } from '../effects/groups/group-link.ts';
import type { ReadAhead } from '../effects/groups/group-reader.ts';
import { refuse } from '../errors/checks.ts';
import { GameError, KinoraError, messageOf } from '../errors/errors.ts';
import type { Game } from '../game/game.ts';
import { type Launch, launch, parseParams } from '../game/start-game.ts';
import { asLogged } from '../input/input-event.ts';
import { MemoHasher } from '../world/memo-hasher.ts';
import { outboxOf } from '../world/outbox.ts';
import type { World } from '../world/world.ts';
import { LEAST_TICK_RATE } from './limits.ts';
import { type Log, type LoggedEvent, type LogHeader, placeOf } from './log.ts';
import { changedAssets, headerOf } from './provenance.ts';

export interface ReplayOptions extends LoadOptions {
  /** Whether each tick is hashed and compared with the log. True by default. */
  readonly verify?: boolean;
}

/** The first tick whose state is not the one recorded. */
export interface Divergence {
  readonly tick: number;
  readonly expected: string;
  readonly actual: string;
}

/** Steps a world with the inputs of a log. */
export class Replayer {
  readonly world: World;
  readonly log: Log;
  /** The log's own, and any about how the game has changed since. */
  readonly warnings: readonly string[];
  /** @internal */
  readonly textures: readonly DrawTexture[];
  /** @internal The header that a recording of this run would have. */
  readonly header: LogHeader & { readonly tickRate: number };
  /** @internal The asset groups that arrive in the log. */
  readonly groups: ReadAhead | undefined;
  /** @internal The files that are not as they were when the log was made. */
  readonly changedAssets: readonly string[];
  readonly #verifies: boolean;
  #nextEvent = 0;
  #divergence: Divergence | null = null;

  /** @internal */
  constructor(game: Game, launched: Launch, log: Log, verifies: boolean, groups?: ReadAhead) {
    this.world = launched.world;
    this.world.hasher = new MemoHasher();
    this.textures = [...launched.textures, ...(groups?.textures ?? [])];
    this.groups = groups;
    this.log = log;
    this.header = headerOf(game, launched, log.header.params);
    this.changedAssets = [...new Set([...changedAssets(log.header, this.header), ...(groups?.changed ?? [])])];
    this.warnings = [...log.warnings, ...changesSince(log, game, this)];
    this.#verifies = verifies;
    this.#verify();
  }

  /** The log's last tick has been played. Further steps have no input. */
  get isDone(): boolean {
    return this.world.tick >= this.log.ticks;
  }

  get divergence(): Divergence | null {
    return this.#divergence;
  }

  /** Plays the next tick, and returns its inputs. */
  step(): readonly LoggedEvent[] {
    const { events } = this.log;
    const first = this.#nextEvent;
    while (events[this.#nextEvent]?.tick <= this.world.tick + 1) this.#nextEvent++;
    const due = events.slice(first, this.#nextEvent);
    this.#play(due);
    this.#verify();
    return due;
  }

  /** Only the game's own questions show whether an answer makes sense, so this is where a log's are checked. */
  #play(due: readonly LoggedEvent[]): void {
    const { world, log } = this;
    const inputs = due.map(({ tick: _, ...event }) => event);
    let place = log.name;
    outboxOf(world).onDeliver = (input, wasAsked) => {
      place = placeOf(log, due[inputs.indexOf(input)]);
      if (!wasAsked) world.warn(`${place}: no effect has the id ${input.id} yet, so this answer is ignored`);
    };
    try {
      world.step(inputs);
    } catch (error) {
      const isLogAtFault = error instanceof GameError && error.cause instanceof BadAnswer;
      throw isLogAtFault ? new KinoraError(`${place}: ${error.message}`) : error;
    } finally {
      outboxOf(world).onDeliver = undefined;
    }
  }

  #verify(): void {
    const { tick } = this.world;
    const expected = this.log.hashes.get(tick);
    if (!this.#verifies || this.#divergence || expected === undefined || tick > this.log.ticks) return;
    const actual = this.world.hash();
    if (actual !== expected) this.#divergence = { tick, expected, actual };
  }
}

/** Starts the game as the log's header says. The world is at tick 0. */
export async function startReplay(game: Game, log: Log, options: ReplayOptions = {}): Promise<Replayer> {
  const { header } = log;
  if (header.game !== game.name) {
    throw new KinoraError(
      `${log.name}: this is a log of the game ${JSON.stringify(header.game)}, not of ${JSON.stringify(game.name)}. ` +
        'If the game was renamed, correct "game" in the first line.',
    );
  }
  const { tickRate = game.tickRate } = header;
  if (tickRate !== undefined && tickRate !== game.tickRate && tickRate < LEAST_TICK_RATE) {
    refuse(`${log.name}:1: tickRate`, `the game's own, or ${LEAST_TICK_RATE} or more`, tickRate);
  }
  await parseParams(game, asLogged(header.params)).catch((cause) => {
    throw new KinoraError(`${log.name}:1: ${messageOf(cause)}`, { cause });
  });
  const launched = await launch(
    { ...game, tickRate },
    {
      ...options,
      seed: header.seed,
      params: asLogged(header.params),
      visibleSize: header.visibleSize,
      stored: header.stored,
    },
  );
  const groups = await launched.world.service(GroupLink).reader?.readAhead(log, (event) => placeOf(log, event));
  return new Replayer(game, launched, log, options.verify ?? true, groups);
}

function changesSince({ name }: Log, { tickRate = 60 }: Game, { header: now, changedAssets }: Replayer): string[] {
  const changes = changedAssets.map((path) => `${name}: ${path} is not as it was when the log was made`);
  if (now.tickRate !== tickRate) {
    changes.push(`${name}: the log runs at its own ${now.tickRate} ticks a second, and the game now at ${tickRate}`);
  }
  return changes;
}
