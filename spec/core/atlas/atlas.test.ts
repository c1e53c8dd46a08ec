import { Scale9Sprite, Sprite } from 'kinora';
import { build, buildBinary } from 'plist';
import { describe, expect, it } from 'vitest';
import {
  asList,
  jsonSheet,
  loadAtlas,
  ORIGINAL,
  PACKINGS,
  plistSheet,
  pngOf,
  rowsOf,
  SHEET,
} from '../../support/atlases.ts';
import { encode } from '../../support/pictures.ts';
import { stage } from '../../support/stage.ts';

const fromJson = (value, files, options) => loadAtlas('sheet.json', { 'sheet.json': value, ...files }, options);
const fromPlist = (value, files, options) =>
  loadAtlas('sheet.plist', { 'sheet.plist': build(value), ...files }, options);
const namesOf = (frames) => frames.map(({ name }) => name);

/** A sheet in which one frame has other fields. */
function changed(sheet, name, fields) {
  return { ...sheet, frames: { ...sheet.frames, [name]: { ...sheet.frames[name], ...fields } } };
}

/** A sheet of single pixels with these names. */
const named = (names, rest = {}) => ({
  frames: Object.fromEntries(names.map((name, x) => [name, { frame: { x, y: 0, w: 1, h: 1 } }])),
  ...rest,
});

describe('every format gives the same frames', () => {
  const { frames, meta } = jsonSheet();
  const files = {
    ...Object.fromEntries(
      [0, 1, 2, 3].flatMap((format) => [
        [`XML plist ${format}`, build(plistSheet(format))],
        [`binary plist ${format}`, buildBinary(plistSheet(format))],
        [`plist ${format} with no metadata`, build({ frames: plistSheet(format).frames })],
      ]),
    ),
    'JSON hash': { frames, meta },
    'JSON array': { frames: asList(frames), meta },
    'JSON with a list of textures': { textures: [{ ...meta, frames: asList(frames) }] },
    'JSON in UTF-16': Buffer.from(`\ufeff\r\n${JSON.stringify({ frames })}`, 'utf16le'),
  };

  it.for(Object.keys(files))('%s', async (format) => {
    const { sheet, warnings } = await loadAtlas('sheet.DATA', { 'sheet.DATA': files[format] });
    const packings = PACKINGS.filter(({ rotated }) => !rotated || !/plist [01]/.test(format));
    expect([sheet.frames.length, warnings]).toEqual([packings.length, []]);
    for (const { name, x, y, width, height, rotated, offset } of packings) {
      expect(sheet.frame(name)).toMatchObject({
        name,
        rect: { x, y, width, height },
        rotated,
        offset,
        originalSize: ORIGINAL,
      });
    }
  });
});

describe('a name', () => {
  it('may be an alias, which is no frame of its own', async () => {
    const { sheet } = await fromPlist(changed(plistSheet(3), 'both', { aliases: ['twin', '位图'] }));
    expect(sheet.frame('位图')).toBe(sheet.frame('both'));
    expect([sheet.has('twin'), sheet.has('toString'), sheet.frames.length]).toEqual([true, false, 4]);
  });

  it.for([
    ['hero/wlak_1.png', 'hero/walk_1.png'],
    ['walk_2', 'hero/walk_2.png'],
    ['COIN.PNG', 'coin.png'],
    ['coin', 'coin.png'],
    ['enemy/walk_1', 'enemy/walk_1.png'],
  ])('that misses, as %s does, is answered with %s', async ([wanted, nearest]) => {
    const { sheet } = await fromJson(
      named(['hero/walk_1.png', 'hero/walk_2.png', 'enemy/walk_1.png', 'coin.png', 'co']),
    );
    expect(() => sheet.frame(wanted)).toThrow(`sheet.json has no frame named "${wanted}". Did you mean "${nearest}"?`);
  });

  it('finds frames by how it starts, in the order of their numbers', async () => {
    const { sheet } = await fromJson(named(['run10', 'run2', 'idle', 'run1']));
    expect(namesOf(sheet.framesStartingWith('run'))).toEqual(['run1', 'run2', 'run10']);
    expect(() => sheet.framesStartingWith('idel')).toThrow(
      'no frame whose name starts with "idel". Did you mean "idle"?',
    );
  });

  it('that is used twice finds the first, with a warning', async () => {
    const frames = asList(jsonSheet().frames).map((frame) => ({ ...frame, filename: '__proto__' }));
    const { sheet, warnings } = await fromJson({ frames });
    expect(sheet.frame('__proto__')).toBe(sheet.frames[0]);
    expect(warnings).toEqual([expect.stringContaining('more than one frame is named "__proto__"')]);
  });
});

describe("TexturePacker's additions", () => {
  it('pivots, which count from the top in JSON and from the bottom in a plist', async () => {
    const loaded = await Promise.all([
      fromJson(changed(jsonSheet(), 'both', { pivot: { x: 0.25, y: 1 } })),
      fromJson(changed(jsonSheet(), 'both', { anchor: { x: 0.25, y: 1 } })),
      fromPlist(changed(plistSheet(3), 'both', { anchor: '{0.25,0}' })),
    ]);
    for (const { sheet } of loaded) expect(new Sprite(sheet.frame('both')).anchor).toEqual({ x: 0.25, y: 0 });
  });

  it.for([{ borders: { left: 2, top: 3, right: 4, bottom: 5 } }, { scale9Borders: { x: 2, y: 3, w: 6, h: 2 } }])(
    'borders as %o',
    async (fields) => {
      const { sheet } = await fromJson(changed(jsonSheet({ scale: 2 }), 'both', fields));
      expect(new Scale9Sprite(sheet.frame('both')).capInsets).toEqual({ x: 1, y: 1.5, width: 3, height: 1 });
    },
  );

  it('animations, of which one with a missing frame is left out with a warning', async () => {
    const { sheet, warnings } = await fromJson(
      named(['a', 'b'], { animations: { blink: ['b', 'a', 'b'], lost: ['c'] } }),
    );
    const { frames, delays } = sheet.animation('blink');
    expect([sheet.animationNames, namesOf(frames), delays]).toEqual([['blink'], ['b', 'a', 'b'], [0.1, 0.1, 0.1]]);
    expect(sheet.animation('blink', { delay: 0.5, loops: 2 })).toMatchObject({ duration: 1.5, loops: 2 });
    expect(warnings).toEqual(['sheet.json: animations.lost is left out, as there is no frame "c"']);
    expect(() => sheet.animation('blnk')).toThrow('no animation named "blnk". Did you mean "blink"?');
  });

  it('multi-packs whose files name each other, with animations across them', async () => {
    const pack = (names, image, other) =>
      named(names, {
        animations: { whole: ['w3', 'w1'], split: names },
        meta: { image, related_multi_packs: [other] },
      });
    const { sheet, warnings } = await loadAtlas('art/0.json', {
      'art/0.json': pack(['w1', 'w3'], '../sheet.png', '1.json'),
      'art/1.json': pack(['w2'], 'more\\1.png', '0.json'),
      'art/more/1.png': await pngOf(SHEET),
    });
    expect(namesOf(sheet.animation('whole').frames)).toEqual(['w3', 'w1']);
    expect(namesOf(sheet.animation('split').frames.map(({ texture }) => texture))).toEqual([
      'sheet.png',
      'art/more/1.png',
      'sheet.png',
    ]);
    expect([sheet.textures.length, warnings]).toEqual([2, []]);
  });

  it('multi-packs in one file', async () => {
    const textures = [
      ['a', 'sheet.png'],
      ['b', 'b.png'],
    ].map(([name, image]) => ({ image, frames: asList(named([name]).frames) }));
    const { sheet } = await fromJson({ textures }, { 'b.png': await pngOf(SHEET) });
    expect(namesOf(sheet.frames.map(({ texture }) => texture))).toEqual(['sheet.png', 'b.png']);
  });

  describe('polygons', () => {
    // The top left half of what is kept, in the frame that is both trimmed and turned.
    const triangle = {
      verticesUV: [
        [39, 1],
        [39, 8],
        [34, 1],
      ],
      vertices: [
        [1, 2],
        [8, 2],
        [1, 7],
      ],
      triangles: [[0, 1, 2]],
    };
    const asText = Object.fromEntries(Object.entries(triangle).map(([key, list]) => [key, list.flat().join(' ')]));
    const withPolygon = (fields) => fromJson(changed(jsonSheet(), 'both', { ...triangle, ...fields }));

    it.for([
      ['in a plist', () => fromPlist(changed(plistSheet(3), 'both', asText))],
      ['in JSON', () => withPolygon({})],
      [
        'measured from the trimmed corner',
        () =>
          withPolygon({
            vertices: [
              [0, 0],
              [7, 0],
              [0, 5],
            ],
          }),
      ],
    ])('%s', async ([, load]) => {
      const { sheet, warnings } = await load();
      expect([sheet.frame('both').polygon.vertices, warnings]).toEqual([
        [
          { x: 1, y: 8 },
          { x: 8, y: 8 },
          { x: 1, y: 3 },
        ],
        [],
      ]);
    });

    it('that make no sense are warned of or refused', async () => {
      expect(
        (
          await withPolygon({
            vertices: [
              [0, 0],
              [70, 0],
              [0, 5],
            ],
          })
        ).warnings[0],
      ).toMatch('do not match its verticesUV');
      await expect(withPolygon({ triangles: [[0, 1, 3]] })).rejects.toThrow(
        /frames.both: .*indices\[2\] must be from 0 to 2/,
      );
      await expect(withPolygon({ vertices: [[0, 0]] })).rejects.toThrow('as many of one as of the other');
    });
  });
});

describe("Aseprite's additions", () => {
  const aseprite = (meta) => ({
    frames: asList(jsonSheet().frames).map((frame, i) => ({ ...frame, filename: `${i}`, duration: 100 * (i + 1) })),
    meta,
  });

  it.for([
    ['forward', undefined, '123', 1],
    ['reverse', '3', '321', 3],
    ['pingpong', undefined, '1232', 1],
    ['pingpong', '1', '123', 1],
    ['pingpong', '3', '1232123', 1],
    ['pingpong_reverse', undefined, '3212', 1],
    ['pingpong_reverse', '2', '32123', 1],
  ])('a tag that runs %s, with a repeat of %s, is %s', async ([direction, repeat, order, loops]) => {
    const { sheet } = await fromJson(aseprite({ frameTags: [{ name: 'walk', from: 1, to: 3, direction, repeat }] }));
    const animation = sheet.animation('walk');
    expect([namesOf(animation.frames).join(''), animation.loops]).toEqual([order, loops]);
    expect(animation.delays).toEqual([...order].map((digit) => (Number(digit) + 1) / 10));
  });

  const tagged = (names) => named(names, { meta: { frameTags: [{ name: 'walk', from: 0, to: 1 }] } });

  it('counts frames that are named by padded numbers in their order', async () => {
    const { sheet } = await fromJson(tagged(['08', '09', '10', '11']));
    expect(namesOf(sheet.animation('walk').frames)).toEqual(['08', '09']);
  });

  it.for([
    ['hero 0, hero 1, bat 0, bat 1', 'several sprites or layers'],
    ['logo, hero 0, hero 1', 'several sprites or layers'],
    ['hero (body) 0, hero (body) 1, hero (hat) 0', 'several sprites or layers'],
    ['hero 0, hero 2, hero 3', 'some frames were left out'],
    ['hero 2 0, hero 2 1, hero 2 2', null],
    ['hero #walk 0, hero #walk 1, hero #jump 0', null],
  ])('tags over the frames %s warn of: %s', async ([list, reason]) => {
    const names = list.split(', ').map((name) => `${name}.aseprite`);
    expect((await fromJson(tagged(names))).warnings).toEqual(reason ? [expect.stringContaining(reason)] : []);
    expect((await fromJson(named(names))).warnings).toEqual([]);
  });

  it('a ping-pong of one frame, and all frames with no tag', async () => {
    const { sheet } = await fromJson(
      aseprite({ frameTags: [{ name: 'idle', from: 2, to: 2, direction: 'pingpong' }] }),
    );
    expect([sheet.animation('idle').delays, sheet.animation().delays]).toEqual([[0.3], [0.1, 0.2, 0.3, 0.4]]);
  });

  it('a slice as a box that comes, moves and goes', async () => {
    const keys = [
      { frame: 1, bounds: { x: 1, y: 2, w: 3, h: 4 } },
      { frame: 3, bounds: { x: 0, y: 0, w: 0, h: 0 } },
    ];
    const { sheet } = await fromJson(aseprite({ slices: [{ name: 'hit', keys }] }));
    const box = { x: 1, y: 4, width: 3, height: 4 };
    expect(sheet.frames.map((frame) => sheet.sliceBounds('hit', frame))).toEqual([null, box, box, null]);
    expect(sheet.sliceBounds('hit')).toEqual(box);
    expect(() => sheet.slice('hit', 0)).toThrow('the slice "hit" is hidden on frame 0');
    expect(() => sheet.slice('hit', 4)).toThrow('a number from 0 to 3');
  });

  it('a slice as a frame, with its centre and pivot, out of a trimmed and turned one', async () => {
    const keys = [
      { frame: 0, bounds: { x: 4, y: 0, w: 8, h: 4 }, center: { x: 1, y: 1, w: 2, h: 9 }, pivot: { x: 2, y: 4 } },
    ];
    const { sheet } = await fromJson(aseprite({ slices: [{ name: 'panel', keys }] }));
    expect(sheet.slice('panel', 3)).toMatchObject({
      name: 'panel',
      rect: { x: 37, y: 4, width: 4, height: 2 },
      rotated: true,
      offset: { x: -2, y: -1 },
      originalSize: { width: 8, height: 4 },
      capInsets: { x: 1, y: 1, width: 2, height: 3 },
      anchor: { x: 0.25, y: 0 },
    });
  });
});

describe('the image', () => {
  const widthOf = ({ sheet }) => sheet.frame('both').originalSize.width;

  it.for(['@2x', '-hd'])(
    'has two pixels a point for a file with %s, which a contentScale of 2 prefers',
    async (suffix) => {
      const plist = build(plistSheet(2, { textureFileName: 'sheet.png' }));
      const files = {
        'sheet.plist': plist,
        [`sheet${suffix}.plist`]: plist,
        [`sheet${suffix}.png`]: await pngOf(SHEET),
      };
      const facts = (loaded) => [loaded.sheet.textures[0].name, widthOf(loaded)];
      expect(facts(await loadAtlas('sheet.plist', files))).toEqual(['sheet.png', 12]);
      expect(facts(await loadAtlas('sheet.plist', files, { contentScale: 2 }))).toEqual([`sheet${suffix}.png`, 6]);
      expect(facts(await loadAtlas(`sheet${suffix}.plist`, files))).toEqual([`sheet${suffix}.png`, 6]);
    },
  );

  it('is never swapped for a denser one that the file does not measure', async () => {
    const loaded = await fromPlist(plistSheet(2), { 'sheet@2x.png': await pngOf(SHEET) }, { contentScale: 2 });
    expect([loaded.sheet.textures[0].name, widthOf(loaded)]).toEqual(['sheet.png', 12]);
  });

  it('has as many pixels a point as meta.scale says, and an @2x file twice those of the one it replaces', async () => {
    expect(widthOf(await fromJson(jsonSheet({ scale: '0.5' })))).toBe(24);
    expect(widthOf(await loadAtlas('a@2x.json', { 'a@2x.json': jsonSheet({ scale: 2 }) }))).toBe(6);
    expect(widthOf(await loadAtlas('a@2x.json', { 'a@2x.json': jsonSheet() }))).toBe(6);
    expect(
      widthOf(await fromJson(jsonSheet({ scale: 0.5 }), { 'sheet@2x.json': jsonSheet() }, { contentScale: 2 })),
    ).toBe(12);
  });

  it.for([
    [{ realTextureFileName: 'b.png', textureFileName: 'sheet.png' }, {}],
    [{ realTextureFileName: 'gone.png', textureFileName: 'b.png' }, {}],
    [{ target: { textureFileName: 'b', textureFileExtension: '.png' } }, {}],
    [{ textureFileName: 'C:\\Art\\b.png' }, {}],
    [{ textureFileName: 'sheet.png' }, { texture: 'b.png' }],
  ])('is found by %j and %j', async ([metadata, options]) => {
    const { sheet } = await fromPlist(plistSheet(3, metadata), { 'b.png': await pngOf(SHEET) }, options);
    expect(sheet.textures[0].name).toBe('b.png');
  });

  it('has premultiplied alpha undone, or else warned of', async () => {
    const rows = rowsOf(42, 14, () => [50, 0, 0, 51]);
    const sheetOf = (image) => fromPlist(plistSheet(3, { premultiplyAlpha: true }), { 'sheet.png': image });
    const { sheet, warnings } = await sheetOf(await pngOf(rows));
    const { world, scene } = stage();
    scene.addChild(new Sprite(sheet.frames[0]));
    expect([[...world.draw().textures[0].data.subarray(0, 4)], warnings]).toEqual([[250, 0, 0, 51], []]);
    const webp = await encode({ width: 42, height: 14, data: rows.flat(2) }, 'webp');
    expect((await sheetOf(webp)).warnings).toEqual([
      expect.stringContaining('premultiplied alpha that cannot be undone'),
    ]);
  });

  it('is warned of if it has another size than the file says, or holds a nine-patch', async () => {
    expect((await fromJson(jsonSheet({ size: { w: 84, h: 28 } }))).warnings[0]).toMatch(
      '84 × 28 pixels, but sheet.png has 42 × 14',
    );
    expect((await fromJson(named(['box.9.png']))).warnings[0]).toMatch('frames["box.9.png"] is a nine-patch');
  });
});

describe('a bad file', () => {
  const tagged = (tag) => jsonSheet({ frameTags: [{ name: 'a', from: 0, to: 3, ...tag }] });

  it.for(
    [
      ['', 'sheet.json: the file is empty'],
      ['sheet.png\nsize: 1,1', 'not a property list or a JSON object'],
      ['{"frames": {', 'sheet.json:1:13: this is not valid JSON'],
      [{ meta: {} }, 'it has no frames'],
      [changed(jsonSheet(), 'both', { frame: { x: 0, y: 0, w: 1 } }), 'sheet.json: frames.both.frame.h is missing'],
      [
        changed(jsonSheet(), 'both', { frame: { x: 40, y: 0, w: 2, h: 3 } }),
        '(40, 0, 3 × 2), which reaches outside sheet.png',
      ],
      [changed(jsonSheet(), 'both', { borders: { left: 9, right: 9 } }), /frames.both: .*capInsets/],
      [jsonSheet({ scale: 0 }), 'meta.scale must be 0.001 or more'],
      [jsonSheet({ image: 'gone.png' }), /sheet.json: its image cannot be read.*gone.png: no such file/],
      [jsonSheet({ image: 'a.pvr.ccz' }), 'a.pvr.ccz is a texture compressed for a GPU'],
      [jsonSheet({ related_multi_packs: ['gone.json'] }), /multi-pack cannot be read. gone.json/],
      [tagged({ to: 4 }), 'meta.frameTags[0].to must be a whole number from 0 to 3'],
      [tagged({ direction: 'sideways' }), 'one of forward, reverse, pingpong, pingpong_reverse'],
      [tagged({ direction: 'pingpong', repeat: 1e6 }), 'repeat must be a whole number from 0 to 21845'],
      [build({ ...plistSheet(3), metadata: { format: 4 } }), 'metadata.format must be a whole number from 0 to 3'],
      [build(changed(plistSheet(2), 'both', { frame: '{1,2}' })), 'frames.both.frame must be {{x,y},{width,height}}'],
      [build(changed(plistSheet(2), 'both', { offset: '{0,5,1,5}' })), 'frames.both.offset must be {x,y}'],
      [build([1]), 'the file must be a dictionary'],
    ].map((row) => row.reverse()),
  )('is refused with: %s', ([message, content]) =>
    expect(fromJson(content, { 'a.pvr.ccz': 'CCZ!' })).rejects.toThrow(message),
  );
});
