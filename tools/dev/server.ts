import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname } from 'node:path';
import { KinoraError, messageOf } from '../../core/errors/errors.ts';
import { locate } from '../../hosts/node/spellings.ts';
import { findGames } from './find-games.ts';
import { answer, refuse, type Site } from './routes.ts';
import { ServedGame } from './served-game.ts';

const DEFAULT_PORT = 5180;
const HOST = '127.0.0.1';

export interface DevServer {
  readonly url: string;
  close(): Promise<void>;
}

/** Serves a game, or a folder of them, on loopback. With no port it takes the default, or any that is free. */
export async function startDevServer(
  given: string,
  port: number | undefined,
  start: Site['start'],
): Promise<DevServer> {
  const path = locate(given);
  const found = [...(await findGames(path))];
  const games = new Map(
    found.map(([title, file]) => [title, new ServedGame(file, file === path ? dirname(path) : path)]),
  );
  const server = createServer((request, response) => {
    answer({ games, start }, request, response).catch((error) => refuse(response, 500, messageOf(error)));
  });
  await listen(server, port ?? DEFAULT_PORT).catch((cause) => {
    if (port === undefined) return listen(server, 0);
    const reason = cause.code === 'EADDRINUSE' ? 'it is in use' : messageOf(cause);
    throw new KinoraError(`--port ${port}: ${reason}. Give another, or leave the option out.`, { cause });
  });
  return {
    url: `http://${HOST}:${(server.address() as AddressInfo).port}/`,
    async close() {
      server.close().closeAllConnections();
      await Promise.all([...games.values()].map((game) => game.close()));
    },
  };
}

function listen(server: Server, port: number): Promise<unknown> {
  return once(server.listen(port, HOST), 'listening');
}
