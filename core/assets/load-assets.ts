import type { DrawTexture } from '../draw/draw-list.ts';
import { Texture } from '../draw/texture.ts';
import { refuse } from '../errors/checks.ts';
import { KinoraError, messageOf } from '../errors/errors.ts';
import type { World } from '../world/world.ts';
import type { Assets, Loaders, Once, Read, Release } from './loader.ts';
import { withSlashes } from './paths.ts';

export interface LoadOptions {
  readonly read?: Read;
  /** Called before the first asset and after each. */
  readonly onProgress?: (loaded: number, total: number) => void;
  /** Told each of `world.warnings` as it comes. */
  readonly onWarning?: (message: string) => void;
}

interface InnerOptions extends LoadOptions {
  /** The world that starts with these assets. */
  readonly world?: World;
  /** For a group: finds a thing among the game's other assets, or else makes it. */
  readonly share?: Once;
}

export interface Loaded<L extends Loaders> {
  readonly assets: Assets<L>;
  /** Every file that was read, by its path. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  /** Those of every image that was loaded, so that a host can have them decoded before the game starts. */
  readonly textures: readonly DrawTexture[];
}

/** Loads all at once, and reads each file once. If several fail, the error names them all, in the order declared. */
export async function loadAssets<L extends Loaders>(
  loaders: L,
  contentScale: number,
  { read, onProgress, onWarning: warn = () => {}, world, share }: InnerOptions,
): Promise<Loaded<L>> {
  const files = new Map<string, Uint8Array>();
  const textures: DrawTexture[] = [];
  const made = new Map<string, Promise<unknown>>();
  const once = async <T>(key: string, make: () => Promise<T>, release?: Release<T>): Promise<T> => {
    if (made.has(key)) return made.get(key) as Promise<T>;
    const making = share ? share(key, make, release) : make();
    made.set(key, making);
    const thing = await making;
    if (thing instanceof Texture) textures.push(thing.entry);
    return thing;
  };
  const readOnce = async (path: string): Promise<Uint8Array> => {
    const bytes = await once(`file ${path}`, () => readBytes(read, path));
    files.set(path, bytes);
    return bytes;
  };

  const game = world && { world, read, made };
  const entries = Object.entries(loaders);
  let loaded = 0;
  onProgress?.(loaded, entries.length);
  const loading = entries.map(async ([name, loader]) => {
    const asset = await loader.load({ contentScale, read: readOnce, warn, once, name, game });
    onProgress?.(++loaded, entries.length);
    return [name, asset] as const;
  });

  const results = await Promise.allSettled(loading);
  const failures = results.flatMap((result) => (result.status === 'rejected' ? [result.reason] : []));
  if (failures.length > 0)
    throw new KinoraError([...new Set(failures.map(messageOf))].join('\n'), { cause: failures[0] });
  return { assets: Object.freeze(Object.fromEntries(await Promise.all(loading))) as Assets<L>, files, textures };
}

async function readBytes(read: Read | undefined, path: string): Promise<Uint8Array> {
  if (!read) throw new KinoraError(`${path} cannot be read. Give startGame a read(path) option.`);
  let bytes: Uint8Array | ArrayBuffer;
  try {
    bytes = await read(withSlashes(path));
  } catch (cause) {
    throw cause instanceof KinoraError ? cause : new KinoraError(`${path}: ${messageOf(cause)}`, { cause });
  }
  if (ArrayBuffer.isView(bytes)) return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return bytes?.byteLength >= 0 ? new Uint8Array(bytes) : refuse(`the result of read("${path}")`, 'bytes', bytes);
}
