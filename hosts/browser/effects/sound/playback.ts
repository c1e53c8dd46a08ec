import type { Tone } from '../../../../core/sound/sound-effect.ts';
import { FADE, GLIDE } from '../../../common/mixing.ts';

/** A voice's Web Audio nodes, from a start or a resume to the next pause or the end. A source can start only once. */
export class Playback {
  readonly #context: BaseAudioContext;
  readonly #source: AudioBufferSourceNode;
  readonly #gain: GainNode;
  readonly #panner: StereoPannerNode;
  readonly #duration: number;
  /** Web Audio does not say where a source is. So it is reckoned from where it was when its pitch was last set. */
  #mark: { readonly time: number; readonly position: number; readonly pitch: number };
  #onEnd: (() => void) | null;

  /** `position` is in seconds of the sound. */
  constructor(
    context: BaseAudioContext,
    { buffer, loop, position }: { buffer: AudioBuffer; loop: boolean; position: number },
    tone: Tone,
    onEnd: () => void,
  ) {
    this.#context = context;
    this.#duration = buffer.duration;
    this.#onEnd = onEnd;
    this.#source = new AudioBufferSourceNode(context, { buffer, loop, playbackRate: tone.pitch });
    // A sound's own attack is left sharp. Only the middle of a wave needs fading in.
    this.#gain = new GainNode(context, { gain: position > 0 ? 0 : tone.volume });
    this.#panner = new StereoPannerNode(context, { pan: tone.pan });
    this.#source.connect(this.#gain).connect(this.#panner).connect(context.destination);
    this.#source.onended = () => {
      this.#panner.disconnect();
      this.#onEnd?.();
    };
    this.#mark = { time: context.currentTime, position, pitch: tone.pitch };
    this.#source.start(0, position);
    if (position > 0) this.#glide(this.#gain.gain, tone.volume);
  }

  adjust({ volume, pitch, pan }: Tone): void {
    this.#glide(this.#gain.gain, volume);
    this.#glide(this.#panner.pan, pan);
    this.#mark = { time: this.#context.currentTime, position: this.#position(), pitch };
    this.#source.playbackRate.value = pitch;
  }

  /** Fades out, and returns how far it had come. `onEnd` is not called. */
  stop(): number {
    this.#onEnd = null;
    this.#glide(this.#gain.gain, 0);
    // Were it faded in a suspended context, its tail would be heard on resuming.
    this.#source.stop(this.#context.state === 'running' ? this.#context.currentTime + FADE : 0);
    return this.#position();
  }

  #position(): number {
    const { time, position, pitch } = this.#mark;
    const played = position + (this.#context.currentTime - time) * pitch;
    return this.#source.loop ? played % this.#duration : Math.min(played, this.#duration);
  }

  #glide(parameter: AudioParam, value: number): void {
    parameter.setTargetAtTime(value, this.#context.currentTime, GLIDE);
  }
}
