import { toByteArray } from 'base64-js';
import { KinoraError } from '../errors/errors.ts';

/** White space is skipped, and padding is optional. `place` begins the message of an error. */
export function decodeBase64(text: string, place: string): Uint8Array {
  const digits = text.replace(/\s+/g, '').replace(/={1,2}$/, '');
  const stray = /[^A-Za-z\d+/]/.exec(digits);
  if (stray) throw new KinoraError(`${place}: the data is not base64, as it holds ${JSON.stringify(stray[0])}`);
  if (digits.length % 4 === 1) throw new KinoraError(`${place}: the base64 data is cut short`);
  return toByteArray(digits.padEnd(Math.ceil(digits.length / 4) * 4, '='));
}
