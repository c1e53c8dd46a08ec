import { readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { defineConfig, type Options } from 'tsup';

const libraries = {
  index: 'core/index.ts',
  canvas2d: 'renderer-canvas2d/index.ts',
  webgpu: 'renderer-webgpu/index.ts',
  browser: 'hosts/browser/index.ts',
  'node-canvas': 'renderer-node-canvas/index.ts',
  node: 'hosts/node/index.ts',
};

/** What the standalone build has inside. Their licences go with it. */
const BUNDLED = ['image-dimensions', 'wgpu-matrix', 'zod'];

async function writeLicences(): Promise<void> {
  const notices = BUNDLED.map(async (name) => {
    const file = (await readdir(`node_modules/${name}`)).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name}\n\n${await readFile(`node_modules/${name}/${file}`, 'utf8')}`;
  });
  const own = `kinora\n\n${await readFile('LICENSE', 'utf8')}`;
  await writeFile('dist/standalone/LICENSES.txt', [own, ...(await Promise.all(notices))].join('\n\n'));
}

// Shared chunks are what gives all entry points one copy of the core, and lets a page download only one renderer.
const common: Options = { format: 'esm', target: 'es2022', splitting: true, silent: true };

export default defineConfig(async (): Promise<Options[]> => {
  // Not tsup's own `clean`, with which the two builds would delete each other's files.
  await rm('dist', { recursive: true, force: true });
  return [
    {
      ...common,
      entry: { ...libraries, cli: 'tools/cli/main.ts', 'dev-page': 'tools/dev/page/main.ts' },
      dts: { entry: libraries },
      removeNodeProtocol: false,
    },
    {
      ...common,
      entry: { kinora: 'hosts/browser/standalone.ts' },
      outDir: 'dist/standalone',
      platform: 'browser',
      noExternal: BUNDLED,
      minify: true,
      onSuccess: writeLicences,
    },
  ];
});
