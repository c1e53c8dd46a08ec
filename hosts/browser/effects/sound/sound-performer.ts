import { messageOf } from '../../../../core/errors/errors.ts';
import type { SoundEffect } from '../../../../core/sound/sound-effect.ts';
import { Undo } from '../../undo.ts';
import type { Performer, Venue } from '../performer.ts';
import type { Mixer } from './mixer.ts';
import { SAMPLE_RATE } from './sample-rate.ts';

/** A mouse counts as a gesture when it goes down, and a finger when it lifts. */
const GESTURES = ['pointerdown', 'pointerup', 'touchend', 'click', 'keydown'] as const;

/** Owns the audio context, and knows when a page may make sound. The rest is fetched only by a game that has any. */
export class SoundPerformer implements Performer<SoundEffect> {
  readonly #venue: Venue;
  readonly #undo = new Undo();
  readonly #mixer: Promise<Mixer | undefined>;
  #context: AudioContext | null = null;
  #isHeld = false;

  constructor(venue: Venue) {
    this.#venue = venue;
    this.#mixer = import('./mixer.ts').then(({ Mixer }) => new Mixer(venue)).catch(this.#doWithout);
    // They stay, as a phone takes the sound away again for a call. They capture, as a page may stop an event.
    for (const type of GESTURES) {
      addEventListener(type, this.#onGesture, true);
      this.#undo.add(() => removeEventListener(type, this.#onGesture, true));
    }
  }

  perform(effect: SoundEffect): void {
    if (!this.#context && navigator.userActivation?.hasBeenActive) this.#open();
    const askedAt = performance.now();
    const isOneShot = effect.command === 'play' && effect.channel === 'effects' && !effect.loop;
    const isMissed = isOneShot && (this.#isHeld || !this.#context);
    this.#mixer.then((mixer) => {
      if (mixer && !isMissed) mixer.perform(effect, askedAt);
      else if (effect.id) this.#venue.emit({ type: 'answer', id: effect.id });
    });
  }

  hold(isHeld: boolean): void {
    this.#isHeld = isHeld;
    this.#context?.[isHeld ? 'suspend' : 'resume']().catch(() => {});
    this.#tellMixer();
  }

  destroy(): void {
    this.#undo.run();
    this.#mixer.then((mixer) => mixer?.destroy());
    this.#context?.close().catch(() => {});
    this.#context = null;
  }

  /** A context made any sooner would be refused, with a warning in the console. */
  readonly #onGesture = ({ isTrusted }: Event): void => {
    if (!(navigator.userActivation?.hasBeenActive ?? isTrusted)) return;
    if (!this.#context) this.#open();
    else if (!this.#isHeld && this.#context.state !== 'running') this.hold(false);
  };

  #open(): void {
    try {
      this.#context = new AudioContext({ sampleRate: SAMPLE_RATE });
      this.#context.onstatechange = this.#tellMixer;
      // Safari wants this inside the gesture, even if the game is paused and the sound is for later.
      this.#context.resume().catch(() => {});
      if (this.#isHeld) this.hold(true);
      else this.#tellMixer();
    } catch (error) {
      this.#doWithout(error);
    }
  }

  readonly #tellMixer = (): void => {
    this.#mixer.then((mixer) =>
      mixer?.playOn(!this.#isHeld && this.#context?.state === 'running' ? this.#context : null),
    );
  };

  readonly #doWithout = (error: unknown): undefined => {
    this.#venue.world.warn(`the game goes on without sound, which could not be started: ${messageOf(error)}`);
  };
}
