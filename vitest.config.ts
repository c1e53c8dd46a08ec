import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import tsconfig from './tsconfig.json' with { type: 'json' };

export default defineConfig({
  resolve: {
    alias: Object.entries(tsconfig.compilerOptions.paths).map(([name, [path]]) => ({
      find: new RegExp(`^${name}$`),
      replacement: fileURLToPath(new URL(path, import.meta.url)),
    })),
  },
  test: {
    include: ['spec/**/*.test.ts'],
    setupFiles: ['spec/support/seed.ts', 'spec/support/tidy-up.ts'],
    reporters: ['default', './spec/support/skip-reporter.ts'],
    // The engine has no module-level state for one test file to leave to the next.
    isolate: false,
    // Only a guard against hangs. Speed is the business of the benchmarks.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
