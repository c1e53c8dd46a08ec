import { KinoraError } from '../../core/errors/errors.ts';
import type { Log } from '../../core/replay/log.ts';
import { ENGINE_VERSION } from '../../core/replay/provenance.ts';
import type { Replayer } from '../../core/replay/replayer.ts';
import { Easel } from '../../hosts/node/easel.ts';
import { writeWhole } from '../../hosts/node/files.ts';
import {
  type Attendant,
  type Played,
  playLog,
  type ReadableGame,
  type ReplayLogOptions,
  readLog,
} from '../../hosts/node/logs.ts';
import { messageWithPlace } from '../../hosts/node/own-code.ts';
import { Witness } from './evidence.ts';
import { type FrameCheck, type FrameTick, GoldenFrames } from './golden-frames.ts';
import type { HazardWatch } from './hazards.ts';
import { type Check, type CheckResult, type Circumstances, refusalOf } from './result.ts';
import { Rival } from './rival.ts';

const INPUTS_SHOWN = 8;

export interface CheckOptions extends ReplayLogOptions {
  /** The ticks whose frames are held to baselines. By default, those that the log lists. An update writes them into it. */
  readonly frames?: readonly FrameTick[];
  /** Another build, to play side by side. */
  readonly against?: { readonly game: ReadableGame; readonly name: string };
  readonly hazards?: HazardWatch;
  /** A hazard is a failure. */
  readonly strict?: boolean;
  /** Gains what the game throws outside its ticks meanwhile. */
  readonly strays?: readonly KinoraError[];
  readonly gathersEvidence?: boolean;
}

/** Plays a log, and makes every check of it that is asked for. Whatever is wrong with it, that is in the result. */
export async function checkLog(game: ReadableGame, source: string | Log, options: CheckOptions = {}): Promise<Check> {
  const began = performance.now();
  let examination: Examination | undefined;
  const outcome = async (): Promise<CheckResult> => {
    examination = new Examination(typeof source === 'string' ? await readLog(source) : source, options);
    return examination.run(game);
  };
  const result = await outcome().catch((error) => {
    if (!(error instanceof KinoraError)) throw error;
    return refusalOf(typeof source === 'string' ? source : source.name, messageWithPlace(error));
  });
  return { result, seconds: (performance.now() - began) / 1000, evidence: examination?.witness?.evidence };
}

/** One run of one log, and all that attends it. */
class Examination implements Attendant {
  readonly witness: Witness | null;
  readonly #log: Log;
  readonly #options: CheckOptions;
  readonly #frames: GoldenFrames;
  readonly #rival: Rival | null;
  readonly #easel = new Easel();

  constructor(log: Log, options: CheckOptions) {
    const { frames, against, gathersEvidence } = options;
    this.#options = options;
    this.#frames = new GoldenFrames(log, frames);
    const { ticks } = this.#frames;
    this.#log = { ...log, header: { ...log.header, frames: ticks.length > 0 ? ticks : undefined } };
    this.#rival = against ? new Rival(against.game, against.name) : null;
    this.witness = gathersEvidence ? new Witness(log) : null;
  }

  async run(game: ReadableGame): Promise<CheckResult> {
    try {
      const played = await playLog(game, this.#log, this.#options, this);
      if (played.result.error && played.replayer) await this.witness?.take(played.replayer.world, this.#easel, true);
      return await this.#conclude(played);
    } finally {
      this.#easel.destroy();
      this.#options.hazards?.end();
    }
  }

  during<T>(tick: number, run: () => T): T {
    const { hazards } = this.#options;
    return hazards ? hazards.during(tick, run) : run();
  }

  async started(replayer: Replayer): Promise<void> {
    await this.#rival?.start(this.#log, replayer);
  }

  afterTick(replayer: Replayer): Promise<void> | undefined {
    const { world, divergence } = replayer;
    this.#rival?.keepUp(replayer);
    const failsNow = divergence?.tick === world.tick || this.#rival?.parting?.tick === world.tick;
    const isGolden = this.#frames.isDue(world);
    const isWitnessed = this.witness !== null && (failsNow || isGolden || this.witness.isDue(world));
    const look = async (): Promise<void> => {
      if (isGolden) await this.#frames.take(world, this.#easel);
      if (isWitnessed) await this.witness?.take(world, this.#easel, failsNow);
    };
    return isGolden || isWitnessed ? look() : undefined;
  }

  async #conclude({ result: { error, ...played }, replayer, rehashed }: Played): Promise<CheckResult> {
    const against = this.#rival?.parting;
    const hazards = this.#options.hazards?.hazards ?? [];
    const thrown = error ?? this.#options.strays?.[0];
    const faults = [
      played.divergedAt !== undefined && `diverged at tick ${played.divergedAt}`,
      against && `differs from ${against.game} at tick ${against.tick}`,
      error ? `the game threw at tick ${error.tick}` : thrown && 'the game threw outside a tick',
      this.#options.strict &&
        hazards.length > 0 &&
        `the game calls ${[...new Set(hazards.map(({ call }) => call))].join(', ')}`,
    ].filter((fault) => typeof fault === 'string');

    const updates = rehashed !== undefined && faults.length === 0;
    const frames = await this.#frames.check(updates);
    if (updates) await writeWhole(this.#log.name, rehashed);
    faults.push(...frames.flatMap(faultOf));

    const divergedAt = Math.min(played.divergedAt ?? Infinity, against?.tick ?? Infinity);
    const failedAt = Math.min(divergedAt, error?.tick ?? Infinity);
    const assetWarnings = this.#rival?.changedAssets.map((path) => `${path} is not the same in the two builds`);
    return {
      ...played,
      ok: faults.length === 0,
      warnings: [...played.warnings, ...(assetWarnings ?? [])],
      ...(divergedAt < Infinity && { divergedAt }),
      ...(thrown && { error: messageWithPlace(thrown) }),
      ...(updates && { isUpdated: true }),
      ...(failedAt < Infinity && { circumstances: this.#circumstancesAt(failedAt, replayer) }),
      ...(against && { against }),
      frames,
      hazards,
      faults,
    };
  }

  #circumstancesAt(tick: number, replayer: Replayer | undefined): Circumstances {
    const { events, header } = this.#log;
    const sinceLog = header.assets && replayer ? replayer.changedAssets : null;
    return {
      tick,
      inputs: events.filter((event) => event.tick <= tick).slice(-INPUTS_SHOWN),
      changedAssets: this.#rival ? [...new Set([...(sinceLog ?? []), ...this.#rival.changedAssets])] : sinceLog,
      engine: { recorded: header.engine ?? null, now: ENGINE_VERSION },
    };
  }
}

function faultOf({ tick, status }: FrameCheck): string[] {
  if (status === 'different') return [`the frame at tick ${tick} differs`];
  return status === 'missing' ? [`the frame at tick ${tick} has no baseline`] : [];
}
