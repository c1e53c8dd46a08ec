import { cp } from 'node:fs/promises';
import { defineConfig } from 'vite';

export default defineConfig({
  // The built page works from any folder of a site.
  base: './',
  build: { assetsDir: 'code' },
  // The game asks for its assets by path, so they go beside the page as they are.
  plugins: [{ name: 'game-assets', writeBundle: ({ dir }) => cp('assets', `${dir}/assets`, { recursive: true }) }],
});
