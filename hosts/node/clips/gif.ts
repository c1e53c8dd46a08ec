import type { Shot } from '../frames/shoot.ts';
import type { ClipFormat, ClipPlan, ClipWriter } from './clip-writer.ts';
import { gifenc } from './gifenc.ts';
import { paletteOf } from './palette.ts';

const PART = 'clip.gif';
/** What becomes of a frame before the next is drawn. */
const Disposal = { keep: 1, clear: 2 } as const;
/** In hundredths of a second. */
const LONGEST_DELAY = 0xffff;

export const GIF: ClipFormat = {
  name: 'GIF',
  keepsAlpha: true,
  // Browsers show a frame of less than two hundredths of a second for ten.
  mostFps: 50,
  open: (plan) => new GifWriter(plan),
};

/** Each frame has a palette of its own. An opaque one holds only what has changed, so what stands still cannot flicker. */
class GifWriter implements ClipWriter {
  readonly #plan: ClipPlan;
  readonly #encoder = gifenc().GIFEncoder({ auto: false });
  #written = 0;
  #previous: Uint32Array | undefined;

  constructor(plan: ClipPlan) {
    this.#plan = plan;
    this.#encoder.writeHeader();
  }

  async add({ bytes, width, height }: Shot): Promise<void> {
    const { hasAlpha } = this.#plan;
    const pixels = new Uint32Array(new Uint8Array(bytes).buffer);
    const places = hasAlpha ? solidIn(pixels) : changedIn(pixels, this.#previous);
    this.#previous = pixels;
    const { colors, indices } = paletteOf(places.map((place) => pixels[place] | 0xff000000));
    const picture = new Uint8Array(pixels.length);
    for (let i = 0; i < places.length; i++) picture[places[i]] = indices[i] + 1;
    this.#encoder.writeFrame(picture, width, height, {
      first: this.#written === 0,
      palette: [[0, 0, 0], ...colors],
      delay: 10 * Math.min(this.#startOf(this.#written + 1) - this.#startOf(this.#written), LONGEST_DELAY),
      transparent: hasAlpha || this.#written > 0,
      transparentIndex: 0,
      dispose: hasAlpha ? Disposal.clear : Disposal.keep,
    });
    this.#written++;
    await this.#flush();
  }

  async finish(): Promise<{ part: string; hasSound: boolean }> {
    this.#encoder.finish();
    await this.#flush();
    return { part: PART, hasSound: false };
  }

  /** In hundredths of a second. Starts are rounded and not delays, whose errors would add up. */
  #startOf(frame: number): number {
    return Math.round((100 * frame) / this.#plan.timeline.fps);
  }

  async #flush(): Promise<void> {
    await this.#plan.draft.append(PART, this.#encoder.bytes());
    this.#encoder.reset();
  }
}

/** A GIF's pixel is either there or not. */
function solidIn(pixels: Uint32Array): Uint32Array {
  return placesWhere(pixels.length, (place) => pixels[place] >>> 24 >= 128);
}

function changedIn(pixels: Uint32Array, previous: Uint32Array | undefined): Uint32Array {
  return placesWhere(pixels.length, (place) => pixels[place] !== previous?.[place]);
}

function placesWhere(length: number, isWanted: (place: number) => boolean): Uint32Array {
  const places = new Uint32Array(length);
  let count = 0;
  for (let place = 0; place < length; place++) if (isWanted(place)) places[count++] = place;
  return places.subarray(0, count);
}
