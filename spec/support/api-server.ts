// A loopback server for games to send requests to. It allows any origin.

import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { onTestFinished } from 'vitest';

const ROUTES = {
  '/score': (response) =>
    response
      .writeHead(200, { 'content-type': 'application/json', etag: 'v7', 'set-cookie': 'id=crumb', 'x-key': 'private' })
      .end('{"best":7}'),
  '/missing': (response) => response.writeHead(404).end('no'),
  '/empty': (response) => response.writeHead(204).end(),
  '/latin': (response) => response.writeHead(200, { 'content-type': 'text/plain; charset=latin1' }).end('é', 'latin1'),
  '/packed': (response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('a'.repeat(2 << 20))),
  '/silent': () => {},
  '/stalled': (response) => response.writeHead(200).write('half'),
  '/dropped': (response) => response.destroy(),
};

/** `seen` has each request, with `isClosed` once its exchange has ended. */
export async function apiServer() {
  const seen = [];
  const server = createServer(async (request, response) => {
    for (const name of ['allow-origin', 'allow-methods', 'expose-headers']) {
      response.setHeader(`access-control-${name}`, '*');
    }
    response.setHeader('access-control-allow-headers', '*, authorization');
    if (request.method === 'OPTIONS') return response.end();
    const entry = { method: request.method, path: request.url, headers: request.headers, body: await text(request) };
    seen.push(entry);
    response.on('close', () => Object.assign(entry, { isClosed: true }));
    return ROUTES[request.url](response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => server.close().closeAllConnections();
  onTestFinished(close);
  return { url: `http://127.0.0.1:${server.address().port}`, seen, close };
}
