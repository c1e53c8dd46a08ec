// These checks need the registry and minutes, so they are apart from `npm test`.

import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['spec/install/*.check.ts'],
    setupFiles: ['spec/support/tidy-up.ts'],
    reporters: ['verbose', './spec/support/skip-reporter.ts'],
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
