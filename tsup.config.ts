import { cp, readdir, readFile, rm } from 'node:fs/promises';
import { defineConfig, type Options } from 'tsup';
import { writeLicences } from './tools/setup/licences.ts';
import { SHORTENED_NAMES } from './tools/setup/short-names.ts';

const libraries = {
  index: 'core/index.ts',
  physics: 'core/physics/index.ts',
  canvas2d: 'renderer-canvas2d/index.ts',
  webgpu: 'renderer-webgpu/index.ts',
  browser: 'hosts/browser/index.ts',
  'node-canvas': 'renderer-node-canvas/index.ts',
  node: 'hosts/node/index.ts',
  testing: 'tools/testing/index.ts',
};

/**
 * A user's bundler keeps every library of a chunk that it needs any part of. So each module of the core that imports
 * one is made an entry point, which gives it a chunk of its own. These are not for users to import.
 */
async function libraryUsers(): Promise<Record<string, string>> {
  const entries: Record<string, string> = {};
  for (const file of (await readdir('core', { recursive: true })).filter((name) => name.endsWith('.ts'))) {
    const importsLibrary = /^(im|ex)port (?!type ).* from '[^.]/m.test(await readFile(`core/${file}`, 'utf8'));
    if (importsLibrary) entries[`parts/${file.slice(0, -3)}`] = `core/${file}`;
  }
  return entries;
}

// Shared chunks are what gives all entry points one copy of the core, and lets a page download only one renderer.
const common: Options = { format: 'esm', target: 'es2022', splitting: true, metafile: true, silent: true };

export default defineConfig(async (): Promise<Options[]> => {
  // Not tsup's own `clean`, with which the two builds would delete each other's files.
  await rm('dist', { recursive: true, force: true });
  return [
    {
      ...common,
      entry: {
        ...libraries,
        ...(await libraryUsers()),
        cli: 'tools/cli/main.ts',
        worker: 'tools/worker/main.ts',
        'report-page': 'tools/report/page/main.ts',
        'dev-page': 'tools/dev/page/main.ts',
      },
      dts: { entry: libraries },
      // tsup leaves out dependencies by itself, but not the optional ones.
      external: ['bullmq', 'ioredis'],
      removeNodeProtocol: false,
      esbuildOptions(options) {
        options.mangleProps = new RegExp(`^(${SHORTENED_NAMES.join('|')})$`);
      },
      async onSuccess() {
        await writeLicences('dist');
        await cp('tools/init/starter', 'dist/starter', { recursive: true });
      },
    },
    {
      ...common,
      entry: { kinora: 'hosts/browser/standalone.ts', physics: libraries.physics },
      outDir: 'dist/standalone',
      platform: 'browser',
      noExternal: [/./],
      minify: true,
      onSuccess: () => writeLicences('dist/standalone'),
    },
  ];
});
