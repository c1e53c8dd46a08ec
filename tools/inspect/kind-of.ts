import { extname } from 'node:path';
import { decodeText } from '../../core/assets/decode-text.ts';
import { KinoraError } from '../../core/errors/errors.ts';
import { isBinaryPlist } from '../../core/formats/plist.ts';

export type Kind = 'image' | 'atlas' | 'font' | 'map' | 'particle';
type Signs = readonly (readonly [Kind, RegExp])[];

/** On the first bytes, read as Latin-1. */
const MAGIC: Signs = [
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are bytes, not text.
  ['font', /^(BMF[\x01-\x09]|wOF[F2]|OTTO|ttcf|true\0|\0\x01\0\0)/],
  ['image', /^(\x89PNG|\xff\xd8\xff|GIF8|RIFF....WEBP|BM|II[*+]\0|MM\0[*+])/s],
];

/** Only a hint of which loader to ask, so that a damaged file still gets that loader's own error. */
const WORDS: Signs = [
  ['particle', /<key>(maxParticles|particleLifespan)<|^bplist.*maxParticles/s],
  ['atlas', /<key>frames<|^bplist.*frames/s],
  ['map', /<(map|tileset)[\s>]|"(tilesets|tilewidth)"\s*:/],
  ['font', /<font[\s>]|^\s*(info|common)\s+\w+=/],
  ['atlas', /"frames"\s*:/],
];

const EXTENSIONS: Signs = [
  ['image', /^\.(png|jpe?g|webp|gif|bmp|tiff?)$/],
  ['font', /^\.(fnt|[to]tf|woff2?)$/],
  ['map', /^\.t[ms][xj]$/],
  ['atlas', /^\.(plist|json)$/],
];

/** By content, and only failing that by name. */
export function kindOf(bytes: Buffer, path: string): Kind {
  const match = (signs: Signs, text: string): Kind | undefined => signs.find(([, sign]) => sign.test(text))?.[0];
  const kind =
    match(MAGIC, bytes.toString('latin1', 0, 16)) ??
    match(WORDS, textOf(bytes, path)) ??
    match(EXTENSIONS, extname(path).toLowerCase());
  if (kind) return kind;
  throw new KinoraError(`${path}: this is not an image, an atlas, a font, a Tiled map or a particle effect`);
}

function textOf(bytes: Buffer, path: string): string {
  try {
    return isBinaryPlist(bytes) ? bytes.toString('latin1') : decodeText(bytes, path);
  } catch {
    return bytes.toString('latin1');
  }
}
