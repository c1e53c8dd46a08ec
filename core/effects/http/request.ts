import { checkOptions, entriesOf, integer, oneOf, positive, refuse, string } from '../../errors/checks.ts';
import { KinoraError } from '../../errors/errors.ts';
import type { EffectBody } from '../../world/outbox.ts';
import { jsonPieces } from '../json-text.ts';
import { Secret } from '../secret.ts';
import type { HttpBody, HttpMethod, HttpPart, HttpRequestEffect } from './http-effect.ts';

/** A list is joined, as in `['Bearer ', secret]`. */
export type HttpText = string | Secret | readonly (string | Secret)[];

type FormValue = string | number | boolean | Secret;

export interface HttpOptions {
  /** They are never recorded. */
  readonly headers?: Readonly<Record<string, HttpText | undefined>>;
  /** A body of plain text. */
  readonly text?: HttpText;
  /** A body of JSON. A `Secret` may stand wherever a string could. */
  readonly json?: unknown;
  /** A URL-encoded body. A list repeats its name. */
  readonly form?: Readonly<Record<string, FormValue | readonly FormValue[] | undefined>>;
  /** Seconds on the host's clock for the whole response to come. 30 by default. */
  readonly timeout?: number;
  /** The largest body to accept, which the log then holds. 1 MiB by default. */
  readonly maxBytes?: number;
  /** The response's headers that the game needs beside `content-type`. They are recorded. */
  readonly responseHeaders?: readonly string[];
}

const OPTIONS = ['headers', 'text', 'json', 'form', 'timeout', 'maxBytes', 'responseHeaders'] as const;
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
/** What a header can carry: Latin-1, with no control character but the tab. */
const HEADER_TEXT = /^[\t -~\x80-\xff]*$/;

const BODIES = {
  text: (value, place) => ({ kind: 'text', parts: partsOf(value, place) }),
  json: (value, place) => ({ kind: 'json', parts: joined(jsonPieces(value, place)) }),
  form: (value, place) => ({ kind: 'form', fields: fieldsOf(value, place) }),
} satisfies Record<HttpBody['kind'], (value: unknown, place: string) => HttpBody>;

/** Checks a request and makes plain data of it. No error shows a header's value, as errors get printed and passed on. */
export function requestEffect(method: HttpMethod, url: string, options: HttpOptions): EffectBody<HttpRequestEffect> {
  const place = `http.${oneOf('http.request: method', method, ['GET', 'POST', 'PUT', 'DELETE']).toLowerCase()}`;
  if (string(`${place}: url`, url) === '') refuse(`${place}: url`, 'an address', url);
  const {
    headers = {},
    timeout = 30,
    maxBytes = 1 << 20,
    responseHeaders = [],
  } = checkOptions(place, options, OPTIONS);

  const [kind, other] = (['text', 'json', 'form'] as const).filter((name) => options[name] !== undefined);
  if (other) throw new KinoraError(`${place}: a request has one body. Give ${kind} or ${other}, and not both.`);
  if (kind && method === 'GET') throw new KinoraError(`${place}: a GET has no body. Put the values in the URL.`);
  return {
    type: 'http',
    action: 'request',
    method,
    url,
    headers: headersOf(headers, `${place}: headers`),
    ...(kind && { body: BODIES[kind](options[kind], `${place}: ${kind}`) }),
    timeout: positive(`${place}: timeout`, timeout),
    maxBytes: integer(`${place}: maxBytes`, maxBytes, 0),
    responseHeaders: namesToKeep(responseHeaders, `${place}: responseHeaders`),
  };
}

function headersOf(headers: unknown, place: string): HttpRequestEffect['headers'] {
  return entriesOf(place, headers).flatMap(([given, value]) => {
    if (value === undefined) return [];
    const name = headerName(given, place);
    const parts = partsOf(value, `${place}.${given}`);
    if (parts.some((part) => typeof part === 'string' && !HEADER_TEXT.test(part))) {
      throw new KinoraError(`${place}.${given} holds a line break or a character outside Latin-1. Encode it.`);
    }
    return [[name, parts]];
  });
}

function namesToKeep(names: readonly string[], place: string): string[] {
  if (!Array.isArray(names)) refuse(place, 'a list of names', names);
  const kept = ['content-type', ...names.map((name) => headerName(name, place))];
  if (kept.some((name) => name.startsWith('set-cookie'))) {
    throw new KinoraError(`${place}: set-cookie cannot be read, since the log would then hold it`);
  }
  return kept;
}

function headerName(name: string, place: string): string {
  if (typeof name === 'string' && HEADER_NAME.test(name)) return name.toLowerCase();
  throw new KinoraError(`${place}: a header's name is letters, digits and hyphens, with no space or colon`);
}

function fieldsOf(form: unknown, place: string): [string, HttpPart][] {
  return entriesOf(place, form).flatMap(([name, values]) =>
    (values === undefined ? [] : [values].flat()).map((value): [string, HttpPart] => {
      if (value instanceof Secret) return [name, { secret: value.handle }];
      const isScalar = typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
      return [name, isScalar ? String(value) : refuse(`${place}.${name}`, 'text, a number or a Secret', value)];
    }),
  );
}

function partsOf(text: unknown, place: string): HttpPart[] {
  const pieces = [text].flat();
  if (pieces.every((piece) => typeof piece === 'string' || piece instanceof Secret)) return joined(pieces);
  throw new KinoraError(`${place} must be a string, a Secret, or a list of those`);
}

function joined(pieces: Iterable<string | Secret>): HttpPart[] {
  const parts: HttpPart[] = [];
  for (const piece of pieces) {
    if (piece instanceof Secret) parts.push({ secret: piece.handle });
    else parts.push(typeof parts.at(-1) === 'string' ? parts.pop() + piece : piece);
  }
  return parts;
}
