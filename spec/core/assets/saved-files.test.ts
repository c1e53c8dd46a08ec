// Each reader gives the same however its files were saved.

import { atlas, bitmapFont, json, Label, parseLog, particleEffect, TileMap, texture, tileMap } from 'kinora';
import { build } from 'plist';
import { describe, expect, it } from 'vitest';
import { NearMiss } from '../../../core/assets/loader.ts';
import { char, description, FORMS, load, loadFnt, page } from '../../support/fonts.ts';
import { JSON_SHEET, layer, objects, SHEET_PNG, sheet, tag, tmj, tmx } from '../../support/maps.ts';
import { declaring, LEGACY, SAVINGS, withBytes } from '../../support/saved-as.ts';

const loaded = async (loader, files) => (await load(loader, files)).font;
const indented = (source) => JSON.stringify(JSON.parse(source), null, 1);
const FRAME = { frame: '{{0,0},{4,6}}', offset: '{0,0}', sourceSize: '{4,6}' };

const mapOf = (data) => {
  const { layers, tilesets } = new TileMap(data);
  return [
    tilesets[0].tileset.name,
    tilesets[0].tileset.sheet.texture.name,
    layers[0].tileCount,
    layers[1].objects[0].name,
  ];
};
const atlasOf = (sheet) => [sheet.frames[0].name, sheet.textures[0].name];
const fontOf = (font) => [
  font.descriptor.face,
  ...font.descriptor.pages.values(),
  new Label('AB', font).contentSize.width,
];
const fnt = (form) => (word) => ({
  a: FORMS[form](description({ info: { face: word, size: 20 }, pages: [`${word}.png`] })),
});

/** For each: a loader of the file `a`, its text files with a word in them, what to look at, and what that must be. */
const XML_READERS = {
  'TMX, with a tileset and a template': [
    tileMap,
    (word) => ({
      a: tmx(
        {},
        tag('tileset', { firstgid: 1, source: 'b' }),
        layer([1, '\n2', 0, 4]),
        objects(tag('object', { template: 'c' })),
      ),
      b: sheet({ name: word }).replace('sheet.png', `${word}.png`),
      c: tag('template', {}, '', tag('object', { name: word })),
    }),
    mapOf,
    (word) => [word, `${word}.png`, 3, word],
  ],
  'plist atlas': [
    atlas,
    (word) => ({ a: build({ frames: { [word]: FRAME }, metadata: { format: 2, textureFileName: `${word}.png` } }) }),
    atlasOf,
    (word) => [word, `${word}.png`],
  ],
  particles: [
    particleEffect,
    (word) => ({ a: build({ maxParticles: 7, particleLifespan: 1, textureFileName: `${word}.png` }) }),
    (effect) => [effect.totalParticles, effect.texture.name],
    (word) => [7, `${word}.png`],
  ],
  'XML font': [bitmapFont, fnt('xml'), fontOf, (word) => [word, `${word}.png`, 20]],
};

const READERS = {
  ...XML_READERS,
  TMJ: [
    tileMap,
    (word) => {
      const tilesets = [{ ...JSON_SHEET, name: word, image: `${word}.png` }];
      const layers = [
        { type: 'tilelayer', name: 'ground', width: 2, height: 2, data: [1, 2, 0, 4] },
        { type: 'objectgroup', name: 'things', objects: [{ name: word }] },
      ];
      return { a: indented(tmj({ tilesets, layers })) };
    },
    mapOf,
    (word) => [word, `${word}.png`, 3, word],
  ],
  'JSON atlas': [
    atlas,
    (word) => ({
      a: indented(`{"frames":{"${word}":{"frame":{"x":0,"y":0,"w":4,"h":6}}},"meta":{"image":"${word}.png"}}`),
    }),
    atlasOf,
    (word) => [word, `${word}.png`],
  ],
  'text font': [bitmapFont, fnt('text'), fontOf, (word) => [word, `${word}.png`, 20]],
  json: [json, (word) => ({ a: indented(`["${word}"]`) }), (value) => value, (word) => [word]],
};

async function check([loader, filesWith, factsOf, expected], word, save, note) {
  const files = Object.fromEntries(Object.entries(filesWith(word)).map(([name, content]) => [name, save(content)]));
  expect(factsOf(await loaded(loader('a'), { ...files, [`${word}.png`]: SHEET_PNG })), note).toEqual(expected(word));
}

it.for(Object.keys(READERS))('%s: any form of Unicode, line end and blank line', async (reader) => {
  for (const [name, save] of Object.entries(SAVINGS)) await check(READERS[reader], 'é 地图 100% #1', save, name);
});

it.for(Object.keys(XML_READERS))('%s: any declared encoding, true or not', async (reader) => {
  for (const [encoding, word, hex] of LEGACY) {
    await check(READERS[reader], word, (xml) => withBytes(declaring(encoding, xml), word, hex), encoding);
  }
  await check(READERS[reader], 'é', (xml) => Buffer.from(declaring('UTF-16', xml)));
  await check(READERS[reader], 'é', (xml) => SAVINGS['UTF-16BE'](declaring('UTF-8', xml)));
});

it('a log is the same however it was saved, or appended to', () => {
  const lines = ['{"format":"kinora-replay","version":1,"game":"é"}', '{"tick":3,"type":"end"}\n'];
  const sources = Object.values(SAVINGS).map((save) => save(lines.join('\n')));
  for (const source of [...sources, `\ufeff\ufeff${lines.join('\n\ufeff')}`]) {
    expect(parseLog(source)).toMatchObject({ header: { game: 'é' }, ticks: 3, warnings: [] });
  }
});

it.for(['[\n{}\n]', '{\n"format": 1\n}'])('a log that a formatter made into %j is told so', (source) => {
  expect(() => parseLog(source)).toThrow(
    'log:1: this is not a Kinora log, which has one whole JSON object on each line',
  );
});

describe("a BMFont's charset", () => {
  const russian = description({
    info: { face: 'мир', size: 20, unicode: 0, charset: 'RUSSIAN' },
    pages: ['мир.png'],
    chars: [char(0xc0), char(0xb8), char('A')],
    kernings: [{ first: 0xc0, second: 0xb8, amount: -3 }],
  });
  const binary = Buffer.from(FORMS.binary({ ...russian, info: { face: 'XYZ', size: 20 }, pages: ['XYZ.png'] }));
  binary.set([0, 204], 11);

  it.for([
    ['text', withBytes(FORMS.text(russian), 'мир', 'ece8f0')],
    ['XML', withBytes(FORMS.xml(russian), 'мир', 'ece8f0')],
    ['binary', withBytes(binary.toString('latin1'), 'XYZ', 'ece8f0')],
    ['text that was saved again as UTF-8', FORMS.text(russian)],
  ])('gives its names, characters and kerning in %s', async ([, content]) => {
    const { font, warnings } = await loadFnt(content, { 'мир.png': page() });
    expect([font.descriptor.face, new Label('АёA', font).contentSize.width, warnings]).toEqual(['мир', 27, []]);
  });

  it('leaves out what it lacks, and is not believed of characters above 255', async () => {
    const idsWith = async (charset, ...ids) => {
      const source = description({ info: { size: 20, unicode: 0, charset }, chars: ids.map((id) => char(id)) });
      return [...(await loadFnt(FORMS.text(source))).font.descriptor.characters.keys()];
    };
    expect(await idsWith('SHIFTJIS', 0x41, 0x81, 0xb1)).toEqual([0x41, 0xff71]);
    expect(await idsWith('RUSSIAN', 0xe9, 0x410)).toEqual([0xe9, 0x410]);
  });
});

it('parseLog says what it takes', () => {
  expect(() => parseLog(new ArrayBuffer(8))).toThrow('parseLog: source must be a string or a Uint8Array');
});

describe('names', () => {
  it("reach a caller's own read with slashes for backslashes", async () => {
    expect(await loaded(json('art\\a.json'), { 'art/a.json': '7' })).toBe(7);
  });

  it('may be in capitals', async () => {
    expect((await loaded(texture('A@2X.PNG'), { 'A@2X.PNG': SHEET_PNG })).scale).toBe(2);
    const files = { 'UI-HD.PLIST': build({ frames: { a: FRAME } }), 'UI-HD.PNG': SHEET_PNG };
    expect((await loaded(atlas('UI-HD.PLIST'), files)).textures).toMatchObject([{ name: 'UI-HD.PNG', scale: 2 }]);
  });

  it('of frames are found with their accents composed or not', async () => {
    const sheet = await loaded(atlas('a'), { a: build({ frames: { 'e\u0301te\u03011': FRAME } }), 'a.png': SHEET_PNG });
    expect([sheet.has('été1'), sheet.frame('été1'), ...sheet.framesStartingWith('été')]).toEqual([
      true,
      sheet.frames[0],
      sheet.frames[0],
    ]);
  });

  it("warn if an effect's embedded texture stands in for a file in other letter case", async () => {
    const textureImageData = Buffer.from(page()).toString('base64');
    const files = {
      a: build({ maxParticles: 1, particleLifespan: 1, textureFileName: 'b.png', textureImageData }),
      get 'b.png'() {
        throw new NearMiss('there is B.png');
      },
    };
    expect((await load(particleEffect('a'), files)).warnings).toContain('there is B.png');
  });
});
