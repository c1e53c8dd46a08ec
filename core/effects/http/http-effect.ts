// What passes between a game and a host about a request. All of it is plain JSON.

import type { PlainValue } from '../../state/plain-value.ts';
import type { Effect } from '../../world/outbox.ts';

export type HttpMethod = 'GET' | 'POST' | 'PUT' | 'DELETE';

/** Text, or the handle of a `Secret`. A game's data always becomes text, so it cannot pass for a handle. */
export type HttpPart = string | { readonly secret: number };

/** Parts are joined. In `json`, a secret becomes a quoted string. */
export type HttpBody =
  | { readonly kind: 'text' | 'json'; readonly parts: readonly HttpPart[] }
  | { readonly kind: 'form'; readonly fields: readonly (readonly [name: string, value: HttpPart])[] };

export interface HttpRequestEffect extends Effect {
  readonly type: 'http';
  readonly action: 'request';
  readonly id: number;
  readonly method: HttpMethod;
  readonly url: string;
  /** Names are in lower case. */
  readonly headers: readonly (readonly [name: string, value: readonly HttpPart[]])[];
  readonly body?: HttpBody;
  /** In seconds. */
  readonly timeout: number;
  readonly maxBytes: number;
  /** The only headers that the answer may hold. */
  readonly responseHeaders: readonly string[];
}

export interface HttpCancelEffect extends Effect {
  readonly type: 'http';
  readonly action: 'cancel';
  /** The `id` of the request. */
  readonly request: number;
}

export type HttpEffect = HttpRequestEffect | HttpCancelEffect;

/** Why there is no response. A request that is `invalid` was not sent. */
export type HttpError = 'network' | 'timeout' | 'too-large' | 'invalid';

/** The `value` of the `answer` input. `json` is for logs written by hand, in place of `text`. */
export type HttpAnswer =
  | {
      readonly status: number;
      readonly headers?: Readonly<Record<string, string>>;
      readonly text?: string;
      readonly json?: PlainValue;
    }
  | { readonly error: HttpError; readonly message?: string };
