import { Console } from 'node:console';

/** Standard output is for results, which a program may be reading. What a game logs goes to standard error. */
export function divertConsole(): void {
  globalThis.console = new Console(process.stderr);
}
