import { NearMiss, type Read } from '../../core/assets/loader.ts';
import { withSlashes } from '../../core/assets/paths.ts';
import { KinoraError, messageOf } from '../../core/errors/errors.ts';

/** With this, `kinora dev` says that its 404 names a file whose path differs only in letter case. */
export const NEAR_MISS_HEADER = 'kinora-near-miss';

const WHOLE_URL = /^(https?|data|blob):/;
const REMEDY = 'Check the path, its letter case, and the folder that it counts from.';
const LONGEST_REASON = 300;

/** Reads assets over HTTP. Every error names the URL. */
export function fetchFrom(baseUrl: string | URL | undefined, signal: AbortSignal): Read {
  return async (path) => {
    // A file that came from macOS may have é in its name as e and an accent, and a server tells the two apart.
    const forms = new Set(WHOLE_URL.test(path) ? [path] : [path, path.normalize('NFC'), path.normalize('NFD')]);
    let failure: unknown;
    for (const form of forms) {
      try {
        return await fetchFile(urlOf(form, baseUrl), signal);
      } catch (error) {
        failure ??= error;
      }
    }
    throw failure;
  };
}

async function fetchFile(url: URL, signal: AbortSignal): Promise<Uint8Array> {
  const failed = (cause: unknown): never => {
    throw new KinoraError(`${url}: it could not be fetched (${messageOf(cause)})`, { cause });
  };
  const response = await fetch(url, { signal }).catch(failed);
  const { ok, status, headers } = response;
  if (!ok) {
    const isNearMiss = headers.has(NEAR_MISS_HEADER);
    const explains = isNearMiss || (status === 403 && headers.get('content-type')?.startsWith('text/plain'));
    const remedy = explains ? (await response.text()).slice(0, LONGEST_REASON) : REMEDY;
    throw new (isNearMiss ? NearMiss : KinoraError)(`${url}: the server answered ${status}. ${remedy}`);
  }
  const bytes = new Uint8Array(await response.arrayBuffer().catch(failed));
  if (isPage(response, bytes) && !/\.html?$/i.test(url.pathname)) {
    throw new KinoraError(`${url}: the server answered with an HTML page, as many do for a missing file. ${REMEDY}`);
  }
  return bytes;
}

/** A path means what it does on a disk, where `#`, `?` and `%` are only letters. A whole URL is taken as it is. */
function urlOf(path: string, baseUrl: string | URL | undefined): URL {
  if (WHOLE_URL.test(path)) return new URL(path);
  const base = new URL(baseUrl ?? '', document.baseURI);
  const isFolder = baseUrl !== undefined && baseUrl !== '' && !/(\/|\.([cm]?[jt]sx?|html?))$/i.test(base.pathname);
  if (isFolder) base.pathname += '/';
  return new URL(withSlashes(path).replace(/[%#?:\s]/g, encodeURIComponent), base);
}

/** Some servers call every file that they do not know HTML, so the bytes must look like it too. */
function isPage({ headers }: Response, bytes: Uint8Array): boolean {
  const start = new TextDecoder().decode(bytes.subarray(0, 256));
  const isCalledHtml = headers.get('content-type')?.startsWith('text/html') ?? false;
  return /^\s*<(!doctype html|html)/i.test(start) || (isCalledHtml && /^\s*<(?!\?xml)/.test(start));
}
