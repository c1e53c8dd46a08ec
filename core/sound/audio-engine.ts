import { boolean, refuse } from '../errors/checks.ts';
import { World } from '../world/world.ts';
import { checkSound, keyOf, type Sound } from './sound.ts';
import { type Channel, FULL_MIX, type Mix } from './sound-effect.ts';
import { checkVolume, type PlayOptions, readOptions, Voice, type VoiceState } from './voice.ts';
import { Voices } from './voices.ts';

/** A world's one audio engine. */
export function audioOf(world: World): AudioEngine {
  return world instanceof World ? world.service(AudioEngine) : refuse('audioOf: world', 'a World', world);
}

/** One piece of music at a time, and any number of effects. It only emits effects: a host makes the sound. */
export class AudioEngine {
  readonly #voices: Voices;
  #mix = FULL_MIX;
  /** Kept after it has played to its end, so that it can be rewound. */
  #music: VoiceState | null = null;
  #lastNumber = 0;

  /** @internal */
  constructor(world: World) {
    this.#voices = new Voices(world);
  }

  /** From 0 to 1. It multiplies the music's own volume. */
  get musicVolume(): number {
    return this.#mix.musicVolume;
  }

  set musicVolume(value: number) {
    this.#setMix('musicVolume', checkVolume('musicVolume', value));
  }

  /** From 0 to 1. It multiplies each effect's own volume, also of those that are playing. */
  get effectsVolume(): number {
    return this.#mix.effectsVolume;
  }

  set effectsVolume(value: number) {
    this.#setMix('effectsVolume', checkVolume('effectsVolume', value));
  }

  /** Sounds go on unheard, and the volumes are kept. */
  get muted(): boolean {
    return this.#mix.muted;
  }

  set muted(value: boolean) {
    this.#setMix('muted', boolean('muted', value));
  }

  /** False once the music is paused, stopped or over. Whether the page lets it be heard yet does not count. */
  get isMusicPlaying(): boolean {
    return this.#music?.status === 'playing';
  }

  /** Replaces the music. True in place of the options loops it. */
  playMusic(sound: Sound, options: PlayOptions | boolean = {}): Voice {
    const state = this.#newVoice('playMusic', 'music', sound, options);
    this.stopMusic();
    this.#music = state;
    return this.#play(state);
  }

  pauseMusic(): void {
    if (this.#music) this.#voices.setPaused(this.#music, true);
  }

  resumeMusic(): void {
    if (this.#music) this.#voices.setPaused(this.#music, false);
  }

  /** Plays the music from its beginning, also if it was paused or over. After `stopMusic` there is none. */
  rewindMusic(): void {
    if (this.#music) this.#voices.play(this.#music);
  }

  stopMusic(): void {
    if (this.#music) this.#voices.stop(this.#music);
    this.#music = null;
  }

  /** True in place of the options loops it. */
  playEffect(sound: Sound, options: PlayOptions | boolean = {}): Voice {
    return this.#play(this.#newVoice('playEffect', 'effects', sound, options));
  }

  pauseEffect(voice: Voice): void {
    this.#voices.setPaused(Voice.stateOf('pauseEffect', voice, this.#voices), true);
  }

  resumeEffect(voice: Voice): void {
    this.#voices.setPaused(Voice.stateOf('resumeEffect', voice, this.#voices), false);
  }

  stopEffect(voice: Voice): void {
    this.#voices.stop(Voice.stateOf('stopEffect', voice, this.#voices));
  }

  /** Effects played afterwards are not paused. */
  pauseAllEffects(): void {
    this.#voices.emit({ command: 'pause', voice: 'effects' });
  }

  resumeAllEffects(): void {
    this.#voices.emit({ command: 'resume', voice: 'effects' });
  }

  stopAllEffects(): void {
    this.#voices.stopEffects();
  }

  /** Has the host decode a sound now, so that its first playing is not late. */
  preload(sound: Sound): void {
    this.#voices.preload(checkSound('preload', sound));
  }

  /** Stops a sound wherever it plays, and has the host free its samples. It can be played again. */
  unload(sound: Sound): void {
    const key = keyOf(checkSound('unload', sound).files);
    if (this.#music && keyOf(this.#music.sound.files) === key) this.stopMusic();
    this.#voices.unload(sound);
  }

  #newVoice(caller: string, channel: Channel, sound: Sound, options: PlayOptions | boolean): VoiceState {
    checkSound(caller, sound);
    const { loop, onEnd, tone } = readOptions(caller, options);
    return { sound, loop, onEnd, tone, number: ++this.#lastNumber, channel, status: 'playing' };
  }

  #play(state: VoiceState): Voice {
    this.#voices.play(state);
    return new Voice(this.#voices, state);
  }

  #setMix<Name extends keyof Mix>(name: Name, value: Mix[Name]): void {
    if (this.#mix[name] === value) return;
    this.#mix = { ...this.#mix, [name]: value };
    this.#voices.emit({ command: 'mix', ...this.#mix });
  }
}
