import { entriesOf, integer, isRecord, oneOf, refuse, string } from '../../errors/checks.ts';
import type { PlainValue } from '../../state/plain-value.ts';
import type { HttpAnswer, HttpError } from './http-effect.ts';

/** How a request came out, also if it failed. */
export interface HttpResponse {
  /** The status is from 200 to 299. */
  readonly ok: boolean;
  /** 0 if there is an `error`. */
  readonly status: number;
  /** `content-type` and those named in `responseHeaders`, in lower case. */
  readonly headers: Readonly<Record<string, string | undefined>>;
  readonly text: string;
  /** `text` parsed, or undefined if it is not JSON. */
  readonly json: PlainValue | undefined;
  /** Null whenever the server answered, with whatever status. */
  readonly error: HttpError | null;
  /** A few words on why it is not `ok`. */
  readonly message: string;
}

const ERRORS: readonly HttpError[] = ['network', 'timeout', 'too-large', 'invalid'];

/** An answer may have been written by hand, so each field is checked. */
export function responseOf(value: PlainValue | undefined): HttpResponse {
  if (!isRecord(value) || !('status' in value || 'error' in value)) {
    refuse('the answer to a request', 'like {"status":200,"text":"…"} or {"error":"timeout"}', value);
  }
  // A `body` in place of `text` would otherwise be an empty response.
  const fields = 'error' in value ? ['error', 'message'] : ['status', 'json' in value ? 'json' : 'text', 'headers'];
  for (const field of Object.keys(value)) oneOf('a field of this answer', field, fields);
  const answer = value as HttpAnswer;
  if ('error' in answer) {
    const error = oneOf('error', answer.error, ERRORS);
    const message = string('message', answer.message ?? error);
    return { ok: false, status: 0, headers: {}, text: '', json: undefined, error, message };
  }
  const status = integer('status', answer.status, 0);
  const ok = status >= 200 && status < 300;
  const text = string('text', answer.text ?? JSON.stringify(answer.json) ?? '');
  const headers = Object.fromEntries(
    entriesOf('headers', answer.headers ?? {}).map(([name, header]) => [name.toLowerCase(), String(header)]),
  );
  const message = ok ? '' : `the server answered ${status}`;
  return { ok, status, headers, text, json: parsed(text), error: null, message };
}

function parsed(text: string): PlainValue | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
