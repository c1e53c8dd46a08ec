import { checkSize } from '../draw/limits.ts';
import type { Size } from '../math/size.ts';
import { ByteView, fail, join } from './byte-view.ts';
import type { PlainFile } from './image.ts';

const HEADER_SIZE = 12;
const FLAGS_AT = 20;
/** Of the extended header's flags, all but those for a colour profile, EXIF and XMP. */
const KEPT_FLAGS = 0b00010010;

/** Leaves out colour profiles and EXIF. */
export function plainWebp(bytes: Uint8Array): PlainFile {
  const riff = new ByteView(bytes, true);
  const view = new ByteView(riff.part(0, 8 + riff.number(4, 4)), true);
  const kept = [view.part(0, HEADER_SIZE)];
  let hasPicture = false;
  let exif: Uint8Array | undefined;
  for (let at = HEADER_SIZE; at < view.bytes.length; ) {
    const type = view.text(at, 4);
    const data = view.part(at + 8, view.number(at + 4, 4));
    const end = at + 8 + data.length + (data.length % 2);
    if (/^(VP8.|ALPH|ANIM|ANMF)$/.test(type)) kept.push(view.bytes.subarray(at, end));
    hasPicture ||= /^(VP8[ L]|ANMF)$/.test(type);
    if (type === 'EXIF') exif ??= data;
    at = end;
  }
  if (!hasPicture) fail('it holds no picture');

  const file = join(kept);
  new DataView(file.buffer).setUint32(4, file.length - 8, true);
  const plain = new ByteView(file, true);
  if (plain.text(HEADER_SIZE, 4) === 'VP8X') file[FLAGS_AT] &= KEPT_FLAGS;
  return { ...sizeOf(plain), file, exif };
}

/** The extended, lossless and lossy forms each pack it in their own way. */
function sizeOf(view: ByteView): Size {
  const form = view.text(HEADER_SIZE, 4);
  if (form === 'VP8X') return checkSize(view.number(24, 3) + 1, view.number(27, 3) + 1);
  if (form === 'VP8L') return checkSize((view.number(21, 2) & 0x3fff) + 1, ((view.number(22, 3) >> 6) & 0x3fff) + 1);
  return checkSize(view.number(26, 2) & 0x3fff, view.number(28, 2) & 0x3fff);
}
