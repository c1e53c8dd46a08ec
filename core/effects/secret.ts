/**
 * Stands for text that only the host knows, such as what was typed into a password field. An HTTP request may carry it,
 * and the host puts the text in its place. So neither the game nor its log ever holds the text.
 */
export class Secret {
  /** What the host keeps the text under. */
  readonly handle: number;

  /** @internal */
  constructor(handle: number) {
    this.handle = handle;
  }
}
