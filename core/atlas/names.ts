import { distance } from 'fastest-levenshtein';
import { string } from '../errors/checks.ts';
import { KinoraError, shown } from '../errors/errors.ts';

/** Things of one kind in an atlas, by name. */
export class Names<T> {
  readonly #byName = new Map<string, T>();
  readonly #file: string;
  readonly #kind: string;
  readonly #warn: (message: string) => void;

  constructor(file: string, kind: string, warn: (message: string) => void) {
    this.#file = file;
    this.#kind = kind;
    this.#warn = warn;
  }

  /** In the order added. */
  list(): readonly string[] {
    return Object.freeze([...this.#byName.keys()]);
  }

  add(name: string, value: T): void {
    if (!this.#byName.has(name)) this.#byName.set(name, value);
    else if (this.get(name) !== value) {
      this.#warn(`${this.#file}: more than one ${this.#kind} is named ${shown(name)}, and the name finds the first`);
    }
  }

  has(name: string): boolean {
    return this.#find(name) !== undefined;
  }

  get(name: string): T {
    return this.#find(name) ?? this.miss(name, 'named');
  }

  /** Packers take names from files, in which macOS may write é as e and an accent. */
  #find(name: string): T | undefined {
    const found = this.#byName.get(name);
    if (found !== undefined || typeof name !== 'string') return found;
    return this.#byName.get(name.normalize('NFD')) ?? this.#byName.get(name.normalize('NFC'));
  }

  /** Throws, with the nearest name that there is. */
  miss(name: string, relation: string): never {
    const nearest = nearestTo(string(`the name of the ${this.#kind}`, name), this.list());
    const help = nearest === undefined ? 'It has none at all.' : `Did you mean ${shown(nearest)}?`;
    throw new KinoraError(`${this.#file} has no ${this.#kind} ${relation} ${shown(name)}. ${help}`);
  }
}

/** Packers keep or drop the folder and the extension, and people forget which, so these count for less than the rest. */
function nearestTo(wanted: string, names: readonly string[]): string | undefined {
  const stemOf = (name: string): string => name.toLowerCase().replace(/^.*[/\\]|\.[a-z]+$/g, '');
  let nearest: string | undefined;
  let least = Infinity;
  for (const name of names) {
    const score = 8 * distance(stemOf(wanted), stemOf(name)) + distance(wanted, name) / 2;
    if (score < least) [nearest, least] = [name, score];
  }
  return nearest;
}

/** Orders `walk2` before `walk10`, in any locale. */
export function inNaturalOrder(names: Iterable<string>): string[] {
  const keyed = Array.from(names, (name) => ({
    name,
    key: name.replace(/\d+/g, (digits) => digits.padStart(16, '0')),
  }));
  return keyed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key)).map(({ name }) => name);
}
