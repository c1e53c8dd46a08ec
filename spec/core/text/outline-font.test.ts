import { createCanvas, Path2D } from '@napi-rs/canvas';
import fc from 'fast-check';
import { create } from 'fontkit';
import { Color, formatDrawList, Label, Node, scaleTo, systemFont, Texture } from 'kinora';
import { describe, expect, it } from 'vitest';
import { digestOf } from '../../../core/math/hasher.ts';
import { blur, blurReach, fill, grow } from '../../../core/text/outline/coverage.ts';
import { INTER } from '../../../core/text/outline/inter.ts';
import { flatten } from '../../../core/text/outline/outline.ts';
import { BUDGET_PIXELS, SheetCache } from '../../../core/text/outline/sheet-cache.ts';
import { BACKENDS } from '../../support/backends.ts';
import { fontsource, loadOutlines, quadsOf, sfntOf, tablesOf, withDiscs } from '../../support/fonts.ts';
import { allPixels } from '../../support/pictures.ts';
import { bytesOf, stage } from '../../support/stage.ts';

const WOFF = fontsource('inter', 'latin', 'woff');
const TABLES = tablesOf(WOFF);
const FILES = { woff2: fontsource('inter', 'latin'), woff: WOFF, ttf: sfntOf(TABLES) };
const { font: inter } = await loadOutlines(FILES.woff2);
const { font: arabic } = await loadOutlines(fontsource('noto-sans-arabic', 'arabic'), 'arabic.woff2');

const SIZE = { width: 96, height: 64 };
const sum = (values) => values.reduce((total, value) => total + value, 0);
const idsOf = (label) => label.layout.glyphs.map(({ id }) => id);

function shown(label, properties = {}, size = SIZE) {
  const set = stage({ size });
  set.add({ x: 48, y: 32, ...properties }, set.scene, label);
  return set;
}

async function pictureOf({ world }, scale = 1) {
  const size = { width: Math.round(world.size.width * scale), height: Math.round(world.size.height * scale) };
  return allPixels(await (await BACKENDS.skia())(world.draw({ scale }), size));
}

const inkOf = (pixels, channel = 0) => sum(pixels.map((pixel) => pixel[channel] / 255));

describe('font files', () => {
  it.for(Object.keys(FILES))('in %s form measure and look as the system font does', async (format) => {
    const { font, warnings } = await loadOutlines(FILES[format]);
    const [own, system] = [new Label('AVé, To&', font), new Label('AVé, To&')];
    expect([own.contentSize, warnings]).toEqual([system.contentSize, []]);
    // The WOFF2 file's contours overlap and the other files' do not, so their curves are cut at other places.
    const [actual, expected] = [await pictureOf(shown(own)), await pictureOf(shown(system))];
    expect(Math.max(...actual.map(([red], i) => Math.abs(red - expected[i][0])))).toBeLessThan(12);
  });

  it('in OTF form have their cubic curves filled', async () => {
    const { font } = await loadOutlines(withDiscs(TABLES));
    const ink = inkOf(await pictureOf(shown(new Label('o', font, { fontSize: 64 }))));
    expect(ink / (Math.PI * (500 / 32) ** 2)).toBeCloseTo(1, 2);
  });

  it('in a collection give the first, with a warning', async () => {
    const header = Buffer.from('ttcf\0\x01\0\0\0\0\0\x01\0\0\0\x10', 'latin1');
    const member = Buffer.from(FILES.ttf);
    // In a collection, the places of tables count from the start of the whole file.
    for (let i = 0, at = 20; i < member.readUInt16BE(4); i++, at += 16) {
      member.writeUInt32BE(member.readUInt32BE(at) + header.length, at);
    }
    const { font, warnings } = await loadOutlines(Buffer.concat([header, member]));
    expect(new Label('AVé', font).contentSize).toEqual(new Label('AVé').contentSize);
    expect(warnings).toEqual([expect.stringContaining('only the first is used, Inter')]);
  });

  it.for([400, 100])('that vary, from a weight of %i, warn unless that is regular', async (weight) => {
    const words = (...values) => values.flatMap((value) => [value >> 8, value & 255]);
    const axis = [...bytesOf('wght'), ...words(100, 0, weight, 0, 900, 0, 0, 256)];
    const fvar = Uint8Array.from([...words(1, 0, 16, 2, 1, 20, 0, 8), ...axis]);
    const { font, warnings } = await loadOutlines(sfntOf({ ...TABLES, fvar }));
    expect(new Label('AVé', font).contentSize).toEqual(new Label('AVé').contentSize);
    expect(warnings).toEqual(weight === 400 ? [] : [expect.stringContaining('default weight, here 100')]);
  });

  it('are kerned, and set accents on their letters', () => {
    const widthOf = (text) => new Label(text, inter).contentSize.width;
    expect(widthOf('AV')).toBeLessThan(widthOf('A') + widthOf('V') - 1);
    expect(idsOf(new Label('e\u0301', inter))).toEqual(idsOf(new Label('é', inter)));
    expect(idsOf(new Label('e\u0301'))).toEqual(idsOf(new Label('é')));
  });

  it('join Arabic letters, from right to left', () => {
    const [alone] = idsOf(new Label('س', arabic));
    const joined = new Label('سسس', arabic);
    expect(new Set([alone, ...idsOf(joined)]).size).toBe(4);
    expect(joined.layout.glyphs.map(({ index }) => index)).toEqual([2, 1, 0]);
  });

  it("share a ligature's width among its letters", () => {
    const label = new Label('a->b', inter);
    const [{ cells, width }] = label.layout.lines;
    expect(label.layout.glyphs.map(({ index }) => index)).toEqual([0, 1, 3]);
    expect(cells[1].width).toBe(cells[2].width);
    expect(cells[3].x + cells[3].width).toBe(width);
  });

  it.for([
    [bytesOf(''), 'a.font: this is not a TTF, OTF, WOFF or WOFF2 font'],
    [bytesOf('info face=x'), 'Load a BMFont with bitmapFont(path)'],
    [FILES.ttf.subarray(0, 9000), 'table is cut short'],
    [FILES.woff2.subarray(0, 9000), 'a.font: the font is damaged'],
    [sfntOf({ ...TABLES, cmap: null }), 'its cmap table cannot be read'],
    [sfntOf({ ...TABLES, glyf: null }), 'the font has no outlines'],
    [Buffer.from(WOFF).fill(0x7f, 56, 60), 'unpacks to more than'],
  ])('are refused with the cause (%#)', ([bytes, message]) => expect(loadOutlines(bytes)).rejects.toThrow(message));

  it('warn of colour glyphs, and draw their outlines', async () => {
    const { font, warnings } = await loadOutlines(
      sfntOf({ ...TABLES, COLR: new Uint8Array(14), CPAL: new Uint8Array(14) }),
    );
    expect(warnings).toEqual([expect.stringMatching('colour glyphs \\(COLR\\) are not supported')]);
    const { font: plain } = await loadOutlines(FILES.ttf);
    expect(await pictureOf(shown(new Label('A', font)))).toEqual(await pictureOf(shown(new Label('A', plain))));
  });
});

describe('the system font', () => {
  it("has Inter's advances and kerning", () => {
    const face = create(FILES.woff2);
    const letter = fc.constantFrom(...'AVTWYLPFafjkortvwy.,-17"/éÅ ');
    fc.assert(
      fc.property(fc.string({ unit: letter, maxLength: 6 }), (text) => {
        const { width } = new Label(text, systemFont(), { fontSize: face.unitsPerEm }).contentSize;
        expect(width).toBe(face.layout(text, { calt: false, liga: false }).advanceWidth);
      }),
    );
  });

  it('keeps the measures on which stored logs depend, and its licence', () => {
    const { metrics, characters, advances, kerning } = INTER;
    expect(digestOf(bytesOf(JSON.stringify([metrics, characters, advances, kerning])))).toBe('1a663d4f47d316b9');
    expect(INTER.licence).toMatch(/The Inter Project Authors.*SIL OPEN FONT LICENSE Version 1\.1/s);
  });
});

describe('coverage', () => {
  it("agrees with Skia's filling of the same glyphs", () => {
    const face = create(FILES.woff2);
    for (const letter of 'ag&@8RßÆ') {
      const { id, path } = face.glyphForCodePoint(letter.codePointAt(0));
      const { values } = fill(flatten(inter.outlineOf(id), 1 / 64, 4.3, 30.6), 48, 48);
      const context = createCanvas(48 * 8, 48 * 8).getContext('2d');
      context.setTransform(8 / 64, 0, 0, -8 / 64, 4.3 * 8, 30.6 * 8);
      context.fill(new Path2D(path.toSVG()));
      const fine = context.getImageData(0, 0, 48 * 8, 48 * 8).data;
      const expected = new Float64Array(48 * 48);
      for (let i = 0; i < fine.length / 4; i++) {
        expected[Math.floor(i / (48 * 64)) * 48 + ((i % (48 * 8)) >> 3)] += fine[4 * i + 3] / 255 / 64;
      }
      expect(Math.max(...values.map((value, i) => Math.abs(value - expected[i]))), letter).toBeLessThan(0.06);
    }
  });

  const SQUARE = [20, 20, 30, 20, 30, 20, 30, 30, 30, 30, 20, 30, 20, 30, 20, 20];

  it.for([0.1, 0.5, 1, 2.5, 8])('grows by %d pixels all round', (radius) => {
    const coverage = fill(SQUARE, 50, 50);
    grow(coverage, SQUARE, radius);
    const area = 40 * radius + Math.PI * radius * radius;
    // A distance gives the coverage of a straight edge exactly, and that of each of the four corners only roughly.
    expect(Math.abs(sum(coverage.values) - 100 - area)).toBeLessThan(Math.min(0.1 * area, 1));
  });

  it.for([0.4, 3, 7.3])('is spread evenly and not lost by a blur of %d', (radius) => {
    const coverage = fill(SQUARE, 50, 50);
    blur(coverage, radius);
    const row = [...coverage.values.subarray(25 * 50, 26 * 50)];
    expect(sum(coverage.values)).toBeCloseTo(100, 3);
    expect(row[19]).toBeCloseTo(row[30], 5);
    expect(row[19]).toBeGreaterThan(0.1);
    expect(row[19 - blurReach(radius)]).toBeCloseTo(0, 6);
  });
});

describe('drawing', () => {
  it.for([
    [1, 1],
    [1.5, 1],
    [1.37, 1],
    [2, 2.3],
    [1, -3],
  ])('puts a texel on each pixel at a pixel ratio of %d and a scale of %d', ([ratio, scale]) => {
    const { world } = shown(new Label('Hi!', null, { fontSize: 10 }), { x: 48.3, y: 31.7, scale });
    const [across, up] = [SIZE.width, SIZE.height].map((side) => Math.round(side * ratio) / side);
    const quads = quadsOf(world.draw({ scale: ratio }));
    expect(quads).toHaveLength(3);
    for (const { x, y, width, sourceWidth } of quads) {
      expect(Math.abs(width) * across).toBeCloseTo(sourceWidth, 3);
      for (const pixels of [x * across, y * up]) expect(pixels).toBeCloseTo(Math.round(pixels), 3);
    }
  });

  it('is as sharp under a scaled parent, or a pixel ratio, as at the larger font size', async () => {
    const big = { width: SIZE.width * 4, height: SIZE.height * 4 };
    const expected = await pictureOf(shown(new Label('Rg', null, { fontSize: 128 }), { x: 192, y: 128 }, big));
    expect(await pictureOf(shown(new Label('Rg', null, { fontSize: 32 })), 4)).toEqual(expected);
    const parent = new Node().addChild(new Label('Rg', null, { fontSize: 8 }));
    expect(await pictureOf(shown(parent, { scale: 4 }), 4)).toEqual(expected);
  });

  it('is sharp in a texture that is drawn into', () => {
    class Poster extends Label {
      draw(painter) {
        painter.drawInto(Texture.target(200, 100, { scale: 3 }), () => super.draw(painter));
      }
    }
    const [quad] = quadsOf(shown(new Poster('H')).world.draw({ scale: 2 }));
    expect(quad.width).toBe(quad.sourceWidth);
    expect(quad.height).toBeGreaterThan(33);
  });

  it('keeps the same amount of ink when turned, tinted or faded', async () => {
    const inkWith = async (properties) =>
      inkOf(await pictureOf(shown(new Label('Ink', null, { fontSize: 30 }), properties)));
    const upright = await inkWith({});
    expect((await inkWith({ rotation: 33 })) / upright).toBeCloseTo(1, 1);
    expect((await inkWith({ opacity: 51 })) / upright).toBeCloseTo(0.2, 2);
    expect((await inkWith({ textColor: { r: 102, g: 0, b: 0 } })) / upright).toBeCloseTo(0.4, 2);
  });

  it('paints the shadow, the glow, the outline and the letters in that order', () => {
    const options = { shadow: { color: Color.RED }, glow: { color: Color.GREEN }, outline: { color: Color.BLUE } };
    const quads = quadsOf(shown(new Label('ab', null, options)).world.draw());
    expect(quads.map(({ color }) => color & 0xffffff)).toEqual(
      [0xff, 0xff00, 0xff0000, 0xffffff].flatMap((c) => [c, c]),
    );
    expect([quads[0].x - quads[4].x, quads[0].y - quads[4].y, quads[4].width - quads[6].width]).toEqual([2, -2, 2]);
  });

  it.for([
    ['the system font', (score) => `Score: ${score}`, systemFont(), 16, 1],
    ['large letters', (score) => `${score}`, systemFont(), 150, 1],
    ['Cyrillic after it', (score) => `${score} очков`, systemFont(), 16, 2],
    ['Arabic digits', (score) => `${score}`.replace(/\d/g, (digit) => '٠١٢٣٤٥٦٧٨٩'[digit]), arabic, 16, 1],
  ])('needs no new texture for a score that changes every tick, with %s', ([, textOf, font, fontSize, count]) => {
    const label = new Label('', font, { fontSize });
    const { world } = shown(label, { x: 400, y: 200 }, { width: 800, height: 400 });
    const textures = new Set();
    for (let score = 0; score < 3000; score += 7) {
      label.text = textOf(score);
      world.step();
      for (const texture of world.draw().textures) textures.add(texture);
    }
    expect(textures.size).toBe(count);
  });

  it('paints a hundred labels in one run of quads', () => {
    const { world, scene, add } = stage();
    for (let i = 0; i < 100; i++) add({ x: 100 + i, y: 100 }, scene, new Label(`Item #${i}`));
    expect(world.draw().commands).toHaveLength(6);
  });

  it('needs few textures for a zoom, and is sharp again after it', () => {
    const label = new Label('Go');
    const { world } = shown(label);
    label.runAction(scaleTo(2, 3.3));
    const textures = new Set();
    while (world.tick <= 120) {
      world.step();
      for (const texture of world.draw().textures) textures.add(texture);
    }
    expect(textures.size).toBeLessThanOrEqual(9);
    for (const { width, sourceWidth } of quadsOf(world.draw())) expect(width).toBe(sourceWidth);
  });

  it('makes only the glyphs in sight of a vast label, on textures that any GPU takes', () => {
    const { world } = shown(new Label('lllll I lllll', null, { glow: {} }), { scale: 1e4 });
    const { textures } = world.draw();
    expect(textures.length).toBeGreaterThan(0);
    expect(textures.length).toBeLessThanOrEqual(3);
    for (const { width, height } of textures) expect(Math.max(width, height)).toBeLessThan(2100);
  });

  it('gives the same list whatever was drawn before', () => {
    const change = fc.record(
      {
        text: fc.string({ unit: fc.constantFrom(...'ab1 éЖλ'), maxLength: 5 }),
        scale: fc.constantFrom(0, 0.5, 1, 1.25),
        rotation: fc.constantFrom(0, 20),
        outline: fc.constant({}),
      },
      { requiredKeys: [] },
    );
    const listAfter = (changes, drawsAll) => {
      const label = new Label('', null, { fontSize: 6 });
      const { world } = shown(label);
      for (const properties of changes) {
        if (drawsAll) world.draw();
        world.step();
        Object.assign(label, properties);
      }
      const list = world.draw();
      return [formatDrawList(list), ...list.textures.map(({ data }) => digestOf(data))];
    };
    const sameEitherWay = (changes) => {
      expect(listAfter(changes, true)).toEqual(listAfter(changes, false));
    };
    fc.assert(fc.property(fc.array(change, { maxLength: 4 }), sameEitherWay), { numRuns: 30 });
  });

  it('forgets the sheets least lately used once they pass the budget', () => {
    const cache = new SheetCache();
    const made = [];
    const use = (key) => cache.use(key, () => made.push(key) && { texture: { width: BUDGET_PIXELS / 4, height: 1 } });
    for (const key of 'abcadab') use(key);
    expect(made.join('')).toBe('abcdb');
  });
});
