import { readFile, rm } from 'node:fs/promises';
import { KinoraError, messageOf } from '../../../../core/errors/errors.ts';
import { keyOf } from '../../../../core/sound/sound.ts';
import { unwritable } from '../../files.ts';
import type { ClipPlan } from '../clip-writer.ts';
import { asFile, Ffmpeg, isLackOfRoom, words } from '../ffmpeg.ts';

/** The page's, and the only one that Opus has. */
export const SAMPLE_RATE = 48_000;

/** What browsers play. A playlist under a sound's name would have ffmpeg open other files. */
const READING = '-protocol_whitelist file -format_whitelist wav,mp3,ogg,flac,aac,mov,matroska,aiff,caf';
const WRITING = `-map 0:a:0 -map_metadata -1 -af aformat=channel_layouts=mono|stereo -ar ${SAMPLE_RATE} -c:a pcm_f32le -f wav`;
/** Where a WAV file says how many channels it has. */
const CHANNELS_AT = 22;

export interface Wave {
  /** 1 or 2. */
  readonly channels: number;
  /** The channels take turns. */
  readonly samples: Float32Array;
}

/** A game's sounds, each decoded by ffmpeg when it is first played. */
export class Decoder {
  readonly #plan: ClipPlan;
  readonly #waves = new Map<string, Wave | null>();

  constructor(plan: ClipPlan) {
    this.#plan = plan;
  }

  /** That of the first file that can be decoded. If none can, it warns and resolves to null. */
  async load(files: readonly string[]): Promise<Wave | null> {
    const key = keyOf(files);
    if (!this.#waves.has(key)) this.#waves.set(key, await this.#decodeAny(files));
    return this.#waves.get(key) ?? null;
  }

  /** A failure is remembered, so that it is told once. */
  unload(files: readonly string[]): void {
    if (this.#waves.get(keyOf(files))) this.#waves.delete(keyOf(files));
  }

  async #decodeAny(files: readonly string[]): Promise<Wave | null> {
    const faults: string[] = [];
    for (const path of files) {
      try {
        return await this.#decode(path);
      } catch (error) {
        // That is no fault of the sound's, and a clip without it must not take the old one's place.
        if (isLackOfRoom(error)) throw unwritable(this.#plan.out, error.cause);
        faults.push(messageOf(error).replaceAll(`${asFile(this.#plan.draft.pathOf('encoded'))}: `, ''));
      }
    }
    this.#plan.warn(`a sound stays silent. ${faults.join('; ')}`);
    return null;
  }

  /** By way of a file, as some formats cannot be read from a pipe. */
  async #decode(path: string): Promise<Wave> {
    const { draft, read } = this.#plan;
    if (!read) throw new KinoraError(`${path}: the game has no read function`);
    const [encoded, decoded] = [draft.pathOf('encoded'), draft.pathOf('decoded')];
    await rm(encoded, { force: true });
    await draft.append('encoded', new Uint8Array(await read(path)));
    await new Ffmpeg(path, [...words(READING), '-i', asFile(encoded), ...words(WRITING), asFile(decoded)]).finish();
    const wav = await readFile(decoded);
    const samples = new Float32Array(new Uint8Array(wav.subarray(wav.indexOf('data') + 8)).buffer);
    if (samples.length === 0) throw new KinoraError(`${path}: it has no samples`);
    return { channels: wav.readUInt16LE(CHANNELS_AT), samples };
  }
}
