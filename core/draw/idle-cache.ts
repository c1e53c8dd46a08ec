/** What a renderer has made, for as long as its frames have a use for it. */
export class IdleCache<Key, Value> {
  readonly #entries = new Map<Key, { readonly value: Value; usedInFrame: number }>();
  readonly #isSpent: (key: Key, idleFrames: number) => boolean;
  readonly #free: (value: Value) => void;
  #frame = 0;

  constructor(isSpent: (key: Key, idleFrames: number) => boolean, free: (value: Value) => void = () => {}) {
    this.#isSpent = isSpent;
    this.#free = free;
  }

  use(key: Key, create: (key: Key) => Value): Value {
    let entry = this.#entries.get(key);
    if (!entry) {
      entry = { value: create(key), usedInFrame: 0 };
      this.#entries.set(key, entry);
    }
    entry.usedInFrame = this.#frame;
    return entry.value;
  }

  /** Frees what is spent. */
  endFrame(): void {
    for (const [key, { usedInFrame }] of this.#entries) {
      if (this.#isSpent(key, this.#frame - usedInFrame)) this.drop(key);
    }
    this.#frame++;
  }

  drop(key: Key): void {
    const entry = this.#entries.get(key);
    if (entry) this.#free(entry.value);
    this.#entries.delete(key);
  }

  clear(): void {
    for (const key of this.#entries.keys()) this.drop(key);
  }
}
