import type { SoundEffect } from '../../../../core/sound/sound-effect.ts';
import type { ClipPlan } from '../clip-writer.ts';
import type { Timeline } from '../timeline.ts';
import { Decoder, SAMPLE_RATE } from './decoder.ts';
import { Mixdown } from './mixdown.ts';

const FULL_SCALE = 0x7fff;

/** A clip's sound, as 16-bit stereo. An effect counts from the instant at which its tick is shown. */
export class SoundTrack {
  readonly #timeline: Timeline;
  readonly #mixdown: Mixdown;
  readonly #write: (samples: Uint8Array) => Promise<void>;
  readonly #heard: SoundEffect[] = [];
  readonly #length: number;
  /** In samples from the clip's start, so it is negative while the game plays up to there. */
  #now: number;

  constructor(plan: ClipPlan, write: (samples: Uint8Array) => Promise<void>) {
    this.#timeline = plan.timeline;
    this.#mixdown = new Mixdown(new Decoder(plan));
    this.#write = write;
    this.#length = Math.round((plan.timeline.frames / plan.timeline.fps) * SAMPLE_RATE);
    this.#now = this.#sampleAt(0);
  }

  hear(effect: SoundEffect): void {
    this.#heard.push(effect);
  }

  /** Mixes up to the last effect and no further, so the samples do not depend on when it is called. */
  async catchUp(): Promise<void> {
    for (const effect of this.#heard.splice(0)) {
      await this.#mixUntil(Math.min(this.#sampleAt(effect.tick), this.#length));
      await this.#mixdown.perform(effect);
    }
  }

  /** Resolves to false if the game has played nothing. */
  async finish(): Promise<boolean> {
    await this.catchUp();
    if (this.#mixdown.hasSound) await this.#mixUntil(this.#length);
    return this.#mixdown.hasSound;
  }

  #sampleAt(tick: number): number {
    return Math.round(((tick - this.#timeline.first) / this.#timeline.tickRate) * SAMPLE_RATE);
  }

  async #mixUntil(end: number): Promise<void> {
    while (this.#now < end) {
      const count = Math.min(end - this.#now, this.#now < 0 ? -this.#now : SAMPLE_RATE);
      if (this.#now < 0) this.#mixdown.skip(count);
      else await this.#write(clipped(this.#mixdown.take(count)));
      this.#now += count;
    }
  }
}

function clipped(block: Float32Array): Uint8Array {
  const samples = new Int16Array(block.length);
  for (let i = 0; i < block.length; i++) samples[i] = Math.round(Math.max(-1, Math.min(1, block[i])) * FULL_SCALE);
  return new Uint8Array(samples.buffer);
}
