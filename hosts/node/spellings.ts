// Finding a file whose path was written on another system.

import { existsSync, lstatSync, readdirSync } from 'node:fs';
import { join, parse, sep } from 'node:path';
import { withSlashes } from '../../core/assets/paths.ts';

/** The names in a folder that a step of a path may mean. */
type Matcher = (folder: string, step: string) => string[];

const MOST_MATCHES = 8;

/**
 * The path as this disk spells it, or as it was given if there is no such file. Windows writes backslashes, and macOS
 * may write é as e and an accent. Neither makes it another name to whoever reads it.
 */
export function locate(path: string): string {
  if (isThere(path)) return path;
  const { root, steps } = partsOf(path);
  return follow(root, steps, sameNames)[0] ?? path;
}

/**
 * The paths that differ from this one only in letter case. They are never read in its place: the game would then pass
 * its tests, and fail on a web server.
 */
export function nearMatches(path: string): string[] {
  const { root, steps } = partsOf(path);
  // A link that leads nowhere would match itself.
  return follow(root, steps, namesInAnyCase).filter((match) => existsSync(match));
}

/** Each path from `start` that the steps may mean. */
export function follow(start: string, steps: readonly string[], match: Matcher): string[] {
  let paths = [start];
  for (const step of steps) {
    const next = paths.flatMap((folder) => match(folder, step).map((name) => join(folder, name)));
    paths = next.slice(0, MOST_MATCHES);
  }
  return paths;
}

export function sameNames(folder: string, step: string): string[] {
  const name = [step, step.normalize('NFC'), step.normalize('NFD')].find((form) => isThere(join(folder, form)));
  return name === undefined ? [] : [name];
}

export function namesInAnyCase(folder: string, step: string): string[] {
  if (step === '.' || step === '..') return [step];
  // By way of capitals, as σ and ς have the same.
  const folded = (name: string): string => name.toUpperCase().toLowerCase().normalize('NFC');
  const wanted = folded(step);
  try {
    return readdirSync(folder || '.')
      .filter((name) => folded(name) === wanted)
      .sort();
  } catch {
    // A folder may be entered and yet not be listed.
    return sameNames(folder, step);
  }
}

/** What follows "there is no such file", if there are matches. */
export function hintAt(matches: readonly string[]): string {
  if (matches.length === 1) return `, but there is ${matches[0]}. Letter case counts.`;
  return `, and it could mean ${matches.join(' or ')}. Letter case counts, so name one exactly.`;
}

/** Without the folders at the start that `path` has right. */
export function differingPart(match: string, path: string): string {
  const [found, given] = [match, join(withSlashes(path))].map((each) => each.split(sep));
  const first = found.findIndex((step, at) => step.normalize() !== given[at]?.normalize());
  return found.slice(first).join('/');
}

function partsOf(path: string): { root: string; steps: string[] } {
  const slashed = withSlashes(path);
  const { root } = parse(slashed);
  return { root, steps: slashed.slice(root.length).split('/').filter(Boolean) };
}

/** A link is there even if it leads nowhere. */
function isThere(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
}
