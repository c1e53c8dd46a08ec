import type { HttpPart, HttpRequestEffect } from '../../core/effects/http/http-effect.ts';
import { KinoraError } from '../../core/errors/errors.ts';

const CONTENT_TYPES = {
  text: 'text/plain;charset=UTF-8',
  json: 'application/json',
  form: 'application/x-www-form-urlencoded',
};

/**
 * The arguments for `fetch`, with each secret's text in its place. Its errors are recorded, so they are in words of
 * its own: the platform's quote the header or the address at fault.
 */
export function buildRequest(
  { method, url: address, headers: given, body }: HttpRequestEffect,
  secrets: ReadonlyMap<number, string> | undefined,
  base: string | undefined,
): [string, RequestInit] {
  const textOf = (part: HttpPart, quote: (text: string) => string = String): string =>
    typeof part === 'string' ? part : quote(secrets?.get(part.secret) ?? invalid('a secret in it is no longer known'));

  const url = attempt(() => new URL(address, base), 'its URL is not a whole or valid one');
  if (!/^https?:$/.test(url.protocol)) invalid('its URL is not http or https');
  if (url.username || url.password) invalid('its URL holds a name or password. Send those in a header.');

  const headers = new Headers();
  for (const [name, parts] of given) {
    const value = parts.map((part) => textOf(part)).join('');
    attempt(() => headers.append(name, value), `the header ${name} holds a character that a header cannot`);
  }
  if (!body) return [url.href, { method, headers }];
  if (!headers.has('content-type')) headers.set('content-type', CONTENT_TYPES[body.kind]);
  const text =
    body.kind === 'form'
      ? String(new URLSearchParams(body.fields.map(([name, part]) => [name, textOf(part)])))
      : body.parts.map((part) => textOf(part, body.kind === 'json' ? JSON.stringify : String)).join('');
  return [url.href, { method, headers, body: text }];
}

function attempt<T>(work: () => T, fault: string): T {
  try {
    return work();
  } catch {
    return invalid(fault);
  }
}

function invalid(fault: string): never {
  throw new KinoraError(`the request was not sent: ${fault}`);
}
