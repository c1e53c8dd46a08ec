import { GroupLink } from '../../core/effects/groups/group-link.ts';
import type { StorageEffect } from '../../core/effects/storage.ts';
import { checkOptions } from '../../core/errors/checks.ts';
import { KinoraError, messageOf } from '../../core/errors/errors.ts';
import { checkInputEvent, type InputEvent } from '../../core/input/input-event.ts';
import { type Recorder, type RecordOptions, startRecording } from '../../core/replay/recorder.ts';
import type { GameEffect } from '../../core/world/game-effect.ts';
import type { World } from '../../core/world/world.ts';
import { type OnLog, withLastWords } from '../common/log-lines.ts';
import { type Fetch, Requests } from '../common/requests.ts';
import type { ReadableGame } from './logs.ts';
import { Passwords } from './passwords.ts';
import { printLogLine, printWarning } from './standard-error.ts';
import { StorageFile } from './storage-file.ts';

export interface RunOptions extends Pick<RecordOptions, 'seed' | 'params' | 'visibleSize' | 'onRecordLine'> {
  /** The path of the game's storage, which is made by the first write. With none, nothing outlasts the run. */
  readonly storageFile?: string;
  /** Makes the game's requests in place of the global one. */
  readonly fetch?: Fetch;
  /** Told each line that the game logs. By default, standard error is. */
  readonly onLog?: OnLog;
  /** Told each of `world.warnings`, such as a failure to save. By default, standard error is. */
  readonly onWarning?: (message: string) => void;
}

const OPTIONS = [
  'seed',
  'params',
  'visibleSize',
  'onRecordLine',
  'storageFile',
  'fetch',
  'onLog',
  'onWarning',
] as const;

/** A game whose effects are performed, and whose play is recorded. It has no clock: each `step` is a tick. */
export class LiveGame {
  readonly world: World;
  readonly #recorder: Recorder;
  readonly #storage: StorageFile | undefined;
  readonly #requests: Requests;
  readonly #passwords: Passwords;
  readonly #onLog: OnLog;
  readonly #answers: InputEvent[] = [];
  readonly #underWay = new Set<Promise<void>>();
  #isStopped = false;

  /** @internal */
  constructor(recorder: Recorder, storage: StorageFile | undefined, fetch: Fetch | undefined, onLog: OnLog) {
    this.world = recorder.world;
    this.#recorder = recorder;
    this.#storage = storage;
    this.#passwords = new Passwords(this.world);
    this.#requests = new Requests({ fetch, secrets: this.#passwords.secrets, answer: this.#answer });
    this.#onLog = onLog;
    this.#performDue();
  }

  /** Runs a tick with the answers that have come and then `events`, and performs its effects. A throw stops the game. */
  step(events: readonly InputEvent[] = []): void {
    if (this.#isStopped) throw new KinoraError('step: the game has stopped');
    // Checked first, so that a slip in them loses no answer and does not stop the game.
    const checked = events.map(checkInputEvent);
    try {
      this.#recorder.step(this.#passwords.admit([...this.#answers.splice(0), ...checked]));
      this.#performDue();
    } catch (error) {
      this.stop();
      throw error;
    }
  }

  /** Resolves once no request and no group is under way. The next `step` gives the game their answers. */
  async settled(): Promise<void> {
    while (this.#underWay.size > 0) await Promise.all(this.#underWay);
  }

  /** Aborts its requests, and returns its log. It may be called more than once. */
  stop(): string {
    this.#isStopped = true;
    this.#requests.destroy();
    this.#passwords.secrets.clear();
    this.#performDue();
    save(this.#storage, [], this.world);
    return this.#recorder.end();
  }

  readonly #answer = (input: InputEvent): void => {
    this.#answers.push(input);
  };

  #performDue(): void {
    const effects = this.world.takeEffects();
    const changes = effects.filter((effect) => effect.type === 'storage');
    if (changes.length > 0) save(this.#storage, changes, this.world);
    for (const effect of effects) {
      if (effect.type === 'log') this.#onLog(effect);
      const work = this.#isStopped ? undefined : this.#begin(effect);
      if (!work) continue;
      this.#underWay.add(work);
      work.then(() => this.#underWay.delete(work));
    }
  }

  #begin(effect: GameEffect): Promise<void> | undefined {
    if (effect.type === 'textField') this.#passwords.perform(effect);
    if (effect.type === 'http') return this.#requests.perform(effect);
    if (effect.type === 'assets') return this.world.service(GroupLink).reader?.readAsked({ answer: this.#answer });
    return undefined;
  }
}

/** Also tries again whatever could not be saved before. */
function save(storage: StorageFile | undefined, changes: readonly StorageEffect[], world: World): void {
  for (const change of changes) storage?.note(change);
  try {
    storage?.save();
  } catch (error) {
    world.warn(`the game's storage was not saved: ${messageOf(error)}`);
  }
}

/** Starts a game live. The world is at tick 0, and what `start` asked for has been begun. */
export async function runGame(game: ReadableGame, options: RunOptions = {}): Promise<LiveGame> {
  const { storageFile, onLog = printLogLine, onWarning = printWarning } = checkOptions('runGame', options, OPTIONS);
  const storage = storageFile === undefined ? undefined : new StorageFile(storageFile, game.name);
  const attended = withLastWords(game, onLog, (changes, world) => save(storage, changes, world));
  const recorder = await startRecording(attended, { ...options, read: game.read, stored: storage?.read(), onWarning });
  return new LiveGame(recorder, storage, options.fetch, onLog);
}
