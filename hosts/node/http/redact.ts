import { homedir, tmpdir } from 'node:os';
import { dirname } from 'node:path';
import { ownEntry } from '../bundle-game.ts';

const LONGEST_MESSAGE = 2000;
const STACK_FRAME = /\n\s+at .*/g;
const ABSOLUTE_PATH = /(?<![\w./\\])(?:file:\/\/|[a-z]:\\|\/(?=[^\s/]+\/))[^\s'"`]*[^\s'"`:,.)]/gi;

/** A game's own messages may hold anything. This takes out their stack traces and the server's paths. */
export function redactorFor(game: string): (message: string) => string {
  // A space ends a path in a message, so the folders that have one are looked for by name.
  const folders = [dirname(game), dirname(ownEntry('kinora')), process.cwd(), tmpdir(), homedir()]
    .flatMap(withParents)
    .filter((folder) => /\s/.test(folder))
    .sort((a, b) => b.length - a.length);
  return (message) =>
    folders
      .reduce((text, folder) => text.replaceAll(folder, '/server/folder'), message)
      .slice(0, LONGEST_MESSAGE)
      .replace(STACK_FRAME, '')
      .replace(ABSOLUTE_PATH, '[path]');
}

function withParents(folder: string): string[] {
  return dirname(folder) === folder ? [] : [folder, ...withParents(dirname(folder))];
}
