import { boolean, callable, checkOptions, finite, positive, refuse } from '../errors/checks.ts';
import { KinoraError } from '../errors/errors.ts';
import { clamp } from '../math/scalar.ts';
import type { Sound } from './sound.ts';
import type { Channel, Tone } from './sound-effect.ts';

export interface PlayOptions extends Partial<Tone> {
  /** False by default. */
  readonly loop?: boolean;
  /** Called when the sound is over, unless the game stopped it. The moment comes from the host, as recorded input. */
  readonly onEnd?: () => void;
}

const OPTIONS = ['loop', 'volume', 'pitch', 'pan', 'onEnd'] as const;
/** Four octaves. */
const WIDEST_PITCH = 16;

// They clamp, as opacity does, so that a fade may overshoot by a rounding error. Adding 0 turns -0, which JSON lacks, to 0.
export const checkVolume = (name: string, value: number): number => clamp(finite(name, value), 0, 1) + 0;
const checkPan = (name: string, value: number): number => clamp(finite(name, value), -1, 1) + 0;
const checkPitch = (name: string, value: number): number =>
  clamp(positive(name, value), 1 / WIDEST_PITCH, WIDEST_PITCH);

/** What the engine knows of one playing of a sound. */
export interface VoiceState {
  readonly number: number;
  readonly channel: Channel;
  readonly sound: Sound;
  readonly loop: boolean;
  readonly onEnd: (() => void) | undefined;
  tone: Tone;
  /** Only the music's is always true to life, as the host is not asked when other voices end. */
  status: 'playing' | 'paused' | 'over';
}

/** True or false in place of the options is `loop`, as in Cocos2d. */
export function readOptions(caller: string, given: PlayOptions | boolean): Pick<VoiceState, 'loop' | 'onEnd' | 'tone'> {
  const options: PlayOptions = typeof given === 'boolean' ? { loop: given } : given;
  const { loop = false, volume = 1, pitch = 1, pan = 0, onEnd } = checkOptions(caller, options, OPTIONS);
  return {
    loop: boolean(`${caller}: loop`, loop),
    onEnd: onEnd === undefined ? onEnd : callable(`${caller}: onEnd`, onEnd),
    tone: {
      volume: checkVolume(`${caller}: volume`, volume),
      pitch: checkPitch(`${caller}: pitch`, pitch),
      pan: checkPan(`${caller}: pan`, pan),
    },
  };
}

/** @internal */
export interface VoiceOwner {
  adjust(state: VoiceState, tone: Tone): void;
}

/** The handle of one playing of a sound. It need not be kept, and it is harmless once the sound is over. */
export class Voice {
  readonly #owner: VoiceOwner;
  readonly #state: VoiceState;

  /** @internal */
  constructor(owner: VoiceOwner, state: VoiceState) {
    this.#owner = owner;
    this.#state = state;
  }

  /** @internal */
  static stateOf(caller: string, voice: Voice, owner: VoiceOwner): VoiceState {
    if (!(voice instanceof Voice)) refuse(`${caller}: voice`, 'what playEffect returned', voice);
    if (voice.#owner !== owner) throw new KinoraError(`${caller}: this voice was played in another world`);
    return voice.#state;
  }

  get sound(): Sound {
    return this.#state.sound;
  }

  /** From 0 to 1. */
  get volume(): number {
    return this.#state.tone.volume;
  }

  set volume(value: number) {
    this.#set('volume', checkVolume('volume', value));
  }

  /** The speed of playing: 2 is an octave up, and half as long. */
  get pitch(): number {
    return this.#state.tone.pitch;
  }

  set pitch(value: number) {
    this.#set('pitch', checkPitch('pitch', value));
  }

  /** From -1, left, to 1, right. */
  get pan(): number {
    return this.#state.tone.pan;
  }

  set pan(value: number) {
    this.#set('pan', checkPan('pan', value));
  }

  #set(name: keyof Tone, value: number): void {
    const { tone } = this.#state;
    if (tone[name] !== value) this.#owner.adjust(this.#state, { ...tone, [name]: value });
  }
}
