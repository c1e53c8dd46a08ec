// The one place where bytes become text. The core has no TextDecoder, which belongs to the platform.

import { KinoraError } from '../errors/errors.ts';

const BYTE_ORDER_MARK = 0xfeff;
/** The least code point that needs 1, 2 and 3 continuation bytes. Anything less is an overlong form. */
const LEAST_CODE_POINT = [0, 0x80, 0x800, 0x10000];

export interface DecodeOptions {
  /** The file may stop in the middle of a character, which is then dropped. */
  readonly mayBeCut?: boolean;
}

/** Reads UTF-8 or UTF-16, with or without a byte-order mark. Line ends are left as they are. */
export function decodeText(bytes: Uint8Array, file: string, { mayBeCut = false }: DecodeOptions = {}): string {
  const [first, second] = bytes;
  // Without a mark, UTF-16 shows by the zero half of its first character.
  const isLittleEndian = (first === 0xff && second === 0xfe) || (first > 0 && second === 0);
  const isBigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second > 0);
  const { units, fault } = isLittleEndian || isBigEndian ? fromUtf16(bytes, isLittleEndian) : fromUtf8(bytes);

  const text = toText(units[0] === BYTE_ORDER_MARK ? units.subarray(1) : units);
  if (fault === null || (fault === 'cut' && mayBeCut)) return text;
  const cause = fault === 'cut' ? 'the file ends in the middle of a character' : 'this is not UTF-8 or UTF-16 text';
  throw new KinoraError(`${file}:${splitLines(text).length}: ${cause}. Save the file as UTF-8.`);
}

export function splitLines(text: string): string[] {
  return text.split(/\r\n|\r|\n/);
}

interface Decoded {
  /** As far as the fault, if there is one. */
  readonly units: Uint16Array;
  readonly fault: 'cut' | 'invalid' | null;
}

function fromUtf16(bytes: Uint8Array, littleEndian: boolean): Decoded {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const units = new Uint16Array(bytes.length >> 1).map((_, i) => view.getUint16(2 * i, littleEndian));
  // UTF-32, and most files that are not text, have a zero here.
  if (units[1] === 0) return { units: units.subarray(0, 0), fault: 'invalid' };
  return { units, fault: bytes.length % 2 === 0 ? null : 'cut' };
}

function fromUtf8(bytes: Uint8Array): Decoded {
  const units = new Uint16Array(bytes.length);
  let length = 0;
  const until = (fault: Decoded['fault']): Decoded => ({ units: units.subarray(0, length), fault });

  for (let at = 0; at < bytes.length; ) {
    const lead = bytes[at++];
    if (lead < 0x80) {
      units[length++] = lead;
      continue;
    }
    const following = Math.clz32(~lead << 24) - 1;
    if (following < 1 || following > 3) return until('invalid');
    let point = lead & (0x3f >> following);
    for (let i = 0; i < following; i++) {
      if (at === bytes.length) return until('cut');
      if (bytes[at] >> 6 !== 2) return until('invalid');
      point = (point << 6) | (bytes[at++] & 0x3f);
    }
    if (point < LEAST_CODE_POINT[following] || point > 0x10ffff || point >> 11 === 0x1b) return until('invalid');
    const character = String.fromCodePoint(point);
    for (let i = 0; i < character.length; i++) units[length++] = character.charCodeAt(i);
  }
  return until(null);
}

/** In pieces, because a call takes only so many arguments. */
function toText(units: Uint16Array): string {
  let text = '';
  for (let at = 0; at < units.length; at += 8192) text += String.fromCharCode(...units.subarray(at, at + 8192));
  return text;
}
