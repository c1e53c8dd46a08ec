import fc from 'fast-check';
import { defineGame, GameError, json, KinoraError, startGame, text, texture } from 'kinora';
import { describe, expect, it } from 'vitest';
import * as z from 'zod/mini';
import { encode } from '../../support/pictures.ts';
import { bytesOf, SIZE } from '../../support/stage.ts';

const image = (width, height, format) => encode({ width, height, data: new Uint8Array(width * height * 4) }, format);

/** Starts a game on these files, and resolves to what `start` was given. */
async function started(definition, files = {}, options = {}) {
  let given = null;
  const start = (world, assets, params) => {
    given = { world, assets, params };
  };
  const read = async (path) => files[path] ?? Promise.reject(new Error('not found'));
  await startGame(defineGame({ name: 'test', size: SIZE, start, ...definition }), { read, ...options });
  return given;
}

const load = async (loader, bytes) => (await started({ assets: { it: loader('file') } }, { file: bytes })).assets.it;

describe('texture', () => {
  it.for(['png', 'jpeg', 'webp'])('knows a %s by its content', async (format) => {
    expect(await load(texture, await image(6, 4, format))).toMatchObject({
      width: 6,
      height: 4,
      name: 'file',
      scale: 1,
    });
  });

  it('takes an @2x or -hd file only when the content scale asks for it', async () => {
    const assets = { a: texture('a.png'), b: texture('v1.0/b'), c: texture('c.png') };
    const [small, large] = [await image(2, 2), await image(4, 4)];
    const files = { 'a.png': small, 'a@2x.png': large, 'v1.0/b': small, 'v1.0/b-hd': large, 'c.png': small };
    for (const [contentScale, widths] of [
      [1, [2, 2, 2]],
      [2, [4, 4, 2]],
    ]) {
      const textures = Object.values((await started({ assets, contentScale }, files)).assets);
      expect(textures.map(({ width, size }) => [width, size.width])).toEqual(widths.map((width) => [width, 2]));
    }
  });

  it('refuses what is not an image', async () => {
    await expect(load(texture, bytesOf('<!doctype html>'))).rejects.toThrow(
      'file: the file does not begin like an image',
    );
    await expect(load(texture, (await image(2, 2)).subarray(0, 18))).rejects.toThrow(KinoraError);
    await expect(load(texture, new Uint8Array(0))).rejects.toThrow('file: the file is empty');
  });
});

describe('text', () => {
  it('reads UTF-8 and UTF-16, with or without a mark', () =>
    fc.assert(
      fc.asyncProperty(fc.string({ unit: 'grapheme' }), async (tail) => {
        const content = `ab${tail}`;
        for (const marked of [content, `\ufeff${content}`]) {
          const forms = [bytesOf(marked), Buffer.from(marked, 'utf16le'), Buffer.from(marked, 'utf16le').swap16()];
          for (const bytes of forms) expect(await load(text, bytes)).toBe(content);
        }
      }),
    ));

  it('accepts exactly the UTF-8 that the platform does', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.constantFrom(0x41, 0x80, 0x90, 0xa0, 0xbf, 0xc0, 0xc2, 0xe0, 0xed, 0xf0, 0xf4, 0xff), {
          maxLength: 4,
        }),
        async (tail) => {
          const bytes = Uint8Array.from([0x41, ...tail]);
          const platform = new TextDecoder().decode(bytes);
          expect(await load(text, bytes).catch(() => null)).toBe(platform.includes('\ufffd') ? null : platform);
        },
      ),
    ));

  it('ends every line alike, and names the line of a legacy encoding', async () => {
    expect(await load(text, bytesOf('a\r\nb\rc\n'))).toBe('a\nb\nc\n');
    await expect(load(text, Buffer.from('one\r\ncafé au lait', 'latin1'))).rejects.toThrow('file:2: this is not UTF-8');
  });
});

describe('json', () => {
  it.for([
    ['{\n  "a": 1,\n}', 'file:3:1: this is not valid JSON: expected a name in double quotes, but found "}"'],
    ['[1 2]', 'file:1:4: this is not valid JSON: expected a comma or ]'],
    ['{"a": [{}, []], "b" 1}', 'file:1:21: this is not valid JSON: expected a colon'],
    ['{"a": \'x\'}', 'file:1:7: this is not valid JSON: expected a value'],
    ['{} x', 'file:1:4: this is not valid JSON: expected nothing more'],
    ['', 'file:1:1: this is not valid JSON: expected a value, but found the end'],
  ])('places the fault in %j', ([source, message]) => expect(load(json, bytesOf(source))).rejects.toThrow(message));

  it('is checked by a schema, if given one', async () => {
    const checked = (path) => json(path, z.object({ waves: z.array(z.number()) }));
    expect(await load(checked, bytesOf('\ufeff{"waves":[1]}'))).toEqual({ waves: [1] });
    await expect(load(checked, bytesOf('{"waves":[1,"2"]}'))).rejects.toThrow(/^file: waves\.1: .*number/);
  });
});

describe('starting a game', () => {
  it('reads each file once, and reports progress', async () => {
    const [reads, progress] = [[], []];
    const read = (path) => reads.push(path) && bytesOf('1').buffer;
    const onProgress = (...counts) => progress.push(counts.join('/'));
    const { assets } = await started({ assets: { a: text('x'), b: json('x') } }, {}, { read, onProgress });
    expect([assets, reads, progress]).toEqual([{ a: '1', b: 1 }, ['x'], ['0/2', '1/2', '2/2']]);
  });

  it('names every asset that is missing', async () => {
    const assets = { a: text('a.txt'), b: texture('b.png') };
    await expect(started({ assets })).rejects.toThrow('a.txt: not found\nb.png: not found');
    await expect(started({ assets }, {}, { read: undefined })).rejects.toThrow('Give startGame a read(path) option');
  });

  it('parses params, with their defaults', async () => {
    const params = z.object({ level: z._default(z.number(), 1) });
    expect((await started({ params })).params).toEqual({ level: 1 });
    expect(await started({ params }, {}, { params: { level: 3 }, seed: 5 })).toMatchObject({
      params: { level: 3 },
      world: { seed: 5 },
    });
    await expect(started({ params }, {}, { params: { level: 'x' } })).rejects.toThrow(/^params: level: .*number/);
    await expect(started({}, {}, { params: { level: 3 } })).rejects.toThrow('has no params schema');
  });

  it('blames the game for a start that throws or waits', async () => {
    await expect(started({ start: () => null.x })).rejects.toThrow(GameError);
    await expect(started({ start: async () => {} })).rejects.toThrow('tick 0, start: start must not be async');
  });

  it.for([
    [{ name: '' }, "a game's name"],
    [{ size: undefined }, 'size must be'],
    [{ start: undefined }, "a game's start must be a function"],
    [{ assets: { hero: 'hero.png' } }, 'assets.hero must be a loader'],
    [{ params: { level: 1 } }, 'a zod schema'],
  ])('refuses the definition %o', ([definition, message]) => expect(started(definition)).rejects.toThrow(message));
});
