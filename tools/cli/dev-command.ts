import { once } from 'node:events';
import type { Command } from 'commander';
import { messageOf } from '../../core/errors/errors.ts';
import { parseParams, parsePort, parseSeed } from './arguments.ts';
import { print, warn } from './report.ts';

interface Flags {
  readonly port?: number;
  readonly seed?: number;
  readonly params?: unknown;
  readonly open?: boolean;
}

export function addDevCommand(program: Command): void {
  program
    .command('dev')
    .description('serve a game on loopback, and reload it whenever it changes')
    .argument('<GAME>', "the game's module, or a folder whose folders each hold a game.ts")
    .option('--port <N>', 'the port, or 0 for any (default: 5180, or any if that is in use)', parsePort)
    .option('--seed <N>', 'the random seed (default: 0)', parseSeed)
    .option('--params <JSON>', "the game's params", parseParams)
    .option('--open', 'open the page in a browser')
    .action(dev);
}

async function dev(path: string, { port, seed, params, open }: Flags): Promise<void> {
  const { startDevServer } = await import('../dev/server.ts');
  const server = await startDevServer(path, port, { seed, params });
  const stopped = Promise.race(['SIGINT', 'SIGTERM'].map((signal) => once(process, signal)));
  print(server.url);
  process.stderr.write('Press Ctrl+C to stop.\n');
  if (open) void openPage(server.url);
  await stopped;
  await server.close();
}

async function openPage(url: string): Promise<void> {
  const { default: openInBrowser } = await import('open');
  const onFailure = (error: unknown): void => warn(`no browser could be opened (${messageOf(error)})`);
  await openInBrowser(url).then((opener) => opener.on('error', onFailure), onFailure);
}
