// Who does the work of `render` and `replay`.

import type { Command } from 'commander';
import type { Crew } from '../../hosts/node/crew/crew.ts';
import { Solo } from '../../hosts/node/crew/solo.ts';
import type { GameBuild } from '../../hosts/node/load-game.ts';
import { parseJobs } from './arguments.ts';

export interface CrewFlags {
  readonly jobs: number;
}

export function addCrewOptions(command: Command): Command {
  return command.option('--jobs <N>', 'how many processes work, or auto for one a core', parseJobs, 1);
}

export async function hireCrew(build: GameBuild, { jobs }: CrewFlags): Promise<Crew> {
  if (jobs === 1) return new Solo(build);
  const { ProcessPool } = await import('../../hosts/node/crew/process-pool.ts');
  return new ProcessPool(build, jobs);
}
