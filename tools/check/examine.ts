// The half of a check that plays the game. It touches no file, so it can be done on another machine.

import type { KinoraError } from '../../core/errors/errors.ts';
import type { Log } from '../../core/replay/log.ts';
import { ENGINE_VERSION } from '../../core/replay/provenance.ts';
import type { Replayer } from '../../core/replay/replayer.ts';
import { Easel } from '../../hosts/node/easel.ts';
import {
  type Attendant,
  type Played,
  playLog,
  type ReadableGame,
  type ReplayLogOptions,
} from '../../hosts/node/logs.ts';
import { messageWithPlace } from '../../hosts/node/own-code.ts';
import { type Evidence, Witness } from './evidence.ts';
import { type FrameTick, frameTicksOf } from './golden-frames.ts';
import type { HazardWatch } from './hazards.ts';
import type { CheckResult, Circumstances } from './result.ts';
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

export interface Findings {
  /** All but what the golden frames add. */
  readonly result: CheckResult;
  /** Those frames, as PNG files. */
  readonly pictures: readonly { readonly tick: number; readonly png: Uint8Array }[];
  /** The log's new text, if it is to be updated. */
  readonly rehashed?: string;
  readonly evidence?: Evidence;
  readonly seconds: number;
}

/** Throws if the log cannot be used. */
export function examine(game: ReadableGame, log: Log, options: CheckOptions): Promise<Findings> {
  return new Examination(log, options).run(game);
}

/** One run of one log, and all that attends it. */
class Examination implements Attendant {
  readonly #witness: Witness | null;
  readonly #log: Log;
  readonly #options: CheckOptions;
  readonly #frameTicks: ReadonlySet<number>;
  readonly #pictures: { tick: number; png: Uint8Array }[] = [];
  readonly #rival: Rival | null;
  readonly #easel = new Easel();

  constructor(log: Log, options: CheckOptions) {
    const { frames, against, gathersEvidence } = options;
    this.#options = options;
    const ticks = frameTicksOf(log, frames);
    this.#frameTicks = new Set(ticks);
    this.#log = { ...log, header: { ...log.header, frames: ticks.length > 0 ? ticks : undefined } };
    this.#rival = against ? new Rival(against.game, against.name) : null;
    this.#witness = gathersEvidence ? new Witness(log) : null;
  }

  async run(game: ReadableGame): Promise<Findings> {
    const began = performance.now();
    try {
      const played = await playLog(game, this.#log, this.#options, this);
      if (played.result.error && played.replayer) await this.#witness?.take(played.replayer.world, this.#easel, true);
      const result = this.#resultOf(played);
      return {
        result,
        pictures: this.#pictures,
        rehashed: result.ok ? played.rehashed : undefined,
        evidence: this.#witness?.evidence,
        seconds: (performance.now() - began) / 1000,
      };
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
    const isGolden = this.#frameTicks.has(world.tick);
    const isWitnessed = this.#witness !== null && (failsNow || isGolden || this.#witness.isDue(world));
    const look = async (): Promise<void> => {
      if (isGolden) this.#pictures.push({ tick: world.tick, png: await this.#easel.encode(world) });
      if (isWitnessed) await this.#witness?.take(world, this.#easel, failsNow);
    };
    return isGolden || isWitnessed ? look() : undefined;
  }

  #resultOf({ result: { error, ...played }, replayer }: Played): CheckResult {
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

    const divergedAt = Math.min(played.divergedAt ?? Infinity, against?.tick ?? Infinity);
    const failedAt = Math.min(divergedAt, error?.tick ?? Infinity);
    const assetWarnings = this.#rival?.changedAssets.map((path) => `${path} is not the same in the two builds`);
    return {
      ...played,
      ok: faults.length === 0,
      warnings: [...played.warnings, ...(assetWarnings ?? [])],
      ...(divergedAt < Infinity && { divergedAt }),
      ...(thrown && { error: messageWithPlace(thrown) }),
      ...(failedAt < Infinity && { circumstances: this.#circumstancesAt(failedAt, replayer) }),
      ...(against && { against }),
      frames: [],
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
