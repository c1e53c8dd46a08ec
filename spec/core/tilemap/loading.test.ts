import { deflateSync, gzipSync } from 'node:zlib';
import { KinoraError, TileMap, tileMap } from 'kinora';
import { describe, expect, it } from 'vitest';
import { exif, pngChunk, withPngChunks } from '../../support/image-files.ts';
import {
  boxesOf,
  idsOf,
  JSON_SHEET,
  layer,
  objects,
  open,
  pictureOf,
  png,
  quadsOf,
  SHEET_PNG,
  sheet,
  tag,
  tmj,
  tmx,
} from '../../support/maps.ts';
import { pixelAt } from '../../support/pictures.ts';

const SIZE = { width: 30, height: 20 };
const WORDS = Array.from({ length: 600 }, (_, i) => (i === 7 ? 0x80000002 : (i * i) % 5));
const BYTES = Buffer.from(Uint32Array.from(WORDS).buffer);
const base64 = (bytes) => Buffer.from(bytes).toString('base64');

/** The same bytes through the zstd command: from a file, and from a pipe, which gives no size and a window of 128 MB. */
const ZSTD = 'KLUv/WRgCB0BAGgAAAAAAQAAAAQCAACACAAZAT4sRcNNBjuNVgxwBi8WnLkjLlSSmA==';
const ZSTD_STREAM = 'KLUv/QCIHQEAmAAAAAABAAAABAEAAQAAAAIAAIAFABkBPixFg5uI4wY+c0c=';

const PACKINGS = [
  ['', base64(BYTES)],
  ['zlib', base64(deflateSync(BYTES))],
  ['gzip', base64(gzipSync(BYTES))],
  ['zstd', ZSTD],
  ['zstd', ZSTD_STREAM],
];

const withData = (fields, text, size = SIZE) =>
  tmx(size, sheet(), tag('layer', { name: 'ground' }, tag('data', fields, text)));
const packed = (compression, text, size = SIZE) => withData({ encoding: 'base64', compression }, `\n  ${text}\n`, size);
const jsonLayer = (fields) => tmj({ ...SIZE, layers: [{ type: 'tilelayer', name: 'ground', ...fields }] });

describe('tile data', () => {
  it.for([
    ['CSV', withData({ encoding: 'csv' }, `\r\n${WORDS.join(',\r\n')}\r\n`)],
    ['XML elements', withData({}, WORDS.map((gid) => (gid ? `<tile gid="${gid}"/>` : '<tile/>')).join(''))],
    ['a JSON array', jsonLayer({ data: WORDS })],
    ...PACKINGS.flatMap(([compression, data]) => [
      [`base64 ${compression}`, packed(compression, data)],
      [`base64 ${compression} in JSON`, jsonLayer({ encoding: 'base64', compression, data })],
    ]),
  ])('is read from %s', async ([, source]) => {
    const ground = (await open(source)).map.getLayer('ground');
    const cells = WORDS.map((_, i) => ({ x: i % 30, y: Math.floor(i / 30) }));
    expect(cells.map((cell) => ground.getTileGIDAt(cell) + ground.getTileFlagsAt(cell))).toEqual(WORDS);
    expect(ground.tileCount).toBe(480);
  });

  const chunks = [
    { x: -18, y: -2, width: 2, height: 2, data: [1, 0, 0, 2] },
    { x: 0, y: 0, width: 2, height: 1, data: [0, 3] },
  ];
  const xmlChunks = chunks.map(({ data, ...area }) => tag('chunk', area, data.join())).join('');
  it.for([
    tmx({ infinite: 1 }, sheet(), tag('layer', { name: 'ground' }, tag('data', { encoding: 'csv' }, xmlChunks))),
    tmj({ infinite: true, layers: [{ type: 'tilelayer', name: 'ground', startx: -32, starty: -16, chunks }] }),
  ])('of an infinite map may lie at negative cells (%#)', async (source) => {
    const { map } = await open(source);
    const ground = map.getLayer('ground');
    const cells = [
      { x: -18, y: -2 },
      { x: -17, y: -1 },
      { x: 1, y: 0 },
    ];
    expect(cells.map((cell) => ground.getTileGIDAt(cell))).toEqual([1, 2, 3]);
    expect(map.tileBounds).toEqual({ x: -32, y: -16, width: 48, height: 32 });
    expect(map.contentSize).toEqual({ width: 48 * 32, height: 32 * 32 });
    expect(map.getPositionAt({ x: -32, y: 15 })).toEqual({ x: 0, y: 0 });
  });

  it('may be missing from an infinite layer, which can still be filled', async () => {
    const { map, world } = await open(tmx({ infinite: 1 }, sheet(), layer([])));
    map.getLayer('ground').setTileGID(1, { x: 3, y: -4 });
    expect(boxesOf(world)).toEqual([[96, 160, 32, 32]]);
  });
});

describe('tilesets', () => {
  it('are found beside the file that names them, in either format, with backslashes too', async () => {
    const files = {
      'sets/a.tsx': sheet({ name: 'a' }).replace('sheet.png', '..\\art\\my sheet.png'),
      'sets/b.tsj': JSON.stringify({ ...JSON_SHEET, type: 'tileset', name: 'b', image: '../sheet.png' }),
      'art/my sheet.png': SHEET_PNG,
    };
    const source = tmx(
      {},
      '<tileset firstgid="5" source="../sets/b.tsj"/><tileset firstgid="1" source="../sets/a.tsx"/>',
    );
    const { map } = await open(source, files, { path: 'maps/level.tmx' });
    expect([4, 5].map((gid) => map.getTileForGID(gid).texture.name)).toEqual(['art/my sheet.png', 'sheet.png']);
    expect([0, 9].map((gid) => map.getTileForGID(gid))).toEqual([null, null]);
  });

  it('are cut with a margin and spacing', async () => {
    const { map } = await open(tmx({}, sheet({ tilewidth: 10, tileheight: 10, margin: 3, spacing: 2 })));
    expect(map.tilesets[0].tileset.tileCount).toBe(20);
    expect(map.getTileForGID(12).rect).toEqual({ x: 15, y: 15, width: 10, height: 10 });
  });

  it('may be collections, with gaps and with rectangles of one image', async () => {
    const tiles =
      '<tile id="0"><image source="big.png"/></tile><tile id="7" x="8" y="4" width="10" height="20"><image source="sheet.png"/></tile>';
    const source = tmx({}, tag('tileset', { firstgid: 1 }, tiles), layer([0, 0, 1, 8]));
    const { map, world } = await open(source, { 'big.png': png(40, 50) });
    expect(map.tilesets[0].tileset.tileIds).toEqual([0, 7]);
    expect(quadsOf(world)).toMatchObject([
      { box: [0, 0, 40, 50], source: [0, 0, 40, 50] },
      { box: [32, 0, 10, 20], source: [8, 4, 10, 20] },
    ]);
  });

  const keyed = png(32, 32, (x) => (x < 16 ? [255, 0, 255, 255] : [255, 0, 254, 255]));
  it.for([
    ['TMX', tmx({}, sheet().replace('<image', '<image trans="ff00ff"'), layer([0, 0, 1, 0]))],
    [
      'JSON',
      tmj({
        tilesets: [{ ...JSON_SHEET, transparentcolor: '#ff00ff' }],
        layers: [{ type: 'tilelayer', data: [0, 0, 1, 0] }],
      }),
    ],
    [
      'an image layer',
      tmj({ layers: [{ type: 'imagelayer', image: 'sheet.png', offsety: 32, transparentcolor: '#ff00ff' }] }),
    ],
    [
      'an embedded image',
      tmx(
        {},
        tag(
          'imagelayer',
          { y: 32 },
          tag('image', { trans: '#ff00ff' }, tag('data', { encoding: 'base64' }, base64(keyed))),
        ),
      ),
    ],
  ])('lose exactly the colour key, in %s', async ([, source]) => {
    const picture = await pictureOf((await open(source, { 'sheet.png': keyed })).world);
    expect([pixelAt(picture, 8, 300), pixelAt(picture, 24, 300)]).toEqual([
      [0, 0, 0, 0],
      [255, 0, 254, 255],
    ]);
  });

  it('give their tiles collision shapes, from the bottom left', async () => {
    const shapes = tag('tile', { id: 1 }, objects('<object x="16" y="0" width="16" height="8"/>'));
    const slanted = sheet(
      { firstgid: 5 },
      '<grid orientation="isometric" width="32" height="16"/>',
      tag('tile', { id: 0 }, objects('<object width="16" height="16"/>')),
    );
    const { map } = await open(tmx({}, sheet({}, shapes), slanted));
    expect(map.getTileForGID(2).objects).toMatchObject([{ x: 16, y: 24, width: 16, height: 8 }]);
    expect(map.getTileForGID(5).objects).toMatchObject([{ x: 0, y: 0, width: 32, height: 16 }]);
  });

  it('have two pixels a point in an @2x map', async () => {
    const source = tmx(
      {},
      sheet(),
      layer([0, 2, 0, 0], { offsetx: 4 }),
      objects('<object name="a" x="8" y="8" width="16" height="16"/>'),
    );
    const { map, world } = await open('', { 'level@2x.tmx': source }, { contentScale: 2 });
    expect([map.contentSize, map.tileSize]).toEqual([
      { width: 32, height: 32 },
      { width: 16, height: 16 },
    ]);
    expect(quadsOf(world)).toMatchObject([{ box: [18, 16, 16, 16], source: [32, 0, 32, 32] }]);
    expect(map.getObjectGroup('things').getObject('a')).toMatchObject({ x: 4, y: 20, width: 8, height: 8 });
  });
});

const PROPERTIES = `<properties>
  <property name="title" value="42"/><property name="story">one\ntwo</property>
  <property name="lives" type="int" value="-3"/><property name="speed" type="float" value="1.5"/>
  <property name="dark" type="bool" value="false"/><property name="fog" type="color" value="#80102030"/>
  <property name="unset" type="color" value=""/><property name="music" type="file" value="../a.ogg"/>
  <property name="door" type="object" value="7"/><property name="__proto__" value="harmless"/>
  <property name="boss" type="class" propertytype="Enemy"><properties>
    <property name="health" type="int" value="9"/>
    <property name="loot" type="class"><properties><property name="rare" type="bool" value="true"/></properties></property>
  </properties></property>
  <property name="waves" type="list"><item type="int" value="1"/><item value="rest"/></property>
</properties>`;

const JSON_PROPERTIES = [
  ['title', 'string', '42'],
  ['story', undefined, 'one\ntwo'],
  ['lives', 'int', -3],
  ['speed', 'float', 1.5],
  ['dark', 'bool', false],
  ['fog', 'color', '#80102030'],
  ['unset', 'color', ''],
  ['music', 'file', '../a.ogg'],
  ['door', 'object', 7],
  ['__proto__', 'string', 'harmless'],
  ['boss', 'class', { health: 9, loot: { rare: true } }],
  ['waves', 'list', [{ type: 'int', value: 1 }, { value: 'rest' }]],
].map(([name, type, value]) => ({ name, type, value }));

describe('properties', () => {
  it('have the default of their type where the value is left out', async () => {
    const types = ['string', 'int', 'float', 'bool', 'object', 'class', 'list'];
    const { map } = await open(
      tmx({}, tag('properties', {}, ...types.map((type) => tag('property', { name: type, type })))),
    );
    expect(map.properties).toEqual({ string: '', int: 0, float: 0, bool: false, object: 0, class: {}, list: [] });
  });

  it.for([tmx({}, PROPERTIES), tmj({ tilesets: [], properties: JSON_PROPERTIES })])(
    'have their types (%#)',
    async (source) => {
      const { map } = await open(source, {}, { path: 'game/maps/level.tmx' });
      expect(map.properties).toEqual({
        title: '42',
        story: 'one\ntwo',
        lives: -3,
        speed: 1.5,
        dark: false,
        fog: { r: 16, g: 32, b: 48, a: 128 },
        unset: null,
        music: 'game/a.ogg',
        door: 7,
        ['__proto__']: 'harmless',
        boss: { health: 9, loot: { rare: true } },
        waves: [1, 'rest'],
      });
      expect([map.getProperty('lives'), map.getProperty('toString')]).toEqual([-3, undefined]);
      expect(() => Object.assign(map.properties.boss.loot, { rare: false })).toThrow(TypeError);
    },
  );

  it('belong to tilesets, tiles and layers too', async () => {
    const group = tag('group', { name: 'all', class: 'Floor' }, PROPERTIES);
    const { map } = await open(
      tmx({}, sheet({}, PROPERTIES, tag('tile', { id: 1, class: 'Lava' }, PROPERTIES)), group),
    );
    const all = [map.tilesets[0].tileset.properties, map.getPropertiesForGID(2), map.getGroupLayer('all').properties];
    expect(all.map(({ lives }) => lives)).toEqual([-3, -3, -3]);
    expect([map.getTileForGID(2).type, map.getGroupLayer('all').className]).toEqual(['Lava', 'Floor']);
    expect(map.getPropertiesForGID(1)).toEqual({});
  });

  it('are read from the JSON of Tiled before 1.2', async () => {
    const old = {
      tiles: { 0: { type: 'Grass' } },
      tileproperties: { 1: { cost: '3' } },
      tilepropertytypes: { 1: { cost: 'int' } },
    };
    const fields = { type: undefined, properties: { fog: '#102030' }, propertytypes: { fog: 'color' } };
    const { map } = await open(tmj({ ...fields, tilesets: [{ ...JSON_SHEET, ...old }] }));
    expect(map.properties).toEqual({ fog: { r: 16, g: 32, b: 48, a: 255 } });
    expect([map.getTileForGID(1).type, map.getPropertiesForGID(2)]).toEqual(['Grass', { cost: 3 }]);
  });
});

describe('what cannot be honoured', () => {
  it('includes the EXIF orientation of an image with a colour key', async () => {
    const turned = withPngChunks(Buffer.from(png(4, 4)), pngChunk('eXIf', exif(6)));
    const source = tmx({}, '<imagelayer><image source="sky.png" trans="ff00ff"/></imagelayer>');
    const { world } = await open(source, { 'sky.png': turned });
    expect(world.warnings).toEqual([expect.stringMatching(/^sky.png: its EXIF orientation is ignored/)]);
  });

  const nested = (depth, open, close) => open.repeat(depth) + close.repeat(depth);
  const bomb = base64(deflateSync(Buffer.alloc(1e7)));
  const vastFrame = base64([0x28, 0xb5, 0x2f, 0xfd, 0xa0, 0, 0, 0, 0x70, 1, 0, 0]);
  it.for([
    ['', /level.tmx: .*it is empty/],
    ['<html/>', /begins with <html>/],
    [sheet(), /this is a tileset, where a map is needed/],
    [tmx({ orientation: 'oblique' }), /level.tmx:1: the orientation "oblique" is not supported/],
    [tmx({ tilewidth: 0 }), /tilewidth must be a whole number from 1 to 65536, but is "0"/],
    [
      tmx({}, sheet().replace('sheet.png', 'walls.png')),
      /level.tmx:2: tileset "sheet" needs walls.png.*correct the path in Tiled/,
    ],
    [tmx({}, '<tileset firstgid="1" source="gone.tsx"/>'), /level.tmx:2: a tileset needs gone.tsx/],
    [tmx({}, '<tileset firstgid="1" source="self.tsx"/>'), /self.tsx:1: a tileset file cannot refer to another/],
    [tmx({}, sheet(), layer([1, 2, 3])), /level.tmx:3: layer "ground" holds 3 cells here, where 2 × 2 needs 4/],
    [tmx({}, sheet(), layer([1, 'x', 3, 4])), /cell 2 must be a whole number/],
    [jsonLayer({ data: [1, 2 ** 32] }), /level.tmx: layers\[0\]: cell 2 must be/],
    [withData({ encoding: 'hex' }, '00'), /the encoding "hex" is not supported/],
    [packed('lzma', 'AAAA'), /the compression "lzma" is not supported/],
    [packed('zlib', bomb), /unpacks to more than the 2400 bytes/],
    [packed('zstd', vastFrame), /unpacks to more than the 2400 bytes/],
    [packed('zstd', ZSTD_STREAM, { width: 2, height: 2 }), /unpacks to more than the 16 bytes/],
    [packed('zstd', ZSTD.slice(0, 40)), /cut short/],
    [packed('zlib', bomb, { width: 1e6, height: 1e6 }), /more than the limit of 33554432/],
    [tmx({}, nested(70, '<group>', '</group>')), /groups are nested more than 64 deep/],
    [tmx({}, nested(1000, '<group>', '</group>')), /nested more than 512 deep/],
    [tmj({ properties: [{ name: 'a', value: JSON.parse(nested(100, '[', ']')) }] }), /nested more than 64 deep/],
    [tmx({}, objects('<object><polygon points="0,0 4"/></object>')), /points must be pairs/],
    [tmx({}, layer([0, 0, 0, 0], { tintcolor: 'red' })), /tintcolor must be #RRGGBB or #AARRGGBB/],
  ])('is refused with its place and cause (%#)', async ([source, message]) => {
    await expect(open(source, { 'self.tsx': '<tileset source="self.tsx"/>' })).rejects.toThrow(message);
  });

  it.for([
    [tmx({}, sheet(), layer([1, 9, 8, 0])), /cell \(1, 0\) of layer "ground" has gid 9, which is in no tileset/, [0]],
    [tmx({}, sheet(), objects('<object gid="9"/>')), /this object has gid 9/, []],
    [tmx({}, sheet(), layer([2, 0, 0, 0], { mode: 'overlay' })), /the blend mode "overlay"/, [1]],
    [tmx({}, sheet({ columns: 5 })), /saved with 5 columns, but sheet.png has room for 4/, []],
    [
      tmx({}, sheet({}, '<tile id="0"><animation><frame tileid="4" duration="1"/></animation></tile>')),
      /has no tile 4/,
      [],
    ],
    [
      tmx({}, '<properties><property name="a" type="matrix" value="1"/></properties>'),
      /the property type "matrix"/,
      [],
    ],
  ])('or gets one warning, while the rest is drawn (%#)', async ([source, message, ids]) => {
    const { world } = await open(source);
    expect(world.warnings).toEqual([expect.stringMatching(message)]);
    expect(idsOf(world)).toEqual(ids);
  });

  it('throws at the call if it is an argument', () => {
    expect(() => tileMap('')).toThrow(/tileMap: path/);
    expect(() => new TileMap('level.tmx')).toThrow(/an asset that tileMap\(path\) has loaded, but is "level.tmx"/);
    expect(() => new TileMap(tileMap('level.tmx'))).toThrow(KinoraError);
  });
});
