import type { IncomingMessage, ServerResponse } from 'node:http';
import { NEAR_MISS_HEADER } from '../../hosts/browser/fetch-assets.ts';
import { hintAt } from '../../hosts/node/spellings.ts';
import { galleryPage, gamePage, urlOfGame } from './html.ts';
import type { PageSettings } from './page/settings.ts';
import type { ServedGame } from './served-game.ts';

export interface Site {
  readonly games: ReadonlyMap<string, ServedGame>;
  readonly start: Omit<PageSettings, 'baseUrl'>;
}

/** A site elsewhere can point a name of its own at this machine, and would then be let in as the same origin. */
const LOOPBACK_HOST = /^(localhost|127\.0\.0\.1)(:\d+)?$/;
const FILES = 'files/';
const CLOSED =
  "kinora dev serves no hidden file, and none outside the game's package, even through a link. " +
  'Move the file, or put a package.json in a folder that holds both it and the game.';

export async function answer(site: Site, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (!LOOPBACK_HOST.test(request.headers.host ?? '')) return refuse(response, 403, 'Ask for localhost or 127.0.0.1.');
  if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(response, 405, 'Only GET is answered.');
  const url = parse(request.url ?? '/');
  if (!url) return refuse(response, 400, 'That is not a well-formed path.');

  const titles = [...site.games.keys()];
  if (url.path === '/' && titles.length > 1) return send(response, 'text/html', galleryPage(titles));
  if (url.path === '/') return void response.writeHead(302, { location: urlOfGame(titles[0]) }).end();

  const [, title, rest] = /^\/games\/([^/]+)(?:\/(.*))?$/s.exec(url.path) ?? [];
  const game = site.games.get(title);
  if (rest === '' && !game) return refuse(response, 404, 'There is no such game.');
  // An asset's path that climbs out of the served folder ends up anywhere.
  if (!game) return refuse(response, 403, CLOSED);
  if (rest === undefined) return void response.writeHead(302, { location: urlOfGame(title) }).end();
  if (rest === '') {
    await game.build.refresh();
    const settings = { ...site.start, baseUrl: FILES + game.assets.gameUrl };
    const page = {
      title,
      settings,
      version: game.version,
      buildError: game.build.error,
      hasGallery: titles.length > 1,
    };
    return send(response, 'text/html', gamePage(page));
  }
  if (rest === 'changes') return game.follow(response);
  if (rest === 'place') return send(response, 'text/plain', game.build.placeOf(url.query.get('stack') ?? '') ?? '');
  if (rest.startsWith(FILES)) {
    const file = await game.assets.read(rest.slice(FILES.length));
    if (Buffer.isBuffer(file)) return send(response, 'application/octet-stream', file);
    if (file.is === 'closed') return refuse(response, 403, CLOSED);
    if (file.near.length === 0) return refuse(response, 404, 'There is no such file.');
    return refuse(response.setHeader(NEAR_MISS_HEADER, 'true'), 404, `There is no such file${hintAt(file.near)}`);
  }
  const output = game.build.output(rest);
  if (output === undefined) return refuse(response, 403, CLOSED);
  return send(response, rest.endsWith('.js') ? 'text/javascript' : 'application/json', output);
}

export function refuse(response: ServerResponse, status: number, reason: string): void {
  send(response, 'text/plain', reason, status);
}

function parse(target: string): { path: string; query: URLSearchParams } | null {
  try {
    const { pathname, searchParams } = new URL(target, 'http://localhost');
    return { path: decodeURIComponent(pathname), query: searchParams };
  } catch {
    return null;
  }
}

function send(response: ServerResponse, type: string, body: string | Buffer, status = 200): void {
  response.writeHead(status, {
    'content-type': type.startsWith('text/') ? `${type}; charset=utf-8` : type,
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
    'cross-origin-resource-policy': 'same-origin',
  });
  response.end(body);
}
