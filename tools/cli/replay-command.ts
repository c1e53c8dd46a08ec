import type { Command } from 'commander';
import { KinoraError } from '../../core/errors/errors.ts';
import { loadGame, type ReplayResult, replayLog } from '../../hosts/node/index.ts';
import { printLogLine } from '../../hosts/node/standard-error.ts';
import { divertConsole } from './game-output.ts';
import { withProgress } from './progress.ts';
import { Exit, messageWithPlace, print, printJson, reportFailure, warn } from './report.ts';

interface Flags {
  readonly update?: boolean;
  readonly json?: boolean;
}

type Row = Omit<ReplayResult, 'error'> & { readonly error?: string };

const EXAMPLES = `
Examples:
  kinora replay game.ts logs/*.jsonl
  kinora replay game.ts by-hand.jsonl --update`;

export function addReplayCommand(program: Command): void {
  program
    .command('replay')
    .description("play logs, and check each tick's state against their hashes")
    .argument('<GAME>', "the game's module")
    .argument('<LOG...>', 'one or more logs')
    .option('--update', 'write the hashes of this run into the logs')
    .option('--json', 'print { results: [{ log, ok, ticks, hash, divergedAt? }] }')
    .addHelpText('after', EXAMPLES)
    .action(replay);
}

async function replay(path: string, logs: string[], { update, json }: Flags): Promise<void> {
  divertConsole();
  const results: Row[] = [];
  let status: number = Exit.fine;
  for (const log of logs) {
    // Loaded for each log, so that a game's module-level variables cannot carry over from the one before.
    const game = await loadGame(path);
    try {
      const { error, ...result } = await withProgress(log, (onProgress) =>
        replayLog(game, log, { update, onProgress, onLog: printLogLine }),
      );
      const row = error ? { ...result, error: messageWithPlace(error) } : result;
      results.push(row);
      for (const warning of row.warnings) warn(warning);
      if (!json) print(`${log}: ${verdictOf(row, update)}`);
      if (!row.ok) status = Math.max(status, Exit.checkFailed);
      if (error) reportFailure(error);
    } catch (error) {
      if (!(error instanceof KinoraError)) throw error;
      results.push({ log, ok: false, ticks: 0, hash: null, verifiedTicks: 0, error: error.message, warnings: [] });
      status = Math.max(status, reportFailure(error));
    }
  }
  if (json) printJson({ results });
  process.exitCode = status;
}

function verdictOf({ ticks, hash, verifiedTicks, divergedAt, error }: Row, update = false): string {
  const faults = [
    ...(divergedAt === undefined ? [] : [`diverged at tick ${divergedAt}`]),
    ...(error === undefined ? [] : [`the game threw at tick ${ticks}`]),
  ];
  if (faults.length > 0) return `FAILED, ${faults.join(', and ')}`;
  return `${update ? `updated, ${ticks} ticks` : `ok, ${verifiedTicks} of ${ticks} ticks verified`}, hash ${hash}`;
}
