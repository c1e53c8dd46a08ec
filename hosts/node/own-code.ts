// Telling a game's own lines from those of Node, of packages and of Kinora, in a stack trace.

import { dirname, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { KinoraError } from '../../core/errors/errors.ts';
import { shownPath } from './files.ts';

const FRAME = /^ +at (?:.*? \(|async )?((?:file:|\/|\w:\\).*?)(:\d+:\d+)\)?$/gm;

interface Frame {
  /** Such as `game.ts:12:5`. */
  readonly place: string;
  readonly owner: 'kinora' | 'package' | 'game';
}

/** For a process that is Kinora's own. */
export function traceIntoGames(): void {
  process.setSourceMapsEnabled(true);
  // The engine's own frames may lie between a throw and the game's.
  Error.stackTraceLimit = 40;
}

/** Innermost first. */
export function framesOf(stack: string): Frame[] {
  const ownFolder = dirname(fileURLToPath(import.meta.url)) + sep;
  return Array.from(stack.matchAll(FRAME), ([, location, position]) => {
    const file = location.startsWith('file:') ? fileURLToPath(location) : location;
    const owner = file.startsWith(ownFolder)
      ? 'kinora'
      : file.includes(`${sep}node_modules${sep}`)
        ? 'package'
        : 'game';
    return { place: shownPath(file) + position, owner };
  });
}

/** The message, and if the game's own code is behind it, the line. */
export function messageWithPlace({ message, cause }: KinoraError): string {
  const frame = framesOf(cause instanceof Error ? (cause.stack ?? '') : '').find(({ owner }) => owner === 'game');
  return frame ? `${message} (${frame.place})` : message;
}
