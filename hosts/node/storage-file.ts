import { decodeText } from '../../core/assets/decode-text.ts';
import { parseJson } from '../../core/assets/parse-json.ts';
import type { StorageEffect } from '../../core/effects/storage.ts';
import type { StoredData } from '../../core/effects/stored-data.ts';
import { isRecord } from '../../core/errors/checks.ts';
import { KinoraError, messageOf, shown } from '../../core/errors/errors.ts';
import type { PlainValue } from '../../core/state/plain-value.ts';
import { readIfThere } from './files.ts';
import { writeWholeNow } from './write-whole.ts';

const FORMAT = 'kinora-storage';
const VERSION = 1;
const REMEDY = 'The file is left as it is: mend it, or move it away to start afresh.';

/** Any other fields are the user's, and are kept. */
interface Contents {
  readonly format: typeof FORMAT;
  readonly version: number;
  readonly game: string;
  readonly data: StoredData;
}

/** A game's storage in a JSON file. docs/effects.md has the format, and every later release must open it. */
export class StorageFile {
  readonly #path: string;
  readonly #game: string;
  /** What has yet to be written. A key that is to be removed has no value. */
  readonly #changes = new Map<string, PlainValue | undefined>();
  #isCleared = false;

  constructor(path: string, game: string) {
    this.#path = path;
    this.#game = game;
  }

  /** Nothing is stored while there is no file. */
  read(): StoredData {
    return this.#contents().data;
  }

  note(effect: StorageEffect): void {
    if (effect.action === 'clear') {
      this.#changes.clear();
      this.#isCleared = true;
    } else {
      this.#changes.set(effect.key, effect.action === 'set' ? effect.value : undefined);
    }
  }

  /**
   * Writes the changes into the file as it is now, so that what another program has put there since is not lost. If
   * that throws, they are kept for the next time.
   */
  save(): void {
    if (this.#changes.size === 0 && !this.#isCleared) return;
    const contents = this.#contents();
    // JSON leaves out the keys that have no value.
    const data = Object.fromEntries([...Object.entries(this.#isCleared ? {} : contents.data), ...this.#changes]);
    writeWholeNow(this.#path, `${JSON.stringify({ ...contents, data }, null, 2)}\n`);
    this.#changes.clear();
    this.#isCleared = false;
  }

  #contents(): Contents {
    const path = this.#path;
    const bytes = readIfThere(path);
    if (!bytes) return { format: FORMAT, version: VERSION, game: this.#game, data: {} };
    let value: unknown;
    try {
      value = parseJson(decodeText(bytes, path), path);
    } catch (cause) {
      throw new KinoraError(`${messageOf(cause).replace(/\.$/, '')}. ${REMEDY}`, { cause });
    }
    const fault = faultIn(value, this.#game);
    if (fault) throw new KinoraError(`${path}: ${fault}`);
    return value as Contents;
  }
}

function faultIn(value: unknown, name: string): string | null {
  if (!isRecord(value) || value.format !== FORMAT) {
    return `this is not a storage file, which has "format": "${FORMAT}". Choose another path.`;
  }
  const { version, game, data } = value;
  const wrong = (field: string, expected: string): string =>
    `"${field}" must be ${expected}, but is ${value[field] === undefined ? 'missing' : shown(value[field])}. ${REMEDY}`;
  if (typeof version === 'number' && version > VERSION) {
    return `the file has version ${version}, which is newer than this release's ${VERSION}. Update Kinora.`;
  }
  if (version !== VERSION) return wrong('version', `${VERSION}`);
  if (typeof game !== 'string') return wrong('game', "the game's name");
  if (game !== name) {
    return `this is the storage of the game ${shown(game)}, not of ${shown(name)}. If it was renamed, correct "game".`;
  }
  return isRecord(data) ? null : wrong('data', 'an object of values by key');
}
