import { createHash } from 'node:crypto';
import type { Read } from '../../../core/assets/loader.ts';

/** Each file that a game asked for, by its path for it. The digest is null if the file could not be read. */
export type AssetDigests = Map<string, string | null>;

export function digestOf(data: string | Uint8Array): string {
  return createHash('sha256').update(data).digest('base64url');
}

/** A reader that adds to `digests`. */
export function digesting(read: Read, digests: AssetDigests): Read {
  return async (path) => {
    digests.set(path, null);
    const bytes = await read(path);
    digests.set(path, digestOf(ArrayBuffer.isView(bytes) ? bytes : new Uint8Array(bytes)));
    return bytes;
  };
}
