import { splitLines } from '../../assets/decode-text.ts';
import { KinoraError } from '../../errors/errors.ts';
import { parseXml, type XmlElement } from '../../formats/xml.ts';
import { fromBinary } from './binary-tags.ts';
import { decodeNames } from './decode-names.ts';
import type { Format, Tag } from './descriptor.ts';

/** Some exporters add the character itself for the reader's sake, and do not escape a quote or an ampersand in it. */
const LETTER = /[ \t]letter="(?:"|[^"\r\n]{0,16})"/g;
const VALUE = /\b(\w+)=(?:"([^"]*)"|(\S*))/g;

/** Tells the three forms apart by content. */
export function readTags(bytes: Uint8Array, file: string): { format: Format; tags: Tag[] } {
  if (String.fromCharCode(...bytes.subarray(0, 3)) === 'BMF')
    return { format: 'binary', tags: fromBinary(bytes, file) };
  const text = decodeNames(bytes, file).replace(LETTER, '');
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
