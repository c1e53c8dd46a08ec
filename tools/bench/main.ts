// `npm run bench`, or `npm run bench -- NAME…` for some of it. It measures the package as it is built.

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { frames, memory } from './browser.ts';
import { canvas } from './canvas.ts';
import { allocation, scaling } from './scaling.ts';
import { farm, replay, soak } from './server.ts';
import { sizes } from './sizes.ts';

const BENCHMARKS: Readonly<Record<string, () => unknown>> = {
  allocation,
  frames,
  memory,
  canvas,
  replay,
  scaling,
  sizes,
  farm,
  soak,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
const unknown = names.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". There are ${Object.keys(BENCHMARKS).join(', ')}.`);
  process.exit(2);
}

const peers = new URL('peers/', import.meta.url);
if (!existsSync(new URL('node_modules', peers))) {
  const { status } = spawnSync('npm ci --ignore-scripts', { cwd: peers, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
for (const name of names) await BENCHMARKS[name]();
