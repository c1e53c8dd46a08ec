import type { Tone } from '../../../../core/sound/sound-effect.ts';
import { FADE, GLIDE } from '../../../common/mixing.ts';
import { SAMPLE_RATE, type Wave } from './decoder.ts';

/** How much of the way to a new volume or pan is still to go after one sample. */
const LAG = Math.exp(-1 / (GLIDE * SAMPLE_RATE));

/** A voice from a start or a resume to the next pause or the end. It does the sums of Web Audio's source, gain and panner. */
export class Playhead {
  /** In samples of the wave. */
  position: number;
  /** Volume and pan glide to it, and pitch jumps. */
  tone: Tone;
  readonly #wave: Wave;
  readonly #length: number;
  readonly #loops: boolean;
  #volume: number;
  #pan: number;
  #samplesLeft = Infinity;

  constructor(wave: Wave, loops: boolean, position: number, tone: Tone) {
    this.#wave = wave;
    this.#length = wave.samples.length / wave.channels;
    this.#loops = loops;
    this.position = position;
    this.tone = tone;
    // A sound's own attack is left sharp. Only the middle of a wave needs fading in.
    this.#volume = position > 0 ? 0 : tone.volume;
    this.#pan = tone.pan;
  }

  get isOver(): boolean {
    return this.#samplesLeft <= 0 || this.position >= this.#length;
  }

  fadeOut(): void {
    this.tone = { ...this.tone, volume: 0 };
    this.#samplesLeft = FADE * SAMPLE_RATE;
  }

  /** Moves on by this many samples, unheard. */
  skip(count: number): void {
    const { volume, pitch, pan } = this.tone;
    const lag = count === 1 ? LAG : LAG ** count;
    this.#volume = volume + (this.#volume - volume) * lag;
    this.#pan = pan + (this.#pan - pan) * lag;
    this.#samplesLeft -= count;
    this.position += count * pitch;
    if (this.#loops && this.position >= this.#length) this.position %= this.#length;
  }

  /** Adds its next samples to a block of left and right in turn. */
  addTo(block: Float32Array): void {
    const isMono = this.#wave.channels === 1;
    let [pan, cos, sin] = [Number.NaN, 0, 0];
    for (let i = 0; i < block.length && !this.isOver; i += 2) {
      if (pan !== this.#pan) {
        pan = this.#pan;
        const angle = (Math.PI / 2) * (isMono ? (pan + 1) / 2 : pan <= 0 ? pan + 1 : pan);
        [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      }
      const left = this.#sampleOf(0);
      const right = isMono ? left : this.#sampleOf(1);
      // Mono is shared out at equal power. Of stereo, the near side stays whole and the far side is shared out.
      block[i] += isMono || pan > 0 ? left * cos : left + right * cos;
      block[i + 1] += isMono || pan <= 0 ? right * sin : right + left * sin;
      this.skip(1);
    }
  }

  #sampleOf(channel: number): number {
    const { samples, channels } = this.#wave;
    const before = Math.floor(this.position);
    const after = before + 1 < this.#length ? before + 1 : this.#loops ? 0 : before;
    const from = samples[before * channels + channel];
    return this.#volume * (from + (samples[after * channels + channel] - from) * (this.position - before));
  }
}
