import { resolve } from 'node:path';
import type { Command } from 'commander';
import { KinoraError } from '../../core/errors/errors.ts';
import { print } from './report.ts';

export function addInitCommand(program: Command): void {
  program
    .command('init')
    .description('write a small game with a log and a test, ready to run')
    .argument('<DIR>', 'a folder, which is made if need be. Nothing in it is replaced.')
    .action(init);
}

async function init(folder: string): Promise<void> {
  if (folder === '') throw new KinoraError("the folder's name is empty. For the working folder, give a dot.");
  const [{ newProject }, { writeNew }] = await Promise.all([
    import('../init/project.ts'),
    import('../init/write-new.ts'),
  ]);
  writeNew(folder, await newProject());
  const entering = resolve(folder) === process.cwd() ? [] : [`cd ${asShellWord(folder)}`];
  print([`Wrote a game to ${folder}. To play it:`, ...entering, 'npm install', 'npm run dev'].join('\n  '));
}

/** So that the line can be pasted, whatever the name holds. */
function asShellWord(path: string): string {
  const word = path.startsWith('-') ? `./${path}` : path;
  if (/^[\w./-]+$/.test(word)) return word;
  return process.platform === 'win32' ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}
