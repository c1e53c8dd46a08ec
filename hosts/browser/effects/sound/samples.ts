import type { Read } from '../../../../core/assets/loader.ts';
import { messageOf } from '../../../../core/errors/errors.ts';
import { keyOf, SoundsInUse } from '../../../../core/sound/sound.ts';
import type { World } from '../../../../core/world/world.ts';
import { fetchFrom } from '../../fetch-assets.ts';
import type { Venue } from '../performer.ts';
import { SAMPLE_RATE } from './sample-rate.ts';

/** A game's decoded sounds. */
export class Samples {
  readonly #world: World;
  readonly #read: Read;
  readonly #life = new AbortController();
  readonly #decoded = new Map<string, Promise<AudioBuffer | null>>();

  constructor({ world, options }: Venue) {
    this.#world = world;
    this.#read = options.read ?? fetchFrom(options.baseUrl, this.#life.signal);
  }

  /** Those of the first file that can be decoded. If none can, it warns and resolves to null. */
  load(files: readonly string[]): Promise<AudioBuffer | null> {
    const key = keyOf(files);
    const decoded = this.#decoded.get(key) ?? this.#decodeAny(files);
    this.#decoded.set(key, decoded);
    return decoded;
  }

  unload(files: readonly string[]): void {
    this.#decoded.delete(keyOf(files));
  }

  destroy(): void {
    this.#life.abort();
    this.#decoded.clear();
  }

  async #decodeAny(files: readonly string[]): Promise<AudioBuffer | null> {
    const first = this.#world.service(SoundsInUse).byKey.get(keyOf(files))?.bytes;
    // It was unloaded again before its turn came.
    if (!first) return null;
    const faults: string[] = [];
    for (const [index, path] of files.entries()) {
      try {
        return await decode(index === 0 ? first : await this.#read(path));
      } catch (error) {
        faults.push(`${path}: ${messageOf(error)}`);
      }
      if (this.#life.signal.aborted) return null;
    }
    this.#world.warn(`a sound stays silent. ${faults.join(' ')}`);
    return null;
  }
}

/** An offline context needs no gesture. It is given a copy, because decoding takes the bytes away. */
function decode(bytes: Uint8Array | ArrayBuffer): Promise<AudioBuffer> {
  return new OfflineAudioContext(1, 1, SAMPLE_RATE).decodeAudioData(new Uint8Array(bytes).slice().buffer).catch(() => {
    throw new Error('this browser cannot decode it. Check the file, or list an MP3 or a WAV after it.');
  });
}
