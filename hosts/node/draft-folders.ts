// A process that is killed outright cannot remove its drafts. So each one's name says whose it is, and the next process
// that writes there removes those of the dead.

import { createHash } from 'node:crypto';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';

/** Once for each, or a thousand frames would list their folder a thousand times. */
const swept = new Set<string>();

export function makeDraftFolder(parent: string): string {
  // A disk may be shared, and another machine's process ids mean nothing here.
  const prefix = `.kinora-${createHash('sha256').update(hostname()).digest('hex').slice(0, 8)}-`;
  if (!swept.has(parent)) sweep(parent, prefix);
  swept.add(parent);
  return mkdtempSync(join(parent, `${prefix}${process.pid}-`));
}

function sweep(parent: string, prefix: string): void {
  const draft = new RegExp(`^\\${prefix}(\\d+)-\\w{6}$`);
  try {
    for (const name of readdirSync(parent)) {
      const owner = draft.exec(name)?.[1];
      if (owner && hasEnded(Number(owner))) rmSync(join(parent, name), { recursive: true, force: true });
    }
  } catch {
    // They may be another user's, and are in nobody's way.
  }
}

function hasEnded(pid: number): boolean {
  try {
    // Signal 0 only asks.
    return !process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}
