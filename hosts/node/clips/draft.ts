import { mkdirSync, mkdtempSync, realpathSync, rmSync, statSync } from 'node:fs';
import { appendFile, chmod, open, rename } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { onExit } from 'signal-exit';
import { unwritable } from '../files.ts';

/**
 * A file that takes long to make. Its parts lie in a hidden folder beside it, on the same disk, so that one rename puts
 * it in place. The folder is removed however the work ends, also by a signal.
 */
export class Draft {
  readonly #out: string;
  readonly #target: string;
  /** Of the file that it replaces. */
  readonly #mode: number | undefined;
  readonly #folder: string;
  readonly #unwatch = onExit(() => this.#remove(), { alwaysLast: true });

  constructor(out: string) {
    this.#out = out;
    try {
      mkdirSync(dirname(out), { recursive: true });
      const old = statSync(out, { throwIfNoEntry: false });
      if (old?.isDirectory()) throw new Error('this is a folder, not a file');
      this.#mode = old?.mode;
      this.#target = old ? realpathSync(out) : resolve(out);
      this.#folder = mkdtempSync(join(dirname(this.#target), '.kinora-'));
    } catch (cause) {
      this.#unwatch();
      throw unwritable(out, cause);
    }
  }

  pathOf(part: string): string {
    return join(this.#folder, part);
  }

  append(part: string, bytes: Uint8Array): Promise<void> {
    return appendFile(this.pathOf(part), bytes).catch(this.#fail);
  }

  /** Makes this part the file. */
  publish(part: string): Promise<void> {
    return this.#move(this.pathOf(part)).catch(this.#fail);
  }

  discard(): void {
    this.#unwatch();
    this.#remove();
  }

  async #move(path: string): Promise<void> {
    const file = await open(path, 'r+');
    await file.sync().finally(() => file.close());
    if (this.#mode !== undefined) await chmod(path, this.#mode);
    await rename(path, this.#target);
  }

  #remove(): void {
    rmSync(this.#folder, { recursive: true, force: true, maxRetries: 3 });
  }

  readonly #fail = (cause: unknown): never => {
    throw unwritable(this.#out, cause);
  };
}
