import { integer } from '../errors/checks.ts';
import { KinoraError } from '../errors/errors.ts';
import type { Node } from '../scene/node.ts';
import { hasReached } from '../time/moment.ts';
import { Action, checkAction } from './action.ts';
import type { Chart } from './chart.ts';
import { delayTime } from './define-action.ts';
import { Playhead, type Run, Wrapper } from './playhead.ts';
import { Laps, RememberedLaps, Sequence, startTimes } from './series.ts';

type Parts = readonly (Action | readonly Action[])[];

function checkParts(name: string, parts: Parts): Action[] {
  return parts.flat().map((part, index) => checkAction(`${name}: action ${index + 1}`, part));
}

/** Plays the actions one after another. */
export function sequence(...actions: Parts): Action {
  const parts = checkParts('sequence', actions);
  const endless = parts.findIndex((part) => part.duration === Infinity);
  if (endless >= 0 && endless < parts.length - 1) {
    throw new KinoraError(`sequence: action ${endless + 1} never ends, so those after it would never run`);
  }
  const starts = startTimes(parts);
  return new Action(
    'sequence',
    starts[parts.length],
    (duration, rewinds) => new Sequence(duration, playheadsOf(parts, rewinds), starts),
    () => sequence(reversed('sequence', parts).reverse()),
  );
}

/** Starts the actions together, and lasts as long as the longest. */
export function spawn(...actions: Parts): Action {
  const parts = checkParts('spawn', actions);
  const longest = parts.reduce((most, part) => Math.max(most, part.duration), 0);
  const endingTogether = (part: Action): Action =>
    hasReached(part.duration, longest) ? part : sequence(delayTime(longest - part.duration), part);
  return new Action(
    'spawn',
    longest,
    (duration, rewinds) => new Spawn(duration, playheadsOf(parts, rewinds)),
    () => spawn(reversed('spawn', parts).map(endingTogether)),
  );
}

/** The same as a sequence of `times` copies. */
export function repeat(action: Action, times: number): Action {
  checkAction('repeat: action', action);
  if (integer('repeat: times', times, 0) <= 1) return times === 0 ? sequence() : action;
  checkEnds('repeat', action);
  return new Action(
    'repeat',
    action.duration * times,
    (duration, rewinds) =>
      rewinds ? new RememberedLaps(duration, action, times) : new Laps(duration, action.createPlayhead(false), times),
    () => repeat(action.reverse(), times),
  );
}

/** An action with no duration is run once a tick. */
export function repeatForever(action: Action): Action {
  if (checkAction('repeatForever: action', action).duration === Infinity) return action;
  return new Action(
    'repeatForever',
    Infinity,
    () => {
      const lap = action.createPlayhead(false);
      return action.duration === 0 ? new EveryTick(Infinity, lap) : new Laps(Infinity, lap, Infinity);
    },
    () => repeatForever(action.reverse()),
  );
}

function checkEnds(name: string, action: Action): void {
  if (action.duration === Infinity) throw new KinoraError(`${name}: the action never ends, so it cannot come again`);
}

function reversed(name: string, parts: readonly Action[]): Action[] {
  if (parts.some((part) => part.duration === Infinity) && parts.some((part) => part.duration !== Infinity)) {
    throw new KinoraError(`this ${name} has no reverse, as it has no end to start from`);
  }
  return parts.map((part) => part.reverse());
}

function playheadsOf(parts: readonly Action[], rewinds: boolean): Playhead[] {
  return parts.map((part) => part.createPlayhead(rewinds));
}

class Spawn extends Playhead {
  readonly #parts: readonly Playhead[];

  constructor(duration: number, parts: readonly Playhead[]) {
    super(duration);
    this.#parts = parts;
  }

  override restart(): void {
    super.restart();
    for (const part of this.#parts) part.restart();
  }

  override reopen(): void {
    this.finished = false;
    for (const part of this.#parts) part.reopen();
  }

  override abandon(node: Node): void {
    for (const part of this.#parts) part.abandon(node);
  }

  override addTo(chart: Chart): void {
    const parts = this.#parts;
    for (let i = 0; i < parts.length; i++) if (!parts[i].finished) parts[i].addTo(chart);
  }

  protected play(node: Node, run: Run): boolean {
    const parts = this.#parts;
    for (let i = 0; i < parts.length; i++) {
      if (i > 0 && run.halted) return false;
      const part = parts[i];
      const endsEarly = !hasReached(part.duration, this.duration);
      part.time = this.time;
      part.isLast = this.isLast || part.duration === 0 || (endsEarly && hasReached(this.time, part.duration));
      part.seek(node, run);
      if (part.isLast && !part.finished) return false;
    }
    return true;
  }
}

class EveryTick extends Wrapper {
  protected play(node: Node, run: Run): boolean {
    const { inner } = this;
    if (inner.finished) inner.restart();
    inner.isLast = true;
    inner.seek(node, run);
    return true;
  }
}
