// The encodings of the WHATWG Encoding Standard other than Unicode's. Only a file that declares one brings this in.

import { normalizeEncoding } from '@exodus/bytes/encoding-lite.js';
import { createSinglebyteDecoder } from '@exodus/bytes/single-byte.js';

/** Names that Windows, Java and Python write, and the standard lacks. */
const ALIASES: Readonly<Record<string, string>> = {
  cp874: 'windows-874',
  cp932: 'shift_jis',
  cp936: 'gbk',
  cp949: 'euc-kr',
  cp950: 'big5',
  'latin-1': 'latin1',
  macroman: 'macintosh',
};

/** Both bytes of a letter may be high in these, so a short word is often valid UTF-8 by chance, as 图片 is in GBK. */
const HIGH_PAIRS = ['big5', 'euc-jp', 'euc-kr', 'gb18030', 'gbk'];
const EAST_ASIAN = [...HIGH_PAIRS, 'iso-2022-jp', 'shift_jis'];

export interface LegacyEncoding {
  /** Bytes that are not in the encoding become U+FFFD. */
  decode(bytes: Uint8Array): Promise<string>;
  /** Whether a file in this encoding could by chance read as this text in UTF-8. */
  mayLookLike(text: string): boolean;
}

export function legacyEncoding(label: string): LegacyEncoding | undefined {
  const alias = label.toLowerCase().replace(/^(windows-|ms)(?=9\d\d$)/, 'cp');
  const known = Object.hasOwn(ALIASES, alias) ? ALIASES[alias] : label;
  const name = normalizeEncoding(known) ?? normalizeEncoding(known.replaceAll('_', '-'));
  // The standard takes ASCII to mean windows-1252, which would be a guess at what the other bytes are.
  if (!name || /^(utf|replacement|x-user)/.test(name) || /ascii/i.test(label)) return undefined;
  return {
    async decode(bytes) {
      if (!EAST_ASIAN.includes(name)) return createSinglebyteDecoder(name, true)(bytes);
      return (await import('./east-asian-encodings.ts')).createMultibyteDecoder(name, true)(bytes);
    },
    // Chance gives sequences of two bytes, while East Asian letters take three in UTF-8.
    mayLookLike: (text) => HIGH_PAIRS.includes(name) && !/[\u0800-\uffff]/.test(text),
  };
}
