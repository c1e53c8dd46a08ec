import fc from 'fast-check';
import { Color, defineGame, KinoraError, Label, startGame, systemFont } from 'kinora';
import { describe, expect, it } from 'vitest';
import { TEXT_FIELDS } from '../../../core/text/fields.ts';
import { gridFont, quadsOf } from '../../support/fonts.ts';
import { SIZE, stage } from '../../support/stage.ts';

const LATIN = 'abcdefghijklmnopqrstuvwxyzK0123456789 -.,()!';
const font = await gridFont(`${LATIN}这是一个用引擎做的游戏。אבגד\u{1e900}\u{1e901}😀`);
const linesOf = (text, width, options = {}) => new Label(text, font, { dimensions: { width }, ...options }).lines;

/** The characters as their glyphs stand from left to right. */
const seen = (label) => String.fromCodePoint(...label.layout.glyphs.map(({ id }) => id));

describe('wrapping', () => {
  it('fills lines with Chinese that has no spaces, and keeps English words whole', () => {
    expect(linesOf('这是一个用Kinora引擎做的hello游戏', 100)).toEqual([
      '这是一个用',
      'Kinora引擎',
      '做的hello',
      '游戏',
    ]);
  });

  it.for([
    ['at spaces, which take no room there', 'aaa bb   cccccc d', ['aaa bb', 'cccccc', 'd']],
    ['after a hyphen', 'well-known', ['well-', 'known']],
    ['not at a no-break space', 'a bbb\u00a0cc', ['a', 'bbb\u00a0cc']],
    ['not before a full stop', '这是一。', ['这是', '一。']],
    ['at a zero-width space', 'aaaa\u200bbbbb', ['aaaa', 'bbbb']],
    ['inside a word that is longer than a line', 'a abcdefghijklmn', ['a', 'abcdef', 'ghijkl', 'mn']],
    ['at every kind of line end', 'a\nb\r\n\rc\u2028', ['a', 'b', '', 'c', '']],
  ])('breaks %s', ([, text, lines]) => expect(linesOf(text, 60)).toEqual(lines));

  it('shows a soft hyphen only at the end of a line, and only where it fits', () => {
    const seenIn = (width) => seen(new Label('ab\u00adcd\u00adef', font, { dimensions: { width } }));
    expect([60, 50, 40].map(seenIn)).toEqual(['abcdef', 'abcd-ef', 'ab-cdef']);
  });

  it('never parts a letter from its accent, and goes on in a box too narrow for any', () => {
    expect(new Label('e\u0301e\u0301', null, { dimensions: { width: 1 } }).lines).toEqual(['e\u0301', 'e\u0301']);
  });

  it('leaves lines alone if wrap is false, and hugs them under maxLineWidth', () => {
    expect(linesOf('aaa bbb', 40, { wrap: false })).toEqual(['aaa bbb']);
    expect(new Label('aaa bb', font, { maxLineWidth: 45 }).contentSize).toEqual({ width: 30, height: 40 });
  });

  const anyText = fc.string({
    unit: fc.constantFrom(...'AVTo., -\u00ad\u200b\t\nאב1(😀\u0301\u202e\ud800'),
    maxLength: 40,
  });

  it('keeps every letter, in order, on lines that fit', () => {
    fc.assert(
      fc.property(anyText, fc.integer({ min: 30, max: 200 }), (text, width) => {
        const label = new Label(text, [systemFont(), font], { dimensions: { width } });
        const squeezed = (all) => all.replace(/[ \t\n\u200b]/g, '');
        expect(squeezed(label.lines.join(''))).toBe(squeezed(text));
        for (const line of label.layout.lines) expect(line.width).toBeLessThanOrEqual(width + 1e-6);
      }),
    );
  });

  it('does not wrap text in the width that was measured from it', () => {
    fc.assert(
      fc.property(anyText, fc.double({ min: 5, max: 90, noNaN: true }), (text, fontSize) => {
        const label = new Label(text, null, { fontSize });
        const { lines, contentSize } = label;
        label.contentSize = contentSize;
        expect(label.lines).toEqual(lines);
      }),
    );
  });
});

describe('a box', () => {
  const dimensions = { width: 100, height: 100 };

  it.for([
    ['left', 'top', 0, 100],
    ['center', 'center', 40, 70],
    ['right', 'bottom', 80, 40],
    ['end', 'top', 80, 100],
  ])('aligns text %s and %s', ([horizontalAlignment, verticalAlignment, x, top]) => {
    const label = new Label('ab\nabcd', font, { dimensions, horizontalAlignment, verticalAlignment });
    expect(label.layout.lines[0]).toMatchObject({ x, top, baseline: top - 16 });
    expect(label.contentSize).toEqual(dimensions);
  });

  it('spaces lines by lineHeight, with the extra shared above and below', () => {
    const label = new Label('a\nb', font, { lineHeight: 30 });
    expect([label.contentSize.height, ...label.layout.lines.map(({ baseline }) => baseline)]).toEqual([60, 39, 9]);
    label.lineHeight = null;
    label.fontSize = 40;
    expect([label.lineHeight, label.contentSize]).toEqual([40, { width: 20, height: 80 }]);
  });

  it('cuts clamped text off at its edges, in one run of quads', () => {
    const { world, scene, add } = stage();
    const options = { dimensions: { width: 15, height: 30 }, overflow: 'clamp', wrap: false };
    add({ anchor: { x: 0, y: 0 }, x: 100, y: 100 }, scene, new Label('abc\na\na', font, options));
    expect(quadsOf(world.draw())).toMatchObject([
      { x: 101, y: 118, width: 8, height: 10 },
      { x: 111, y: 118, width: 4, sourceWidth: 4 },
      { x: 101, y: 100, height: 8 },
    ]);
    expect(world.draw().commands).toHaveLength(6);
  });

  it('shrinks text to the largest size that fits, splits no word, and never enlarges it', () => {
    const shrunk = (text, width, height, wrap = true) => {
      const label = new Label(text, font, { dimensions: { width, height }, overflow: 'shrink', wrap });
      return [label.layout.fontSize, label.lines.length, label.fontSize];
    };
    expect(shrunk('ab', 100, 100)).toEqual([20, 1, 20]);
    expect(shrunk('abcdefghij', 50, 100)).toEqual([10, 1, 20]);
    expect(shrunk('abcd abcde', 50, 100, false)).toEqual([10, 1, 20]);
    expect(shrunk('aa bb cc dd', 25, 24)).toEqual([10, 2, 20]);
  });

  it('holds any shrunken text', () => {
    const side = fc.integer({ min: 1, max: 150 });
    fc.assert(
      fc.property(fc.lorem({ maxCount: 15 }), side, side, (text, width, height) => {
        const { lines, lineHeight } = new Label(text, null, { dimensions: { width, height }, overflow: 'shrink' })
          .layout;
        expect(lines.length * lineHeight).toBeLessThanOrEqual(height + 1e-5);
        for (const line of lines) expect(line.width).toBeLessThanOrEqual(width + 1e-5);
      }),
    );
  });
});

describe('right-to-left text', () => {
  it.for([
    ['is reversed', 'אבג', 'גבא'],
    ['sits within English', 'ab אב גד cd', 'ab דג בא cd'],
    ['keeps its numbers and English as they are, and mirrors brackets', 'אב (12) ab!', '!ab (12) בא'],
    ['obeys a direction mark', 'א ab\u200fcd', 'cdab א'],
    ['may lie beyond the first plane of Unicode', '\u{1e900}\u{1e901}', '\u{1e901}\u{1e900}'],
    ['takes an emoji for neutral', 'א😀😀ב!', '!ב😀😀א'],
    ['is decided for each paragraph', 'אב!\nab!', '!באab!'],
  ])('%s', ([, text, order]) => expect(seen(new Label(text, font))).toBe(order));

  it('wraps in the order of reading, and starts at the right', () => {
    const label = new Label('אב גד', font, { dimensions: { width: 35 } });
    expect([label.lines, seen(label), label.layout.lines[0].x]).toEqual([['אב', 'גד'], 'באדג', 15]);
  });

  it('can be asked for', () => expect(seen(new Label('ab!', font, { direction: 'rtl' }))).toBe('!ab'));

  it('has a cell for each letter, in the order of the text, for a caret to stand by', () => {
    const [{ cells }] = new Label('😀אב', font).layout.lines;
    expect(cells).toEqual([
      { start: 0, end: 2, x: 20, width: 20, isRightToLeft: true },
      { start: 2, end: 3, x: 10, width: 10, isRightToLeft: true },
      { start: 3, end: 4, x: 0, width: 10, isRightToLeft: true },
    ]);
  });
});

describe('a glyph that the font lacks', () => {
  it('leaves the rest drawn, with one warning', () => {
    const { world, scene, add, steps } = stage();
    const label = add({ x: 50, y: 50 }, scene, new Label('a☃b☃'));
    expect(world.warnings).toEqual([expect.stringMatching('system font: there is no glyph for "☃" \\(U\\+2603\\)\\.')]);
    steps(2);
    label.text = 'b☃a';
    expect([quadsOf(world.draw()).length, world.warnings.length]).toEqual([2, 1]);
  });

  it('is taken from the next font of the list, at the same size and on the same baseline', () => {
    const { world, scene, add } = stage();
    const label = add({}, scene, new Label('a这', [systemFont(), font], { fontSize: 10 }));
    const [first, second] = label.layout.glyphs;
    expect([first.font.name, second.font.name, second.y]).toEqual(['system font', 'a.fnt', first.y]);
    expect([label.layout.lines[0].cells[1].width, world.warnings]).toEqual([10, []]);
  });

  it('is no matter if it is a space, a tab or a control', async () => {
    const { world, scene, add } = stage();
    const label = add({}, scene, new Label('a a\ta\u200d\ufe0f\u0007', await gridFont('a')));
    expect([label.contentSize.width, world.warnings]).toEqual([30 + 5 + 20, []]);
  });
});

describe('a label', () => {
  it('is centred, as large as its text, and one line high when empty', () => {
    const label = new Label('abc', font);
    expect([label.anchor, label.contentSize]).toEqual([
      { x: 0.5, y: 0.5 },
      { width: 30, height: 20 },
    ]);
    label.text = '';
    expect(label.contentSize).toEqual({ width: 0, height: 20 });
  });

  it('takes the system font from assets with no way to read files', async () => {
    let label = null;
    const start = (_, assets) => {
      label = new Label('Hello', assets.ui);
    };
    await startGame(defineGame({ name: 'text', size: SIZE, assets: { ui: systemFont() }, start }));
    expect(label.contentSize).toEqual(new Label('Hello').contentSize);
  });

  it.for([
    [() => new Label(7), 'text must be a string, but is 7'],
    [() => new Label('a', 'Arial'), 'font must be systemFont(), a loaded font'],
    [() => new Label('a', []), 'font must be'],
    [() => new Label('a', null, 24), 'Label: options must be { fontSize, lineHeight'],
    [() => new Label('a', null, { size: 3 }), /^Label: an option must be one of fontSize, .*, but is "size"/],
    [() => new Label('a', null, { fontSize: 0 }), 'fontSize must be more than 0'],
    [() => Object.assign(new Label(), { dimensions: { width: NaN } }), 'dimensions.width must be a finite number'],
    [() => Object.assign(new Label(), { overflow: 'hide' }), 'overflow must be one of none, clamp, shrink'],
    [
      () => Object.assign(new Label(), { outline: Color.RED }),
      'outline: an option must be one of color, width, but is "r"',
    ],
  ])('refuses a mistake at the call (%#)', ([mistake, message]) => {
    expect(mistake).toThrow(message);
    expect(mistake).toThrow(KinoraError);
  });

  it('has every property in the hash, under codes of its own', () => {
    const changes = [
      {},
      ...[{ text: 'ba' }, { font: [font, systemFont()] }, { fontSize: 9 }, { lineHeight: 9 }, { maxLineWidth: 99 }],
      ...[{ dimensions: { width: 20 } }, { dimensions: { height: 20 } }, { wrap: false }, { overflow: 'clamp' }],
      ...[
        { horizontalAlignment: 'left' },
        { verticalAlignment: 'bottom' },
        { direction: 'ltr' },
        { filter: 'nearest' },
      ],
      ...[{ textColor: Color.RED }, { textColor: { ...Color.RED, a: 9 } }, { blendMode: 'add' }],
      ...[{}, { color: Color.RED }, { blur: 1 }, { offset: { x: 2, y: 0 } }].map((shadow) => ({ shadow })),
      ...[{}, { color: Color.RED }, { width: 2 }].map((outline) => ({ outline })),
      ...[{}, { color: Color.RED }, { radius: 2 }].map((glow) => ({ glow })),
    ];
    const hashes = changes.map((change) => {
      const { world, scene, add } = stage();
      add(change, scene, new Label('ab', font));
      return world.hash();
    });
    expect(new Set(hashes).size).toBe(changes.length);
    const codes = Object.values(TEXT_FIELDS).map(({ code }) => code);
    expect(codes).toEqual(codes.map((_, i) => 100 + i));
  });
});
