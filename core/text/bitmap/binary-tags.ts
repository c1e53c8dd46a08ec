import { KinoraError } from '../../errors/errors.ts';
import { encodingOf } from './charsets.ts';
import { decodeNames } from './decode-names.ts';
import type { Tag } from './descriptor.ts';

const BINARY_VERSION = 3;
const BLOCK_HEADER_BYTES = 5;

interface Block {
  readonly name: string;
  /** The length of each record, or if the block does not repeat, its least length. */
  readonly bytes: number;
  readonly repeats?: true;
  /** Where its strings begin, if it has any. */
  readonly stringsAt?: number;
  read(view: DataView, at: number, strings: readonly string[]): Tag['values'][];
}

// The format's manual numbers the bits of a byte from the top, and some exporters read it the other way.
const UNICODE_BITS = 0x42;
const PACKED_BITS = 0x81;

const BLOCKS: Readonly<Record<number, Block | undefined>> = {
  1: {
    name: 'info',
    bytes: 14,
    stringsAt: 14,
    read: (view, _, strings) => [
      {
        size: view.getInt16(0, true),
        unicode: view.getUint8(2) & UNICODE_BITS,
        charset: view.getUint8(3),
        face: strings[0],
      },
    ],
  },
  2: {
    name: 'common',
    bytes: 15,
    read: (view) => [
      {
        lineHeight: view.getUint16(0, true),
        base: view.getUint16(2, true),
        packed: view.getUint8(10) & PACKED_BITS,
        alphaChnl: view.getUint8(11),
      },
    ],
  },
  3: { name: 'page', bytes: 0, stringsAt: 0, read: (_, __, strings) => strings.map((file, id) => ({ id, file })) },
  4: {
    name: 'char',
    bytes: 20,
    repeats: true,
    read: (view, at) => [
      {
        id: view.getUint32(at, true),
        x: view.getUint16(at + 4, true),
        y: view.getUint16(at + 6, true),
        width: view.getUint16(at + 8, true),
        height: view.getUint16(at + 10, true),
        xoffset: view.getInt16(at + 12, true),
        yoffset: view.getInt16(at + 14, true),
        xadvance: view.getInt16(at + 16, true),
        page: view.getUint8(at + 18),
        chnl: view.getUint8(at + 19),
      },
    ],
  },
  5: {
    name: 'kerning',
    bytes: 10,
    repeats: true,
    read: (view, at) => [
      { first: view.getUint32(at, true), second: view.getUint32(at + 4, true), amount: view.getInt16(at + 8, true) },
    ],
  },
};

export async function fromBinary(bytes: Uint8Array, file: string): Promise<Tag[]> {
  if (bytes[3] !== BINARY_VERSION) {
    throw new KinoraError(`${file}: only version 3 of BMFont's binary form is supported. Export the font again.`);
  }
  const whole = viewOf(bytes);
  const tags: Tag[] = [];
  let encoding: string | undefined;
  for (let at = 4; at < bytes.length; ) {
    const start = at + BLOCK_HEADER_BYTES;
    const length = start <= bytes.length ? whole.getUint32(at + 1, true) : Infinity;
    const block = BLOCKS[bytes[at]];
    const isWhole = block?.repeats ? length % block.bytes === 0 : length >= (block?.bytes ?? 0);
    if (!block || !isWhole || start + length > bytes.length) {
      throw new KinoraError(`${file}, byte ${at}: this block is damaged or cut short. Export the font again.`);
    }
    const body = bytes.subarray(start, start + length);
    const view = viewOf(body);
    if (block.name === 'info') encoding = encodingOf(body[3]);
    const strings = await stringsIn(body.subarray(block.stringsAt ?? length), file, encoding);
    for (let offset = 0; offset < length; offset += block.repeats ? block.bytes : length) {
      const place = `${file}, byte ${start + offset}`;
      for (const values of block.read(view, offset, strings)) tags.push({ name: block.name, values, place });
    }
    at = start + length;
  }
  return tags;
}

function viewOf({ buffer, byteOffset, byteLength }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}

/** Each ends in a zero. */
async function stringsIn(bytes: Uint8Array, file: string, encoding: string | undefined): Promise<string[]> {
  const strings: string[] = [];
  for (let at = 0, end = bytes.indexOf(0); end >= 0; at = end + 1, end = bytes.indexOf(0, at)) {
    if (end > at) strings.push(await decodeNames(bytes.subarray(at, end), file, encoding));
  }
  return strings;
}
