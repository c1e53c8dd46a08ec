import { keyOf } from '../../../../core/sound/sound.ts';
import { FULL_MIX, type PlayCommand, type SoundCommand, type Tone } from '../../../../core/sound/sound-effect.ts';
import { crowdedOut, mixedTone, tracksOf } from '../../../common/mixing.ts';
import type { Decoder, Wave } from './decoder.ts';
import { Playhead } from './playhead.ts';

interface Track {
  readonly play: PlayCommand;
  readonly wave: Wave;
  tone: Tone;
  isPaused: boolean;
  /** Where its next playhead starts. */
  position: number;
  playhead?: Playhead;
}

/** A game's voices, as the page's mixer keeps them, but on a clock that moves only when it is told to. */
export class Mixdown {
  /** Whether any voice has been played. */
  hasSound = false;
  readonly #decoder: Pick<Decoder, 'load' | 'unload'>;
  /** By the voice's number, oldest first. */
  readonly #tracks = new Map<number, Track>();
  /** Those that are fading out too. */
  readonly #playheads = new Set<Playhead>();
  #mix = FULL_MIX;

  constructor(decoder: Pick<Decoder, 'load' | 'unload'>) {
    this.#decoder = decoder;
  }

  async perform(effect: SoundCommand): Promise<void> {
    const named = 'voice' in effect ? tracksOf(this.#tracks, effect.voice) : [];
    switch (effect.command) {
      case 'play':
        this.#remove(named);
        await this.#add(effect);
        break;
      case 'pause':
        for (const track of named) this.#pause(track);
        break;
      case 'resume':
        for (const track of named) track.isPaused = false;
        break;
      case 'stop':
        this.#remove(named);
        break;
      case 'adjust':
        for (const track of named) track.tone = effect;
        break;
      case 'mix':
        this.#mix = effect;
        break;
      case 'unload':
        this.#remove([...this.#tracks.values()].filter(({ play }) => keyOf(play.files) === keyOf(effect.files)));
        this.#decoder.unload(effect.files);
    }
  }

  skip(count: number): void {
    this.#advance((playhead) => playhead.skip(count));
  }

  /** The next samples, left and right in turn. */
  take(count: number): Float32Array {
    const block = new Float32Array(2 * count);
    this.#advance((playhead) => playhead.addTo(block));
    return block;
  }

  /** Voices start only here, so that all of a tick's commands count from their first sample. */
  #advance(move: (playhead: Playhead) => void): void {
    for (const track of this.#tracks.values()) {
      if (track.isPaused) continue;
      const tone = mixedTone(track, this.#mix);
      track.playhead ??= new Playhead(track.wave, track.play.loop, track.position, tone);
      track.playhead.tone = tone;
      this.#playheads.add(track.playhead);
    }
    for (const playhead of this.#playheads) {
      move(playhead);
      if (playhead.isOver) this.#playheads.delete(playhead);
    }
    this.#remove([...this.#tracks.values()].filter(({ playhead }) => playhead?.isOver));
  }

  async #add(play: PlayCommand): Promise<void> {
    const wave = await this.#decoder.load(play.files);
    if (!wave) return;
    this.hasSound = true;
    this.#tracks.set(play.voice, { play, wave, tone: play, isPaused: false, position: 0 });
    const surplus = crowdedOut(this.#tracks);
    if (surplus) this.#remove([surplus]);
  }

  #pause(track: Track): void {
    track.isPaused = true;
    track.position = track.playhead?.position ?? track.position;
    track.playhead?.fadeOut();
    track.playhead = undefined;
  }

  #remove(tracks: readonly Track[]): void {
    for (const track of tracks) {
      this.#pause(track);
      this.#tracks.delete(track.play.voice);
    }
  }
}
