// Plays one run's input, and looks for all that can go wrong.

import { setImmediate } from 'node:timers/promises';
import { GameError, type KinoraError, messageOf } from '../../core/errors/errors.ts';
import type { InputEvent } from '../../core/input/input-event.ts';
import type { World } from '../../core/world/world.ts';
import { catchingStrays } from '../../hosts/node/crew/stray-errors.ts';
import { messageWithPlace } from '../../hosts/node/own-code.ts';
import { type Difference, differencesOf } from '../check/differences.ts';
import { type Hazard, HazardWatch } from '../check/hazards.ts';
import { runningNodes } from '../testing/screen-places.ts';
import { Run, type Setting } from './run.ts';
import { type Cue, cueOf, type Hand, type Script } from './script.ts';

export interface Failure {
  /** `disagreement` is between two fresh modules, and `module-state` between two worlds of one module. */
  readonly kind: 'throw' | 'invariant' | 'disagreement' | 'module-state';
  readonly tick: number;
  /** Equal for the same failure, whenever and to whichever of like nodes it comes. */
  readonly identity: string;
  /** What was thrown, by the only run or by just one of the two. */
  readonly error?: string;
  readonly differences: readonly Difference[];
  /** Those whose logs may show it. */
  readonly runs: readonly Run[];
}

export interface Outcome {
  readonly failure: Failure | null;
  /** As it was played. */
  readonly script: Script;
  readonly hazards: readonly Hazard[];
  readonly warnings: readonly string[];
  /** A measure of the time taken that is the same on every machine: ticks by nodes. */
  readonly work: number;
}

export interface Trial extends Omit<Setting, 'hazards'> {
  readonly hand: Hand;
  readonly ticks: number;
  /** Only a failure of this kind is wanted, which saves the other worlds. */
  readonly seeks?: Failure['kind'];
}

/** Rough costs, in plain nodes for a tick. A node with facets, such as a body or a widget, does far more than a plain one. */
const WORK = { tick: 12, start: 3000, withFacets: 16, sampledEvery: 16 };

export async function attempt(trial: Trial): Promise<Outcome> {
  const setting = { ...trial, hazards: new HazardWatch() };
  const wants = (kind: Failure['kind']): boolean => (trial.seeks ?? kind) === kind;
  const cues: Cue[] = [];
  const inputs: (readonly InputEvent[])[] = [];
  let work = WORK.start;

  const play = async (first: Run): Promise<Failure | null> => {
    const twin = wants('disagreement') ? await new Run(setting, 1).start() : null;
    for (;;) {
      const { world, error } = first;
      if (error || !world) return error ? thrownBy(first, error) : null;
      if (twin && (twin.error || twin.hashes[world.tick] !== first.hashes[world.tick])) {
        return parting('disagreement', world.tick, first, twin, [first, twin]);
      }
      if (world.tick >= trial.ticks) return wants('module-state') ? playAgain(setting, first, inputs) : null;
      if (world.tick % WORK.sampledEvery === 0) work += WORK.sampledEvery * workOfTick(world);
      const events = trial.hand(world);
      inputs.push(events);
      for (const event of events) cues.push(cueOf(event, world));
      for (const run of twin ? [first, twin] : [first]) {
        const reading = run.readGroups();
        if (reading) await reading;
        run.step(events);
      }
    }
  };

  return catchingStrays(async (strays) => {
    const first = await new Run(setting, 0).start();
    const found = await play(first).finally(() => setting.hazards.end());
    // A promise that the game has broken is reported by now.
    await setImmediate();
    return {
      failure: found ?? (strays.length > 0 ? thrownBy(first, strays[0]) : null),
      script: { cues, ticks: inputs.length, groups: trial.groups },
      hazards: setting.hazards.hazards,
      warnings: first.world?.warnings ?? [],
      work,
    };
  });
}

/** A second world on the module that `first` has used. It is played to the end, as its log must hold the cause too. */
async function playAgain(
  setting: Setting,
  first: Run,
  inputs: readonly (readonly InputEvent[])[],
): Promise<Failure | null> {
  const playTo = async (run: Run, goesOn: (tick: number) => boolean): Promise<Run> => {
    while (run.world && !run.error && run.world.tick < inputs.length && goesOn(run.world.tick)) {
      const reading = run.readGroups();
      if (reading) await reading;
      run.step(inputs[run.world.tick]);
    }
    return run;
  };
  const second = await new Run(setting, 2).start(first.game);
  await playTo(second, (tick) => second.hashes[tick] === first.hashes[tick]);
  const tick = second.world?.tick ?? 0;
  if (!second.error && second.hashes[tick] === first.hashes[tick]) return null;
  // The first world has gone past that tick, so a fresh one stands in for it.
  const fresh = await playTo(await new Run(setting, 3).start(), (now) => now < tick);
  const failure = parting('module-state', tick, second, fresh, [second, first]);
  await playTo(second, () => true);
  return failure;
}

function workOfTick(world: World): number {
  return runningNodes(world).reduce((sum, { facets }) => sum + (facets?.length ? WORK.withFacets : 1), WORK.tick);
}

function thrownBy(run: Run, error: KinoraError): Failure {
  const invariant = error instanceof GameError && error.path.startsWith('the invariant "') ? error.path : null;
  const text = messageWithPlace(error);
  const place = text.slice(error.message.length);
  return {
    kind: invariant ? 'invariant' : 'throw',
    tick: run.world?.tick ?? 0,
    identity: invariant ?? `${withoutNumbers(messageOf(error.cause))}${place}`,
    error: text,
    differences: [],
    runs: [run],
  };
}

function parting(kind: Failure['kind'], tick: number, own: Run, other: Run, runs: readonly Run[]): Failure {
  const error = own.error ?? other.error;
  const differences =
    !error && own.world && other.world ? differencesOf(own.world.describe(), other.world.describe()) : [];
  const what = error ? messageOf(error.cause) : `${differences[0]?.path} ${differences[0]?.property}`;
  return {
    kind,
    tick,
    identity: `${kind} ${withoutNumbers(what)}`,
    error: error && messageWithPlace(error),
    differences,
    runs,
  };
}

function withoutNumbers(text: string): string {
  return text.replace(/-?\d+(\.\d+)?(e[+-]?\d+)?/g, '#');
}
