import { execFile } from 'node:child_process';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll } from 'vitest';
import { ROOT } from '../support/golden.ts';

/** Without what `npm run` and vitest add, through which the checkout's own tools could stand in for missing ones. */
export const STRANGER = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_local)|VITEST|NODE_(ENV|PATH))/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.startsWith(ROOT))
    .join(delimiter),
};

/** Resolves to the command's standard output. If it fails, the error has all that it said. */
export async function succeed(cwd, program, ...args) {
  const { stdout } = await promisify(execFile)(program, args, { cwd, env: STRANGER, maxBuffer: 1e8 }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout;
}

/** An empty folder outside the checkout, with spaces in its path, for the length of a suite. */
export function emptyFolder() {
  let parent = '';
  const at = (name = '') => join(parent, 'my gäme', name);
  beforeAll(async () => {
    parent = await mkdtemp(join(tmpdir(), 'kinora install '));
    await mkdir(at());
  });
  afterAll(() => rm(parent, { recursive: true, force: true }));
  return {
    at,
    run: (...command) => succeed(at(), ...command),
    // With --no, npx never fetches what is missing.
    npx: (...command) => succeed(at(), 'npx', '--no', '--', ...command),
    write: (files) => Promise.all(Object.entries(files).map(([name, text]) => writeFile(at(name), text))),
  };
}
