#!/usr/bin/env node
// The `kinora` command.

import { setImmediate } from 'node:timers/promises';
import { CommanderError } from 'commander';
import { watchForStrayErrors } from '../../hosts/node/crew/stray-errors.ts';
import { unwritable } from '../../hosts/node/files.ts';
import { traceIntoGames } from '../../hosts/node/own-code.ts';
import { createProgram } from './program.ts';
import { Exit, reportFailure } from './report.ts';

traceIntoGames();
// A reader that has had enough, such as `head`, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.exit(reportFailure(unwritable('standard output', error)));
});

watchForStrayErrors((error) => {
  reportFailure(error);
  process.exit(Exit.checkFailed);
});

try {
  await createProgram().parseAsync();
} catch (error) {
  // Commander has printed its own message.
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? Exit.fine : Exit.badInput;
  else process.exitCode = reportFailure(error);
}

// A timer that a game has left running must not keep the command from ending.
await setImmediate();
await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))));
process.exit();
