import { type InputEvent, isTouchInput, keyIdOf } from '../../../core/input/input-event.ts';

interface Entry {
  readonly event: InputEvent;
  time: number;
  readonly whilePaused: boolean;
}

/** Where a device's events go. `time` is on the page's clock. */
export type Emit = (event: InputEvent, time?: number) => void;

const PRESSES = ['touchstart', 'keydown', 'mousedown'];
const RELEASES = ['touchend', 'touchcancel', 'keyup', 'mouseup'];
/** Of a run of these, the last says all there is to say. */
const READINGS = ['touchmove', 'mousemove', 'acceleration', 'resize'];

/** Events on their way to a tick. They go by when they happened, and not by which frame first saw them. */
export class InputQueue {
  #entries: Entry[] = [];
  #isPaused = false;

  get isPaused(): boolean {
    return this.#isPaused;
  }

  /** What no tick has had yet. */
  get waiting(): InputEvent[] {
    return this.#entries.map(({ event }) => event);
  }

  readonly push: Emit = (event, time = -Infinity) => {
    if (this.#isPaused) this.#dropOutdatedBy(event);
    this.#entries.push({ event, time, whilePaused: this.#isPaused });
  };

  /** What is here has happened by `now`, whatever its own clock says. */
  settle(now: number): void {
    for (const entry of this.#entries) entry.time = Math.min(entry.time, now);
  }

  /** The input of a tick at this moment. A key stays down for at least one tick, so that `isKeyDown` can see it. */
  take(moment: number): InputEvent[] {
    const pressed = new Set<string>();
    let count = 0;
    for (const { event, time } of this.#entries) {
      if (time > moment || (event.type === 'keyup' && pressed.has(controlOf(event)))) break;
      if (event.type === 'keydown' && !event.repeat) pressed.add(controlOf(event));
      count++;
    }
    return this.#entries.splice(0, count).map(({ event }) => event);
  }

  takeAll(): InputEvent[] {
    return this.#entries.splice(0).map(({ event }) => event);
  }

  /** Events are still kept, for whoever steps the paused game by hand. */
  pause(): void {
    this.#isPaused = true;
  }

  /** Forgets the taps and typing of the pause. What is still held down, or was let go, the game must learn. */
  resume(): void {
    this.#isPaused = false;
    const stale = new Set<Entry>();
    const sincePress = new Map<string, Entry[]>();
    for (const entry of this.#entries.filter(({ whilePaused }) => whilePaused)) {
      const { event } = entry;
      const control = controlOf(event);
      if (event.type === 'text' || event.type === 'wheel' || (event.type === 'keydown' && event.repeat))
        stale.add(entry);
      else if (PRESSES.includes(event.type)) sincePress.set(control, [entry]);
      else sincePress.get(control)?.push(entry);
      if (!RELEASES.includes(event.type)) continue;
      for (const part of sincePress.get(control) ?? []) stale.add(part);
      sincePress.delete(control);
    }
    this.#entries = this.#entries.filter((entry) => !stale.has(entry));
  }

  /** Keeps a long pause from piling up moves. */
  #dropOutdatedBy(event: InputEvent): void {
    const entries = this.#entries;
    if (!READINGS.includes(event.type)) return;
    for (let at = entries.length - 1; at >= 0 && READINGS.includes(entries[at].event.type); at--) {
      if (controlOf(entries[at].event) === controlOf(event)) entries.splice(at, 1);
    }
  }
}

/** The finger, key or button that an event is about. */
function controlOf(event: InputEvent): string {
  if (isTouchInput(event)) return `touch ${event.id}`;
  if ('key' in event) return `key ${keyIdOf(event)}`;
  return event.type === 'mousedown' || event.type === 'mouseup' ? `button ${event.button}` : event.type;
}
