import { type Command, Option } from 'commander';
import type { LogEffect } from '../../core/effects/logger.ts';
import { inOrder } from '../../hosts/node/crew/crew.ts';
import { Solo } from '../../hosts/node/crew/solo.ts';
import { readBytes } from '../../hosts/node/files.ts';
import { loadGame } from '../../hosts/node/index.ts';
import { printLogLine } from '../../hosts/node/standard-error.ts';
import { writeWhole } from '../../hosts/node/write-whole.ts';
import { conclude } from '../check/check-log.ts';
import { examineJob } from '../check/examine-job.ts';
import { explain, verdictOf } from '../check/explain.ts';
import { findLogs } from '../check/find-logs.ts';
import type { FrameTick } from '../check/golden-frames.ts';
import { describeHazard } from '../check/hazards.ts';
import { type Check, type CheckResult, refusalOf } from '../check/result.ts';
import { FarmError } from '../farm/farm-error.ts';
import { HtmlReport } from '../report/html-report.ts';
import { junitOf } from '../report/junit.ts';
import { parseFrames, parseShard, type Shard } from './arguments.ts';
import { addCrewOptions, type CrewFlags, hireCrew } from './crew-options.ts';
import { divertConsole } from './game-output.ts';
import { Progress } from './progress.ts';
import { Exit, print, printError, printJson, warn } from './report.ts';

interface Flags extends CrewFlags {
  readonly shard?: Shard;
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
  addCrewOptions(program.command('replay'))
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
      new Option('--against <OTHER_GAME>', 'run another build alongside, and say what differs').conflicts([
        'update',
        'redis',
      ]),
    )
    .option('--strict', 'fail if the game calls Math.random, a clock, a timer or inexact maths')
    .option('--shard <I/N>', 'play only the Ith of N equal shares of the logs', parseShard)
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
  await checkAll(game, shareOf(logs, flags.shard), flags, take);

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

/** Every Nth of them, in an order that does not depend on how a shell or a file system has listed them. */
function shareOf(logs: readonly string[], shard: Shard | undefined): readonly string[] {
  return shard ? [...logs].sort().filter((_, at) => at % shard.count === shard.index - 1) : logs;
}

/** In the order of the logs, whoever plays them. */
async function checkAll(
  path: string,
  logs: readonly string[],
  flags: Flags,
  take: (check: Check) => Promise<void>,
): Promise<void> {
  const { update, frames, strict } = flags;
  // A game that cannot be loaded is told of once, and not for each log.
  const { build } = await loadGame(path);
  const against = flags.against === undefined ? undefined : (await loadGame(flags.against)).build;
  const options = { update, frames, strict, against, gathersEvidence: flags.report !== undefined };
  const crew = await hireCrew(build, flags);
  const checkOne = async (name: string): Promise<[Check, readonly LogEffect[]]> => {
    const findings = readBytes(name).then((bytes) => crew.run(examineJob, { ...options, log: { name, bytes } }));
    const found = await findings.catch((error) => {
      if (error instanceof FarmError) throw error;
    });
    return [await conclude(name, findings), found?.lines ?? []];
  };
  const progress = new Progress(logs.length > 1 ? 'log' : 'tick', path);
  if (crew instanceof Solo && logs.length === 1) crew.onProgress = progress.show;
  try {
    let done = 0;
    // Logs differ in length, so many are begun: a long one must not leave the other processes idle.
    const width = (): number => (crew instanceof Solo ? 1 : 8 * crew.width);
    for await (const [check, lines] of inOrder(logs, width, checkOne)) {
      progress.hide();
      for (const line of lines) printLogLine(line);
      await take(check);
      progress.show(++done, logs.length);
    }
  } finally {
    progress.hide();
    await crew.close();
  }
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
