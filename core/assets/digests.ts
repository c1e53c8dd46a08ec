import { digestOf } from '../math/hasher.ts';

/** As a log notes them: by path, and sorted, so that the order of reading does not show. */
export function digestsOf(files: ReadonlyMap<string, Uint8Array>): Record<string, string> {
  return Object.fromEntries([...files.keys()].sort().map((path) => [path, digestOf(files.get(path) as Uint8Array)]));
}
