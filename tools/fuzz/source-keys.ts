import { keyOf } from '../testing/strokes.ts';

/** A string of one sign or one word, or the name of a property, as in a table of keys. */
const CANDIDATE = /"(\w+|[ -~])"|'([ -~])'|[{,]\s*([A-Z]\w+)(?=[:(])|^\s+([a-z])(?=: \(|\()/gm;

/** The keys that a game's built code names. Its packages are left out: esbuild heads each module with its path. */
export function keysNamedIn(code: string): string[] {
  const own = code.split(/^(?=\/\/ \S)/m).filter((part) => !/^\/\/ .*node_modules/.test(part));
  const names = Array.from(own.join('').matchAll(CANDIDATE), (match) => match.slice(1).join(''));
  return [...new Set(names)].filter((name) => name.length === 1 || keyOf(name).code !== undefined);
}
