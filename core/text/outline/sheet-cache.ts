import type { Sheet } from './sheet.ts';

/** 64 MB. */
export const BUDGET_PIXELS = 16 * 1024 * 1024;
/** What a sheet costs beside its pixels, so that tiny ones are bounded too. */
const OVERHEAD_PIXELS = 16 * 1024;

/**
 * The sheets that a world's labels have lately used. A key says all that is on its sheet, so a draw list is the same
 * whether or not the sheet was here.
 */
export class SheetCache {
  /** Least lately used first. */
  readonly #sheets = new Map<string, Sheet>();
  #pixels = 0;

  use(key: string, make: () => Sheet): Sheet {
    const found = this.#sheets.get(key);
    const sheet = found ?? make();
    this.#sheets.delete(key);
    if (!found) this.#makeRoom(costOf(sheet));
    this.#sheets.set(key, sheet);
    return sheet;
  }

  /** Textures are not disposed of, as a label that stands still may go on showing one. Renderers drop idle ones. */
  #makeRoom(pixels: number): void {
    this.#pixels += pixels;
    for (const [key, sheet] of this.#sheets) {
      if (this.#pixels <= BUDGET_PIXELS) return;
      this.#sheets.delete(key);
      this.#pixels -= costOf(sheet);
    }
  }
}

function costOf({ texture }: Sheet): number {
  return texture.width * texture.height + OVERHEAD_PIXELS;
}
