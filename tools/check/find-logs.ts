import { stat } from 'node:fs/promises';
import { isAbsolute, join, resolve, sep } from 'node:path';
import { glob, isDynamicPattern } from 'tinyglobby';

export interface FoundLogs {
  /** In the order given. A folder or a pattern adds those that are not there yet, sorted. */
  readonly logs: readonly string[];
  /** Each folder or pattern that gave none, with the reason. */
  readonly empty: ReadonlyMap<string, string>;
}

/** Takes files, folders and glob patterns. A file that does not exist is kept, so that it is reported in its turn. */
export async function findLogs(given: readonly string[]): Promise<FoundLogs> {
  const logs: string[] = [];
  const seen = new Set<string>();
  const empty = new Map<string, string>();
  for (const name of given) {
    const stats = await stat(name).catch(() => null);
    const pattern = sep === '\\' ? name.replaceAll('\\', '/') : name;
    let found = [name];
    if (stats?.isDirectory()) found = await logsIn(name);
    else if (!stats && isDynamicPattern(pattern)) found = await matching(pattern);
    if (found.length === 0)
      empty.set(name, stats ? 'there is no .jsonl file in this folder' : 'no log matches this pattern');
    const isKnown = (log: string): boolean => log !== name && seen.has(resolve(log));
    for (const log of found.filter((log) => !isKnown(log))) {
      logs.push(log);
      seen.add(resolve(log));
    }
  }
  return { logs, empty };
}

async function logsIn(cwd: string): Promise<string[]> {
  const found = await glob('**/*.jsonl', { cwd, caseSensitiveMatch: false, ignore: ['**/node_modules'] });
  return found.sort().map((path) => join(cwd, path));
}

/** A wide pattern such as `logs/*` also matches the pictures that lie beside logs. */
async function matching(pattern: string): Promise<string[]> {
  const found = await glob(pattern, { absolute: isAbsolute(pattern), expandDirectories: false });
  return found.filter((path) => !/\.png$/i.test(path)).sort();
}
