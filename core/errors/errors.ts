/** A mistake in what the engine was given: an argument, a file, a log. The message is written for the user. */
export class KinoraError extends Error {
  override name = 'KinoraError';
}

/** The game's own code threw. `cause` is what it threw. */
export class GameError extends KinoraError {
  override name = 'GameError';
  readonly tick: number;
  /** The path of the node whose callback threw, or a few words on the callback if it had no node. */
  readonly path: string;

  constructor(tick: number, path: string, cause: unknown) {
    super(`tick ${tick}, ${path}: ${messageOf(cause)}`, { cause });
    this.tick = tick;
    this.path = path;
  }
}

/** Callbacks nest, and the innermost one is the place to name. */
export function blame(error: unknown, tick: number, path: string): GameError {
  return error instanceof GameError ? error : new GameError(tick, path, error);
}

export function messageOf(error: unknown): string {
  if (error instanceof Error) return error.message;
  return typeof error === 'string' ? error : shown(error);
}

const LONGEST_SHOWN = 80;

/** A value as it should appear in a message. */
export function shown(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'string' && typeof value !== 'object') return String(value);
  try {
    const text = JSON.stringify(value);
    return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
  } catch {
    return 'an object';
  }
}
