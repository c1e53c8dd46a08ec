import { shown } from '../../errors/errors.ts';
import { decodeBase64 } from '../../formats/base64.ts';
import { inflate } from '../../formats/inflate.ts';
import type { Rect } from '../../math/rect.ts';
import { BLOCK, CellStore, FARTHEST_CELL } from '../cell-store.ts';
import { gidOf, MOST_WORD } from '../flip-flags.ts';
import type { Part } from './part.ts';

/** In all the layers of a map, counted in whole blocks. They take four bytes each. */
export const MOST_CELLS = 32 * 1024 * 1024;

export interface Cells {
  readonly cells: CellStore;
  /** Null on an infinite map. */
  readonly limits: Rect | null;
}

/** For all the tile layers of a map, before anything is unpacked for any. */
export function checkCellCount(map: Part, layers: readonly Part[]): void {
  const spanOf = (start: number, length: number): number =>
    BLOCK * (Math.ceil((start + length) / BLOCK) - Math.floor(start / BLOCK));
  let count = 0;
  for (const piece of layers.flatMap((layer) => piecesOf(map, layer))) {
    const { x, y, width, height } = areaOf(piece);
    count += spanOf(x, width) * spanOf(y, height);
    if (count <= MOST_CELLS) continue;
    piece.fail(
      `with these ${width} × ${height} cells, the map's layers have more than the limit of ${MOST_CELLS}. ` +
        'Split it into several maps.',
    );
  }
}

export async function readCells(map: Part, layer: Part): Promise<Cells> {
  const cells = new CellStore();
  for (const piece of piecesOf(map, layer)) {
    const area = areaOf(piece);
    const words = await readWords(piece, layer, area);
    for (let i = 0; i < words.length; i++) {
      if (gidOf(words[i]) !== 0) cells.set(area.x + (i % area.width), area.y + Math.floor(i / area.width), words[i]);
    }
  }
  return { cells, limits: map.flag('infinite', false) ? null : areaOf(wholeOf(map, layer)) };
}

/** The layer itself, or its chunks. */
function piecesOf(map: Part, layer: Part): Part[] {
  const { data } = layer.fields;
  // An infinite layer with nothing in it is written as data with no chunks.
  const isBlank = map.flag('infinite', false) && typeof data === 'string' && data.trim() === '';
  return layer.has('data') && !isBlank ? [wholeOf(map, layer)] : layer.parts('chunks');
}

function wholeOf({ fields: { width, height } }: Part, layer: Part): Part {
  return layer.with({ width: layer.fields.width ?? width, height: layer.fields.height ?? height });
}

function areaOf(piece: Part): Rect {
  const [x, y] = ['x', 'y'].map((name) => piece.integer(name, -FARTHEST_CELL, FARTHEST_CELL, 0));
  return {
    x,
    y,
    width: piece.integer('width', 0, FARTHEST_CELL - x),
    height: piece.integer('height', 0, FARTHEST_CELL - y),
  };
}

/** A chunk is encoded as its layer says. */
async function readWords(piece: Part, layer: Part, { width, height }: Rect): Promise<ArrayLike<number>> {
  const checkCount = (count: number): void => {
    if (count === width * height) return;
    piece.fail(
      `layer ${shown(layer.string('name', ''))} holds ${count} cells here, where ${width} × ${height} needs ` +
        `${width * height}. Save the map again from Tiled.`,
    );
  };
  const { data } = piece.fields;
  if (!Array.isArray(data) && layer.choice('encoding', ['csv', 'base64']) === 'base64') {
    const bytes = await unpack(piece, layer, 4 * width * height);
    checkCount(bytes.length / 4);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    return new Uint32Array(width * height).map((_, i) => view.getUint32(4 * i, true));
  }
  // Counted first, as a list of far too many would take many times the room of its text.
  const commas = typeof data === 'string' ? commasIn(data) : 0;
  if (commas > width * height) checkCount(commas + Number(!piece.string('data').trimEnd().endsWith(',')));
  const words: unknown[] = Array.isArray(data) ? data : splitCsv(piece.string('data'));
  const stray = words.findIndex((word) => typeof word !== 'number' || word >>> 0 !== word);
  if (stray >= 0)
    piece.fail(`cell ${stray + 1} must be a whole number from 0 to ${MOST_WORD}, but is ${shown(words[stray])}`);
  checkCount(words.length);
  return words as number[];
}

async function unpack(piece: Part, layer: Part, mostBytes: number): Promise<Uint8Array> {
  const compression = layer.choice('compression', ['', 'zlib', 'gzip', 'zstd']);
  const bytes = decodeBase64(piece.string('data'), piece.place);
  if (compression === '') return bytes;
  if (compression !== 'zstd') return inflate(bytes, piece.place, mostBytes);
  return (await import('./zstd.ts')).unpackZstd(bytes, piece.place, mostBytes);
}

function commasIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf(','); at >= 0; at = text.indexOf(',', at + 1)) count++;
  return count;
}

/** What is not a number stays text, for the error. A comma may follow the last. */
function splitCsv(text: string): (number | string)[] {
  const words: (number | string)[] = [];
  for (let start = 0; start < text.length; ) {
    const comma = text.indexOf(',', start);
    const item = text.slice(start, comma < 0 ? undefined : comma).trim();
    if (comma >= 0 || item !== '') words.push(/^\d+$/.test(item) ? Number(item) : item);
    start = comma < 0 ? text.length : comma + 1;
  }
  return words;
}
