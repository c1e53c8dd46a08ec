import { checkSize } from '../../draw/limits.ts';
import { ByteView, cutShort, fail, join } from '../byte-view.ts';
import type { Bitmap } from '../image.ts';
import { unpackLzw } from './lzw.ts';

const Block = { extension: 0x21, frame: 0x2c, end: 0x3b } as const;
const GRAPHIC_CONTROL = 0xf9;
const INTERLACED = 0x40;

/** The first frame. What it does not cover is transparent, as in browsers. */
export function decodeGif(bytes: Uint8Array): Bitmap {
  const view = new ByteView(bytes, true);
  let at = 13;
  const readPalette = (flags: number): Uint8Array | undefined => {
    const length = flags & 0x80 ? 6 << (flags & 7) : 0;
    at += length;
    return length > 0 ? view.part(at - length, length) : undefined;
  };
  const readPieces = (): Uint8Array[] => {
    const pieces: Uint8Array[] = [];
    for (; view.number(at++, 1) > 0; at += bytes[at - 1]) pieces.push(view.part(at, bytes[at - 1]));
    return pieces;
  };

  const sharedPalette = readPalette(bytes[10]);
  let transparent = -1;
  let first: Bitmap | undefined;
  // The later frames are walked too, to learn whether the file is whole.
  for (let block = view.number(at++, 1); block !== Block.end; block = view.number(at++, 1)) {
    if (block === Block.extension) {
      if (bytes[at++] === GRAPHIC_CONTROL) transparent = bytes[at + 1] & 1 ? bytes[at + 4] : -1;
      readPieces();
    } else if (block === Block.frame) {
      const descriptor = at;
      at += 9;
      const palette = readPalette(bytes[at - 1]) ?? sharedPalette ?? fail('it has no palette');
      const rootBits = bytes[at++];
      const pieces = readPieces();
      first ??= paintFrame(view, descriptor, { palette, transparent, rootBits, packed: join(pieces) });
    } else if (block !== 0) fail('it holds a block that GIF does not have');
  }
  return first ?? fail('it holds no picture');
}

interface Frame {
  readonly palette: Uint8Array;
  readonly transparent: number;
  readonly rootBits: number;
  readonly packed: Uint8Array;
}

function paintFrame(view: ByteView, descriptor: number, { palette, transparent, rootBits, packed }: Frame): Bitmap {
  const [left, top, columns, rows] = [0, 2, 4, 6].map((field) => view.number(descriptor + field, 2));
  // Browsers enlarge a screen that is too small for its first frame.
  const size = checkSize(Math.max(view.number(6, 2), left + columns), Math.max(view.number(8, 2), top + rows));
  if (rootBits > 8) fail('its LZW data is damaged');
  const indices = unpackLzw(packed, columns * rows, rootBits, 'gif');
  if (indices.length < columns * rows) cutShort();

  const rgba = new Uint8Array(size.width * size.height * 4);
  let from = 0;
  const paintRows = (firstRow: number, step: number): void => {
    for (let y = firstRow; y < rows; y += step) {
      for (let x = 0, to = ((top + y) * size.width + left) * 4; x < columns; x++, to += 4) {
        const index = indices[from++];
        if (index === transparent) continue;
        for (let i = 0; i < 3; i++) rgba[to + i] = palette[index * 3 + i];
        rgba[to + 3] = 255;
      }
    }
  };
  const isInterlaced = view.bytes[descriptor + 8] & INTERLACED;
  paintRows(0, isInterlaced ? 8 : 1);
  if (isInterlaced) for (const firstRow of [4, 2, 1]) paintRows(firstRow, firstRow * 2);
  return { ...size, rgba };
}
