import { decodeDocument } from '../assets/decode-text.ts';
import { shown } from '../errors/errors.ts';
import { decodeBase64 } from './base64.ts';
import { parseBinaryPlist } from './binary-plist.ts';
import { parseXml, type XmlElement } from './xml.ts';

export function isBinaryPlist(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 6)) === 'bplist';
}

/** An Apple property list, XML or binary, as objects, arrays, strings, numbers, booleans and bytes. */
export async function parsePlist(bytes: Uint8Array, file: string): Promise<unknown> {
  if (isBinaryPlist(bytes)) return parseBinaryPlist(bytes, file);
  const root = parseXml(await decodeDocument(bytes, file), file);
  if (root.name !== 'plist') root.fail(`this is not a property list: its root is <${root.name}>, not <plist>`);
  return contentOf(root.children()[0] ?? root.fail('the property list is empty'));
}

/** The library's own XML reader differs between Node and browsers, and gives no line with an error. */
function contentOf(element: XmlElement): unknown {
  const { name } = element;
  if (name === 'dict') return dictionaryOf(element.children());
  if (name === 'array') return element.children().map(contentOf);
  if (name === 'true' || name === 'false') return name === 'true';
  const { text } = element;
  if (name === 'string' || name === 'date') return text;
  if (name === 'data') return decodeBase64(text, element.place);
  if (name !== 'integer' && name !== 'real') element.fail(`a property list has no <${name}>`);
  return Number.isFinite(Number(text))
    ? Number(text)
    : element.fail(`<${name}> must hold a number, not ${shown(text)}`);
}

function dictionaryOf(elements: readonly XmlElement[]): Record<string, unknown> {
  const entries: [string, unknown][] = [];
  for (let at = 0; at < elements.length; at += 2) {
    const [key, value] = [elements[at], elements[at + 1]];
    if (key.name !== 'key') key.fail(`a <key> must come here, not <${key.name}>`);
    if (!value || value.name === 'key') key.fail(`the key ${shown(key.text)} has no value`);
    entries.push([key.text, contentOf(value)]);
  }
  return Object.fromEntries(entries);
}
