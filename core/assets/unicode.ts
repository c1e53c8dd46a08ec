// UTF-8 and UTF-16, and how to tell them apart.

const BYTE_ORDER_MARK = 0xfeff;
/** The least code point that needs 1, 2 and 3 continuation bytes. Anything less is an overlong form. */
const LEAST_CODE_POINT = [0, 0x80, 0x800, 0x10000];
/** How much of a file shows its byte order. */
const SAMPLE_BYTES = 4096;
/** A file is decoded in pieces, so that a large one takes little more room than its text. */
const PIECE_BYTES = 8192;
const SPACES = [0x0a, 0x0d, 0x20];
// biome-ignore lint/suspicious/noControlCharactersInRegex: text has none of these, but halves of UTF-16 look like them.
const CONTROL = /[\x01-\x08\x0e-\x19]/;

export interface Unicode {
  /** As far as the fault, if there is one, and without byte-order marks at its start. */
  readonly text: string;
  readonly fault: Decoded['fault'];
  readonly isUtf16: boolean;
  /** The length of those marks. A tool that adds one without looking leaves two. */
  readonly markBytes: number;
}

interface Decoded {
  readonly units: Uint16Array;
  readonly fault: 'cut' | 'invalid' | null;
  /** How many bytes gave the units. */
  readonly used: number;
}

export function fromUnicode(bytes: Uint8Array): Unicode {
  const order = byteOrderOf(bytes.subarray(0, SAMPLE_BYTES));
  const isUtf16 = order !== null;
  // UTF-32, and most files that are not text, have a zero in one of the first two units.
  const isBinary = isUtf16 && fromUtf16(bytes.subarray(0, 4), true).units.includes(0);
  let fault: Decoded['fault'] = isBinary ? 'invalid' : null;
  let text = '';
  let marks = 0;
  for (let at = 0; at < bytes.length && !fault; ) {
    const end = at + PIECE_BYTES;
    const piece = isUtf16 ? fromUtf16(bytes.subarray(at, end), order === 'little') : fromUtf8(bytes.subarray(at, end));
    let first = 0;
    if (text === '') for (; piece.units[first] === BYTE_ORDER_MARK; first++) marks++;
    text += toText(piece.units.subarray(first));
    // A character that the piece cuts is the first of the next.
    if (piece.fault === 'invalid' || end >= bytes.length) fault = piece.fault;
    at += piece.used;
  }
  return { text, fault, isUtf16, markBytes: marks * (isUtf16 ? 2 : 3) };
}

/** Null if it is not UTF-16. Without a mark, that shows by the zero halves of its ASCII characters. */
function byteOrderOf(sample: Uint8Array): 'little' | 'big' | null {
  const [first, second] = sample;
  if (first === 0xff && second === 0xfe) return 'little';
  if (first === 0xfe && second === 0xff) return 'big';
  if (sample.length < 2 || !sample.includes(0)) return null;

  const [little, big] = [true, false].map((isLittle) => fromUtf16(sample, isLittle).units);
  const count = (units: Uint16Array, test: (unit: number) => boolean): number => units.filter(test).length;
  const isSpace = (unit: number): boolean => SPACES.includes(unit);
  const isAscii = (unit: number): boolean => unit < 0x80;
  // Letters such as U+4E00 are ASCII in the other order, but none in common use is a space or a line end there.
  const bySpaces = count(little, isSpace) - count(big, isSpace);
  const order = (bySpaces || count(little, isAscii) - count(big, isAscii) || first - second) > 0 ? 'little' : 'big';
  if (first === 0 || second === 0) return order;

  // It begins in another script, or else it is UTF-8 with a stray zero.
  const { units, fault } = fromUtf8(sample);
  return bySpaces !== 0 && !little.includes(0) && (fault === 'invalid' || CONTROL.test(toText(units))) ? order : null;
}

function fromUtf16(bytes: Uint8Array, littleEndian: boolean): Decoded {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const units = new Uint16Array(bytes.length >> 1).map((_, i) => view.getUint16(2 * i, littleEndian));
  return { units, fault: bytes.length % 2 === 0 ? null : 'cut', used: 2 * units.length };
}

function fromUtf8(bytes: Uint8Array): Decoded {
  const units = new Uint16Array(bytes.length);
  let length = 0;
  let used = 0;
  const until = (fault: Decoded['fault']): Decoded => ({ units: units.subarray(0, length), fault, used });

  for (let at = 0; at < bytes.length; used = at) {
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

function toText(units: Uint16Array): string {
  // Spreading would make an iterator's result for each.
  return Reflect.apply(String.fromCharCode, null, units);
}
