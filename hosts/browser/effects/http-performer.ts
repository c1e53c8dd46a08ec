import type { HttpEffect } from '../../../core/effects/http/http-effect.ts';
import { Requests } from '../../common/requests.ts';
import type { Performer, Venue } from './performer.ts';

export class HttpPerformer implements Performer<HttpEffect> {
  readonly #requests: Requests;

  constructor({ options, secrets, emit }: Venue) {
    this.#requests = new Requests({ fetch: options.fetch, secrets, base: document.baseURI, answer: emit });
  }

  perform(effect: HttpEffect): void {
    this.#requests.perform(effect);
  }

  destroy(): void {
    this.#requests.destroy();
  }
}
