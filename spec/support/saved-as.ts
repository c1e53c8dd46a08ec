// Text as different tools save it.

/** A word in each legacy encoding, with bytes that owe nothing to the decoder. */
export const LEGACY = [
  ['ISO-8859-1', 'café', '636166e9'],
  ['windows-1252', '€œ', '809c'],
  ['windows-1250', 'Łódź', 'a3f3649f'],
  ['windows-1251', 'мир', 'ece8f0'],
  ['KOI8-R', 'мир', 'cdc9d2'],
  ['MacRoman', 'café', '6361668e'],
  // The second byte of each is a backslash in ASCII.
  ['Shift_JIS', '表ソ', '955c835c'],
  ['cp932', '地図', '926e907d'],
  ['EUC-JP', '地図', 'c3cfbfde'],
  ['ISO-2022-JP', '地図', '1b2442434f3f5e1b2842'],
  ['GB2312', '地图', 'b5d8cdbc'],
  // These bytes are valid UTF-8 too.
  ['GBK', '图片', 'cdbcc6ac'],
  ['Big5', '地圖', 'a661b9cf'],
  ['EUC-KR', '지도', 'c1f6b5b5'],
];

/** Text that is ASCII but for `word`, with these bytes in its place. */
export const withBytes = (text, word, hex) =>
  Buffer.from(text.replaceAll(word, Buffer.from(hex, 'hex').toString('latin1')), 'latin1');

export const declaring = (encoding, xml) =>
  `<?xml version="1.0" encoding="${encoding}"?>\n${xml.replace(/^<\?xml.*?\?>\s*/, '')}`;

const utf16 = (text) => Buffer.from(text, 'utf16le');

export const ENCODINGS = {
  'a mark': (text) => Buffer.from(`\ufeff${text}`),
  'two marks': (text) => Buffer.from(`\ufeff\ufeff${text}`),
  'UTF-16LE': (text) => utf16(`\ufeff${text}`),
  'UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16LE with two marks': (text) => utf16(`\ufeff\ufeff${text}`),
  'unmarked UTF-16LE': utf16,
  'unmarked UTF-16BE': (text) => utf16(text).swap16(),
};

export const SAVINGS = {
  ...ENCODINGS,
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'blank lines': (text) => Buffer.from(`\n \n${text.replaceAll('\n', '\n\t\n')}\n\n`),
  'all at once': (text) => utf16(`\ufeff\r\n${text.replaceAll('\n', '\r\n\r\n')}`),
};
