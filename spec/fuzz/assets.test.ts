// Whatever loads is also built, stepped, drawn and hashed.

import { deflateSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import * as k from 'kinora';
import { build, buildBinary } from 'plist';
import { describe, expect, it } from 'vitest';
import { pixelsOf } from '../../core/images/pixels-of.ts';
import { asList, jsonSheet, plistSheet } from '../support/atlases.ts';
import { anyJson, anyText, damagedBytes, damagedValue, fuzz, loadFrom } from '../support/damage.ts';
import { char, description, FORMS, fontsource, page, sfntOf, tablesOf } from '../support/fonts.ts';
import { fixture, IMAGE_FILES, pngChunk } from '../support/image-files.ts';
import { JSON_SHEET, layer, objects, png, SHEET_PNG, sheet, tag, tmj, tmx } from '../support/maps.ts';
import { stage } from '../support/stage.ts';

function play(...nodes) {
  const { world, scene, steps } = stage();
  for (const node of nodes) scene.addChild(node);
  steps(3);
  const { quads, vertices } = world.draw({ alpha: 0.5 });
  expect([quads, vertices].map((numbers) => numbers.some(Number.isNaN))).toEqual([false, false]);
  expect(world.hash()).toHaveLength(16);
}

const asText = (whole) => ({ whole, damaged: anyText(whole) });
const asJson = (value) => ({ whole: JSON.stringify(value), damaged: anyJson(value) });
const asBytes = (whole) => ({ whole, damaged: damagedBytes(whole) });

function plistForms(name, value) {
  // A property list can hold neither a null nor a zero byte.
  const values = damagedValue(value).filter((it) => !/null|\\u0000/.test(JSON.stringify(it)));
  const forms = (save, damage) => ({
    whole: save(value),
    damaged: fc.oneof(
      values.map((it) => save(it)),
      damage(save(value)),
    ),
  });
  return [
    [`${name} as XML`, forms(build, anyText)],
    [`${name} as binary`, forms(buildBinary, damagedBytes)],
  ];
}

describe('text', () => {
  const value = { é: ['雪😀', -1.5e3, true, null, { a: '\n"' }] };
  const marked = `\ufeff${JSON.stringify(value, null, 1)}`;
  it.for([
    ['UTF-8', asJson(value)],
    ['UTF-16', asBytes(Buffer.from(marked, 'utf16le'))],
    ['big-endian UTF-16', asBytes(Buffer.from(marked, 'utf16le').swap16())],
  ])('and JSON in %s', ([, files]) =>
    fuzz({ ...files, place: /^a\.json:/ }, async (file) => {
      await loadFrom({ 'a.json': file }, k.text('a.json'));
      await loadFrom({ 'a.json': file }, k.json('a.json'));
    }),
  );
});

describe('an image', () => {
  /** Or else nearly all damage would be caught by a checksum. */
  function withSumsMended(file) {
    const parts = [file.subarray(0, 8)];
    for (let at = 8, end = 0; at + 12 <= file.length; at = end + 4) {
      end = at + 8 + file.readUInt32BE(at);
      parts.push(pngChunk(file.subarray(at + 4, at + 8), file.subarray(at + 8, end)));
    }
    return Buffer.concat(parts);
  }

  it.for(['png', 'jpg', 'webp', 'gif', 'bmp', 'tiff'])('in %s', (format) => {
    const files = IMAGE_FILES.filter(({ name }) => name.includes(`.${format}`)).map(({ file }) => file);
    const damaged = fc.noBias(fc.oneof(...files.map(damagedBytes)));
    const mended =
      format === 'png' ? fc.oneof(damaged, damaged.map(withSumsMended), damaged.map(withSumsMended)) : damaged;
    return fuzz({ whole: files[0], damaged: mended, place: /^hero: / }, async (file) => {
      const image = await loadFrom({ hero: file }, k.texture('hero'));
      play(new k.Sprite(image));
      if (format !== 'webp') expect((await pixelsOf(image)).length).toBe(image.width * image.height * 4);
    });
  });
});

describe('an atlas', () => {
  const bounds = { x: 1, y: 1, w: 6, h: 6 };
  const hash = jsonSheet({
    frameTags: [{ name: 'a', from: 0, to: 3, direction: 'pingpong', repeat: '2' }],
    slices: [{ name: 's', keys: [{ frame: 0, bounds, center: bounds, pivot: bounds }] }],
    premultiplyAlpha: true,
  });
  Object.assign(hash.frames.both, JSON.parse('{"vertices":[[1,2],[8,2],[1,7]],"verticesUV":[[39,1],[39,8],[34,1]]}'));
  Object.assign(hash.frames.both, {
    triangles: [[0, 1, 2]],
    duration: 50,
    pivot: { x: 0, y: 1 },
    scale9Borders: bounds,
  });
  hash.frames.plain.borders = { left: 1, top: 2, right: 1, bottom: 2 };
  const polygons = plistSheet(3, { textureFileName: 'sheet.png', size: '{42,14}' });
  Object.assign(polygons.frames.plain, { vertices: '0 0 9 0 0 9', verticesUV: '1 1 10 1 1 10', triangles: '0 1 2' });
  Object.assign(polygons.frames.both, { aliases: ['other'], anchor: '{0.5,1}' });
  const others = { 'sheet.png': png(42, 14), 'more.json': JSON.stringify(jsonSheet()) };

  it.for([
    ['a JSON hash', asJson({ ...hash, animations: { b: ['plain', 'both'] } })],
    [
      'a JSON array',
      asJson({ frames: asList(hash.frames), meta: { ...hash.meta, related_multi_packs: ['more.json'] } }),
    ],
    ['a JSON multi-pack', asJson({ textures: [{ ...jsonSheet().meta, frames: asList(hash.frames) }] })],
    ...plistForms('format 0', plistSheet(0)),
    ...plistForms('format 2', plistSheet(2)),
    ...plistForms('format 3', polygons),
  ])('in %s', ([, files]) =>
    fuzz({ ...files, place: /^sheet\.json/ }, async (file) => {
      const atlas = await loadFrom({ ...others, 'sheet.json': file }, k.atlas('sheet.json'));
      const frames = [...atlas.frames, ...atlas.sliceNames.map((name) => atlas.slice(name))];
      const sprites = frames.flatMap((frame) => [new k.Sprite(frame), new k.Scale9Sprite(frame)]);
      for (const name of [undefined, ...atlas.animationNames]) sprites[0].runAction(k.animate(atlas.animation(name)));
      play(...sprites);
    }),
  );
});

describe('a map', () => {
  const cells = Buffer.from(Uint32Array.from({ length: 600 }, (_, i) => (i % 7 < 5 ? i % 7 : 0x80000002)).buffer);
  const properties = tag(
    'properties',
    {},
    '<property name="a" type="int" value="1"/><property name="b" type="color" value="#ff102030"/>',
    '<property name="c" type="class"><properties><property name="d" type="file" value="e"/></properties></property>',
    '<property name="f" type="list"><item type="float" value="0.5"/></property>',
  );
  const tile = tag(
    'tile',
    { id: 0, type: 'wall' },
    '<animation><frame tileid="1" duration="30"/><frame tileid="2" duration="10"/></animation>',
    objects('<object x="1" width="4" height="4"><ellipse/></object>'),
  );
  const tsx = sheet({ margin: 0, spacing: 0, objectalignment: 'top' }, '<tileoffset x="1" y="2"/>', tile, properties);
  const tx = tag(
    'template',
    {},
    '<tileset firstgid="1" source="a.tsx"/>',
    tag('object', { gid: 2, width: 9 }, properties),
  );
  const xml = (fields) =>
    tmx(
      fields,
      properties,
      '<tileset firstgid="1" source="a.tsx"/>',
      tag(
        'group',
        { parallaxx: 2, opacity: 0.5, tintcolor: '#808080', offsety: 3 },
        layer([1, 2, 3, 4]),
        tag('layer', { width: 2, height: 1 }, '<data><tile gid="1"/><tile/></data>'),
        objects(
          '<object gid="2" x="4" y="40" width="9" rotation="5"/><object template="a.tx" x="1"/>',
          '<object><polygon points="0,0 4,4"/></object><object><text pixelsize="9">a</text></object>',
        ),
        '<imagelayer repeatx="1" offsetx="2"><image source="sheet.png" trans="008080"/></imagelayer>',
      ),
    );
  const jsonTiles = [{ id: 0, animation: [{ tileid: 1, duration: 30 }], objectgroup: { objects: [{ x: 1 }] } }];
  const collection = { firstgid: 9, tilerendersize: 'grid', tiles: [{ id: 2, image: 'sheet.png', x: 1, width: 8 }] };
  const json = (fields) =>
    JSON.parse(
      tmj({
        ...fields,
        properties: [{ name: 'a', type: 'class', value: { b: [1] } }],
        tilesets: [
          { ...JSON_SHEET, tiles: jsonTiles, grid: { orientation: 'isometric', width: 4, height: 2 } },
          collection,
        ],
        layers: [
          {
            type: 'tilelayer',
            offsetx: 1,
            parallaxy: 2,
            chunks: [{ x: -2, y: 0, width: 2, height: 1, data: [1, 11] }],
          },
          { type: 'group', layers: [{ type: 'tilelayer', x: 0, width: 2, height: 1, data: [1, 0x60000002] }] },
          {
            type: 'objectgroup',
            objects: [
              { gid: 11, width: 3, y: 9 },
              { text: { text: 'a' } },
              { polyline: [{ x: 1, y: 2 }] },
              { template: 'a.tx' },
            ],
          },
          { type: 'imagelayer', image: 'sheet.png', repeaty: true, parallaxx: 0.5, offsety: 1 },
        ],
      }),
    );
  const oldTileset = {
    ...JSON_SHEET,
    tiles: { 0: jsonTiles[0] },
    tileproperties: { 1: { a: 2 } },
    tilepropertytypes: { 1: { a: 'int' } },
  };
  const packedAs = (compression, bytes) => {
    const save = (data) =>
      tmx(
        { width: 30, height: 20 },
        sheet(),
        tag('layer', {}, tag('data', { encoding: 'base64', compression }, data.toString('base64'))),
      );
    return { whole: save(bytes), damaged: damagedBytes(bytes).map(save) };
  };
  const zstd = (text) => packedAs('zstd', Buffer.from(text, 'base64'));
  const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\n`;
  const hexagonal = { orientation: 'hexagonal', staggeraxis: 'x', hexsidelength: 15 };
  const others = { 'sheet.png': SHEET_PNG, 'a.tmx': xml({}), 'a.tsx': tsx, 'a.tx': tx };

  it.for([
    ['orthogonal TMX', 'a.tmx', asText(xml({ renderorder: 'left-up', parallaxoriginx: 1 }))],
    ['hexagonal TMX', 'a.tmx', asText(declared('Shift_JIS') + xml(hexagonal))],
    ['isometric JSON', 'a.tmx', asJson(json({ orientation: 'isometric', infinite: true }))],
    ['staggered JSON', 'a.tmx', asJson(json({ orientation: 'staggered', staggerindex: 'even' }))],
    ['an XML tileset', 'a.tsx', asText(declared('windows-1252') + tsx)],
    ['an old JSON tileset', 'a.tsx', asJson(oldTileset)],
    ['an XML template', 'a.tx', asText(tx)],
    [
      'a JSON template',
      'a.tx',
      asJson({ type: 'template', tileset: { firstgid: 1, source: 'a.tsx' }, object: { gid: 1, name: 'a.tx' } }),
    ],
    ['zlib cells', 'a.tmx', packedAs('zlib', deflateSync(cells))],
    ['gzip cells', 'a.tmx', packedAs('gzip', gzipSync(cells))],
    ['zstd cells', 'a.tmx', zstd('KLUv/WRgCB0BAGgAAAAAAQAAAAQCAACACAAZAT4sRcNNBjuNVgxwBi8WnLkjLlSSmA==')],
    ['a zstd stream', 'a.tmx', zstd('KLUv/QCIHQEAmAAAAAABAAAABAEAAQAAAAIAAIAFABkBPixFg5uI4wY+c0c=')],
  ])('with %s', ([, name, files]) =>
    fuzz({ ...files, place: /^a\.t(mx|sx|x)/ }, async (file) => {
      const map = new k.TileMap(await loadFrom({ ...others, [name]: file }, k.tileMap('a.tmx')));
      map.getTileCoordinateAt({ x: 9, y: 9 });
      play(map);
    }),
  );
});

describe('a font', () => {
  const font = description({
    pages: ['a.png', 'b.png'],
    chars: [char(' '), char('A'), char('V', { page: 1, chnl: 4 }), char('😀')],
    kernings: [{ first: 65, second: 86, amount: -2 }],
  });
  const pages = { 'a.png': page(), 'b.png': page([128]) };
  const labelsIn = (loaded, text) => [
    new k.Label(text, loaded),
    new k.Label(text, loaded, { dimensions: { width: 25 } }),
  ];

  it.for([
    ['text', asText(FORMS.text(font))],
    ['XML', asText(FORMS.xml(font))],
    ['binary', asBytes(FORMS.binary(font))],
  ])("in BMFont's %s form", ([, files]) =>
    fuzz({ ...files, place: /^a\.fnt/ }, async (file) => {
      play(...labelsIn(await loadFrom({ ...pages, 'a.fnt': file }, k.bitmapFont('a.fnt')), 'AV 😀\n?'));
    }),
  );

  it.for(['ttf', 'woff', 'woff2'])('in %s', (format) => {
    const whole = fontsource('inter', 'greek', format === 'ttf' ? 'woff' : format);
    return fuzz(
      { ...asBytes(format === 'ttf' ? sfntOf(tablesOf(whole)) : whole), place: /^a\.font:/, share: 0.1 },
      async (file) => {
        play(...labelsIn(await loadFrom({ 'a.font': file }, k.font('a.font')), 'Αύριο τγ'));
      },
    );
  });
});

describe('a particle effect', () => {
  const keys = `particleLifespan particleLifespanVariance angle speed speedVariance startParticleSize finishParticleSize
    rotationEnd radialAcceleration tangentialAcceleration maxRadius minRadius rotatePerSecond gravityx sourcePositiony
    sourcePositionVariancex startColorAlpha finishColorRed duration blendFuncSource blendFuncDestination yCoordFlipped`;
  const effect = {
    ...Object.fromEntries(keys.split(/\s+/).map((key) => [key, 1])),
    maxParticles: 90,
    emissionRate: 200,
  };
  const embedded = gzipSync(fixture('mono-1-bit.tiff'));

  it.for([
    ...plistForms('gravity mode', { ...effect, emitterType: 0, textureImageData: embedded.toString('base64') }),
    ...plistForms('radius mode', { ...effect, emitterType: 1, positionType: 1, textureFileName: 'a.png' }),
    [
      'its embedded texture',
      {
        whole: build({ ...effect, textureImageData: embedded }),
        damaged: damagedBytes(embedded).map((textureImageData) => build({ ...effect, textureImageData })),
      },
    ],
  ])('in %s', ([, files]) =>
    fuzz({ ...files, place: /^a\.plist/ }, async (file) => {
      play(new k.ParticleSystem(await loadFrom({ 'a.png': page(), 'a.plist': file }, k.particleEffect('a.plist'))));
    }),
  );
});
