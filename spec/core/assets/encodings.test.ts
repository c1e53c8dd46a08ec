import { text } from 'kinora';
import { describe, expect, it } from 'vitest';
import { loadAssets } from '../../../core/assets/load-assets.ts';
import { declaring, ENCODINGS, LEGACY, withBytes } from '../../support/saved-as.ts';

const load = async (bytes) => (await loadAssets({ it: text('file') }, 1, { read: () => bytes })).assets.it;

describe('Unicode', () => {
  it.for(['a', 'é\n', 'Привет, мир', '一个 地图\n', '\u3000地図\u3000です\n', '😀 ok'])(
    '%j reads back',
    async (content) => {
      for (const [name, save] of Object.entries(ENCODINGS)) expect(await load(save(content)), name).toBe(content);
    },
  );

  it.for(['ab\n\0', 'abc\n\0\0\0\0', 'é ab\n\0'])('%j is UTF-8 for all its zeros', async (content) => {
    expect(await load(Buffer.from(content))).toBe(content);
  });

  it('reads back wherever a long file is cut into pieces', async () => {
    for (const lead of ['a', 'ab', 'abc', 'abcd']) {
      const content = `${lead} ${'é地😀\ufeff'.repeat(3000)}`;
      for (const [name, save] of Object.entries(ENCODINGS)) expect(await load(save(content)), name).toBe(content);
    }
  });

  it('is not UTF-32', async () => {
    for (const hex of ['fffe000061000000', '0000feff00000061', '6100000062000000', '0000006100000062']) {
      await expect(load(Buffer.from(hex, 'hex')), hex).rejects.toThrow('file:1: this is not UTF-8 or UTF-16');
    }
  });
});

describe('a declared encoding', () => {
  it.for(LEGACY)('%s gives %s', async ([encoding, word, hex]) => {
    const xml = declaring(encoding, `<a>${word}</a>`);
    expect(await load(withBytes(xml, word, hex))).toBe(xml);
    expect(await load(Buffer.from(xml)), 'saved again as UTF-8').toBe(xml);
    for (const [name, save] of Object.entries(ENCODINGS)) expect(await load(save(xml)), name).toBe(xml);
  });

  it.for(['UTF-16', 'EBCDIC-CP-US', 'constructor'])('%s is overruled by UTF-8', async (encoding) => {
    const xml = declaring(encoding, '<a>é</a>');
    expect(await load(Buffer.from(xml))).toBe(xml);
  });

  it('is found after a blank line, in single quotes', async () => {
    const xml = "\n<?xml version='1.0' encoding = 'latin1'?><a>é</a>";
    expect(await load(Buffer.from(xml, 'latin1'))).toBe(xml);
  });

  it.for([
    ['UTF-8', 'but holds bytes that are not in it'],
    ['US-ASCII', 'but holds bytes that are not in it'],
    ['Shift_JIS', 'but holds bytes that are not in it'],
    ['IBM437', 'which Kinora cannot read'],
  ])('%s is refused with the line and the remedy', async ([encoding, cause]) => {
    await expect(load(Buffer.from(declaring(encoding, '<a>\r\né</a>'), 'latin1'))).rejects.toThrow(
      `file:3: the file declares the encoding "${encoding}", ${cause}. Save the file as UTF-8.`,
    );
  });
});
