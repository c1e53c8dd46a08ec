// Shrinks the events themselves. fast-check could only shrink the gestures, which are aimed anew whenever one is dropped.

import { type InputEvent, isTouchInput } from '../../core/input/input-event.ts';
import { rounded } from '../testing/screen-places.ts';
import type { Cue, Script } from './script.ts';

/** Resolves to the script as it was played, if that failed in the same way. */
export type Retry = (script: Script) => Promise<Script | null>;

/** Longer stretches go only by halving. Any two events are tried together only in a short script. */
const LONGEST_STRETCH = 6;
const MOST_FOR_STRETCHES = 60;
const MOST_FOR_PAIRS = 14;

/** The fewest events, then the earliest ticks, then the plainest values: no single step of these kinds improves on it. */
export async function shrink(script: Script, retry: Retry): Promise<void> {
  const shrinker = new Shrinker(script, retry);
  for (let before: Script | undefined; before !== shrinker.best; ) {
    before = shrinker.best;
    await shrinker.dropByHalves();
    await shrinker.hasten();
    await shrinker.dropStretches();
    await shrinker.simplify();
  }
}

class Shrinker {
  best: Script;
  readonly #retry: Retry;
  readonly #tried = new Set<string>();

  constructor(script: Script, retry: Retry) {
    this.best = script;
    this.#retry = retry;
  }

  async dropByHalves(): Promise<void> {
    for (let size = this.best.cues.length; size > 0; size = size === 1 ? 0 : Math.ceil(size / 2)) {
      for (let from = 0; from < this.best.cues.length; ) {
        if (!(await this.#drop((index) => index >= from && index < from + size))) from += size;
      }
    }
  }

  /** Events that can only go together: a touch's start and end, or two presses of a switch. */
  async dropStretches(): Promise<void> {
    const count = (): number => this.best.cues.length;
    for (let size = 2; size <= LONGEST_STRETCH && count() <= MOST_FOR_STRETCHES; size++) {
      for (let from = 0; from + size <= count(); ) {
        if (!(await this.#drop((index) => index >= from && index < from + size))) from++;
      }
    }
    for (let first = 0; first < count() && count() <= MOST_FOR_PAIRS; first++) {
      for (let second = first + 2; second < count(); second++) await this.#drop((at) => at === first || at === second);
    }
  }

  async hasten(): Promise<void> {
    await this.#try({ cues: this.best.cues.map((cue) => ({ ...cue, tick: 1 })) });
    for (let index = 0; index < this.best.cues.length; index++) {
      // First with all that follows it, and then alone, for a failure that waits for a moment of its own.
      for (const isAlone of [false, true]) {
        const { cues } = this.best;
        if (index >= cues.length) break;
        const { tick } = cues[index];
        const moves = (at: number): boolean => (isAlone ? at === index : at >= index);
        await this.#lower(cues[index - 1]?.tick ?? 1, tick, (to) => ({
          cues: cues.map((cue, at) => (moves(at) ? { ...cue, tick: cue.tick - tick + to } : cue)),
        }));
      }
    }
    await this.#lower(this.best.cues.at(-1)?.tick ?? 0, this.best.ticks, (ticks) => ({ ticks }));
  }

  async simplify(): Promise<void> {
    for (const groups of ['nothing', 'arrival'] as const)
      if (this.best.groups === groups || (await this.#try({ groups }))) break;
    const withEvents = (change: (event: InputEvent, index: number) => InputEvent): Promise<boolean> =>
      this.#try({ cues: this.best.cues.map((cue, index): Cue => ({ ...cue, event: change(cue.event, index) })) });
    await withEvents((event) => (isTouchInput(event) ? { ...event, id: 0 } : event));
    for (let index = 0; index < this.best.cues.length; index++) {
      for (const plainer of plainerThan(this.best.cues[index].event)) {
        if (await withEvents((event, at) => (at === index ? plainer : event))) break;
      }
    }
  }

  #drop(goes: (index: number) => boolean): Promise<boolean> {
    return this.#try({ cues: this.best.cues.filter((_, index) => !goes(index)) });
  }

  /** Seeks the least value that still fails, given that `most` does. The very least ones are the likeliest. */
  async #lower(least: number, most: number, changeFor: (value: number) => Partial<Script>): Promise<void> {
    for (let [low, high] = [least, most]; low < high; ) {
      const value = low < least + 2 ? low : Math.floor((low + high) / 2);
      if (await this.#try(changeFor(value))) high = value;
      else low = value + 1;
    }
  }

  async #try(change: Partial<Script>): Promise<boolean> {
    const script = { ...this.best, ...change };
    const key = JSON.stringify(script);
    if (this.#tried.has(key) || key === JSON.stringify(this.best)) return false;
    this.#tried.add(key);
    const played = await this.#retry(script);
    if (!played) return false;
    this.best = played;
    return true;
  }
}

function plainerThan(event: InputEvent): InputEvent[] {
  if ('x' in event) return [{ ...event, ...rounded(event) }];
  if (event.type !== 'text') return [];
  const letters = [...event.text];
  const half = Math.floor(letters.length / 2);
  const parts = [letters.slice(0, half), letters.slice(half), letters.slice(1), letters.slice(0, -1)];
  return parts.map((part) => ({ ...event, text: part.join('') }));
}
