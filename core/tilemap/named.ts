import { string } from '../errors/checks.ts';
import { KinoraError, shown } from '../errors/errors.ts';

const MOST_LISTED = 20;

/** The first of this name. If there is none, the error begins with `lack` and lists the names that there are. */
export function named<T extends { readonly name: string }>(things: readonly T[], name: string, lack: string): T {
  string('name', name);
  const found = things.find((thing) => thing.name === name);
  if (found) return found;
  const names = [...new Set(things.map((thing) => thing.name))].filter(Boolean);
  const listed = names.slice(0, MOST_LISTED).map(shown).join(', ') + (names.length > MOST_LISTED ? ' and more' : '');
  throw new KinoraError(`${lack} named ${shown(name)}. It has ${listed || 'none with a name'}.`);
}
