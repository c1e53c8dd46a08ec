import { keyOf } from '../../../../core/sound/sound.ts';
import { FULL_MIX, type PlayCommand, type SoundEffect, type Tone } from '../../../../core/sound/sound-effect.ts';
import { crowdedOut, isOneShot, mixedTone, tracksOf } from '../../../common/mixing.ts';
import type { Venue } from '../performer.ts';
import { Playback } from './playback.ts';
import { Samples } from './samples.ts';

/** In milliseconds. One-shots that were held up for longer would come as one bang, so only the last of them plays. */
const LONGEST_WAIT = 250;

/** A voice as the game wants it. Commands change this, so they count even if nothing can sound yet. */
interface Track {
  readonly play: PlayCommand & { readonly id?: number };
  tone: Tone;
  isPaused: boolean;
  /** When it was played or resumed, on the page's clock. */
  askedAt: number;
  /** Where its next playback starts, in seconds. */
  position: number;
  buffer?: AudioBuffer;
  playback?: Playback;
}

/** Keeps a game's voices, and sounds each as soon as it is decoded and there is a context to play on. */
export class Mixer {
  readonly #emit: Venue['emit'];
  readonly #samples: Samples;
  /** By the voice's number, oldest first. */
  readonly #tracks = new Map<number, Track>();
  #mix = FULL_MIX;
  #context: BaseAudioContext | null = null;

  constructor(venue: Venue) {
    this.#emit = venue.emit;
    this.#samples = new Samples(venue);
  }

  /** With null, voices wait. */
  playOn(context: BaseAudioContext | null): void {
    this.#context = context;
    this.#startSoon();
  }

  perform(effect: SoundEffect, askedAt: number): void {
    switch (effect.command) {
      case 'play':
        this.#add({ play: effect, tone: effect, isPaused: false, askedAt, position: 0 });
        break;
      case 'pause':
        for (const track of tracksOf(this.#tracks, effect.voice)) this.#pause(track);
        break;
      case 'resume':
        for (const track of tracksOf(this.#tracks, effect.voice)) {
          if (track.isPaused) Object.assign(track, { isPaused: false, askedAt });
        }
        this.#startSoon();
        break;
      case 'stop':
        for (const track of tracksOf(this.#tracks, effect.voice)) this.#remove(track);
        break;
      case 'adjust':
        for (const track of tracksOf(this.#tracks, effect.voice)) {
          track.tone = effect;
          track.playback?.adjust(mixedTone(track, this.#mix));
        }
        break;
      case 'mix':
        this.#mix = effect;
        for (const track of this.#tracks.values()) track.playback?.adjust(mixedTone(track, this.#mix));
        break;
      case 'preload':
        this.#samples.load(effect.files);
        break;
      case 'unload':
        for (const track of this.#tracks.values()) {
          if (keyOf(track.play.files) === keyOf(effect.files)) this.#remove(track);
        }
        this.#samples.unload(effect.files);
    }
  }

  /** The context's owner silences it by closing it. */
  destroy(): void {
    this.#tracks.clear();
    this.#samples.destroy();
  }

  async #add(track: Track): Promise<void> {
    const { voice, files } = track.play;
    for (const earlier of tracksOf(this.#tracks, voice)) this.#remove(earlier);
    this.#tracks.set(voice, track);
    const surplus = crowdedOut(this.#tracks);
    if (surplus) this.#finish(surplus);

    const buffer = await this.#samples.load(files);
    if (buffer) track.buffer = buffer;
    else this.#finish(track);
    this.#startSoon();
  }

  /** Not at once, so that the rest of a tick's commands count from a voice's first sample. */
  #startSoon(): void {
    queueMicrotask(() => {
      const context = this.#context;
      if (!context) return;
      const due = [...this.#tracks.values()].filter(
        ({ buffer, isPaused, playback }) => buffer && !isPaused && !playback,
      );
      const isLate = ({ askedAt, position }: Track) => position === 0 && performance.now() - askedAt > LONGEST_WAIT;
      const missed = due.filter(isOneShot).slice(0, -1).filter(isLate);
      for (const track of due) {
        if (missed.includes(track)) this.#finish(track);
        else this.#start(track, context);
      }
    });
  }

  #start(track: Track, context: BaseAudioContext): void {
    const part = { buffer: track.buffer as AudioBuffer, loop: track.play.loop, position: track.position };
    track.playback = new Playback(context, part, mixedTone(track, this.#mix), () => this.#finish(track));
  }

  #pause(track: Track): void {
    track.isPaused = true;
    track.position = track.playback?.stop() ?? track.position;
    track.playback = undefined;
  }

  #remove(track: Track): void {
    this.#pause(track);
    this.#tracks.delete(track.play.voice);
  }

  /** For an end that the game did not ask for, and so may be waiting to hear of. */
  #finish(track: Track): void {
    const { voice, id } = track.play;
    if (this.#tracks.get(voice) !== track) return;
    this.#remove(track);
    if (id) this.#emit({ type: 'answer', id });
  }
}
