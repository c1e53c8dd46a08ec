// The installation of Kinora that is running.

import { readdir, readFile, stat } from 'node:fs/promises';
import { dirname, join, sep } from 'node:path';
import { gzipSync } from 'node:zlib';
import { createTar } from 'nanotar';
import { ownEntry } from '../../hosts/node/bundle-game.ts';

export type Files = Map<string, Buffer | string>;

export interface Manifest {
  readonly version: string;
  readonly files: readonly string[];
  readonly devDependencies: Readonly<Record<string, string>>;
}

/** What npm packs without being told to. */
const ALWAYS_PACKED = ['package.json', 'README.md', 'LICENSE'];

export const ownFile = (path: string): string => join(dirname(ownEntry('kinora/package.json')), path);

export async function ownManifest(): Promise<Manifest> {
  return JSON.parse(await readFile(ownFile('package.json'), 'utf8'));
}

/** Each file below a folder by its path from there, with forward slashes. A file alone has the empty path. */
export async function filesAt(place: string): Promise<Files> {
  const files: Files = new Map();
  for (const path of (await stat(place)).isFile() ? [''] : (await readdir(place, { recursive: true })).sort()) {
    const file = join(place, path);
    if ((await stat(file)).isFile()) files.set(path.replaceAll(sep, '/'), await readFile(file));
  }
  return files;
}

/**
 * A tarball with the files of `npm pack`, and no dates. That command would build the package first, which only a clone
 * can do.
 */
export async function ownTarball({ files }: Manifest): Promise<Buffer> {
  const entries = [];
  for (const place of [...ALWAYS_PACKED, ...files]) {
    for (const [path, data] of await filesAt(ownFile(place))) {
      entries.push({ name: `package/${place}${path && `/${path}`}`, data });
    }
  }
  return gzipSync(createTar(entries, { attrs: { mode: '644', mtime: 0 } }));
}
