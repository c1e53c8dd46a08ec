// The one place where bytes become text. The core has no TextDecoder, which belongs to the platform.

import { KinoraError, shown } from '../errors/errors.ts';
import { fromUnicode, type Unicode } from './unicode.ts';

const XML_DECLARATION = /^(?:\xef\xbb\xbf|\s)*<\?xml\s[^>]*?\bencoding\s*=\s*["']\s*([^"'>]+?)\s*["']/;
const DECLARATION_BYTES = 1024;
const NOT_ASCII = /[^\0-\x7f]/;
/** It spells Japanese in ASCII's bytes, so any such file is valid UTF-8 too. */
const SEVEN_BIT = /2022-?jp/i;
const REMEDY = 'Save the file as UTF-8.';

/** Decoding takes up to six times as much, and only then can a file be held to the other limits. */
export const MOST_TEXT_BYTES = 64 * 1024 * 1024;

export interface DecodeOptions {
  readonly mostBytes?: number;
  /** The file may stop in the middle of a character, which is then dropped. */
  readonly mayBeCut?: boolean;
}

/** Reads UTF-8 or UTF-16, with or without a byte-order mark. Line ends are left as they are. */
export function decodeText(
  bytes: Uint8Array,
  file: string,
  { mayBeCut = false, mostBytes }: DecodeOptions = {},
): string {
  checkLength(bytes, file, mostBytes);
  const decoded = fromUnicode(bytes);
  return mayBeCut && decoded.fault === 'cut' ? decoded.text : wholeText(decoded, file);
}

/**
 * As `decodeText`, for a file that may declare another encoding. Editors change a file's encoding and leave its
 * declaration, so bytes that are plainly Unicode overrule it. The tables are fetched only for a file that needs them.
 */
export async function decodeDocument(
  bytes: Uint8Array,
  file: string,
  declared = xmlEncodingOf(bytes),
): Promise<string> {
  checkLength(bytes, file);
  const unicode = fromUnicode(bytes);
  const { text, fault } = unicode;
  if (declared === undefined || unicode.isUtf16) return wholeText(unicode, file);
  const isSevenBit = SEVEN_BIT.test(declared) && !NOT_ASCII.test(text);
  if (!fault && !isSevenBit && (unicode.markBytes > 0 || !NOT_ASCII.test(text) || /^utf/i.test(declared))) return text;

  const refuse = (before: string, cause: string): never => {
    throw faultAfter(before, file, `the file declares the encoding ${shown(declared)}, ${cause}`);
  };
  const belied = 'but holds bytes that are not in it';
  const encoding = (await import('./legacy-encodings.ts')).legacyEncoding(declared);
  if (!fault && !isSevenBit && !encoding?.mayLookLike(text)) return text;
  if (!encoding) return refuse(text, /^utf-?(8|16)|ascii/i.test(declared) ? belied : 'which Kinora cannot read');
  const decoded = await encoding.decode(bytes.subarray(unicode.markBytes));
  const hole = decoded.indexOf('\ufffd');
  if (hole < 0) return decoded;
  return fault ? refuse(decoded.slice(0, hole), belied) : text;
}

export function xmlEncodingOf(bytes: Uint8Array): string | undefined {
  return XML_DECLARATION.exec(startOf(bytes))?.[1];
}

/** A letter for each byte, in which to look for a declaration before the encoding is known. */
export function startOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, DECLARATION_BYTES));
}

export function splitLines(text: string): string[] {
  return text.split(/\r\n|\r|\n/);
}

/** The line and column of an offset, both from 1. */
export function positionIn(text: string, offset: number): { line: number; column: number } {
  let [line, lineStart] = [1, 0];
  for (let at = 0; at < offset; at++) {
    const character = text[at];
    if (character !== '\n' && character !== '\r') continue;
    if (character === '\r' || text[at - 1] !== '\r') line++;
    lineStart = at + 1;
  }
  return { line, column: offset - lineStart + 1 };
}

function checkLength({ length }: Uint8Array, file: string, most = MOST_TEXT_BYTES): void {
  if (length <= most) return;
  throw new KinoraError(
    `${file}: the file has ${length} bytes, and the limit for text is ${most}. Split it, or compress the data in it.`,
  );
}

function wholeText({ text, fault }: Unicode, file: string): string {
  if (!fault) return text;
  const causes = {
    cut: 'the file ends in the middle of a character',
    invalid: 'this is not UTF-8 or UTF-16 text, and nothing says which encoding it is in',
  };
  throw faultAfter(text, file, causes[fault]);
}

function faultAfter(text: string, file: string, cause: string): KinoraError {
  return new KinoraError(`${file}:${positionIn(text, text.length).line}: ${cause}. ${REMEDY}`);
}
