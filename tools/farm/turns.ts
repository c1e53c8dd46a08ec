/** Lets work run side by side, except for that which must be alone. First come, first served. */
export class Turns {
  readonly #open = new Set<Promise<unknown>>();
  #lastAlone: Promise<unknown> = Promise.resolve();

  get isIdle(): boolean {
    return this.#open.size === 0;
  }

  take<T>(isAlone: boolean, work: () => Promise<T>): Promise<T> {
    const turn = (isAlone ? Promise.all(this.#open) : this.#lastAlone).then(work);
    const over: Promise<unknown> = turn.catch(() => {}).then(() => this.#open.delete(over));
    this.#open.add(over);
    if (isAlone) this.#lastAlone = over;
    return turn;
  }
}
