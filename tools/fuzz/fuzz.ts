import fc from 'fast-check';
import type { InputEvent } from '../../core/input/input-event.ts';
import { Random } from '../../core/math/random.ts';
import type { LoggedEvent } from '../../core/replay/log.ts';
import { parseLog } from '../../core/replay/parse-log.ts';
import { catchingStrays } from '../../hosts/node/crew/stray-errors.ts';
import { buildGame, type GameBuild, runBuild } from '../../hosts/node/load-game.ts';
import { checkLog } from '../check/check-log.ts';
import { type Hazard, HazardWatch } from '../check/hazards.ts';
import { arbitraryGesture, GESTURE_KINDS } from '../testing/arbitraries.ts';
import { type Gesture, inputsOf } from '../testing/gestures.ts';
import { drawChanceFrom, tameMathRandom } from './chance.ts';
import { type Hand, handOf } from './script.ts';
import { shrink } from './shrink.ts';
import { keysNamedIn } from './source-keys.ts';
import { attempt, type Failure, type Outcome, type Trial } from './trial.ts';

export interface FuzzOptions {
  readonly seed: number;
  /** By default, as many as fit into a fixed amount of work. */
  readonly runs?: number;
  /** Of the longest runs. */
  readonly ticks?: number;
  readonly params?: unknown;
  readonly onProgress?: (runsDone: number, runs: number) => void;
}

export interface Finding extends Pick<Failure, 'kind' | 'tick' | 'error' | 'differences'> {
  readonly events: readonly LoggedEvent[];
  /** How many there were before shrinking. */
  readonly eventsAtFirst: number;
  /** False if shrinking ran out of work. */
  readonly isMinimal: boolean;
  /** Whether a replay of the log failed each time that it was tried. */
  readonly isRepeatable: boolean;
  readonly logText: string;
}

export interface FuzzResult {
  readonly runs: number;
  readonly ticks: number;
  readonly finding?: Finding;
  readonly hazards: readonly Hazard[];
  readonly warnings: readonly string[];
}

/** Work stands in for time, which would make the result depend on the machine. */
const USUAL = { seconds: 40, leastRuns: 4, mostRuns: 48, work: 800_000 };
const MOST_SHRINKING_WORK = 12_000_000;
const REPLAYS_OF_A_GAMBLE = 4;

/**
 * Runs take these in turn: the gestures that they use, and their share of the greatest length. A run that leaves some
 * kinds out gets to where a mix would not, as one gesture tends to undo another.
 */
const STYLES: readonly (readonly [kinds: readonly Gesture['kind'][], length: number])[] = [
  [GESTURE_KINDS, 0.25],
  [['tap', 'drag'], 0.25],
  [['key', 'text'], 0.125],
  [GESTURE_KINDS, 1],
  [['tap'], 0.125],
  [['wait'], 1],
  [['drag', 'wheel'], 0.25],
  [['tap', 'key', 'wait'], 0.5],
];

/** Plays a game until it fails, and shrinks the failure. It takes over Math.random, so it is for a process of its own. */
export async function fuzz(path: string, options: FuzzOptions): Promise<FuzzResult> {
  tameMathRandom();
  // Sets its spies before any module of the game can keep what they replace.
  new HazardWatch();
  const build = await buildGame(path);
  const keys = keysNamedIn(build.code);
  const longest = options.ticks ?? USUAL.seconds * ((await runBuild(build)).tickRate ?? 60);
  const seeds = new Random(options.seed);
  const hazards = new Map<string, Hazard>();
  const warnings = new Set<string>();
  let [runs, ticks, work] = [0, 0, 0];
  const isDone = (): boolean =>
    options.runs ? runs >= options.runs : runs >= USUAL.mostRuns || (runs >= USUAL.leastRuns && work >= USUAL.work);

  while (!isDone()) {
    const [kinds, share] = STYLES[runs % STYLES.length];
    const seed = Math.floor(seeds.next() * 1e9);
    const trial: Trial = {
      build,
      seed,
      params: options.params,
      groups: 'progress',
      hand: generatedHand(arbitraryGesture({ kinds, keys }), seed),
      ticks: options.ticks ?? Math.ceil(longest * share),
    };
    const outcome = await attempt(trial);
    runs++;
    ticks += outcome.script.ticks;
    work += outcome.work;
    for (const warning of outcome.warnings) warnings.add(warning);
    if (outcome.failure)
      return { runs, ticks, warnings: [...warnings], ...(await pinDown(trial, outcome, outcome.failure)) };
    for (const hazard of outcome.hazards) hazards.set(hazard.call + hazard.place, hazard);
    options.onProgress?.(runs, options.runs ?? USUAL.mostRuns);
  }
  return { runs, ticks, hazards: [...hazards.values()], warnings: [...warnings] };
}

function generatedHand(gesture: fc.Arbitrary<Gesture>, seed: number): Hand {
  const [gestures] = fc.sample(fc.infiniteStream(gesture), { seed, numRuns: 1, unbiased: true });
  let inputs: Iterator<InputEvent[]> | undefined;
  return (world) => {
    for (;;) {
      const next = inputs?.next();
      if (next && !next.done) return next.value;
      inputs = inputsOf(gestures.next().value, world);
    }
  };
}

async function pinDown(trial: Trial, found: Outcome, first: Failure): Promise<Pick<FuzzResult, 'finding' | 'hazards'>> {
  let [best, failure, work] = [found, first, 0];
  await shrink(found.script, async (script) => {
    if (work > MOST_SHRINKING_WORK) return null;
    const outcome = await attempt({ ...trial, ...script, hand: handOf(script), seeks: first.kind });
    work += outcome.work;
    if (outcome.failure?.identity !== first.identity) return null;
    [best, failure] = [outcome, outcome.failure];
    return outcome.script;
  });
  const { kind, tick, error, differences } = failure;
  const log = await mostTellingLog(trial.build, failure, best.hazards.length > 0 ? REPLAYS_OF_A_GAMBLE : 1);
  const { events } = parseLog(log.logText);
  const shrinking = {
    eventsAtFirst: parseLog(first.runs[0].log(false)).events.length,
    isMinimal: work <= MOST_SHRINKING_WORK,
  };
  return { finding: { kind, tick, error, differences, events, ...shrinking, ...log }, hazards: best.hazards };
}

/** Of two runs that disagree, a replay may well side with one. So the log is that of the run which it sides with least. */
async function mostTellingLog(
  build: GameBuild,
  { runs }: Failure,
  replays: number,
): Promise<Pick<Finding, 'logText' | 'isRepeatable'>> {
  drawChanceFrom(new Random(-1));
  let best = { logText: '', failures: -1 };
  for (const run of runs) {
    const logText = run.log(runs.length > 1);
    let failures = 0;
    for (let count = 0; count < replays; count++) {
      const [game, hazards] = [await runBuild(build), new HazardWatch()];
      const { result } = await catchingStrays((strays) => checkLog(game, parseLog(logText), { hazards, strays }));
      failures += Number(result.error !== undefined || result.divergedAt !== undefined);
    }
    if (failures > best.failures) best = { logText, failures };
  }
  return { logText: best.logText, isRepeatable: best.failures === replays };
}
