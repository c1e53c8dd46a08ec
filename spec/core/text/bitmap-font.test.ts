import { bitmapFont, Color, KinoraError, Label, LabelBMFont, moveBy, Sprite } from 'kinora';
import { describe, expect, it } from 'vitest';
import { BACKENDS } from '../../support/backends.ts';
import { char, description, FORMS, gridFont, load, loadFnt, page, quadsOf } from '../../support/fonts.ts';
import { bytesOf, SIZE, stage } from '../../support/stage.ts';

const CORNER = { anchor: { x: 0, y: 0 } };

function shown(label, properties = CORNER) {
  const set = stage();
  set.add(properties, set.scene, label);
  return { ...set, label, quads: () => quadsOf(set.world.draw()) };
}

const TWO_PAGES = description({
  pages: ['a.png', 'art\\b é.png'],
  chars: [char('A'), char('V', { page: 1, x: 8, xoffset: -1, yoffset: -3 }), char('😀', { xadvance: 14 }), char(' ')],
  kernings: [{ first: 65, second: 86, amount: -3 }],
});
const SECOND_PAGE = { 'art/b é.png': page() };

describe.for(Object.keys(FORMS))('a BMFont in its %s form', (form) => {
  const loadForm = (described, files) => loadFnt(FORMS[form](described), files);

  it('places glyphs by their offsets, advances and kerning, from several pages', async () => {
    const { font, warnings } = await loadForm(TWO_PAGES, SECOND_PAGE);
    const { label, quads } = shown(new Label('AV 😀', font));
    expect([label.fontSize, label.lineHeight, label.contentSize]).toEqual([20, 20, { width: 41, height: 20 }]);
    expect(quads().map(({ x, y, width, height, texture }) => [x, y, width, height, texture.name])).toEqual([
      [1, 8, 8, 10, 'a.png'],
      [6, 13, 8, 10, 'art/b é.png'],
      [28, 8, 8, 10, 'a.png'],
    ]);
    expect(warnings).toEqual([]);
  });

  it('shows its glyph -1 for a character that it lacks', async () => {
    const { font } = await loadForm(description({ chars: [char('A'), char(-1, { xadvance: 7 })] }));
    const { label, quads, world } = shown(new Label('A?', font));
    expect([label.contentSize.width, quads().length, world.warnings.length]).toEqual([17, 2, 1]);
  });

  it('takes each set of glyphs from its own channel of a packed page', async () => {
    const chars = [char('A', { chnl: 4 }), char('B', { chnl: 2 }), char('C', { chnl: 1 }), char('D', { chnl: 8 })];
    const common = { ...description().common, packed: 1 };
    const { font } = await loadForm(description({ common, chars }), { 'a.png': page([10, 20, 30, 40]) });
    const texels = shown(new Label('ABCD', font)).quads();
    expect(texels.map(({ texture }) => [...texture.data.subarray(0, 4)])).toEqual(
      [10, 20, 30, 40].map((alpha) => [255, 255, 255, alpha]),
    );
  });
});

describe('a BMFont', () => {
  const text = FORMS.text(description());
  const widthWith = async (content) => new Label('AB', (await loadFnt(content)).font).contentSize.width;

  it.for([
    ['CR line ends', text.replaceAll('\n', '\r')],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['a name in a Windows code page', Buffer.from(text.replace('Test', 'Tést'), 'latin1')],
    ['bare and empty values', text.replace('"a.png"', 'a.png').replace('unicode', 'charset= unicode')],
    ['a quote as a letter', text.replaceAll(' xoffset', ' letter=""" xoffset')],
    ['an ampersand as a letter in XML', FORMS.xml(description()).replaceAll(' xoffset', ' letter="&" xoffset')],
  ])('loads with %s', async ([, content]) => expect(await widthWith(content)).toBe(20));

  it.for([
    ['', 'a.fnt: this is not a BMFont'],
    [text.replace('xadvance=10', 'xadvance=ten'), 'a.fnt:4: the xadvance of this char must be a number'],
    [text.replace('width=8', 'width=-8'), 'a.fnt:5: the width of a char must be 0 or more'],
    [text.replaceAll('page=0', 'page=3'), 'a.fnt:5: char 65 is on page 3'],
    [text.replace('a.png', 'gone.png'), 'a.fnt: one of its pages cannot be loaded. gone.png'],
    [`${text}distanceField fieldType=msdf`, 'a.fnt:8: distance field fonts are not supported'],
    ['{"pages": []}', 'JSON form is not supported'],
    [bytesOf('BMF\x02'), 'only version 3'],
    [FORMS.binary(description()).subarray(0, 90), 'this block is damaged or cut short'],
  ])('is refused with the place and the cause (%#)', async ([content, message]) => {
    await expect(loadFnt(content)).rejects.toThrow(message);
  });

  it('warns of a glyph that leaves its page, and of characters that are not numbered in Unicode', async () => {
    const info = { size: 20, unicode: 0, charset: 'OEM' };
    const { font, warnings } = await loadFnt(FORMS.text(description({ info, chars: [char('À', { x: 28 })] })));
    expect(warnings).toEqual([
      expect.stringMatching('charset OEM'),
      expect.stringMatching('a.fnt:4: char 192 reaches'),
    ]);
    expect(shown(new Label('À', font)).quads()).toMatchObject([{ width: 4 }]);
  });

  it.for([
    [0, 200, [255, 255, 255, 200]],
    [2, 100, [0, 0, 0, 200]],
    [2, 200, [145, 145, 145, 255]],
  ])('reads a grey page as coverage (alphaChnl %i, grey %i)', async ([alphaChnl, grey, texel]) => {
    const common = { ...description().common, alphaChnl };
    const { font } = await loadFnt(FORMS.text(description({ common })), { 'a.png': page([grey]) });
    expect([...shown(new Label('A', font)).quads()[0].texture.data.subarray(0, 4)]).toEqual(texel);
  });

  it('is taken at @2x by a game with a content scale, and measured in points', async () => {
    const { font } = await load(bitmapFont('a.fnt'), { 'a@2x.fnt': text, 'a.png': page() }, 2);
    const label = new Label('AB', font);
    expect([label.fontSize, label.contentSize]).toEqual([10, { width: 10, height: 10 }]);
    expect(label.getLetter(1)).toMatchObject({ contentSize: { width: 4, height: 5 }, textureRect: { width: 4 } });
  });

  it('lands on whole pixels though its label is centred between two', async () => {
    const { quads } = shown(new Label('AB', await gridFont('AB')), { x: 50.5, y: 50.25 });
    expect(quads().map(({ x, y }) => [x % 1, y % 1])).toEqual([
      [0, 0],
      [0, 0],
    ]);
  });

  it('has a shadow, and warns that it can have no outline', async () => {
    const { quads, world } = shown(new LabelBMFont('A', await gridFont('A'), { shadow: {}, outline: {} }));
    expect(quads()).toMatchObject([
      { x: 3, y: 6, color: 0xff000000 | 0 },
      { x: 1, y: 8, color: -1 },
    ]);
    expect(world.warnings).toEqual([expect.stringMatching('a.fnt: a bitmap font cannot be given an outline')]);
  });
});

describe('getLetter', () => {
  it('gives one child sprite for each letter, and null where nothing is drawn', async () => {
    const label = new Label('A B', await gridFont('A B'));
    expect(label.children).toEqual([]);
    expect(label.getLetter(2)).toBeInstanceOf(Sprite);
    expect(label.getLetter(2)).toBe(label.children[0]);
    expect(label.getLetter(2).boundingBox).toEqual({ x: 21, y: 8, width: 8, height: 10 });
    expect([label.getLetter(1), label.getLetter(3), label.children.length]).toEqual([null, null, 1]);
    expect(() => label.getLetter(-1)).toThrow(KinoraError);
    expect(() => new Label('A').getLetter(0)).toThrow('getLetter needs a bitmap font');
  });

  it.for([1, 1.5, 2])('changes no pixel by itself, at a scale of %d', async (scale) => {
    const paint = await BACKENDS.skia();
    const label = new Label('ABA', await gridFont('AB'), { shadow: { color: Color.BLUE }, textColor: Color.RED });
    const { world } = shown(label, { x: 50.5, y: 40.25 });
    const picture = () => paint(world.draw({ scale }), { width: SIZE.width * scale, height: SIZE.height * scale });
    const before = await picture();
    label.getLetter(1);
    expect(Buffer.from((await picture()).data).equals(Buffer.from(before.data))).toBe(true);
  });

  it('takes its shadow along when it moves, and leaves none when it is removed', async () => {
    const { label, quads, steps } = shown(new Label('AB', await gridFont('AB'), { shadow: {} }));
    quads();
    label.getLetter(1).runAction(moveBy(0.1, { x: 0, y: 30 }));
    steps(6);
    expect(quads().map(({ y }) => y)).toEqual([6, 36, 8, 38]);
    label.getLetter(1).removeFromParent();
    expect(quads().map(({ y }) => y)).toEqual([6, 8]);
    label.text = 'BA';
    expect(quads()).toHaveLength(4);
  });

  it('shows whatever letter comes to its index, and keeps its own looks', async () => {
    const { font } = await loadFnt(FORMS.text(description({ chars: [char('A'), char('B', { x: 16 })] })));
    const { label, quads } = shown(new Label('AA', font));
    const letter = Object.assign(label.getLetter(1), { color: Color.RED });
    label.text = 'A';
    expect(quads()).toHaveLength(1);
    label.text = 'AB';
    expect([quads().length, letter.textureRect.x, letter.color]).toEqual([2, 16, Color.RED]);
    expect(label.getLetter(1)).toBe(letter);
  });
});
