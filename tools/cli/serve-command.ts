import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { KinoraError, messageOf } from '../../core/errors/errors.ts';
import { createRequestHandler, type RequestHandlerOptions } from '../../hosts/node/http/handler.ts';
import { MEBIBYTE } from '../../hosts/node/http/limits.ts';
import { parseJobs, parsePort, parsePositive, parseTick } from './arguments.ts';
import { Exit, print, printError } from './report.ts';

interface Flags extends Pick<RequestHandlerOptions, 'jobs' | 'maxQueue' | 'maxTicks' | 'maxPixels' | 'engine'> {
  readonly host: string;
  readonly port: number;
  readonly maxBody?: number;
  readonly maxMemory?: number;
  readonly timeout?: number;
}

/** How long the clients have to take their last answers. */
const FAREWELL_MS = 5000;
const IDLE_CHECK_MS = 20;
/** npm and its like pass on a signal that the whole group has had too. Within this time, two are one. */
const ECHO_MS = 500;

const EXAMPLES = `
Examples:
  kinora serve game.ts --port 8080
  curl -o card.png 'http://127.0.0.1:8080/render?tick=120&size=1200x630'
  curl --data-binary @play.jsonl http://127.0.0.1:8080/replay`;

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('answer HTTP requests for pictures of a game, and for verdicts on its logs')
    .argument('<GAME>', "the game's module")
    .option('--host <HOST>', 'the address to listen on', parseHost, '127.0.0.1')
    .option('--port <N>', 'the port, or 0 for any', parsePort, 5190)
    .option('--jobs <N>', 'how many processes work, or auto for one a core (default: that, up to 4)', parseJobs)
    .option('--max-queue <N>', 'how many more requests may wait (default: 32)', parseTick)
    .option('--max-body <BYTES>', 'the largest body (default: 4194304)', parseTick)
    .option('--max-ticks <N>', 'the last tick that may be played (default: 216000)', parseTick)
    .option('--max-pixels <N>', 'the largest picture (default: 8294400)', parseTick)
    .option('--max-memory <MIB>', 'of each process, 256 or more (default: 1024)', parseTick)
    .option('--timeout <SECONDS>', "for a request's work (default: 10)", parsePositive)
    .addOption(new Option('--engine <E>', 'the canvas to paint on').choices(['skia', 'cairo']).default('skia'))
    .addHelpText('after', EXAMPLES)
    .action(serve);
}

/** To Node, an empty host is every address. That must not come of a shell variable that was never set. */
function parseHost(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('Give an address, such as 127.0.0.1.');
  return text;
}

async function serve(path: string, { host, port, maxBody, maxMemory, timeout, ...options }: Flags): Promise<void> {
  const stopped = firstSignal();
  const { getRequestListener } = await import('@hono/node-server');
  const handler = await createRequestHandler(path, {
    ...options,
    maxBodyBytes: maxBody,
    maxMemoryBytes: maxMemory && maxMemory * MEBIBYTE,
    timeoutMs: timeout && Math.ceil(timeout * 1000),
    onError: printError,
  });
  try {
    const server = createServer(getRequestListener(handler, { overrideGlobalObjects: false, hostname: 'localhost' }));
    print(await listen(server, host, port));
    await stopped;
    const closed = once(server.close(), 'close');
    await handler.close();
    // A connection that is kept alive falls idle only when its answer has been sent.
    setInterval(() => server.closeIdleConnections(), IDLE_CHECK_MS).unref();
    setTimeout(() => server.closeAllConnections(), FAREWELL_MS).unref();
    await closed;
  } finally {
    await handler.close();
  }
}

/** Resolves to the address. */
async function listen(server: Server, host: string, port: number): Promise<string> {
  await once(server.listen(port, host), 'listening').catch((cause) => {
    const reason = cause.code === 'EADDRINUSE' ? 'it is in use. Give another port, or 0 for any.' : messageOf(cause);
    throw new KinoraError(`--host ${host} --port ${port}: ${reason}`, { cause });
  });
  const bound = server.address() as AddressInfo;
  return `http://${bound.family === 'IPv6' ? `[${bound.address}]` : bound.address}:${bound.port}/`;
}

/** A second one ends the command at once. */
function firstSignal(): Promise<void> {
  let first: number | undefined;
  return new Promise((resolve) => {
    const onSignal = (): void => {
      first ??= performance.now();
      if (performance.now() - first > ECHO_MS) process.exit(Exit.checkFailed);
      resolve();
    };
    process.on('SIGINT', onSignal).on('SIGTERM', onSignal);
  });
}
