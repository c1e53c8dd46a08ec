import { splitLines, startOf, xmlEncodingOf } from '../../assets/decode-text.ts';
import { KinoraError } from '../../errors/errors.ts';
import { parseXml, type XmlElement } from '../../formats/xml.ts';
import { fromBinary } from './binary-tags.ts';
import { encodingOf, numberedInUnicode } from './charsets.ts';
import { decodeNames } from './decode-names.ts';
import type { Format, Tag } from './descriptor.ts';

/** Some exporters add the character itself for the reader's sake, and do not escape a quote or an ampersand in it. */
const LETTER = /[ \t]letter="(?:"|[^"\r\n]{0,16})"/g;
const CHARSET = /\scharset="?(\w+)/;
const VALUE = /\b(\w+)=(?:"([^"]*)"|(\S*))/g;

export async function readTags(bytes: Uint8Array, file: string): Promise<{ format: Format; tags: Tag[] }> {
  const { format, tags } = await tagsIn(bytes, file);
  return { format, tags: await numberedInUnicode(tags, file) };
}

/** Tells the three forms apart by content. */
async function tagsIn(bytes: Uint8Array, file: string): Promise<{ format: Format; tags: Tag[] }> {
  const start = startOf(bytes);
  if (start.startsWith('BMF')) return { format: 'binary', tags: await fromBinary(bytes, file) };
  const declared = xmlEncodingOf(bytes) ?? encodingOf(CHARSET.exec(start)?.[1]);
  const text = (await decodeNames(bytes, file, declared)).replace(LETTER, '');
  if (/^\s*\{/.test(text)) throw new KinoraError(`${file}: BMFont's JSON form is not supported. Export text or XML.`);
  if (/^\s*</.test(text)) return { format: 'xml', tags: fromXml(parseXml(text, file)) };
  return { format: 'text', tags: fromText(text, file) };
}

function fromText(text: string, file: string): Tag[] {
  return splitLines(text).flatMap((line, row) => {
    const name = /^\s*(\w+)/.exec(line)?.[1];
    if (!name) return [];
    const pairs = Array.from(line.matchAll(VALUE), ([, key, quoted, bare]) => [key, quoted ?? bare]);
    return { name, values: Object.fromEntries(pairs), place: `${file}:${row + 1}` };
  });
}

function fromXml(root: XmlElement): Tag[] {
  const elements = root.children().flatMap((child) => [child, ...child.children()]);
  return elements.map(({ name, attributes, place }) => ({ name, values: attributes, place }));
}
