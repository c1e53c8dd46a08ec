import { execFile } from 'node:child_process';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { ROOT } from './golden.ts';

export const CLI = `${ROOT}dist/cli.js`;

/** A folder outside the checkout, with these files in it, for the length of one test. */
export async function scratch(files = {}) {
  const folder = await mkdtemp(join(tmpdir(), 'kinora tést (1) '));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    await mkdir(dirname(join(folder, name)), { recursive: true });
    await writeFile(join(folder, name), content);
  }
  return {
    folder,
    at: (name) => join(folder, name),
    kinora: (...args) => run(process.execPath, [CLI, ...args], folder),
  };
}

export function run(program, args, cwd) {
  return new Promise((resolve) => {
    execFile(program, args, { cwd }, (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }));
  });
}
