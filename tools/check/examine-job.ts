import type { LogEffect } from '../../core/effects/logger.ts';
import { parseLog } from '../../core/replay/parse-log.ts';
import type { Job } from '../../hosts/node/crew/crew.ts';
import { type GameBuild, runBuild } from '../../hosts/node/load-game.ts';
import type { LogFile } from '../../hosts/node/logs.ts';
import { type CheckOptions, examine, type Findings } from './examine.ts';
import { HazardWatch } from './hazards.ts';

const MOST_LINES = 10_000;

export interface ExamineOrder extends Pick<CheckOptions, 'update' | 'frames' | 'strict' | 'gathersEvidence'> {
  readonly log: LogFile;
  /** It is code, so only a process of the same machine is ever given it. */
  readonly against?: GameBuild;
}

/** With the last lines that the game logged. */
export const examineJob: Job<ExamineOrder, Findings & { readonly lines: readonly LogEffect[] }> = {
  name: 'examine',

  async run({ log, against: other, ...options }, { load, strays, onProgress }) {
    const hazards = new HazardWatch();
    // Loaded for each log, so that a game's module-level variables cannot carry over from the one before.
    const game = await load();
    const against = other && { name: other.path, game: await runBuild(other) };
    const lines: LogEffect[] = [];
    const onLog = (line: LogEffect): void => {
      if (lines.push(line) >= 2 * MOST_LINES) lines.splice(0, MOST_LINES);
    };
    const all = { ...options, against, hazards, strays, onProgress, onLog };
    return { ...(await examine(game, parseLog(log.bytes, log.name), all)), lines };
  },
};
