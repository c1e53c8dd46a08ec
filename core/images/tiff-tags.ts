import { ByteView } from './byte-view.ts';

export const ORIENTATION_TAG = 274;

/** The bytes in one value of each field type. */
const TYPE_SIZES = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8];
const ENTRY_SIZE = 12;

/** The first directory of a TIFF file, or of EXIF data, which has the same form. */
export class TiffTags {
  readonly view: ByteView;
  readonly #fields = new Map<number, { at: number; size: number; count: number }>();

  constructor(bytes: Uint8Array) {
    const view = new ByteView(bytes, bytes[0] === 0x49);
    const start = view.number(4, 4);
    const end = start + 2 + view.number(start, 2) * ENTRY_SIZE;
    for (let entry = start + 2; entry < end; entry += ENTRY_SIZE) {
      const size = TYPE_SIZES[view.number(entry + 2, 2)];
      const count = view.number(entry + 4, 4);
      const at = size * count > 4 ? view.number(entry + 8, 4) : entry + 8;
      if (size) this.#fields.set(view.number(entry, 2), { at, size, count });
    }
    // The directory ends with the place of the next.
    view.part(end, 4);
    this.view = view;
  }

  /** One of a tag's values, which must be whole numbers. */
  get(tag: number, index = 0): number | undefined {
    const field = this.#fields.get(tag);
    return field && index < field.count ? this.view.number(field.at + index * field.size, field.size) : undefined;
  }

  checkWhole(): void {
    for (const { at, size, count } of this.#fields.values()) this.view.part(at, size * count);
  }
}

/** From 1, which is upright, to 8. Editors often leave EXIF data damaged, and then it counts as upright. */
export function orientationIn(exif: Uint8Array): number {
  try {
    // It may begin with "Exif" and two zeros.
    const orientation = new TiffTags(exif.subarray(exif[0] === 0x45 ? 6 : 0)).get(ORIENTATION_TAG) ?? 1;
    return orientation >= 1 && orientation <= 8 ? orientation : 1;
  } catch {
    return 1;
  }
}
