import { type Command, Option } from 'commander';
import { writeWhole } from '../../hosts/node/files.ts';
import { loadGame } from '../../hosts/node/index.ts';
import { printLogLine } from '../../hosts/node/standard-error.ts';
import { checkLog } from '../check/check-log.ts';
import { explain, verdictOf } from '../check/explain.ts';
import { findLogs } from '../check/find-logs.ts';
import type { FrameTick } from '../check/golden-frames.ts';
import { describeHazard, HazardWatch } from '../check/hazards.ts';
import { type Check, type CheckResult, refusalOf } from '../check/result.ts';
import { HtmlReport } from '../report/html-report.ts';
import { junitOf } from '../report/junit.ts';
import { parseFrames } from './arguments.ts';
import { divertConsole } from './game-output.ts';
import { withProgress } from './progress.ts';
import { Exit, print, printError, printJson, warn } from './report.ts';
import { catchingStrays } from './stray-errors.ts';

interface Flags {
  readonly update?: boolean;
  readonly frames?: readonly FrameTick[];
  readonly against?: string;
  readonly strict?: boolean;
  readonly junit?: string;
  readonly report?: string;
  readonly json?: boolean;
}

const EXAMPLES = `
Examples:
  kinora replay game.ts logs --strict --junit results.xml --report report
  kinora replay game.ts logs/win.jsonl --update --frames 120,end
  kinora replay game.ts logs/win.jsonl --against ../last-release/game.ts`;

export function addReplayCommand(program: Command): void {
  program
    .command('replay')
    .description("play logs, and check each tick's state against their hashes")
    .argument('<GAME>', "the game's module")
    .argument('<LOG...>', 'logs, folders of logs, or glob patterns')
    .option('--update', 'write the hashes of this run into the logs, and its golden frames beside them')
    .option(
      '--frames <TICKS>',
      "golden frames, such as 60,120:240:30,end or none (default: each log's own)",
      parseFrames,
    )
    .addOption(
      new Option('--against <OTHER_GAME>', 'run another build alongside, and say what differs').conflicts('update'),
    )
    .option('--strict', 'fail if the game calls Math.random, a clock, a timer or inexact maths')
    .option('--junit <FILE>', 'write the results as JUnit XML')
    .option('--report <DIR>', 'write the results as a page, with frames, inputs and nodes')
    .option('--json', 'print { results: [{ log, ok, ticks, hash, divergedAt?, … }] }')
    .addHelpText('after', EXAMPLES)
    .action(replay);
}

async function replay(game: string, given: string[], flags: Flags): Promise<void> {
  divertConsole();
  const { logs, empty } = await findLogs(given);
  const report = flags.report === undefined ? null : new HtmlReport(flags.report, game);
  const checks: Check[] = [];
  const warned = new Set<string>();
  const take = async (check: Check): Promise<void> => {
    tell(check.result, warned, flags);
    checks.push({ ...check, evidence: undefined });
    await report?.add(check);
  };

  for (const [name, reason] of empty) await take({ result: refusalOf(name, `${name}: ${reason}`), seconds: 0 });
  for (const log of logs) await take(await checkOne(game, log, flags));

  const results = checks.map(({ result }) => result);
  const failed = results.filter(({ ok }) => !ok);
  if (flags.json) printJson({ results });
  else if (results.length > 1) print(`${results.length - failed.length} of ${results.length} logs passed`);
  if (flags.junit !== undefined) await writeWhole(flags.junit, junitOf(game, checks));
  const page = await report?.write();
  if (page && !flags.json) print(`The report is ${page}`);
  process.exitCode = failed.some(({ isBadInput }) => isBadInput)
    ? Exit.badInput
    : failed.length > 0
      ? Exit.checkFailed
      : Exit.fine;
}

async function checkOne(
  path: string,
  log: string,
  { update, frames, strict, report, against: name }: Flags,
): Promise<Check> {
  const hazards = new HazardWatch();
  // Loaded for each log, so that a game's module-level variables cannot carry over from the one before.
  const game = await loadGame(path);
  const against = name === undefined ? undefined : { name, game: await loadGame(name) };
  const options = {
    update,
    frames,
    strict,
    against,
    hazards,
    gathersEvidence: report !== undefined,
    onLog: printLogLine,
  };
  return catchingStrays((strays) =>
    withProgress(log, (onProgress) => checkLog(game, log, { ...options, strays, onProgress })),
  );
}

/** A hazard is the game's and not the log's, so each is told once. */
function tell(result: CheckResult, warned: Set<string>, { json }: Flags): void {
  const { log, warnings, hazards, error, isBadInput } = result;
  for (const warning of warnings) warn(warning);
  for (const hazard of hazards) {
    if (!warned.has(hazard.call + hazard.place)) warn(describeHazard(hazard));
    warned.add(hazard.call + hazard.place);
  }
  if (!json && !isBadInput) print([`${log}: ${verdictOf(result)}`, ...explain(result)].join('\n  '));
  if (error) printError(error);
}
