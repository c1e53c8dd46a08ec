import { callable } from '../../errors/checks.ts';
import { KinoraError } from '../../errors/errors.ts';
import { outboxOf } from '../../world/outbox.ts';
import type { World } from '../../world/world.ts';
import { checkAnswer } from '../bad-answer.ts';
import type { HttpEffect, HttpMethod } from './http-effect.ts';
import { type HttpOptions, requestEffect } from './request.ts';
import { type HttpResponse, responseOf } from './response.ts';

export type HttpCallback = (response: HttpResponse) => void;

export interface HttpRequest {
  /** Aborts it, and its callback is never called. After the response, this does nothing. */
  cancel(): void;
}

type Arguments = [onResponse?: HttpCallback] | [options: HttpOptions, onResponse?: HttpCallback];

/** Requests. Each calls back once, in the input phase of a later tick, with a response or a failure. */
export class Http {
  readonly #world: World;

  /** @internal */
  constructor(world: World) {
    this.#world = world;
  }

  get(url: string, ...rest: Arguments): HttpRequest {
    return this.request('GET', url, ...rest);
  }

  post(url: string, ...rest: Arguments): HttpRequest {
    return this.request('POST', url, ...rest);
  }

  put(url: string, ...rest: Arguments): HttpRequest {
    return this.request('PUT', url, ...rest);
  }

  delete(url: string, ...rest: Arguments): HttpRequest {
    return this.request('DELETE', url, ...rest);
  }

  request(method: HttpMethod, url: string, ...[first, second]: Arguments): HttpRequest {
    const [options = {}, onResponse = () => {}] = typeof first === 'function' ? [{}, first] : [first, second];
    if (typeof first === 'function' && second !== undefined) {
      throw new KinoraError('http: the options come before the callback');
    }
    callable('http: the callback', onResponse);
    const outbox = outboxOf(this.#world);
    const id = outbox.ask<HttpEffect>(requestEffect(method, url, options), (value) =>
      onResponse(checkAnswer(() => responseOf(value))),
    );
    return {
      cancel() {
        if (outbox.forget(id)) outbox.emit<HttpEffect>({ type: 'http', action: 'cancel', request: id });
      },
    };
  }
}

export function httpOf(world: World): Http {
  return world.service(Http);
}
