const MOST = 100;

/** What was amiss, yet did not stop the game. Each is said once, however often it comes up. */
export class Warnings {
  list: readonly string[] = Object.freeze([]);
  readonly #onWarning: ((message: string) => void) | undefined;

  constructor(onWarning?: (message: string) => void) {
    this.#onWarning = onWarning;
  }

  add(message: string): void {
    const said = this.list.length < MOST ? message : 'there are more warnings than these';
    if (this.list.includes(message) || this.list.includes(said)) return;
    this.list = Object.freeze([...this.list, said]);
    this.#onWarning?.(said);
  }
}
