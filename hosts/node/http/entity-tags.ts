import { readFile } from 'node:fs/promises';
import type { Read } from '../../../core/assets/loader.ts';
import type { Engine } from '../../../renderer-node-canvas/index.ts';
import { confinedReader, confinedStamper } from '../asset-root.ts';
import { ownEntry } from '../bundle-game.ts';
import { workerFile } from '../crew/process-pool.ts';
import type { GameBuild } from '../load-game.ts';
import { type AssetDigests, digesting, digestOf } from './asset-digests.ts';

const MOST_LISTS = 64;
const CANVAS_PACKAGES = { skia: '@napi-rs/canvas', cairo: 'canvas' } as const;

/** What is known of a file, so that it is read again only when it has changed. */
type Listed = Map<string, { stamp?: string; digest?: string | null }>;

/**
 * An answer's ETag is a digest of the code, the request, and the files that were read for it. Which files those are is
 * known only after the work. But requests differ little in that, so a client's tag is tried with each list of files
 * that has been seen, and a match proves that the list was the right one.
 */
export class EntityTags {
  readonly #code: string;
  readonly #stampOf: (path: string) => Promise<string>;
  readonly #read: Read;
  /** By their paths as JSON, the last used last. */
  readonly #lists = new Map<string, Listed>();

  static async of(build: GameBuild, engine: Engine): Promise<EntityTags> {
    // Kinora's entry points name their chunks by content, and so stand for all of it.
    const entries = ['kinora', 'kinora/physics', 'kinora/package.json', `${CANVAS_PACKAGES[engine]}/package.json`];
    const texts = await Promise.all([workerFile(), ...entries.map(ownEntry)].map((file) => readFile(file, 'utf8')));
    return new EntityTags(build.file, digestOf(JSON.stringify([build.code, ...texts])));
  }

  private constructor(game: string, code: string) {
    this.#code = code;
    this.#stampOf = confinedStamper(game);
    this.#read = confinedReader(game);
  }

  /** `request` is a digest. */
  tagOf(request: string, assets: AssetDigests): string {
    const files = [...assets.keys()].sort().map((path) => [path, assets.get(path)]);
    return `"${digestOf(JSON.stringify([this.#code, request, files]))}"`;
  }

  remember(assets: AssetDigests): void {
    const paths = [...assets.keys()].sort();
    const key = JSON.stringify(paths);
    const list = this.#lists.get(key) ?? new Map(paths.map((path) => [path, {}]));
    this.#lists.delete(key);
    const [oldest] = this.#lists.set(key, list).keys();
    if (this.#lists.size > MOST_LISTS) this.#lists.delete(oldest);
  }

  /** The one of a client's tags that the answer would have now, if that can be told without playing. */
  async findFresh(request: string, held: readonly string[]): Promise<string | undefined> {
    if (held.length === 0) return undefined;
    for (const list of [...this.#lists.values()].reverse()) {
      const tag = this.tagOf(request, await this.#digestsNow(list));
      if (held.includes(tag)) return tag;
    }
    return undefined;
  }

  async #digestsNow(list: Listed): Promise<AssetDigests> {
    const digests: AssetDigests = new Map();
    const read = digesting(this.#read, digests);
    const renewals = Array.from(list, async ([path, known]) => {
      const stamp = await this.#stampOf(path);
      if (stamp === known.stamp) digests.set(path, known.digest ?? null);
      else await Promise.allSettled([read(path)]);
      list.set(path, { stamp, digest: digests.get(path) });
    });
    await Promise.all(renewals);
    return digests;
  }
}

/** Those of `If-None-Match`, weak or not: a proxy that compresses makes them weak. */
export function tagsHeldBy({ headers }: Request): string[] {
  return headers.get('if-none-match')?.match(/"[^"]*"/g) ?? [];
}
