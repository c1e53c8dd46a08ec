// A BMFont that is not in Unicode numbers its characters in one of Windows' charsets, which it names.

import { decodeDocument } from '../../assets/decode-text.ts';
import type { Tag } from './descriptor.ts';

/** Each has a name in the text forms, a number in the binary form, and an encoding. */
const CHARSETS = [
  ['ANSI', 0, 'windows-1252'],
  ['MAC', 77, 'macintosh'],
  ['SHIFTJIS', 128, 'shift_jis'],
  ['HANGUL', 129, 'euc-kr'],
  ['GB2312', 134, 'gbk'],
  ['CHINESEBIG5', 136, 'big5'],
  ['GREEK', 161, 'windows-1253'],
  ['TURKISH', 162, 'windows-1254'],
  ['VIETNAMESE', 163, 'windows-1258'],
  ['HEBREW', 177, 'windows-1255'],
  ['ARABIC', 178, 'windows-1256'],
  ['BALTIC', 186, 'windows-1257'],
  ['RUSSIAN', 204, 'windows-1251'],
  ['THAI', 222, 'windows-874'],
  ['EASTEUROPE', 238, 'windows-1250'],
] as const;

const ID_KEYS: Readonly<Record<string, readonly string[] | undefined>> = { char: ['id'], kerning: ['first', 'second'] };
const PLACEHOLDER_ID = 0xffffffff;

export function encodingOf(charset: string | number | undefined): string | undefined {
  const given = String(charset).toUpperCase();
  return CHARSETS.find(([name, number]) => given === name || given === `${number}`)?.[2];
}

/** A character that its charset does not have is left out. */
export async function numberedInUnicode(tags: Tag[], file: string): Promise<Tag[]> {
  const info = tags.find(({ name }) => name === 'info');
  const encoding = String(info?.values.unicode) === '0' && encodingOf(info?.values.charset);
  if (!encoding) return tags;
  const keysOf = ({ name }: Tag) => (Object.hasOwn(ID_KEYS, name) && ID_KEYS[name]) || [];
  const idsOf = (tag: Tag): number[] => keysOf(tag).map((key) => Number(tag.values[key]));
  const high = [...new Set(tags.flatMap(idsOf))].filter((id) => id > 0x7f && id !== PLACEHOLDER_ID);
  // Such a font has 256 characters at most. Some exporters claim a charset, and write Unicode all the same.
  if (high.some((id) => id > 0xff || !Number.isInteger(id))) return tags;

  const points = new Map<number, number | null | undefined>();
  for (const id of high) {
    const letter = await decodeDocument(Uint8Array.of(id), file, encoding).catch(() => null);
    points.set(id, letter === null ? null : letter.codePointAt(0));
  }
  return tags.flatMap((tag) => {
    if (idsOf(tag).some((id) => points.get(id) === null)) return [];
    const values = { ...tag.values, ...(tag === info && { unicode: 1 }) };
    const ids = keysOf(tag).map((key) => [key, points.get(Number(tag.values[key])) ?? tag.values[key]]);
    return [{ ...tag, values: { ...values, ...Object.fromEntries(ids) } }];
  });
}
