import { Worker } from 'node:worker_threads';
import type { Terms } from '../../hosts/node/crew/process-pool.ts';

// An orphan gets another parent, except on Windows, where the signal 0 tells.
const WATCH = `
const { parent, maxMemoryBytes = Infinity } = require('node:worker_threads').workerData;
setInterval(() => {
  try {
    process.kill(parent, 0);
    if (process.ppid === parent && process.memoryUsage.rss() <= maxMemoryBytes) return;
  } catch {}
  process.kill(process.pid, 'SIGKILL');
}, 100);`;

/** Kills this process when its parent is gone or it takes up too much memory. On a thread, as the game may hang. */
export function startWatchdog(terms: Terms): void {
  new Worker(WATCH, { eval: true, workerData: terms }).unref();
}
