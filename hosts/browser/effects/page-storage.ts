import type { StorageEffect } from '../../../core/effects/storage.ts';
import type { StoredData } from '../../../core/effects/stored-data.ts';
import { messageOf } from '../../../core/errors/errors.ts';
import type { PlainValue } from '../../../core/state/plain-value.ts';

const ENTRY_VERSION = 1;

type Warn = (message: string) => void;

/**
 * A game's part of localStorage. Each key is an entry of its own, so that two tabs, a value over the quota and a damaged
 * entry each upset no other key.
 */
export class PageStorage {
  /** The name is quoted, so that no game's prefix begins another's. */
  readonly #prefix: string;

  constructor(game: string) {
    this.#prefix = `kinora:${JSON.stringify(game)}:`;
  }

  read(warn: Warn): StoredData {
    try {
      const entries = this.#names().map((name) => [name.slice(this.#prefix.length), valueAt(name, warn)]);
      return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
    } catch {
      // Access is denied. The first write says so, and a game that stores nothing need never hear of it.
      return {};
    }
  }

  write(effect: StorageEffect, warn: Warn): void {
    try {
      for (const name of effect.action === 'clear' ? this.#names() : [this.#prefix + effect.key]) {
        if (valueAt(name, warn) === undefined) continue;
        if (effect.action !== 'set') localStorage.removeItem(name);
        else localStorage.setItem(name, JSON.stringify({ version: ENTRY_VERSION, value: effect.value }));
      }
    } catch (error) {
      warn(`localStorage refused a change, which will last only until the game ends: ${messageOf(error)}`);
    }
  }

  #names(): string[] {
    return Object.keys(localStorage)
      .filter((name) => name.startsWith(this.#prefix))
      .sort();
  }
}

/** Null if there is no such entry, and undefined if there is one that must be left alone. */
function valueAt(name: string, warn: Warn): PlainValue | undefined {
  const text = localStorage.getItem(name);
  if (text === null) return null;
  let fault = 'is damaged. Mend or remove it';
  try {
    const { version, value } = JSON.parse(text);
    if (version === ENTRY_VERSION && value !== undefined) return value;
    if (version > ENTRY_VERSION) fault = `has version ${version}, which is newer than this release's. Update Kinora`;
  } catch {
    // It is damaged, as said.
  }
  warn(`the localStorage entry ${name} ${fault}. Until then it is neither read nor changed.`);
  return undefined;
}
