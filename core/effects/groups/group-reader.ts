import { digestsOf } from '../../assets/digests.ts';
import { loadAssets } from '../../assets/load-assets.ts';
import type { GameContext, Loaders } from '../../assets/loader.ts';
import type { DrawTexture } from '../../draw/draw-list.ts';
import { isRecord } from '../../errors/checks.ts';
import { KinoraError, messageOf } from '../../errors/errors.ts';
import type { AnswerInput, InputEvent } from '../../input/input-event.ts';
import type { Log, LoggedEvent } from '../../replay/log.ts';
import type { World } from '../../world/world.ts';
import { type GroupAnswer, type GroupHost, GroupLink } from './group-link.ts';
import { SharedThings } from './shared-things.ts';

/** One reading of a group's files, from the game's request until its release. */
interface Reading {
  readonly group: string;
  isBegun?: boolean;
  assets?: object;
}

/** What a replay has read before its first tick. */
export interface ReadAhead {
  readonly textures: readonly DrawTexture[];
  /** The files that are not as the log says. */
  readonly changed: readonly string[];
  /** Each arrival in the log, as it would be recorded today. */
  readonly renewed: ReadonlyMap<LoggedEvent, LoggedEvent>;
}

/**
 * The side of groups that takes time. It reads between ticks, and keeps what it has read under the effect's id until
 * the answer with that id hands it to the game. So the game learns nothing but through recorded input.
 */
export class GroupReader {
  readonly #game: GameContext;
  readonly #shared: SharedThings;
  readonly #groups = new Map<string, Loaders>();
  readonly #readings = new Map<number, Reading>();

  constructor(game: GameContext) {
    this.#game = game;
    this.#shared = new SharedThings(game);
  }

  /** Returns the name for logs. A loader of the game's own may make several groups under one name. */
  declare(name: string, loaders: Loaders): string {
    let unique = name;
    for (let count = 2; this.#groups.has(unique); count++) unique = `${name}#${count}`;
    this.#groups.set(unique, loaders);
    return unique;
  }

  ask(id: number, group: string): void {
    if (this.#readings.get(id)?.group === group) return;
    this.letGo(id);
    this.#readings.set(id, { group });
  }

  /** Undefined if it has not been read. */
  handOver(id: number): object | undefined {
    const reading = this.#readings.get(id);
    if (reading?.assets) this.#shared.noteArrival(reading);
    return reading?.assets;
  }

  letGo(id: number): void {
    const reading = this.#readings.get(id);
    this.#readings.delete(id);
    if (reading) this.#shared.letGo(reading);
  }

  /** Reads whatever has been asked for and not begun. It never rejects: a failure is an answer. */
  async readAsked(host: GroupHost): Promise<void> {
    const asked = [...this.#readings].filter(([, { isBegun }]) => !isBegun);
    await Promise.all(asked.map(([id, reading]) => this.#readAndAnswer(id, reading, host)));
  }

  /** A replay's step cannot wait, so each arrival in its log is read beforehand. */
  async readAhead({ events }: Log, placeOf: (event: LoggedEvent) => string): Promise<ReadAhead> {
    const textures = new Set<DrawTexture>();
    const renewed = new Map<LoggedEvent, LoggedEvent>();
    const now = new Map<string, string>();
    const then: [string, unknown][] = [];
    for (const event of events) {
      if (event.type !== 'answer' || !isRecord(event.value)) continue;
      const { group, files } = event.value;
      if (typeof group !== 'string') continue;
      if (!this.#groups.has(group)) {
        const known = [...this.#groups.keys()].join(', ');
        throw new KinoraError(`${placeOf(event)}: the game has no asset group "${group}". It has ${known}.`);
      }
      this.letGo(event.id);
      const reading: Reading = { group };
      this.#readings.set(event.id, reading);
      const read = await this.#read(reading);
      for (const texture of read.textures) textures.add(texture);
      for (const [path, digest] of Object.entries(read.files)) now.set(path, digest);
      if (isRecord(files)) then.push(...Object.entries(files));
      renewed.set(event, { ...event, value: { ...event.value, files: read.files } });
    }
    // Which of two groups reads a file that they share depends on timing, so only those read both times are compared.
    const changed = then.filter(([path, digest]) => now.has(path) && now.get(path) !== digest).map(([path]) => path);
    return { textures: [...textures], changed, renewed };
  }

  async #readAndAnswer(id: number, reading: Reading, host: GroupHost): Promise<void> {
    const isWanted = (): boolean => this.#readings.get(id) === reading;
    const answer = (value: GroupAnswer): void => {
      if (isWanted()) host.answer({ type: 'answer', id, value });
    };
    try {
      const { textures, files } = await this.#read(reading, (progress) => answer({ progress }));
      if (isWanted()) await host.prepare?.(textures);
      answer({ group: reading.group, files });
    } catch (error) {
      answer({ error: messageOf(error) });
    }
  }

  async #read(
    reading: Reading,
    onProgress?: (progress: number) => void,
  ): Promise<{ textures: readonly DrawTexture[]; files: Record<string, string> }> {
    const { world, read } = this.#game;
    reading.isBegun = true;
    const { assets, textures, files } = await loadAssets(this.#groups.get(reading.group) ?? {}, world.contentScale, {
      read,
      onProgress: (loaded, total) => loaded > 0 && onProgress?.(loaded / total),
      onWarning: (message) => world.warn(message),
      share: this.#shared.onceFor(reading),
    });
    reading.assets = assets;
    return { textures, files: digestsOf(files) };
  }
}

/**
 * Does a host's part for asset groups, in a test or a loop of your own: reads those that the game has asked for, and
 * resolves to the input that hands them over. `world.step(await readAssetGroups(world))`.
 */
export async function readAssetGroups(world: World): Promise<InputEvent[]> {
  const answers: AnswerInput[] = [];
  await world.service(GroupLink).reader?.readAsked({ answer: (input) => answers.push(input) });
  // In the order asked, whichever was read first.
  return answers.sort((a, b) => a.id - b.id);
}
