import { defineConfig } from 'tsup';

const libraries = {
  index: 'core/index.ts',
  canvas2d: 'renderer-canvas2d/index.ts',
  'node-canvas': 'renderer-node-canvas/index.ts',
  node: 'hosts/node/index.ts',
};

export default defineConfig({
  entry: { ...libraries, cli: 'tools/cli/main.ts' },
  dts: { entry: libraries },
  format: 'esm',
  target: 'es2022',
  // Shared chunks are what gives all entry points one copy of the core.
  splitting: true,
  removeNodeProtocol: false,
  clean: true,
  silent: true,
});
