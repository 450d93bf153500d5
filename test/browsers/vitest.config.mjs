// `npm run test:browsers`. To run one browser: `npm run test:browsers -- -t Firefox`.
import { defineConfig } from 'vitest/config';
import { install } from '../../scripts/install.mjs';

install(import.meta.dirname);

export default defineConfig({
  root: import.meta.dirname,
  test: {
    include: ['*.steps.mjs'],
    globalSetup: ['serve.mjs'],
    testTimeout: 120_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 30_000 } },
    // CI has a fixed seed, so that its result depends on the commit alone.
    sequence: { shuffle: true, ...(process.env.CI && { seed: 1 }) },
  },
});
