import { deflateSync, gzipSync } from 'node:zlib';
import { buildBinary } from 'plist';
import { describe, expect, it } from 'vitest';
import { beside } from '../../../core/assets/paths.ts';
import { decodeBase64 } from '../../../core/formats/base64.ts';
import { inflate } from '../../../core/formats/inflate.ts';
import { parsePlist } from '../../../core/formats/plist.ts';
import { parseXml } from '../../../core/formats/xml.ts';
import { bytesOf, stage } from '../../support/stage.ts';

it.for([
  ['maps/a.tmx', '../art/b.png', 'art/b.png'],
  ['a.tmx', './../b.png', '../b.png'],
  ['../maps/a.tmx', '..\\..\\b c.png', '../../b c.png'],
  ['/maps/a.tmx', 'sub//b.png', '/maps/sub/b.png'],
  ['maps/a.tmx', 'C:\\art\\b.png', 'C:/art/b.png'],
])('%s means by %s the file %s', ([file, reference, path]) => expect(beside(file, reference)).toBe(path));

describe('XML', () => {
  it('names the line of a bad attribute, whatever the line ends', () => {
    const root = parseXml('\r\n<?xml version="1.0"?>\r<a>\n<b x="1.5" y="wide">&lt;é</b></a>', 'f.xml');
    const b = root.child('b');
    expect([b.number('x'), b.number('z', 7), b.text]).toEqual([1.5, 7, '<é']);
    expect(() => b.number('y')).toThrow('f.xml:4: the y of <b> must be a number, but is "wide"');
    expect(() => b.string('z')).toThrow('f.xml:4: <b> has no z');
  });

  it.for([
    ['<a>\n<b></a>', 'f.xml:2:'],
    ['<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>', "Named entity isn't defined"],
    ['<a>'.repeat(100_000), 'f.xml:1: elements are nested more than 512 deep'],
  ])('that cannot be read says why (%#)', ([text, message]) => expect(() => parseXml(text, 'f.xml')).toThrow(message));
});

describe('a property list', () => {
  const plist = (body) => parsePlist(bytesOf(`<plist version="1.0">\n${body}</plist>`), 'f.plist');

  it('reads the same from XML and from binary', async () => {
    const value = { é: [1, -2.5, true, 'a & b', { k: new Uint8Array([1, 2]) }] };
    const xml =
      '<integer>1</integer><real>-2.5</real><true/><string>a &amp; b</string><dict><key>k</key><data>AQI=</data></dict>';
    expect(await plist(`<dict><key>é</key><array>${xml}</array></dict>`)).toEqual(value);
    expect(await parsePlist(buildBinary(value), 'f.plist')).toEqual(value);
    await expect(parsePlist(buildBinary(value).subarray(0, 50), 'f.plist')).rejects.toThrow('f.plist: the binary');
  });

  it.for([
    ['<dict><key>a</key><key>b</key></dict>', 'f.plist:2: the key "a" has no value'],
    ['<real>1,5</real>', 'f.plist:2: <real> must hold a number, not "1,5"'],
  ])('such as %s is refused', ([body, message]) => expect(plist(body)).rejects.toThrow(message));
});

it('base64 may have white space and lack padding, but no stray character', () => {
  expect([...decodeBase64(' AQ\nI ', 'f')]).toEqual([1, 2]);
  expect(() => decodeBase64('AQ!I', 'f:3')).toThrow('f:3: the data is not base64, as it holds "!"');
});

it.for([gzipSync, deflateSync])('compressed data unpacks, unless it is cut short or too large (%#)', (pack) => {
  const bytes = Uint8Array.from({ length: 50_000 }, (_, i) => (i * i) >> 5);
  expect(inflate(pack(bytes), 'f', 50_000)).toEqual(bytes);
  expect(() => inflate(pack(bytes), 'f', 49_999)).toThrow('f: the data unpacks to more than the 49999 bytes');
  expect(() => inflate(pack(bytes).subarray(0, 200), 'f', 50_000)).toThrow('f: the compressed data is damaged');
});

it('a world says each warning once, and only so many', () => {
  const heard = [];
  const { world } = stage({ onWarning: (message) => heard.push(message) });
  for (let i = 0; i < 400; i++) world.warn(`number ${i >> 1}`);
  expect([heard.length, heard[1], heard.at(-1)]).toEqual([101, 'number 1', 'there are more warnings than these']);
  expect(world.warnings).toEqual(heard);
});
