import { type Stats, unwatchFile, watchFile } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { withSlashes } from '../../core/assets/paths.ts';
import { assetRootOf, type Finding, findUnder, stepsTo } from '../../hosts/node/asset-root.ts';

const POLL_MILLISECONDS = 200;
const MOST_WATCHED = 5000;

/**
 * The files that a game may ask the dev server for: those of its package, or if it lies in none, of the folder served.
 * Hidden files are never served. Each file that was asked for is watched from then on, even if it is not there.
 */
export class AssetFolder {
  /** The game's own folder, from the root, as a relative URL. */
  readonly gameUrl: string;
  readonly #root: string;
  readonly #watched = new Set<string>();
  readonly #onStat: (now: Stats, before: Stats) => void;

  constructor(game: string, served: string, onChange: () => void) {
    const folder = dirname(resolve(game));
    this.#root = assetRootOf(game, served);
    this.gameUrl = stepsTo(this.#root, folder)
      .map((step) => `${encodeURIComponent(step)}/`)
      .join('');
    // A file that is not there is reported once at the start, as unchanged.
    this.#onStat = (now, before) => now.ctimeMs !== before.ctimeMs && onChange();
  }

  /** `path` is from the root. */
  async read(path: string): Promise<Buffer | Exclude<Finding, { is: 'open' }>> {
    const file = join(this.#root, withSlashes(path));
    const finding = findUnder(this.#root, file);
    if (finding.is !== 'closed') this.#watch(finding.is === 'open' ? finding.file : file);
    return finding.is === 'open' ? readFile(finding.file).catch(() => ({ is: 'missing', near: [] })) : finding;
  }

  close(): void {
    for (const file of this.#watched) unwatchFile(file, this.#onStat);
  }

  #watch(file: string): void {
    if (this.#watched.has(file) || this.#watched.size >= MOST_WATCHED) return;
    this.#watched.add(file);
    watchFile(file, { interval: POLL_MILLISECONDS }, this.#onStat);
  }
}
