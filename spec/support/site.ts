// A loopback server for the browser tests. It serves the checkout, and the built package as a page would bundle it.

import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { basename, extname, join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from './golden.ts';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript' };

/** With this, `kinora` means what it does to a user: the package's exports, and not the source. */
export const AS_A_USER = {
  absWorkingDir: ROOT,
  tsconfigRaw: {},
  bundle: true,
  format: 'esm',
  write: false,
  logLevel: 'error',
};

const PAGE = `<!doctype html><link rel="icon" href="data:,"><body style="margin: 0">
<script type="module" src="/bundle/in-page.js"></script>`;

/** `answer(path)` resolves to a body, or to nothing for a 404. */
export async function serve(answer) {
  const server = createServer(async (request, response) => {
    const path = decodeURIComponent(new URL(request.url, 'http://localhost').pathname);
    const body = await Promise.resolve(answer(path)).catch(() => undefined);
    const type = TYPES[path.endsWith('/') ? '.html' : extname(path)] ?? 'application/octet-stream';
    response.writeHead(body === undefined ? 404 : 200, { 'content-type': type }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close().closeAllConnections() };
}

export async function serveCheckout() {
  const entryPoints = ['spec/support/in-page.ts'];
  const { outputFiles } = await build({ ...AS_A_USER, entryPoints, splitting: true, outdir: 'bundle' });
  const bundle = new Map(outputFiles.map(({ path, text }) => [`/bundle/${basename(path)}`, text]));
  return serve((path) => (path === '/' ? PAGE : (bundle.get(path) ?? readFile(join(ROOT, path)))));
}
