// Fonts for tests: BMFont files made here, and outline fonts repacked from the @fontsource packages.

import { readFileSync } from 'node:fs';
import { encode } from 'fast-png';
import { unzlibSync } from 'fflate';
import { bitmapFont, font } from 'kinora';
import { loadAssets } from '../../core/assets/load-assets.ts';
import { ROOT } from './golden.ts';
import { bytesOf } from './stage.ts';

export async function load(loader, files, contentScale = 1) {
  const warnings = [];
  const read = (path) => {
    if (!(path in files)) throw new Error('there is no such file');
    return typeof files[path] === 'string' ? bytesOf(files[path]) : files[path];
  };
  const { assets } = await loadAssets({ loader }, contentScale, { read, onWarning: (said) => warnings.push(said) });
  return { font: assets.loader, warnings };
}

/** A PNG of one colour, which has as many channels as `pixel`. */
export function page(pixel = [255, 255, 255, 255], width = 32, height = 16) {
  const data = Uint8Array.from({ length: width * height * pixel.length }, (_, i) => pixel[i % pixel.length]);
  return encode({ width, height, data, channels: pixel.length });
}

export function char(letter, values = {}) {
  const id = typeof letter === 'string' ? letter.codePointAt(0) : letter;
  const box = { x: 0, y: 0, width: letter === ' ' ? 0 : 8, height: 10 };
  return { id, ...box, xoffset: 1, yoffset: 2, xadvance: 10, page: 0, chnl: 15, ...values };
}

export function description(overrides = {}) {
  return {
    info: { face: 'Test face', size: -20, unicode: 1 },
    common: { lineHeight: 20, base: 16, packed: 0, alphaChnl: 0 },
    pages: ['a.png'],
    chars: [...' ABV'].map((letter) => char(letter)),
    kernings: [],
    ...overrides,
  };
}

const pairs = (values, quote) =>
  Object.entries(values)
    .map(([key, value]) => `${key}=${quote || typeof value === 'string' ? `"${value}"` : value}`)
    .join(' ');

function asText({ info, common, pages, chars, kernings }) {
  const all = (name, list) => list.map((values) => `${name} ${pairs(values)}\n`).join('');
  const files = pages.map((file, id) => ({ id, file }));
  return (
    all('info', [info]) + all('common', [common]) + all('page', files) + all('char', chars) + all('kerning', kernings)
  );
}

function asXml({ info, common, pages, chars, kernings }) {
  const all = (name, list) => list.map((values) => `<${name} ${pairs(values, true)}/>\n`).join('');
  const group = (name, list) => `<${name}s>\n${all(name, list)}</${name}s>\n`;
  const files = pages.map((file, id) => ({ id, file }));
  const body = group('page', files) + group('char', chars) + group('kerning', kernings);
  return `<?xml version="1.0"?>\n<font>\n${all('info', [info])}${all('common', [common])}${body}</font>\n`;
}

const little = (length, ...values) =>
  values.flatMap((value) => Array.from({ length }, (_, i) => (value >> (8 * i)) & 255));
const big = (length, ...values) => values.flatMap((value) => little(length, value).reverse());

function asBinary({ info, common, pages, chars, kernings }) {
  const block = (type, bytes) => [type, ...little(4, bytes.length), ...bytes];
  const name = (text) => [...bytesOf(text), 0];
  const record = ({ id, x, y, width, height, xoffset, yoffset, xadvance, page, chnl }) => [
    ...little(4, id),
    ...little(2, x, y, width, height, xoffset, yoffset, xadvance),
    ...[page, chnl],
  ];
  return Uint8Array.from([
    ...bytesOf('BMF\x03'),
    ...block(1, [...little(2, info.size), 0x40, ...Array(11).fill(0), ...name(info.face)]),
    ...block(2, [
      ...little(2, common.lineHeight, common.base, 32, 16, pages.length),
      common.packed,
      common.alphaChnl,
      0,
      0,
      0,
    ]),
    ...block(3, pages.flatMap(name)),
    ...block(4, chars.flatMap(record)),
    ...block(
      5,
      kernings.flatMap(({ first, second, amount }) => [...little(4, first, second), ...little(2, amount)]),
    ),
  ]);
}

export const FORMS = { text: asText, xml: asXml, binary: asBinary };

export const loadFnt = (content, files = {}) =>
  load(bitmapFont('a.fnt'), { 'a.fnt': content, 'a.png': page(), ...files });

/** Lines are 20 high. Latin letters advance by 10, and those from U+3000 up by 20. */
export async function gridFont(letters) {
  const chars = [...new Set(letters)].map((letter) => char(letter, { xadvance: letter < '\u3000' ? 10 : 20 }));
  return (await loadFnt(asText(description({ chars })))).font;
}

export function fontsource(family, subset, format = 'woff2') {
  return readFileSync(`${ROOT}node_modules/@fontsource/${family}/files/${family}-${subset}-400-normal.${format}`);
}

export const loadOutlines = (bytes, name = 'a.font') => load(font(name), { [name]: bytes });

/** The tables of a WOFF file, by tag. */
export function tablesOf(woff) {
  const entries = Array.from({ length: woff.readUInt16BE(12) }, (_, i) => {
    const at = 44 + 20 * i;
    const [offset, packed, length] = [4, 8, 12].map((field) => woff.readUInt32BE(at + field));
    const bytes = new Uint8Array(woff.subarray(offset, offset + packed));
    return [woff.toString('latin1', at, at + 4), packed < length ? unzlibSync(bytes) : bytes];
  });
  return Object.fromEntries(entries);
}

/** A TTF file, or with the signature OTTO an OTF one. */
export function sfntOf(tables, signature = '\0\x01\0\0') {
  const entries = Object.entries(tables).filter(([, bytes]) => bytes);
  let offset = 12 + 16 * entries.length;
  const directory = entries.flatMap(([tag, { length }]) => {
    offset += length;
    return [...bytesOf(tag), ...big(4, 0, offset - length, length)];
  });
  const header = [...bytesOf(signature), ...big(2, entries.length, 0, 0, 0), ...directory];
  return Buffer.concat([Buffer.from(header), ...entries.map(([, bytes]) => bytes)]);
}

/** The same font with PostScript outlines, in which each glyph is a disc of cubic curves, 1,000 units across. */
export function withDiscs(tables) {
  const index = (items) => {
    const ends = items.map((_, i) => 1 + items.slice(0, i + 1).flat().length);
    return items.length === 0 ? [0, 0] : [...big(2, items.length), 2, ...big(2, 1, ...ends), ...items.flat()];
  };
  const numbers = (...values) => values.flatMap((value) => [28, ...big(2, value)]);
  const [moveTo, curveTo, end] = [21, 8, 14];
  const quarters = [276, 0, 224, 224, 0, 276, 0, 276, -224, 224, -276, 0];
  const disc = [...numbers(500, 0), moveTo, ...numbers(...quarters, ...quarters.map((step) => -step)), curveTo, end];
  const [charStrings, privateDict] = [17, 18];
  const head = (offset) => [
    ...[1, 0, 4, 2],
    ...index([[...bytesOf('Discs')]]),
    ...index([[...numbers(offset), charStrings, ...numbers(0, offset), privateDict]]),
    ...index([]),
    ...index([]),
  ];
  const glyphCount = Buffer.from(tables.maxp).readUInt16BE(4);
  const cff = Uint8Array.from([...head(head(0).length), ...index(Array(glyphCount).fill(disc))]);
  return sfntOf({ ...tables, glyf: null, loca: null, 'CFF ': cff }, 'OTTO');
}

/** What a test can say of each quad in a list: its box in points, its texture and its colour. */
export function quadsOf({ commands, quads, quadColors, textures }) {
  const found = [];
  for (let at = 0; at < commands.length; at += 6) {
    for (let i = commands[at + 4]; i < commands[at + 4] + commands[at + 5]; i++) {
      const [x, top, right, , , y, , , sourceWidth] = quads.subarray(10 * i);
      const texture = textures[commands[at + 1]];
      found.push({ x, y, width: right - x, height: top - y, sourceWidth, texture, color: quadColors[i] });
    }
  }
  return found;
}
