import { KinoraError } from '../../../core/errors/errors.ts';

/** Each way in which a request can fail, by the `code` that its answer has. */
export const STATUSES = {
  'bad-request': 400,
  'bad-params': 400,
  'bad-log': 400,
  'over-limit': 400,
  'not-found': 404,
  'wrong-method': 405,
  'slow-body': 408,
  'large-body': 413,
  'encoded-body': 415,
  // Nobody reads it, but an access log may. The number is nginx's.
  'client-gone': 499,
  'game-failed': 500,
  internal: 500,
  busy: 503,
  closing: 503,
  timeout: 504,
} as const;

export type RefusalCode = keyof typeof STATUSES;

/** Why a request gets no picture or verdict. The message is for the client. */
export class Refusal extends KinoraError {
  readonly code: RefusalCode;

  constructor(code: RefusalCode, message: string) {
    super(message);
    this.code = code;
  }
}

/** Whatever `check` finds amiss is the request's fault. */
export async function refusingAs<T>(code: RefusalCode, check: () => T | Promise<T>): Promise<T> {
  try {
    return await check();
  } catch (error) {
    throw error instanceof KinoraError && !(error instanceof Refusal) ? new Refusal(code, error.message) : error;
  }
}

export const clientGone = (): Refusal => new Refusal('client-gone', 'the client has gone away');
export const closing = (): Refusal => new Refusal('closing', 'the server is shutting down');
