import { Command } from 'commander';
import { ENGINE_VERSION } from '../../core/replay/provenance.ts';
import { addDevCommand } from './dev-command.ts';
import { addFuzzCommand } from './fuzz-command.ts';
import { addInitCommand } from './init-command.ts';
import { addInspectCommand } from './inspect-command.ts';
import { addRenderCommand } from './render-command.ts';
import { addReplayCommand } from './replay-command.ts';
import { addServeCommand } from './serve-command.ts';
import { addWorkerCommand } from './worker-command.ts';

/** The command's verbs and flags. It throws where Commander would exit. */
export function createProgram(): Command {
  const program = new Command('kinora')
    .description('Play, render and replay Kinora games. GAME is a .ts or .js module whose default export is a game.')
    .version(ENGINE_VERSION)
    .addHelpText('after', '\nExit status: 0 fine, 1 a check failed or the game threw, 2 bad input or usage.')
    .exitOverride();
  addInitCommand(program);
  addDevCommand(program);
  addRenderCommand(program);
  addReplayCommand(program);
  addFuzzCommand(program);
  addServeCommand(program);
  addInspectCommand(program);
  addWorkerCommand(program);
  return program;
}
