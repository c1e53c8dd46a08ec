// Who does the work of `render` and `replay`.

import type { Command } from 'commander';
import type { Crew } from '../../hosts/node/crew/crew.ts';
import { Solo } from '../../hosts/node/crew/solo.ts';
import type { GameBuild } from '../../hosts/node/load-game.ts';
import { parseJobs, parseWholeSeconds } from './arguments.ts';
import { warn } from './report.ts';

export interface CrewFlags {
  readonly jobs: number;
  readonly redis?: string;
  readonly wait: number;
}

export function addCrewOptions(command: Command): Command {
  // The URL has no parser here, as Commander would print a bad one with its password.
  return command
    .option('--jobs <N>', 'how many processes work, or auto for one a core', parseJobs, 1)
    .option('--redis <URL>', 'hand the work to the kinora workers on this Redis server')
    .option('--wait <SECONDS>', 'with --redis, how long to go on with no worker or no server', parseWholeSeconds, 20);
}

export async function hireCrew(build: GameBuild, { jobs, redis, wait }: CrewFlags): Promise<Crew> {
  if (redis !== undefined) {
    if (jobs > 1) warn('--jobs does nothing with --redis. Give it to the workers.');
    const { FarmCrew } = await import('../farm/farm-crew.ts');
    return FarmCrew.hire(build, { url: redis, waitSeconds: wait, onWarning: warn });
  }
  if (jobs === 1) return new Solo(build);
  const { ProcessPool } = await import('../../hosts/node/crew/process-pool.ts');
  return new ProcessPool(build, jobs);
}
