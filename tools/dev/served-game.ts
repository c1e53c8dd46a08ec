import { randomUUID } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import { AssetFolder } from './asset-folder.ts';
import { GameBuild } from './game-build.ts';

/** One game of the dev server, and the open pages that must hear when it changes. */
export class ServedGame {
  readonly file: string;
  readonly assets: AssetFolder;
  /** A page reloads when it hears of another than the one it was served with, so it also follows a restart. */
  version = randomUUID();
  readonly #pages = new Set<ServerResponse>();
  #build: GameBuild | undefined;

  constructor(file: string, folder: string) {
    this.file = file;
    this.assets = new AssetFolder(file, folder, () => this.#onChange());
  }

  /** Started when it is first wanted. */
  get build(): GameBuild {
    this.#build ??= new GameBuild(this.file, () => this.#onChange());
    return this.#build;
  }

  /** Keeps the response open, as a stream of server-sent events. */
  follow(page: ServerResponse): void {
    page.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' });
    page.write(`retry: 500\ndata: ${this.version}\n\n`);
    this.#pages.add(page);
    page.on('close', () => this.#pages.delete(page));
  }

  async close(): Promise<void> {
    this.assets.close();
    await this.#build?.close();
  }

  #onChange(): void {
    this.version = randomUUID();
    for (const page of this.#pages) page.write(`data: ${this.version}\n\n`);
  }
}
