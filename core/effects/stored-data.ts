import type { PlainValue } from '../state/plain-value.ts';

/** A game's storage as a whole: its values by key. */
export type StoredData = Readonly<Record<string, PlainValue>>;

/** What was stored when a world started. It stays JSON text until a game asks for it, and so costs the others nothing. */
export class StoredAtStart {
  text = '{}';
}
