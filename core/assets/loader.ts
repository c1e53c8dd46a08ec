import { refuse } from '../errors/checks.ts';
import { KinoraError } from '../errors/errors.ts';
import type { GameEffect } from '../world/game-effect.ts';
import type { World } from '../world/world.ts';

/** Resolves to a file's bytes. It is the core's only way to files. */
export type Read = (path: string) => Promise<Uint8Array | ArrayBuffer> | Uint8Array | ArrayBuffer;

/** From a host's `read`: there is no such file, but there is one whose path differs only in letter case. */
export class NearMiss extends KinoraError {}

/** Frees a thing when the last loaded group that holds it is released. A texture needs none. */
export type Release<T> = (thing: T, world: World) => void;

export type Once = <T>(key: string, make: () => Promise<T>, release?: Release<T>) => Promise<T>;

/** What a group needs of its game's start, to read its own assets later. */
export interface GameContext {
  readonly world: World;
  readonly read: Read | undefined;
  /** All that `once` has made, by key. */
  readonly made: ReadonlyMap<string, Promise<unknown>>;
}

export interface LoadContext {
  readonly contentScale: number;
  /** Rejects with an error that names the path. */
  read(path: string): Promise<Uint8Array>;
  /** For what a file holds that cannot be honoured, yet need not stop the game. */
  warn(message: string): void;
  /** @internal Makes a thing once for all the assets of a game, such as the texture that two atlases name. */
  readonly once: Once;
  /** @internal What the asset is declared as. */
  readonly name: string;
  /** @internal Only for the assets that a game starts with. */
  readonly game?: GameContext;
}

/** How to get one asset. It is only a value: nothing is read until the game starts. */
export interface Loader<T> {
  /** @internal The type of the effects that the asset is for, if a host must be ready before the first of them. */
  readonly effectType?: GameEffect['type'];
  load(context: LoadContext): Promise<T>;
}

export type Loaders = Readonly<Record<string, Loader<unknown>>>;

/** What a set of loaders gives, under the same names. */
export type Assets<L extends Loaders> = { readonly [Name in keyof L]: L[Name] extends Loader<infer T> ? T : never };

/** `place` comes before an asset's name in the error. */
export function checkLoaders<L extends Loaders>(place: string, loaders: L): L {
  for (const [name, loader] of Object.entries(loaders)) {
    if (typeof loader?.load !== 'function') refuse(place + name, "a loader, such as texture('hero.png')", loader);
  }
  return loaders;
}

export function checkPath(loader: string, path: string): string {
  return typeof path === 'string' && path !== '' ? path : refuse(`${loader}: path`, "a file's path", path);
}
