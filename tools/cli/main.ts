#!/usr/bin/env node
// The `kinora` command.

import { setImmediate } from 'node:timers/promises';
import { Command, CommanderError } from 'commander';
import { ENGINE_VERSION } from '../../core/replay/provenance.ts';
import { watchForStrayErrors } from '../../hosts/node/crew/stray-errors.ts';
import { traceIntoGames } from '../../hosts/node/own-code.ts';
import { addDevCommand } from './dev-command.ts';
import { addFuzzCommand } from './fuzz-command.ts';
import { addInspectCommand } from './inspect-command.ts';
import { addRenderCommand } from './render-command.ts';
import { addReplayCommand } from './replay-command.ts';
import { Exit, reportFailure } from './report.ts';
import { addServeCommand } from './serve-command.ts';
import { addWorkerCommand } from './worker-command.ts';

traceIntoGames();
// A reader that has had enough, such as `head`, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

watchForStrayErrors((error) => {
  reportFailure(error);
  process.exit(Exit.checkFailed);
});

const program = new Command('kinora')
  .description('Play, render and replay Kinora games. GAME is a .ts or .js module whose default export is a game.')
  .version(ENGINE_VERSION)
  .addHelpText('after', '\nExit status: 0 fine, 1 a check failed or the game threw, 2 bad input or usage.')
  .exitOverride();
addDevCommand(program);
addRenderCommand(program);
addReplayCommand(program);
addFuzzCommand(program);
addServeCommand(program);
addInspectCommand(program);
addWorkerCommand(program);

try {
  await program.parseAsync();
} catch (error) {
  // Commander has printed its own message.
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? Exit.fine : Exit.badInput;
  else process.exitCode = reportFailure(error);
}

// A timer that a game has left running must not keep the command from ending.
await setImmediate();
await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))));
process.exit();
