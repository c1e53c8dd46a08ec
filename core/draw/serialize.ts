// A draw list as bytes: little-endian words, in the order in which `serializeDrawList` writes them.

import { KinoraError } from '../errors/errors.ts';
import { frozenRect } from '../math/rect.ts';
import { ByteReader, ByteWriter } from './bytes.ts';
import type { DrawList, DrawTexture } from './draw-list.ts';
import { checkVersion } from './renderer.ts';
import { findFault } from './soundness.ts';

/** "KNDL" */
const MAGIC = 0x4c444e4b;
const TEXTURE_KINDS: readonly DrawTexture['kind'][] = ['pixels', 'file', 'target'];

/** A copy of the whole list, textures included, that can be stored or sent. */
export function serializeDrawList(list: DrawList): Uint8Array {
  const out = new ByteWriter();
  const { view } = list;
  out.word(MAGIC);
  out.word(list.version);
  for (const value of [view.x, view.y, view.width, view.height, list.scale, list.serial, list.changedSince]) {
    out.double(value);
  }
  out.word(list.background);
  out.word(list.textures.length);
  for (const { name, width, height, kind, disposed, data } of list.textures) {
    out.text(name);
    for (const word of [width, height, TEXTURE_KINDS.indexOf(kind), Number(disposed)]) out.word(word);
    out.bytes(data);
  }
  const { commands, quads, quadColors, vertices, vertexColors, indices, changedQuads } = list;
  for (const array of [commands, quads, quadColors, vertices, vertexColors, indices, changedQuads]) out.words(array);
  return out.finish();
}

export function deserializeDrawList(bytes: Uint8Array): DrawList {
  const input = new ByteReader(bytes, 'the draw list');
  if (input.word() !== MAGIC) throw new KinoraError('these bytes are not a draw list: they do not begin with KNDL');
  const version = input.word();
  checkVersion(version);
  const list: DrawList = {
    version,
    view: frozenRect(input.double(), input.double(), input.double(), input.double()),
    scale: input.double(),
    serial: input.double(),
    changedSince: input.double(),
    background: input.word(),
    textures: Array.from({ length: input.count(4) }, () => ({
      name: input.text(),
      width: input.word(),
      height: input.word(),
      kind: TEXTURE_KINDS[input.word()],
      disposed: input.word() !== 0,
      data: input.bytes(),
    })),
    commands: input.words(),
    quads: new Float32Array(input.words().buffer),
    quadColors: input.words(),
    vertices: new Float32Array(input.words().buffer),
    vertexColors: input.words(),
    indices: input.words(),
    changedQuads: input.words(),
  };
  const fault = findFault(list);
  if (fault) throw new KinoraError(`the draw list is damaged: ${fault}`);
  return list;
}
