import type { SoundEffect } from '../../../core/sound/sound-effect.ts';
import type { Shot } from '../frames/shoot.ts';
import type { ClipFormat, ClipPlan, ClipWriter } from './clip-writer.ts';
import { asFile, checkEncoders, Ffmpeg, words } from './ffmpeg.ts';
import { SAMPLE_RATE } from './sound/decoder.ts';
import { SoundTrack } from './sound/sound-track.ts';

interface Codecs {
  readonly name: string;
  readonly keepsAlpha: boolean;
  readonly needsEvenSize: boolean;
  readonly container: string;
  readonly pictureEncoder: string;
  readonly soundEncoder: string;
  tuning(quality: number): string;
}

export const MP4 = videoFormat({
  name: 'MP4',
  keepsAlpha: false,
  needsEvenSize: true,
  container: '-f mp4 -movflags +faststart',
  pictureEncoder: 'libx264',
  soundEncoder: 'aac',
  tuning: (quality) => `-crf ${Math.round(51 - 0.37 * quality)} -preset fast -x264-params cpu-independent=1`,
});

export const WEBM = videoFormat({
  name: 'WebM',
  keepsAlpha: true,
  needsEvenSize: false,
  // Opus starts a little before 0. Left alone, ffmpeg would make room for that by delaying the pictures.
  container: '-f webm -avoid_negative_ts disabled',
  pictureEncoder: 'libvpx-vp9',
  soundEncoder: 'libopus',
  tuning: (quality) => `-crf ${Math.round(63 - 0.45 * quality)} -b:v 0 -cpu-used 4`,
});

/** No dates and no random ids, and a number of threads that is not the machine's, as it changes what encoders write. */
const REPEATABLE = '-fflags +bitexact -flags +bitexact -threads 4';
/** Without `full_chroma_inp`, ffmpeg takes pixels in pairs, and at an odd width reads past the end of each row. */
const SAMPLING = 'bicubic+accurate_rnd+full_chroma_int+full_chroma_inp+bitexact';
/** Players guess at what is not tagged, and ffmpeg's own choice of matrix is not their guess. A canvas is sRGB. */
const TO_YUV = `scale=out_color_matrix=bt709:out_range=tv:flags=${SAMPLING}`;
const TAGS = 'setparams=range=tv:colorspace=bt709:color_primaries=bt709:color_trc=iec61966-2-1';

function videoFormat(codecs: Codecs): ClipFormat {
  return {
    name: codecs.name,
    keepsAlpha: codecs.keepsAlpha,
    mostFps: Infinity,
    check: (out) => checkEncoders(out, [codecs.pictureEncoder, codecs.soundEncoder]),
    open: (plan) => new VideoWriter(codecs, plan),
  };
}

/** Only the end tells whether a game has sound. So pictures and sound go to the disk apart, and are joined then. */
class VideoWriter implements ClipWriter {
  readonly #codecs: Codecs;
  readonly #plan: ClipPlan;
  readonly #sound: SoundTrack;
  #ffmpeg: Ffmpeg | undefined;

  constructor(codecs: Codecs, plan: ClipPlan) {
    this.#codecs = codecs;
    this.#plan = plan;
    this.#sound = new SoundTrack(plan, (samples) => plan.draft.append('sound', samples));
  }

  hear(effect: SoundEffect): void {
    this.#sound.hear(effect);
  }

  async add(frame: Shot): Promise<void> {
    this.#ffmpeg ??= this.#run(this.#encoding(frame), 'pictures');
    await this.#ffmpeg.write(frame.bytes);
    await this.#sound.catchUp();
  }

  async finish(): Promise<{ part: string; hasSound: boolean }> {
    await this.#ffmpeg?.finish();
    if (!(await this.#sound.finish())) return { part: 'pictures', hasSound: false };
    const sound = [...words(`-f s16le -ar ${SAMPLE_RATE} -ac 2 -i`), this.#file('sound')];
    const joining = words(`-map 0:v -map 1:a -c:v copy -c:a ${this.#codecs.soundEncoder} -b:a 160k`);
    await this.#run(['-i', this.#file('pictures'), ...sound, ...joining], 'both').finish();
    return { part: 'both', hasSound: true };
  }

  async close(): Promise<void> {
    await this.#ffmpeg?.kill();
  }

  #encoding({ width, height }: Shot): string[] {
    const { timeline, hasAlpha, quality } = this.#plan;
    const { needsEvenSize, pictureEncoder, tuning } = this.#codecs;
    // The last column or row is repeated, as scaling would blur every pixel and a black line would show.
    const [right, bottom] = [width % 2, height % 2];
    const padding = [`pad=iw+${right}:ih+${bottom}`, `fillborders=right=${right}:bottom=${bottom}:mode=smear`];
    const filters = [
      ...(needsEvenSize && right + bottom > 0 ? ['format=gbrp', ...padding] : []),
      ...[TO_YUV, `format=${hasAlpha ? 'yuva420p' : 'yuv420p'}`, TAGS],
    ];
    return words(`
      -f rawvideo -pixel_format rgba -video_size ${width}x${height} -framerate ${timeline.fps} -i pipe:0
      -vf ${filters.join()} -r ${timeline.fps} -c:v ${pictureEncoder} ${tuning(quality)}`);
  }

  #run(args: readonly string[], part: string): Ffmpeg {
    return new Ffmpeg(this.#plan.out, [...args, ...words(`${REPEATABLE} ${this.#codecs.container}`), this.#file(part)]);
  }

  #file(part: string): string {
    return asFile(this.#plan.draft.pathOf(part));
  }
}
