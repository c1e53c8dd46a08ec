import { SourceMap, type SourceMapPayload } from 'node:module';
import { basename, dirname, join, resolve } from 'node:path';
import { unescape as decodePercents } from 'node:querystring';
import { type BuildContext, type BuildResult, context } from 'esbuild';
import { buildErrorText, GAME_BUILD, ownEntry, ownPackages } from '../../hosts/node/bundle-game.ts';
import { shownPath } from '../../hosts/node/files.ts';

export const PAGE_SCRIPT = 'page.js';

/** A game bundled for the dev page, in memory, and bundled again whenever one of its modules changes. */
export class GameBuild {
  /** Null if the last build worked. */
  error: string | null = null;
  readonly #file: string;
  readonly #onChange: () => void;
  readonly #context: Promise<BuildContext>;
  #outputs = new Map<string, string>();
  #digest: string | null = null;

  constructor(file: string, onChange: () => void) {
    this.#file = resolve(file);
    this.#onChange = onChange;
    this.#context = this.#watch();
  }

  /** The watcher may take two seconds to notice a change, and a page that is loaded now should not miss it. */
  async refresh(): Promise<void> {
    await (await this.#context).rebuild().catch(() => {});
  }

  output(name: string): string | undefined {
    return this.#outputs.get(name);
  }

  /** Of the frames in a browser's stack trace, the innermost that lies in the game's own source. */
  placeOf(stack: string): string | undefined {
    const ownFolder = dirname(ownEntry('kinora'));
    for (const [, name, line, column] of stack.matchAll(/\/([^/\s]+\.js):(\d+):(\d+)/g)) {
      const map = this.#outputs.get(`${decodeURI(name)}.map`);
      const entry =
        map && new SourceMap(JSON.parse(map) as SourceMapPayload).findEntry(Number(line) - 1, Number(column) - 1);
      if (!entry || !('originalSource' in entry)) continue;
      const file = resolve(dirname(this.#file), decodePercents(entry.originalSource));
      if (file.startsWith(ownFolder) || file.includes('node_modules') || basename(file) === '<stdin>') continue;
      return `${shownPath(file)}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
    }
    return undefined;
  }

  async close(): Promise<void> {
    await (await this.#context).dispose();
  }

  async #watch(): Promise<BuildContext> {
    const [page, game] = [join(dirname(ownEntry('kinora')), 'dev-page.js'), this.#file].map((path) =>
      JSON.stringify(path),
    );
    const built = await context({
      ...GAME_BUILD,
      // Imported late, so that the page can show an error at the top of the game's module.
      stdin: { contents: `import { run } from ${page}; run(() => import(${game}));`, resolveDir: dirname(this.#file) },
      absWorkingDir: process.cwd(),
      outdir: dirname(this.#file),
      entryNames: PAGE_SCRIPT.replace('.js', ''),
      chunkNames: 'chunk-[hash]',
      splitting: true,
      sourcemap: 'linked',
      plugins: [ownPackages('bundle'), { name: 'keep', setup: (build) => build.onEnd((result) => this.#keep(result)) }],
    });
    await built.watch();
    return built;
  }

  #keep({ errors, outputFiles = [] }: BuildResult): void {
    this.error = errors.length > 0 ? buildErrorText(errors, shownPath(this.#file)) : null;
    this.#outputs = new Map(outputFiles.map(({ path, text }) => [basename(path), text]));
    const [before, digest] = [this.#digest, this.error ?? outputFiles.map(({ hash }) => hash).join()];
    this.#digest = digest;
    if (before !== null && digest !== before) this.#onChange();
  }
}
