import type { Read } from '../../core/assets/loader.ts';
import { KinoraError, messageOf } from '../../core/errors/errors.ts';

const REMEDY = 'Check the path, and the folder that it counts from.';
const LONGEST_REASON = 300;

/** Reads assets over HTTP. Every error names the URL. */
export function fetchFrom(baseUrl: string | URL | undefined, signal: AbortSignal): Read {
  return async (path) => {
    const url = urlOf(path, baseUrl);
    const failed = (cause: unknown): never => {
      throw new KinoraError(`${url}: it could not be fetched (${messageOf(cause)})`, { cause });
    };
    const response = await fetch(url, { signal }).catch(failed);
    if (!response.ok) {
      const explains = response.status === 403 && response.headers.get('content-type')?.startsWith('text/plain');
      const remedy = explains ? (await response.text()).slice(0, LONGEST_REASON) : REMEDY;
      throw new KinoraError(`${url}: the server answered ${response.status}. ${remedy}`);
    }
    const bytes = new Uint8Array(await response.arrayBuffer().catch(failed));
    if (isPage(response, bytes) && !/\.html?$/i.test(path)) {
      throw new KinoraError(`${url}: the server answered with an HTML page, as many do for a missing file. ${REMEDY}`);
    }
    return bytes;
  };
}

/** A path means what it does on a disk, where `#`, `?` and `%` are only letters. A whole URL is taken as it is. */
function urlOf(path: string, baseUrl: string | URL | undefined): URL {
  if (/^(https?|data|blob):/.test(path)) return new URL(path);
  const base = new URL(baseUrl ?? '', document.baseURI);
  const isFolder = baseUrl !== undefined && baseUrl !== '' && !/(\/|\.([cm]?[jt]sx?|html?))$/.test(base.pathname);
  if (isFolder) base.pathname += '/';
  return new URL(path.replace(/[%#?:]/g, encodeURIComponent), base);
}

/** Some servers call every file that they do not know HTML, so the bytes must look like it too. */
function isPage({ headers }: Response, bytes: Uint8Array): boolean {
  const start = new TextDecoder().decode(bytes.subarray(0, 256));
  const isCalledHtml = headers.get('content-type')?.startsWith('text/html') ?? false;
  return /^\s*<(!doctype html|html)/i.test(start) || (isCalledHtml && /^\s*<(?!\?xml)/.test(start));
}
