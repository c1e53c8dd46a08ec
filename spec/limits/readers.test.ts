// What lies just within a limit is read, and what once overwhelmed a reader no longer does.

import { brotliDecompressSync, deflateSync } from 'node:zlib';
import * as k from 'kinora';
import { describe, expect, it } from 'vitest';
import { DEEPEST_NESTING, parseJson } from '../../core/assets/parse-json.ts';
import { Command, NO_TEXTURE, Op } from '../../core/draw/draw-list.ts';
import { DEEPEST_COMMANDS } from '../../core/draw/soundness.ts';
import { inflate } from '../../core/formats/inflate.ts';
import { parsePlist } from '../../core/formats/plist.ts';
import { parseXml } from '../../core/formats/xml.ts';
import { pixelsOf } from '../../core/images/pixels-of.ts';
import { textureFromBytes } from '../../core/images/texture-loader.ts';
import { LAST_TICK, LONGEST_LINE, MOST_LOG_BYTES } from '../../core/replay/limits.ts';
import { readWithinLimits } from '../../hosts/node/read-within-limits.ts';
import { expectNoStray } from '../support/damage.ts';
import { bomb, brotliBomb, nested, sharingPlist } from '../support/excess.ts';
import { fontsource, loadOutlines, sfntOf, tablesOf } from '../support/fonts.ts';
import { fixture, pngChunk, pngFile, tiffFile } from '../support/image-files.ts';
import { scratch } from '../support/scratch.ts';
import { SIZE, stage, thrownBy } from '../support/stage.ts';

describe('nesting', () => {
  it.for([
    ['JSON', async (depth) => parseJson(nested(depth, '[', ']'), 'a')],
    ['XML', async (depth) => parseXml(nested(depth, '<a>', '</a>', 'x'), 'a').text],
    [
      'an XML plist',
      (depth) => parsePlist(Buffer.from(`<plist>${nested(depth - 1, '<array>', '</array>')}</plist>`), 'a'),
    ],
    ['a binary plist', (depth) => parsePlist(sharingPlist(depth, 1), 'a')],
  ])('in %s may reach the limit and no further', async ([, read]) => {
    expect(await read(DEEPEST_NESTING)).toHaveLength(1);
    await expect(read(DEEPEST_NESTING + 1)).rejects.toThrow(/^a:.* nested more than 512 deep/);
  });

  it('is not seen in strings, comments or closed elements', () => {
    expect(parseJson(JSON.stringify(['\\', '"['.repeat(2000)]), 'a')).toHaveLength(2);
    const item = `<b c=">" d='"'/><b c="/>">it's "/></b><!-- <b> --><![CDATA[<b>]]><?b <b> ?>`;
    expect(parseXml(`<a>${item.repeat(600)}</a>`, 'a').children()).toHaveLength(1200);
    expect(() => parseXml(nested(600, '<b c="/>">/>', '</b>'), 'a')).toThrow('more than 512 deep');
  });

  it('in a stored value stops where a log could no longer hold it', async () => {
    const storage = k.storageOf(stage().world);
    const lists = (depth) => JSON.parse(nested(depth, '[', ']'));
    storage.set('a', lists(DEEPEST_NESTING - 2));
    expect(() => storage.set('a', lists(DEEPEST_NESTING - 1))).toThrow('nested more than 510 deep');
    const game = k.defineGame({ name: 'g', size: SIZE, start() {} });
    const recorder = await k.startRecording(game, { stored: { a: storage.get('a') } });
    expect(k.parseLog(recorder.end()).header.stored.a).toHaveLength(1);
  });

  it('in a draw list is bounded, and so are its targets', () => {
    const { world, add } = stage();
    add({ clipToBounds: true, contentSize: SIZE }, undefined, new k.ColorNode());
    const list = world.draw();
    const read = (changes) => k.deserializeDrawList(k.serializeDrawList({ ...list, ...changes }));
    const clips = (depth) => ({
      commands: Int32Array.from(
        [Op.clip, Op.end].flatMap((op) => Array(depth).fill([op, NO_TEXTURE, 0, 0, 0, 1]).flat()),
      ),
    });
    expect(read(clips(DEEPEST_COMMANDS)).commands).toHaveLength(2 * DEEPEST_COMMANDS * Command.stride);
    expect(() => read(clips(DEEPEST_COMMANDS + 1))).toThrow(`nested more than ${DEEPEST_COMMANDS} deep`);
    const target = { ...k.Texture.target(1, 1).entry, width: 9000, height: 9000 };
    expect(() => read({ textures: [target] })).toThrow('67108864 in all');
  });
});

it('a target may be as large as an image', () => {
  expect(k.Texture.target(16384, 4096).width).toBe(16384);
  expect(() => k.Texture.target(16384, 4097)).toThrow('and the area 67108864');
  expect(() => new k.RenderTexture(5000, 5000, { scale: 2 })).toThrow('10000 × 10000 pixels is too large');
});

it('a fault after a string of millions of escapes is found', () => {
  expect(() => parseJson(`["${'\\n'.repeat(6e6)}" x]`, 'a')).toThrow('a:1:12000005: this is not valid JSON');
});

describe('damage on which a library trips is told in words', () => {
  const patched = (whole, at, ...bytes) => Buffer.from(whole).fill(Buffer.from(bytes), at, at + bytes.length);
  const jpeg = fixture('smooth-baseline.jpg');
  const ttf = sfntOf(tablesOf(fontsource('inter', 'greek', 'woff')));

  it.for([
    ['an id of sixteen bytes', () => parsePlist(patched(sharingPlist(1, 9), 10, 0x8f, 255), 'a'), /fit its place/],
    [
      'a scan of an unknown channel',
      async () => pixelsOf(await textureFromBytes('a', patched(jpeg, jpeg.indexOf('ffda', 'hex') + 5, 99))),
      /its JPEG data is damaged/,
    ],
    ['a short font directory', () => loadOutlines(ttf.subarray(0, 20), 'a'), /a table is invalid/],
  ])('%s', async ([, read, reason]) => {
    const error = await read().catch((thrown) => thrown);
    expect(error.message).toMatch(reason);
    expectNoStray(error);
  });
});

describe('packed data', () => {
  function isBrotli(bytes) {
    try {
      return brotliDecompressSync(bytes).length > 1000;
    } catch {
      return false;
    }
  }

  const read = async (file) => [...(await pixelsOf(await textureFromBytes('a', file)))];

  it('beyond what a picture needs is left unread', async () => {
    const header = pngFile({ width: 1, height: 1 }, []).subarray(0, 33);
    const png = Buffer.concat([header, pngChunk('IDAT', bomb('zlib', 8192)), pngChunk('IEND', [])]);
    expect(await read(png)).toEqual([0, 0, 0, 255]);
    const packed = bomb('zlib', 60, 7);
    const tiff = tiffFile({ 256: 1, 257: 1, 258: 8, 259: 8, 273: 8, 279: packed.length }, packed);
    expect(await read(tiff)).toEqual([7, 7, 7, 255]);
  });

  it('in a tile far wider than its picture is refused', () =>
    expect(read(tiffFile({ 256: 1, 257: 1, 322: 16384, 323: 4096 }))).rejects.toThrow('tile width 16384'));

  it('may be followed by any amount of rubbish', () => {
    const packed = Buffer.concat([deflateSync(Buffer.from('abc')), Buffer.alloc(100 << 20)]);
    expect([...inflate(packed, 'a', 3)]).toEqual([97, 98, 99]);
  });

  it('in a WOFF2 file is found behind its directory, and measured', async () => {
    const real = fontsource('inter', 'greek');
    // The packed tables come last, but for padding to a multiple of four bytes.
    const latest = real.length - real.readUInt32BE(20);
    const start = [0, 1, 2, 3].map((padding) => latest - padding).find((at) => isBrotli(real.subarray(at)));
    const directory = real.subarray(0, start);
    const { at } = await scratch({ real, vast: Buffer.concat([directory, brotliBomb()]) });
    expect((await readWithinLimits(at('real'))).equals(real)).toBe(true);
    await expect(readWithinLimits(at('vast'))).rejects.toThrow('unpacks to more than 134217728 bytes');
  });
});

describe('a log', () => {
  const HEADER = '{"format":"kinora-replay","version":1,"game":"g"}';

  it('may reach the last tick, in any kind of line', () => {
    for (const rest of ['"type":"end"', '"type":"background"', '"type":"hashes","hashes":[]']) {
      expect(k.parseLog(`${HEADER}\n{"tick":${LAST_TICK},${rest}}`).ticks).toBe(LAST_TICK);
      expect(() => k.parseLog(`${HEADER}\n{"tick":${LAST_TICK + 1},${rest}}`)).toThrow(
        'log:2: tick must be 50000000 at',
      );
    }
  });

  it('may have a line of the longest length', () => {
    const logOf = (length) => `${HEADER}\r\n${'{"tick":1,"type":"background"}'.padEnd(length)}\r\n`;
    expect(k.parseLog(logOf(LONGEST_LINE)).events).toHaveLength(1);
    expect(() => k.parseLog(logOf(LONGEST_LINE + 1))).toThrow('log:2: the line is longer than the limit of 33554432');
  });

  it('that is too long is refused unread', () => {
    expect(() => k.parseLog(new Uint8Array(MOST_LOG_BYTES + 1))).toThrow('log: the log has 268435457 bytes');
  });

  it("keeps a slow tick rate that is the game's own", async () => {
    const game = k.defineGame({ name: 'g', size: SIZE, tickRate: 0.001, start() {} });
    const log = k.parseLog((await k.startRecording(game)).end());
    expect((await k.startReplay(game, log)).world.tickRate).toBe(0.001);
  });

  const START = '{"format":"kinora-replay","version":2';
  it.for([
    ['other fields', '{"game":{"id":7},"seed":"0x1","version":2,"format":"kinora-replay"}\n[1,2]', 'format version 2'],
    [
      'a header of several lines',
      '\ufeff{\n  "format": "kinora-replay",\n  "version": 2,\n  "game": "g"\n}',
      'format version 2',
    ],
    ['a body that is not text', Buffer.from(`${START}}\n\xff\xfe\x00\x9c`, 'latin1'), 'format version 2'],
    [
      'a header past a limit',
      Buffer.from(`\ufeff${START},"a":${nested(600, '[', ']')}}`, 'utf16le'),
      'format version 2',
    ],
    ['a version in words', '{"format":"kinora-replay","version":"2.1.0"}', 'format version "2.1.0"'],
    ['a version in parts', '{"format":"kinora-replay","version":{"major":2}}', 'format version {"major":2}'],
    [
      'other hashes',
      '{"format":"kinora-replay","version":1,"hashScheme":2,"assets":[]}\n{"hashes":7}',
      'hash scheme 2',
    ],
    ['a named hash', '{"format":"kinora-replay","version":1,"hashScheme":"xxh3"}', 'hash scheme "xxh3"'],
  ])('of a newer release, with %s, says to update', ([, log, what]) => {
    const { message } = thrownBy(() => k.parseLog(log));
    expect(message).toContain(`log:1: the log has ${what}, which`);
    expect(message).toMatch(/newer than this release's 1\. Update Kinora\.$/);
  });

  it('is not taken for a newer one by a slip of the hand, or by its params', () => {
    expect(() => k.parseLog(HEADER.replace('1', '"1"'))).toThrow('version must be a whole number');
    expect(k.parseLog(HEADER.replace('"version"', '"params":{"version":9},"version"')).header.version).toBe(1);
  });
});
