// What makes two copies of a game the same build, wherever they lie.

import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { loadAssets } from '../../core/assets/load-assets.ts';
import type { Loaders, Read } from '../../core/assets/loader.ts';
import { GroupLink } from '../../core/effects/groups/group-link.ts';
import { GroupReader } from '../../core/effects/groups/group-reader.ts';
import { ENGINE_VERSION } from '../../core/replay/provenance.ts';
import { World } from '../../core/world/world.ts';
import { confinedReader, confinedStamper } from '../../hosts/node/asset-root.ts';
import { GAME_BUILD, ownPackages } from '../../hosts/node/bundle-game.ts';
import type { LoadedGame } from '../../hosts/node/load-game.ts';

const PARTS = ['code', 'assets', 'engine'] as const;
export type Fingerprint = Readonly<Record<(typeof PARTS)[number], string>>;

export function digestOf(data: string | Uint8Array): string {
  return createHash('sha256').update(data).digest('hex').slice(0, 24);
}

/** Also the name of the build's queue. So a worker never so much as sees the jobs of another. */
export function idOf(build: Fingerprint): string {
  return digestOf(PARTS.map((part) => build[part]).join());
}

/** Such as `code and assets`. */
export function differenceOf(ours: Fingerprint, theirs: Fingerprint): string {
  const parts = PARTS.filter((part) => ours[part] !== theirs[part]);
  return parts
    .map((part) => (part === 'engine' ? `Kinora (${theirs.engine}, not ${ours.engine})` : part))
    .join(' and ');
}

export interface Survey {
  readonly build: Fingerprint;
  /** Code is held in memory, but assets are read for each job. */
  haveAssetsChanged(): Promise<boolean>;
}

/** It reads only what a worker may, and so it does for a caller too. */
export async function survey(game: LoadedGame): Promise<Survey> {
  const [read, stampOf] = [confinedReader(game.file), confinedStamper(game.file)];
  const paths = await assetPathsOf(game, read);
  const stampAll = async (): Promise<string> => (await Promise.all(paths.map(stampOf))).join();
  const digestAll = async (): Promise<string> => {
    const lines: string[] = [];
    for (const path of paths) lines.push(`${path} ${await read(path).then(digestOf, () => 'missing')}`);
    return digestOf(lines.sort().join('\n'));
  };
  let stamps = await stampAll();
  const build = { code: await digestOfCode(game.file), assets: await digestAll(), engine: ENGINE_VERSION };
  return {
    build,
    async haveAssetsChanged() {
      const now = await stampAll();
      if (now !== stamps && (await digestAll()) !== build.assets) return true;
      stamps = now;
      return false;
    },
  };
}

/** Of the sources, in the order of their imports. The bundle would not do, as it is full of this machine's paths. */
async function digestOfCode(file: string): Promise<string> {
  const { build } = await import('esbuild');
  const folder = dirname(file);
  const { metafile } = await build({
    ...GAME_BUILD,
    entryPoints: [file],
    absWorkingDir: folder,
    platform: 'node',
    metafile: true,
    plugins: [ownPackages('import')],
  });
  const sources = new Set(Object.values(metafile.outputs).flatMap(({ entryPoint }) => entryPoint ?? []));
  const digests: string[] = [];
  for (const source of sources) {
    for (const { path, external } of metafile.inputs[source]?.imports ?? []) if (!external) sources.add(path);
    // A `data:` URL is no file, and its text is in the source that imports it.
    const text = await readFile(resolve(folder, source), 'utf8').catch(() => '');
    digests.push(digestOf(text.replaceAll('\r\n', '\n')));
  }
  return digestOf(digests.join());
}

/** Only a loader knows which files an asset leads to, so all are loaded, those of every group too. */
async function assetPathsOf(game: LoadedGame, confined: Read): Promise<string[]> {
  const paths = new Set<string>();
  const read: Read = (path) => {
    paths.add(path);
    return confined(path);
  };
  const world = new World(game);
  const sets: Loaders[] = [game.assets ?? {}];
  class GroupLister extends GroupReader {
    override declare(name: string, loaders: Loaders): string {
      sets.push(loaders);
      return name;
    }
  }
  world.service(GroupLink).reader = new GroupLister({ world, read, made: new Map() });
  for (const [at, loaders] of sets.entries()) {
    // An asset that fails is told of by the job that needs it, as in a local run.
    await loadAssets(loaders, world.contentScale, { read, world: at === 0 ? world : undefined }).catch(() => {});
  }
  return [...paths];
}
