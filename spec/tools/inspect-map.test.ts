import { describe, expect, it } from 'vitest';
import { layer, objects, SHEET_PNG, sheet, tag, tmx } from '../support/maps.ts';
import { decode, pixelAt } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';

const LAVA = '<tile id="1" type="Lava"><animation><frame tileid="1" duration="5"/></animation></tile>';
const FILES = {
  'sheet.png': SHEET_PNG,
  'sheet.tsx': sheet({}, LAVA),
  'level.tmx': tmx(
    {},
    '<tileset firstgid="1" source="sheet.tsx"/>',
    tag('group', { name: 'all' }, layer([1, 0, 0, 3], { offsetx: -5, parallaxx: 0.5 })),
    objects('<object name="cloud" gid="4" x="0" y="-8"/>'),
  ),
};

describe('kinora inspect', () => {
  it('says what a map holds', async () => {
    const { kinora } = await scratch(FILES);
    expect((await kinora('inspect', 'level.tmx')).stdout.trimEnd().split('\n')).toEqual([
      'level.tmx: orthogonal map, 2 × 2 cells of 32 × 32 pixels',
      '  tileset "sheet": 4 tiles in sheet.png, from gid 1',
      '  group "all"',
      '    tile layer "ground": 2 tiles',
      '  object layer "things": 1 object',
    ]);
  });

  it('draws a map whole, without parallax, and says where the picture starts', async () => {
    const { kinora, at } = await scratch(FILES);
    expect(JSON.parse((await kinora('inspect', 'level.tmx', '--json', '--png', 'a.png')).stdout)).toMatchObject({
      kind: 'map',
      width: 2,
      tileWidth: 32,
      origin: { x: -5, y: -40 },
      tileLayers: [{ name: 'ground', tileCount: 2 }],
      objectLayers: [{ name: 'things', objectCount: 1 }],
    });
    const picture = await decode(at('a.png'));
    expect([picture.width, picture.height]).toEqual([69, 104]);
    expect(
      [
        [5, 0],
        [0, 40],
        [63, 103],
        [64, 103],
      ].map(([x, y]) => pixelAt(picture, x, y)),
    ).toEqual([
      [192, 0, 128, 255],
      [0, 0, 128, 255],
      [160, 255, 128, 255],
      [0, 0, 0, 0],
    ]);
  });

  it('hides layers and groups, and refuses a name that the map lacks', async () => {
    const { kinora, at } = await scratch(FILES);
    await kinora('inspect', 'level.tmx', '--png', 'a.png', '--hide-layer', 'all', '--hide-layer', 'things');
    expect(new Set((await decode(at('a.png'))).data)).toEqual(new Set([0]));
    expect(await kinora('inspect', 'level.tmx', '--hide-layer', 'sky')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no layer named "sky". It has "all", "ground", "things".'),
    });
  });

  it('scales down a map that is too large for a picture, and says so', async () => {
    const { kinora, at } = await scratch({
      ...FILES,
      'long.tmx': tmx({ width: 1000, height: 1 }, sheet(), layer(Array(1000).fill(1))),
    });
    const { stdout, stderr } = await kinora('inspect', 'long.tmx', '--json', '--png', 'a.png');
    expect([JSON.parse(stdout).scale, stderr]).toEqual([0.5, expect.stringContaining('is drawn at 1/2')]);
    const picture = await decode(at('a.png'));
    expect([picture.width, picture.height, pixelAt(picture, 15_999, 15)]).toEqual([16_000, 16, [32, 255, 128, 255]]);
  });

  it('takes a tileset by itself', async () => {
    const { kinora, at } = await scratch(FILES);
    expect((await kinora('inspect', 'sheet.tsx')).stdout).toContain('tile 1: class Lava; 1 frame');
    const { stdout } = await kinora('inspect', 'sheet.tsx', '--json', '--png', 'a.png');
    expect(JSON.parse(stdout)).toMatchObject({ kind: 'tileset', tileCount: 4, tileWidth: 32, tiles: [{ id: 1 }] });
    expect(pixelAt(await decode(at('a.png')), 36, 2)).toEqual([64, 0, 128, 255]);
  });
});
