import type { HttpAnswer, HttpEffect, HttpRequestEffect } from '../../core/effects/http/http-effect.ts';
import { messageOf } from '../../core/errors/errors.ts';
import type { AnswerInput } from '../../core/input/input-event.ts';
import { buildRequest } from './build-request.ts';

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

export interface RequestHost {
  readonly fetch?: Fetch;
  readonly secrets?: ReadonlyMap<number, string>;
  /** What a relative URL counts from. */
  readonly base?: string;
  answer(input: AnswerInput): void;
}

/** A timer that is set for longer fires at once. */
const LONGEST_MILLISECONDS = 0x7fffffff;

/** A game's requests that are under way. Each is answered once, unless it is cancelled. */
export class Requests {
  readonly #host: RequestHost;
  /** How to end each, by its id. */
  readonly #open = new Map<number, (value?: HttpAnswer) => void>();

  constructor(host: RequestHost) {
    this.#host = host;
  }

  /** Resolves when the request has ended, in whatever way. Its secrets have been read by the time that this returns. */
  async perform(effect: HttpEffect): Promise<void> {
    if (effect.action === 'cancel') return this.#open.get(effect.request)?.();
    const { id, timeout } = effect;
    const attempt = new AbortController();
    const value = await new Promise<HttpAnswer | undefined>((end) => {
      const timer = setTimeout(
        () => end({ error: 'timeout', message: `there was no whole response in ${timeout} s` }),
        Math.min(timeout * 1000, LONGEST_MILLISECONDS),
      );
      attempt.signal.addEventListener('abort', () => clearTimeout(timer));
      this.#open.set(id, end);
      this.#exchange(effect, attempt.signal).then(end, (error) => end(networkFailure(error)));
    });
    this.#open.delete(id);
    attempt.abort();
    if (value) this.#host.answer({ type: 'answer', id, value });
  }

  destroy(): void {
    for (const end of this.#open.values()) end();
  }

  async #exchange(effect: HttpRequestEffect, signal: AbortSignal): Promise<HttpAnswer> {
    const { fetch: send = fetch, secrets, base } = this.#host;
    let request: [string, RequestInit];
    try {
      request = buildRequest(effect, secrets, base);
    } catch (error) {
      return { error: 'invalid', message: messageOf(error) };
    }
    const response = await send(request[0], { ...request[1], signal });
    const text = await textWithin(response, effect.maxBytes);
    if (text === null) return { error: 'too-large', message: `the response has more than ${effect.maxBytes} bytes` };
    const headers = [...response.headers].filter(([name]) => effect.responseHeaders.includes(name));
    return { status: response.status, headers: Object.fromEntries(headers), text };
  }
}

/** Counts bytes as they come, unpacked, since a length in the headers may be missing or wrong. */
async function textWithin({ body, headers }: Response, maxBytes: number): Promise<string | null> {
  const reader = body?.getReader();
  const decoder = decoderFor(headers.get('content-type') ?? '');
  let text = '';
  for (let length = 0; ; ) {
    const chunk = (await reader?.read())?.value;
    if (!chunk) return text + decoder.decode();
    length += chunk.length;
    if (length > maxBytes) return null;
    text += decoder.decode(chunk, { stream: true });
  }
}

function decoderFor(contentType: string): TextDecoder {
  try {
    return new TextDecoder(/charset="?([\w-]+)/i.exec(contentType)?.[1]);
  } catch {
    return new TextDecoder();
  }
}

/** Only a code such as ECONNREFUSED is passed on. The message may quote the request, and this is recorded. */
function networkFailure(error: { readonly cause?: { readonly code?: unknown } } | undefined): HttpAnswer {
  const code = String(error?.cause?.code);
  return { error: 'network', message: `the connection failed${/^[A-Z_]+$/.test(code) ? ` (${code})` : ''}` };
}
