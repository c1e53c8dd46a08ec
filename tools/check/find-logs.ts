import { existsSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { isAbsolute, join, resolve, sep } from 'node:path';
import { glob, isDynamicPattern } from 'tinyglobby';
import { withSlashes } from '../../core/assets/paths.ts';
import { hintAt, locate, nearMatches } from '../../hosts/node/spellings.ts';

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
  for (const name of given.map(locate)) {
    const stats = await stat(name).catch(() => null);
    let found = [name];
    if (stats?.isDirectory()) found = await logsIn(name);
    else if (!stats && isPattern(name)) found = await matching(sep === '\\' ? withSlashes(name) : name);
    if (found.length === 0)
      empty.set(name, stats ? 'there is no .jsonl file in this folder' : `no log matches this pattern${hintFor(name)}`);
    const isKnown = (log: string): boolean => log !== name && seen.has(resolve(log));
    for (const log of found.filter((log) => !isKnown(log))) {
      logs.push(log);
      seen.add(resolve(log));
    }
  }
  return { logs, empty };
}

/** `Win (1).jsonl` looks like one, but is more likely a slip for `win (1).jsonl`. */
function isPattern(name: string): boolean {
  return isDynamicPattern(withSlashes(name)) && nearMatches(name).length === 0;
}

async function logsIn(cwd: string): Promise<string[]> {
  const found = await glob('**/*.jsonl', { cwd, caseSensitiveMatch: false, ignore: ['**/node_modules'] });
  return found.sort().map((path) => join(cwd, path));
}

/** A wide pattern such as `logs/*` also matches the pictures that lie beside logs. */
async function matching(pattern: string): Promise<string[]> {
  const find = (text: string): Promise<string[]> =>
    glob([text, text.normalize('NFC'), text.normalize('NFD')], {
      absolute: isAbsolute(text),
      expandDirectories: false,
      caseSensitiveMatch: false,
    });
  // A backslash is an escape, if that finds anything.
  const found = await find(pattern).then((paths) => (paths.length > 0 ? paths : find(withSlashes(pattern))));
  return found.filter((path) => !/\.png$/i.test(path)).sort();
}

/** For a pattern that begins with a folder in the wrong letter case. */
function hintFor(pattern: string): string {
  const steps = withSlashes(pattern).split('/');
  const folder = steps
    .slice(
      0,
      steps.findIndex((step) => /[*?[{]/.test(step)),
    )
    .join('/');
  const near = folder === '' || existsSync(locate(folder)) ? [] : nearMatches(folder);
  return near.length > 0 ? hintAt(near) : '';
}
