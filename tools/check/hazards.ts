// Notices when a game calls something that a replay cannot repeat.

import { framesOf } from '../../hosts/node/own-code.ts';

export interface Hazard {
  /** Such as `Math.random`. */
  readonly call: string;
  /** The game's file, line and column. */
  readonly place: string;
  /** The first in which it was seen. */
  readonly tick: number;
  readonly use: string;
}

type Callable = (...args: unknown[]) => unknown;

const CLOCK = 'world.time or world.tick';
const TIMER = 'node.scheduleTimer or an action';
const IN_MATH = ['sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'atan2', 'pow', 'exp', 'log', 'hypot'];
const FROM_MATH = ['sinh', 'cosh', 'tanh', 'asinh', 'acosh', 'atanh', 'cbrt', 'expm1', 'log1p', 'log2', 'log10'];

/** What to use in place of each. */
const REMEDIES: Readonly<Record<string, string>> = {
  'Math.random': 'world.random',
  'crypto.getRandomValues': 'world.random',
  'crypto.randomUUID': 'world.random',
  'Date.now': CLOCK,
  Date: CLOCK,
  'performance.now': CLOCK,
  setTimeout: TIMER,
  setInterval: TIMER,
  setImmediate: TIMER,
  queueMicrotask: TIMER,
  ...Object.fromEntries(IN_MATH.map((name) => [`Math.${name}`, `math.${name}, from kinora`])),
  ...Object.fromEntries(FROM_MATH.map((name) => [`Math.${name}`, 'math.exp, math.log and math.pow, from kinora'])),
};

/** A stack trace is slow. Each function has its first calls traced, and then some in every tick and a few of the rest. */
const TRACED = { first: 200, eachTick: 2, oneIn: 997 };

/** The one whose game is running. Steps are synchronous, so there is never more than one. */
let watching: HazardWatch | null = null;
let areSpiesSet = false;

/** Collects the hazards of one run. Make it before the game is loaded, as a module may keep `Math.sin` in a variable. */
export class HazardWatch {
  readonly #found = new Map<string, Hazard>();
  readonly #counts = new Map<string, { all: number; tick: number; inTick: number }>();
  readonly #timers: NodeJS.Timeout[] = [];
  #tick = 0;

  constructor() {
    if (!areSpiesSet) setSpies();
    areSpiesSet = true;
  }

  get hazards(): Hazard[] {
    return [...this.#found.values()];
  }

  during<T>(tick: number, run: () => T): T {
    this.#tick = tick;
    watching = this;
    try {
      return run();
    } finally {
      watching = null;
    }
  }

  /** A timer of one run must not go off in the next. */
  end(): void {
    for (const timer of this.#timers) clearTimeout(timer);
  }

  note(call: string, spy: Callable, result: unknown): void {
    const isTimer = call === 'setTimeout' || call === 'setInterval';
    if (!isTimer && !this.#isTraced(call)) return;
    const trace = { stack: '' };
    Error.captureStackTrace(trace, spy);
    // What the engine calls for itself, through a font library for one, is not the game's doing.
    const caller = framesOf(trace.stack).find(({ owner }) => owner !== 'package');
    if (caller?.owner !== 'game' || /^[^\n]*\n[^\n]*\bnode:/.test(trace.stack)) return;
    if (isTimer) this.#timers.push(result as NodeJS.Timeout);
    const { place } = caller;
    if (!this.#found.has(call + place))
      this.#found.set(call + place, { call, place, tick: this.#tick, use: REMEDIES[call] });
  }

  #isTraced(call: string): boolean {
    const count = this.#counts.get(call) ?? { all: 0, tick: 0, inTick: 0 };
    this.#counts.set(call, count);
    if (count.tick !== this.#tick) Object.assign(count, { tick: this.#tick, inTick: 0 });
    return ++count.all <= TRACED.first || ++count.inTick <= TRACED.eachTick || count.all % TRACED.oneIn === 0;
  }
}

export function describeHazard({ call, place, tick, use }: Hazard): string {
  const moment = tick === 0 ? 'during start' : `in tick ${tick}`;
  return `${place}: ${call} is called ${moment}, and may not do the same in a replay. Use ${use}.`;
}

/** For good, because putting `Math`'s functions back and forth would undo the compiler's work in every tick. */
function setSpies(): void {
  for (const call of Object.keys(REMEDIES)) {
    const [name, holderName] = call.split('.').reverse();
    const holder: object = holderName ? Reflect.get(globalThis, holderName) : globalThis;
    const apply = (real: Callable, self: unknown, args: unknown[]): unknown => {
      const result = Reflect.apply(real, self, args);
      watching?.note(call, apply as Callable, result);
      return result;
    };
    const construct = (real: Callable, args: unknown[], heir: Callable): object => {
      // A date that is given its moment reads no clock.
      if (args.length === 0) watching?.note(call, construct as Callable, null);
      return Reflect.construct(real, args, heir);
    };
    const value = new Proxy(Reflect.get(holder, name) as Callable, { apply, construct });
    Object.defineProperty(holder, name, { value, writable: true, configurable: true });
  }
}
