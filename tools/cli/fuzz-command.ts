import type { Command } from 'commander';
import { writeWhole } from '../../hosts/node/write-whole.ts';
import { describeHazard } from '../check/hazards.ts';
import { explainFinding } from '../fuzz/explain-finding.ts';
import { parseCount, parseParams, parseSeed } from './arguments.ts';
import { divertConsole } from './game-output.ts';
import { withProgress } from './progress.ts';
import { Exit, print, printJson, warn } from './report.ts';

interface Flags {
  readonly out: string;
  readonly seed: number;
  readonly runs?: number;
  readonly ticks?: number;
  readonly params?: unknown;
  readonly json?: boolean;
}

const EXAMPLES = `
Examples:
  kinora fuzz game.ts --out crash.jsonl
  kinora fuzz game.ts --seed 7 --runs 200 --ticks 3600 --out crash.jsonl`;

export function addFuzzCommand(program: Command): void {
  program
    .command('fuzz')
    .description('play with generated input, and shrink a throw, a broken invariant or a disagreement to a minimal log')
    .argument('<GAME>', "the game's module")
    .requiredOption('--out <LOG>', 'where to write the log of a failure')
    .option('--seed <N>', 'the same seed gives the same result', parseSeed, 0)
    .option(
      '--runs <N>',
      'how many times to play from the start (default: 4 to 48, by the size of the game)',
      parseCount,
    )
    .option('--ticks <N>', 'the length of each run (default: 5 to 40 seconds of play)', parseCount)
    .option('--params <JSON>', "the game's params", parseParams)
    .option('--json', 'print { ok, seed, runs, ticks, failure?, hazards, warnings }')
    .addHelpText('after', EXAMPLES)
    .action(fuzzGame);
}

async function fuzzGame(game: string, { out, json, ...options }: Flags): Promise<void> {
  divertConsole();
  // No other command needs fast-check.
  const { fuzz } = await import('../fuzz/fuzz.ts');
  const { finding, ...result } = await withProgress(
    game,
    (onProgress) => fuzz(game, { ...options, onProgress }),
    'run',
  );
  const { runs, ticks, hazards, warnings } = result;
  const { seed } = options;
  for (const warning of [...warnings, ...hazards.map(describeHazard)]) warn(warning);

  if (!finding) {
    if (json) printJson({ ok: true, seed, ...result });
    else print(`${game}: ok, ${runs} ${runs === 1 ? 'run' : 'runs'}, ${ticks} ticks, seed ${seed}`);
    return;
  }
  const { logText, ...failure } = finding;
  // Told first, so that a log which cannot be written does not lose the finding.
  if (!json) print(`${game}: ${explainFinding(finding, hazards).join('\n  ')}`);
  const verdict = { ok: false, seed, ...result, failure };
  await writeWhole(out, logText).catch((error) => {
    if (json) printJson(verdict);
    throw error;
  });
  if (json) printJson({ ...verdict, failure: { ...failure, log: out } });
  else print(`Found in run ${runs} of seed ${seed}. To see it again: kinora replay ${game} ${out}`);
  process.exitCode = Exit.checkFailed;
}
