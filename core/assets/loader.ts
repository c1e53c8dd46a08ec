import { refuse } from '../errors/checks.ts';

/** Resolves to a file's bytes. It is the core's only way to files. */
export type Read = (path: string) => Promise<Uint8Array | ArrayBuffer> | Uint8Array | ArrayBuffer;

export interface LoadContext {
  readonly contentScale: number;
  /** Rejects with an error that names the path. */
  read(path: string): Promise<Uint8Array>;
  /** For what a file holds that cannot be honoured, yet need not stop the game. */
  warn(message: string): void;
  /** @internal Makes a thing once for all the assets of a game, such as the texture that two atlases name. */
  once<T>(key: string, make: () => Promise<T>): Promise<T>;
}

/** How to get one asset. It is only a value: nothing is read until the game starts. */
export interface Loader<T> {
  /** @internal The type of the effects that the asset is for, if a host must be ready before the first of them. */
  readonly effectType?: string;
  load(context: LoadContext): Promise<T>;
}

export type Loaders = Readonly<Record<string, Loader<unknown>>>;

/** What a set of loaders gives, under the same names. */
export type Assets<L extends Loaders> = { readonly [Name in keyof L]: L[Name] extends Loader<infer T> ? T : never };

export function checkPath(loader: string, path: string): string {
  return typeof path === 'string' && path !== '' ? path : refuse(`${loader}: path`, "a file's path", path);
}
