// Installs and builds whatever is missing or stale, so that `npm start` and `npm test` work on a fresh clone.
// It is JavaScript because it runs before anything is installed.

import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));

/**
 * @param {string} path
 * @returns {number} when it, or anything inside it, last changed; 0 if it does not exist
 */
function changedAt(path) {
  const full = join(root, path);
  if (!existsSync(full)) return 0;
  const stats = statSync(full);
  // No build has the benchmarks in it, and their peers are thousands of files.
  const inside = stats.isDirectory() ? readdirSync(full).filter((name) => name !== 'bench') : [];
  return Math.max(stats.mtimeMs, ...inside.map((name) => changedAt(join(path, name))));
}

/**
 * @param {string} notice
 * @param {string} command
 * @returns {void}
 */
function run(notice, command) {
  console.error(notice);
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  run('Installing the dependencies…', 'npm ci --include=dev');
}

const sources = readdirSync(root).filter((name) => /^(core|renderer-.*|hosts|tools|tsup\.config\.ts)$/.test(name));
// The declarations are written last, so a build that was interrupted does not count.
if (changedAt('dist/index.d.ts') < Math.max(...sources.map(changedAt))) run('Building…', 'npm run --silent build');
