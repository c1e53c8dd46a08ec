// How every file is written: it appears whole, or the old one stays. Its folder is made if need be.

import { rm } from 'node:fs/promises';
import { onExit } from 'signal-exit';
import { Draft } from './draft.ts';

export function writeWhole(path: string, data: string | Uint8Array): Promise<void> {
  return withDraft(path, async (draft) => {
    await draft.append('whole', data);
    await draft.publish('whole');
  });
}

/** For the end of a tick, which cannot wait. It listens for no signal, as it would swallow one that came meanwhile. */
export function writeWholeNow(path: string, data: string): void {
  outliveSizeLimit();
  const draft = new Draft(path);
  try {
    draft.publishNow(data);
  } finally {
    draft.discard();
  }
}

/** The draft is removed however the work ends, also by a signal. */
export async function withDraft<T>(path: string, work: (draft: Draft) => Promise<T>): Promise<T> {
  outliveSizeLimit();
  let draft: Draft | undefined;
  const unwatch = onExit(() => draft?.discard(), { alwaysLast: true });
  try {
    draft = new Draft(path);
    return await work(draft);
  } finally {
    // Waiting for it lets a signal be heard that came while the file was put in place.
    if (draft) await rm(draft.folder, { recursive: true, force: true, maxRetries: 3 }).catch(ignore);
    unwatch();
  }
}

function ignore(): void {}

/** Node lets a write past `ulimit -f` fail like any other. signal-exit would end the process on it, without a word. */
function outliveSizeLimit(): void {
  if (!process.listeners('SIGXFSZ').includes(ignore)) process.on('SIGXFSZ', ignore);
}
