import { type Outbox, outboxOf } from '../world/outbox.ts';
import type { World } from '../world/world.ts';
import { keyOf, type Sound, SoundsInUse } from './sound.ts';
import type { PlayCommand, SoundCommand, SoundEffect, Tone } from './sound-effect.ts';
import type { VoiceState } from './voice.ts';

/** A world with no host is never told of an end. Past this many, it stops waiting for the oldest effect's. */
const MOST_AWAITED = 1000;

/** Turns what is done to voices into effects. It keeps only the voices whose end somebody waits for. */
export class Voices {
  readonly #outbox: Outbox;
  readonly #inUse: Map<string, Sound>;
  /** The id of each one's question, oldest first. */
  readonly #awaited = new Map<VoiceState, number>();

  constructor(world: World) {
    this.#outbox = outboxOf(world);
    this.#inUse = world.service(SoundsInUse).byKey;
  }

  emit(command: SoundCommand): void {
    this.#outbox.emit<SoundEffect>({ type: 'sound', ...command });
  }

  /** From the beginning, whatever the voice was doing. */
  play(state: VoiceState): void {
    const { number, channel, sound, loop, tone, onEnd } = state;
    const command: PlayCommand = { command: 'play', voice: number, channel, files: sound.files, loop, ...tone };
    this.#forget(state);
    this.#inUse.set(keyOf(sound.files), sound);
    state.status = 'playing';
    // `isMusicPlaying` must learn of the music's end.
    if (!loop && (onEnd || channel === 'music')) this.#playAndAwait(state, command);
    else this.emit(command);
  }

  adjust(state: VoiceState, tone: Tone): void {
    state.tone = tone;
    if (state.status !== 'over') this.emit({ command: 'adjust', voice: state.number, ...tone });
  }

  setPaused(state: VoiceState, isPaused: boolean): void {
    if (state.status === 'over') return;
    state.status = isPaused ? 'paused' : 'playing';
    this.emit({ command: isPaused ? 'pause' : 'resume', voice: state.number });
  }

  stop(state: VoiceState): void {
    if (state.status === 'over') return;
    this.#end(state);
    this.emit({ command: 'stop', voice: state.number });
  }

  stopEffects(): void {
    for (const state of this.#awaited.keys()) if (state.channel === 'effects') this.#end(state);
    this.emit({ command: 'stop', voice: 'effects' });
  }

  preload(sound: Sound): void {
    this.#inUse.set(keyOf(sound.files), sound);
    this.emit({ command: 'preload', files: sound.files });
  }

  unload({ files }: Sound): void {
    const key = keyOf(files);
    for (const state of this.#awaited.keys()) if (keyOf(state.sound.files) === key) this.#end(state);
    if (this.#inUse.delete(key)) this.emit({ command: 'unload', files });
  }

  #playAndAwait(state: VoiceState, command: PlayCommand): void {
    const id = this.#outbox.ask<SoundEffect>({ type: 'sound', ...command }, () => {
      this.#end(state);
      state.onEnd?.();
    });
    this.#awaited.set(state, id);
    for (const oldest of this.#awaited.keys()) {
      if (this.#awaited.size <= MOST_AWAITED) break;
      if (oldest.channel === 'effects') this.#forget(oldest);
    }
  }

  #end(state: VoiceState): void {
    state.status = 'over';
    this.#forget(state);
  }

  #forget(state: VoiceState): void {
    const id = this.#awaited.get(state);
    if (id !== undefined) this.#outbox.forget(id);
    this.#awaited.delete(state);
  }
}
