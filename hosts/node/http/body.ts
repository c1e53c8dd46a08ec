import type { Body } from './fields.ts';
import type { RequestLimits } from './limits.ts';
import { clientGone, Refusal } from './refusal.ts';

/** Counts the bytes as they come, as `Content-Length` may be missing or false. */
export async function readBody(request: Request, { maxBodyBytes, timeoutMs }: RequestLimits): Promise<Body> {
  const { headers, signal } = request;
  const tooLarge = (): Refusal => new Refusal('large-body', `the body has more than ${maxBodyBytes} bytes`);
  if (Number(headers.get('content-length')) > maxBodyBytes) throw tooLarge();
  if (!/^(identity)?$/i.test(headers.get('content-encoding') ?? '')) {
    throw new Refusal('encoded-body', 'the body must not have a Content-Encoding');
  }
  if (signal.aborted) throw clientGone();

  const reader = request.body?.getReader();
  const chunks: Uint8Array[] = [];
  let isLate = false;
  // This fails the read that is under way. To cancel the stream could close the connection before the answer is sent.
  const letGo = (): void => reader?.releaseLock();
  const timer = setTimeout(() => {
    isLate = true;
    letGo();
  }, timeoutMs);
  signal.addEventListener('abort', letGo);
  try {
    for (let length = 0; reader; ) {
      const { done, value } = await reader.read().catch(() => {
        throw isLate ? new Refusal('slow-body', `the body took more than ${timeoutMs / 1000} s to come`) : clientGone();
      });
      if (done) break;
      length += value.length;
      if (length > maxBodyBytes) throw tooLarge();
      chunks.push(value);
    }
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', letGo);
    letGo();
  }
  return {
    bytes: Buffer.concat(chunks),
    isJson: /^application\/json\s*(;|$)/i.test(headers.get('content-type') ?? ''),
  };
}
