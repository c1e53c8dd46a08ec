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

/**
 * Not for users to import. As entry points, these get chunks of their own, which a user's bundler can leave out whole,
 * along with the libraries that they import.
 */
const FEATURES = ['atlas', 'effects', 'images', 'particles', 'polygons', 'shapes', 'text', 'tilemap'];
const features = Object.fromEntries(FEATURES.map((name) => [`features/${name}`, `core/${name}/index.ts`]));

/** The standalone build has its dependencies inside, so their licences go with it. */
async function writeLicences(): Promise<void> {
  const metafile = 'dist/standalone/metafile-esm.json';
  const inputs = Object.keys(JSON.parse(await readFile(metafile, 'utf8')).inputs);
  await rm(metafile);
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  const notices = ['.', ...[...folders].sort()].map(async (folder) => {
    const { name, license, author } = JSON.parse(await readFile(`${folder}/package.json`, 'utf8'));
    const file = (await readdir(folder)).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name}\n\n${file ? await readFile(`${folder}/${file}`, 'utf8') : `${license}, by ${author?.name ?? author}`}`;
  });
  await writeFile('dist/standalone/LICENSES.txt', (await Promise.all(notices)).join('\n\n'));
}

// Shared chunks are what gives all entry points one copy of the core, and lets a page download only one renderer.
const common: Options = { format: 'esm', target: 'es2022', splitting: true, silent: true };

export default defineConfig(async (): Promise<Options[]> => {
  // Not tsup's own `clean`, with which the two builds would delete each other's files.
  await rm('dist', { recursive: true, force: true });
  return [
    {
      ...common,
      entry: { ...libraries, ...features, cli: 'tools/cli/main.ts', 'dev-page': 'tools/dev/page/main.ts' },
      dts: { entry: libraries },
      removeNodeProtocol: false,
    },
    {
      ...common,
      entry: { kinora: 'hosts/browser/standalone.ts' },
      outDir: 'dist/standalone',
      platform: 'browser',
      noExternal: [/./],
      metafile: true,
      minify: true,
      onSuccess: writeLicences,
    },
  ];
});
