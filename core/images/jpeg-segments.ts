import { checkSize } from '../draw/limits.ts';
import { ByteView, cutShort, fail, join } from './byte-view.ts';
import type { PlainFile } from './image.ts';
import { orientationIn } from './tiff-tags.ts';

export interface Jpeg extends PlainFile {
  /** It is left in the file, as every platform applies it. The size is the upright one. */
  readonly orientation: number;
  /** Its three channels are red, green and blue, and not the usual luma and chroma. */
  readonly isRgb: boolean;
}

const Marker = { progressive: 0xc2, restart: 0xd0, end: 0xd9, scan: 0xda, exif: 0xe1, adobe: 0xee } as const;

/** Leaves out colour profiles, gain maps, and all of EXIF but the orientation. */
export function plainJpeg(bytes: Uint8Array): Jpeg {
  const view = new ByteView(bytes);
  const kept: Uint8Array[] = [];
  let [width, height, orientation, isRgb, hasScan] = [0, 0, 1, false, false];
  for (let at = nextMarker(bytes, 2); bytes[at + 1] !== Marker.end; ) {
    const marker = bytes[at + 1];
    const end = at + 2 + view.number(at + 2, 2);
    const next = nextMarker(bytes, end);
    if (isFrame(marker)) {
      const isUsual = marker <= Marker.progressive && bytes[at + 4] === 8 && [1, 3, 4].includes(bytes[at + 9]);
      if (!isUsual || width > 0) fail('lossless, arithmetic-coded, hierarchical and 12-bit JPEG are not supported');
      ({ width, height } = checkSize(view.number(at + 7, 2), view.number(at + 5, 2)));
      isRgb ||= bytes[at + 9] === 3 && view.text(at + 10, 1) === 'R';
    }
    if (marker === Marker.exif && view.text(at + 4, 4) === 'Exif') {
      orientation = orientationIn(bytes.subarray(at + 4, end));
    }
    if (marker === Marker.adobe) isRgb ||= bytes[at + 15] === 0;
    hasScan ||= marker === Marker.scan && width > 0;
    if (marker < Marker.exif || marker === Marker.adobe) kept.push(view.part(at, (hasScan ? next : end) - at));
    at = next;
  }
  if (!hasScan) fail('it holds no picture');
  if (orientation > 4) [width, height] = [height, width];
  const file = join([[0xff, 0xd8], orientation > 1 ? exifSegment(orientation) : [], ...kept, [0xff, Marker.end]]);
  return { width, height, file, orientation, isRgb };
}

/** Steps over a scan's data, in which 0xff is followed only by 0, more padding or one of eight restart markers. */
function nextMarker(bytes: Uint8Array, from: number): number {
  for (let at = bytes.indexOf(0xff, from); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    const marker = bytes[at + 1];
    if (marker > 0 && marker < 0xff && (marker & ~7) !== Marker.restart) return at;
  }
  return cutShort();
}

/** Three codes in this range mean something else. */
function isFrame(marker: number): boolean {
  return marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
}

function exifSegment(orientation: number): number[] {
  const header = [...'Exif\0\0MM\0*'].map((letter) => letter.charCodeAt(0));
  const oneShort = [0, 1, 0x01, 0x12, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0];
  return [0xff, Marker.exif, 0, 34, ...header, 0, 0, 0, 8, ...oneShort, 0, 0, 0, 0];
}
