import { createRequire } from 'node:module';
import { dirname, join, parse, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { BuildFailure, BuildOptions, Message, Plugin } from 'esbuild';
import { KinoraError } from '../../core/errors/errors.ts';
import { readBytes, shownPath } from './files.ts';

const ownRequire = createRequire(import.meta.url);

/** The file of one of this installation's entry points, such as `kinora/node`. */
export function ownEntry(specifier: string): string {
  return ownRequire.resolve(specifier);
}

/**
 * Points `kinora` at the copy that is running, so a game needs no node_modules, and cannot bring a second core whose
 * nodes this one would not know. A game that has no zod of its own gets Kinora's.
 */
export function ownPackages(mode: 'import' | 'bundle'): Plugin {
  return {
    name: 'kinora',
    setup(build) {
      build.onResolve({ filter: /^kinora(\/|$)/ }, ({ path }) => {
        try {
          const file = ownEntry(path);
          return mode === 'bundle'
            ? { path: file, sideEffects: false }
            : { path: pathToFileURL(file).href, external: true };
        } catch {
          return { errors: [{ text: `Kinora has no entry point "${path}"` }] };
        }
      });
      build.onResolve({ filter: /^zod(\/|$)/ }, async ({ path, kind, resolveDir, pluginData }) => {
        if (pluginData) return undefined;
        const theirs = await build.resolve(path, { kind, resolveDir, pluginData: true });
        if (theirs.errors.length === 0) return theirs;
        return build.resolve(path, { kind, resolveDir: dirname(ownEntry('kinora')), pluginData: true });
      });
    },
  };
}

/** What every build of a game shares. */
export const GAME_BUILD = {
  bundle: true,
  format: 'esm',
  target: 'es2022',
  // esbuild knows its extensions only in lower case.
  loader: { '.TS': 'ts', '.MTS': 'ts', '.TSX': 'tsx', '.JS': 'js', '.MJS': 'js', '.JSX': 'jsx', '.JSON': 'json' },
  write: false,
  logLevel: 'silent',
} as const satisfies BuildOptions;

/** A game and all that it imports as one ES module, with a source map that holds wherever it is written. */
export async function bundleGame(file: string, plugins: readonly Plugin[] = []): Promise<string> {
  await readBytes(file);
  const { build } = await import('esbuild');
  const { root } = parse(resolve(file));
  const url = JSON.stringify(pathToFileURL(file).href);
  try {
    const { outputFiles } = await build({
      ...GAME_BUILD,
      entryPoints: [resolve(file)],
      absWorkingDir: process.cwd(),
      outfile: join(root, 'game.mjs'),
      sourceRoot: pathToFileURL(root).href,
      platform: 'node',
      sourcemap: 'inline',
      sourcesContent: false,
      define: { 'import.meta.url': url },
      // For the CommonJS packages that a game may use.
      banner: { js: `const require = (await import('node:module')).createRequire(${url});` },
      plugins: [...plugins, ownPackages('import')],
    });
    return outputFiles[0].text;
  } catch (cause) {
    const { errors } = cause as Partial<BuildFailure>;
    throw errors ? new KinoraError(buildErrorText(errors, file), { cause }) : cause;
  }
}

export function buildErrorText(errors: readonly Message[], file: string): string {
  const lines = errors.map(({ location: at, text }) =>
    at ? `${shownPath(at.file)}:${at.line}:${at.column + 1}: ${text}` : `${file}: ${text}`,
  );
  return lines.join('\n');
}
