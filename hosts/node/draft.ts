import * as fs from 'node:fs';
import { appendFile, open } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { makeDraftFolder } from './draft-folders.ts';
import { unwritable } from './files.ts';
import { locate } from './spellings.ts';

/**
 * A file in the making. Its parts lie in a hidden folder beside it, on the same disk, so that one rename puts it in
 * place. Until then, the file that it replaces is not touched.
 */
export class Draft {
  readonly #out: string;
  readonly #old: fs.Stats | undefined;
  /** Null for a pipe or a device, which is written to and must never be replaced. */
  readonly #target: string | null;
  readonly folder: string;

  constructor(path: string) {
    const out = locate(path);
    this.#out = out;
    try {
      fs.mkdirSync(dirname(out), { recursive: true });
      this.#old = fs.statSync(out, { throwIfNoEntry: false });
      if (this.#old?.isDirectory()) throw new Error('this is a folder, not a file');
      this.#target = this.#old && !this.#old.isFile() ? null : endOfLinks(out);
      this.folder = makeDraftFolder(this.#target === null ? tmpdir() : dirname(this.#target));
    } catch (cause) {
      throw unwritable(out, cause);
    }
  }

  pathOf(part: string): string {
    return join(this.folder, part);
  }

  append(part: string, data: Uint8Array | string): Promise<void> {
    return appendFile(this.pathOf(part), data).catch(this.#fail);
  }

  /** Makes this part the file. */
  async publish(part: string): Promise<void> {
    try {
      // Some disks tell only now that they are full, and after a power cut the new name must not stand for nothing.
      const file = await open(this.pathOf(part), 'r+');
      await file.sync().finally(() => file.close());
      this.#putInPlace(this.pathOf(part));
    } catch (cause) {
      this.#fail(cause);
    }
  }

  /** Makes this the file, without yielding. */
  publishNow(data: string): void {
    try {
      fs.writeFileSync(this.pathOf('whole'), data, { flush: true });
      this.#putInPlace(this.pathOf('whole'));
    } catch (cause) {
      this.#fail(cause);
    }
  }

  discard(): void {
    fs.rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }

  #putInPlace(path: string): void {
    if (this.#target === null) {
      fs.writeFileSync(this.#out, fs.readFileSync(path));
      return;
    }
    if (this.#old) inherit(path, this.#old);
    fs.renameSync(path, this.#target);
  }

  readonly #fail = (cause: unknown): never => {
    throw unwritable(this.#out, cause);
  };
}

/** Unlike `realpath`, it also follows a link to a file that is yet to be. */
function endOfLinks(path: string): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return resolve(path);
  return endOfLinks(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
}

function inherit(path: string, { uid, gid, mode }: fs.Stats): void {
  const steps = [() => fs.chownSync(path, -1, gid), () => fs.chownSync(path, uid, -1), () => fs.chmodSync(path, mode)];
  for (const step of steps) {
    try {
      step();
    } catch {
      // Only root may give a file away, and some disks know neither owners nor modes.
    }
  }
}
