// A worker's copy of a game lies in a folder of its own. Its messages name the caller's files, as a local run's would.

import { realpath } from 'node:fs/promises';
import { dirname, relative, resolve, sep } from 'node:path';
import type { Job } from '../../hosts/node/crew/crew.ts';
import { shownPath, showPathsAs } from '../../hosts/node/files.ts';

/** Where a game lies on one machine. The caller's is only ever made into the text of messages. */
export interface Whereabouts {
  readonly cwd: string;
  /** Where its assets are read from. */
  readonly folder: string;
  /** With links followed, as a stack trace has it. */
  readonly module: string;
}

export async function whereaboutsOf(file: string): Promise<Whereabouts> {
  return { cwd: process.cwd(), folder: dirname(file), module: await realpath(file) };
}

interface Errand {
  readonly input: unknown;
  readonly here: Whereabouts;
  readonly there: Whereabouts;
}

/** `job`, as a process of a worker's pool does it. */
export function forCaller(job: Job<never, unknown>): Job<Errand, unknown> {
  return {
    name: `${job.name} for a caller`,
    run({ input, here, there }, bench) {
      showPathsAs((path) => shownPath(counterpartOf(path, here, there), there.cwd));
      return job.run(input as never, bench);
    },
  };
}

function counterpartOf(path: string, here: Whereabouts, there: Whereabouts): string {
  if (path === here.module) return there.module;
  if (path.startsWith(here.folder + sep)) return resolve(there.folder, relative(here.folder, path));
  return resolve(dirname(there.module), relative(dirname(here.module), path));
}
